// The strokes that the chip view's pictures share.
import type { Point, ThemeColors } from '../../../ui'
import type { ChipContext } from '../words'

export interface Box extends Point {
  readonly width: number
  readonly height: number
}

/** What one drawing of the signal flow works with. Voices are counted within the chip. */
export interface Scene extends ChipContext {
  readonly canvas: CanvasRenderingContext2D
  readonly colors: ThemeColors
  readonly outputPeak: number
  scope(voice: number): Float32Array
  isMuted(voice: number): boolean
}

const PADDING = 10
const HEADER_HEIGHT = 26

export const voiceColor = ({ colors, firstVoice }: Scene, voice: number): string => colors.voices[firstVoice + voice]

/** Returns the heading's width. */
export function writeHeading(
  canvas: CanvasRenderingContext2D,
  colors: ThemeColors,
  text: string,
  x: number,
  y: number,
  color = colors.textMuted,
): number {
  canvas.font = `650 10.5px ${colors.fontUi}`
  canvas.letterSpacing = '0.7px'
  canvas.textAlign = 'left'
  canvas.fillStyle = color
  canvas.fillText(text.toUpperCase(), x, y)
  const { width } = canvas.measureText(text.toUpperCase())
  canvas.letterSpacing = '0px'
  return width
}

export function writeText(
  { canvas, colors }: Scene,
  text: string,
  at: Point,
  align: CanvasTextAlign,
  color = colors.textDim,
): void {
  canvas.font = `11px ${colors.fontUi}`
  canvas.textAlign = align
  canvas.fillStyle = color
  canvas.fillText(text, at.x, at.y)
}

/** A stage of the chip, with the first of `readings` that fits beside its title. Returns the room left for its picture. */
export function drawStage(
  scene: Scene,
  box: Box,
  title: string,
  readings: readonly string[],
  titleColor?: string,
): Box {
  const { canvas, colors } = scene
  canvas.beginPath()
  canvas.roundRect(box.x + 0.5, box.y + 0.5, box.width - 1, box.height - 1, 8)
  canvas.fillStyle = colors.surface
  canvas.fill()
  canvas.lineWidth = 1
  canvas.strokeStyle = colors.border
  canvas.stroke()
  const width = box.width - 2 * PADDING
  const room = width - writeHeading(canvas, colors, title, box.x + PADDING, box.y + 18, titleColor) - 4
  canvas.font = `11px ${colors.fontUi}`
  const reading = readings.find((text) => canvas.measureText(text).width <= room)
  if (reading) writeText(scene, reading, { x: box.x + box.width - PADDING, y: box.y + 18 }, 'right')
  return { x: box.x + PADDING, y: box.y + HEADER_HEIGHT, width, height: box.height - HEADER_HEIGHT - 8 }
}

/** Begins a path of `count` points spread evenly across the box. */
export function tracePoints(
  canvas: CanvasRenderingContext2D,
  box: Box,
  count: number,
  yOf: (index: number) => number,
): void {
  canvas.beginPath()
  for (let index = 0; index < count; index++) canvas.lineTo(box.x + (box.width * index) / (count - 1), yOf(index))
}

/** Closes the current path along the bottom of the box, and fills it with a colour that fades downwards. */
export function fillUnder(canvas: CanvasRenderingContext2D, box: Box, color: string, opacity: number): void {
  const gradient = canvas.createLinearGradient(0, box.y, 0, box.y + box.height)
  gradient.addColorStop(0, color)
  gradient.addColorStop(1, `color-mix(in srgb, ${color} 12%, transparent)`)
  canvas.lineTo(box.x + box.width, box.y + box.height)
  canvas.lineTo(box.x, box.y + box.height)
  canvas.globalAlpha = opacity
  canvas.fillStyle = gradient
  canvas.fill()
  canvas.globalAlpha = 1
}

export function drawDot(canvas: CanvasRenderingContext2D, { x, y }: Point, radius: number, color: string): void {
  canvas.beginPath()
  canvas.arc(x, y, radius, 0, 2 * Math.PI)
  canvas.fillStyle = color
  canvas.fill()
}

/** Strokes the current path as a wire: dashed if it is not connected, and otherwise as bright as its `level`, 0 to 1. */
export function strokeWire({ canvas, colors }: Scene, color: string, level: number | null): void {
  canvas.lineWidth = level === null ? 1 : 1.25 + 1.25 * level
  canvas.strokeStyle = level === null ? colors.faint : color
  canvas.globalAlpha = level === null ? 0.8 : 0.45 + 0.55 * level
  canvas.setLineDash(level === null ? [2, 4] : [])
  canvas.stroke()
  canvas.setLineDash([])
  canvas.globalAlpha = 1
}

/** The head of an arrow that points right. */
export function drawArrowhead(canvas: CanvasRenderingContext2D, { x, y }: Point, color: string): void {
  canvas.beginPath()
  canvas.moveTo(x, y)
  canvas.lineTo(x - 6, y - 3.5)
  canvas.lineTo(x - 6, y + 3.5)
  canvas.fillStyle = color
  canvas.fill()
}
