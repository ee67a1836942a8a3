import type { Region } from '@core/edit/selection'
import type { Song, TrackLayout } from '@core/song'
import type { Cursor } from '../../stores/editor'
import type { CanvasSize, Point, ThemeColors } from '../../ui'
import { ROW_HEIGHT, styleFor } from './geometry'

/** Everything that one picture of the grid shows. */
export interface Scene extends CanvasSize {
  readonly song: Song
  readonly subtune: number
  readonly layouts: readonly TrackLayout[]
  readonly endRow: number
  readonly scroll: Point
  readonly trackWidth: number
  readonly colors: ThemeColors
  readonly cursor: Cursor
  readonly region: Region | null
  readonly playheads: readonly (number | null)[]
  readonly muted: readonly boolean[]
  readonly isEditing: boolean
  readonly hasFocus: boolean
}

export type Pen = CanvasRenderingContext2D

/** The baseline that centres capitals in a row. */
export const BASELINE = 14.5

export const cellFont = ({ colors, trackWidth }: Scene, weight = 500): string =>
  `${weight} ${styleFor(trackWidth).fontSize}px ${colors.fontMono}`
export const wordFont = ({ fontUi }: ThemeColors, weight = 450): string => `${weight} 11px ${fontUi}`

export const rowTop = (scene: Scene, row: number): number => row * ROW_HEIGHT - scene.scroll.y

/** The second is the first row that is out of sight. */
export const visibleRows = ({ scroll, height }: Scene): [first: number, end: number] => [
  Math.floor(scroll.y / ROW_HEIGHT),
  Math.ceil((scroll.y + height) / ROW_HEIGHT),
]

export function fill(pen: Pen, color: string, x: number, y: number, width: number, height: number, alpha = 1): void {
  pen.fillStyle = color
  pen.globalAlpha = alpha
  pen.fillRect(x, y, width, height)
  pen.globalAlpha = 1
}

/** As much of the text as fits in the pen's font. */
export function shortened(pen: Pen, text: string, width: number): string {
  const full = pen.measureText(text).width
  if (full <= width) return text
  for (let length = Math.ceil((text.length * width) / full); length > 1; length--) {
    const short = `${text.slice(0, length).trimEnd()}…`
    if (pen.measureText(short).width <= width) return short
  }
  return ''
}
