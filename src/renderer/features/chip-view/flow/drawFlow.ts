// The chip as a diagram: where its stages stand, and the wires between them.
import { VOICES_PER_CHIP } from '@core/common/hardware'
import { clamp, range } from '@core/common/numbers'
import { decodeFilter, decodeVoice, sourceVoice } from '../../../audio/registers'
import type { CanvasSize } from '../../../ui'
import { type Box, drawArrowhead, drawDot, type Scene, strokeWire, voiceColor, writeText } from './paint'
import { drawEnvelope, drawFilter, drawOscillator, drawVolume } from './stages'

const VOICES = range(VOICES_PER_CHIP)
const ROW_GAP = 8
/** For the wires of sync and ring modulation. */
const GUTTER = 48
const BYPASS_HEIGHT = 46
const BYPASS_PITCH = 8

interface Layout {
  readonly oscillators: readonly Box[]
  readonly envelopes: readonly Box[]
  readonly filter: Box
  readonly volume: Box
}

const rightOf = (box: Box): number => box.x + box.width
const middleOf = (box: Box): number => box.y + box.height / 2

function layOut({ width, height }: CanvasSize): Layout {
  const rowHeight = Math.floor((height - 2 * ROW_GAP) / VOICES_PER_CHIP)
  const fullHeight = VOICES_PER_CHIP * rowHeight + 2 * ROW_GAP
  const [gap, routingWidth, volumeWidth] = [
    clamp(width * 0.022, 14, 40),
    width * 0.08,
    clamp(width * 0.085, 68, 120),
  ].map(Math.round)
  const share = (width - GUTTER - 2 * gap - routingWidth - volumeWidth) / 100
  const column = (x: number, boxWidth: number): Box[] =>
    VOICES.map((voice) => ({ x, y: voice * (rowHeight + ROW_GAP), width: Math.round(boxWidth), height: rowHeight }))
  const oscillators = column(GUTTER, 38 * share)
  const envelopes = column(rightOf(oscillators[0]) + gap, 25 * share)
  const volume = { x: Math.floor(width) - volumeWidth, y: 0, width: volumeWidth, height: fullHeight }
  const filterX = rightOf(envelopes[0]) + routingWidth
  const filter = { x: filterX, y: 0, width: volume.x - gap - filterX, height: fullHeight - BYPASS_HEIGHT }
  return { oscillators, envelopes, filter, volume }
}

/** From the voice before, round the left of the oscillators. */
function drawModulation(scene: Scene, { oscillators }: Layout, voice: number): void {
  const { canvas, colors, chip } = scene
  const { sync, ring } = decodeVoice(chip.registers, voice)
  const [source, target] = [oscillators[sourceVoice(voice)], oscillators[voice]]
  const [fromY, toY] = [source.y + 0.8 * source.height, target.y + 0.55 * target.height]
  const x = voice === 0 ? 3 : GUTTER - 34
  const isOn = sync || ring
  const color = voiceColor(scene, sourceVoice(voice))
  canvas.beginPath()
  canvas.moveTo(GUTTER, fromY)
  canvas.arcTo(x, fromY, x, toY, 8)
  canvas.arcTo(x, toY, GUTTER, toY, 8)
  canvas.lineTo(GUTTER - 4, toY)
  strokeWire(scene, color, isOn ? 0.6 : null)
  drawArrowhead(canvas, { x: GUTTER, y: toY }, isOn ? color : colors.faint)
  if (sync) writeText(scene, 'sync', { x: GUTTER - 4, y: toY - 7 }, 'right', color)
  if (ring) writeText(scene, 'ring', { x: GUTTER - 4, y: toY - (sync ? 19 : 7) }, 'right', color)
}

/** Returns the level that the voice sends into the filter. */
function drawRoutes(scene: Scene, { oscillators, envelopes, filter, volume }: Layout, voice: number): number {
  const { canvas, chip } = scene
  const { routing, voice3Off } = decodeFilter(chip.registers)
  const color = voiceColor(scene, voice)
  const level = scene.isMuted(voice) ? 0 : chip.envelopes[voice].level / 255
  const isFiltered = (routing & (1 << voice)) !== 0
  // The switch takes voice 3 off the direct path only.
  const isCutOff = voice === 2 && voice3Off
  const from = { x: rightOf(envelopes[voice]), y: middleOf(envelopes[voice]) }
  const routeTo = (y: number): void => {
    const bend = (from.x + filter.x) / 2
    canvas.beginPath()
    canvas.moveTo(from.x, from.y)
    canvas.bezierCurveTo(bend, from.y, bend, y, filter.x, y)
  }

  canvas.beginPath()
  canvas.moveTo(rightOf(oscillators[voice]), from.y)
  canvas.lineTo(envelopes[voice].x - 4, from.y)
  strokeWire(scene, color, level)
  drawArrowhead(canvas, { x: envelopes[voice].x, y: from.y }, color)

  const filterY = middleOf(filter) + (voice - 1) * 2 * BYPASS_PITCH
  routeTo(filterY)
  strokeWire(scene, color, isFiltered ? level : null)
  if (isFiltered) drawDot(canvas, { x: filter.x, y: filterY }, 3.5, color)

  const bypassY = volume.height - 26 + voice * BYPASS_PITCH
  routeTo(bypassY)
  canvas.lineTo(volume.x - 4, bypassY)
  const isDirect = !isFiltered && !isCutOff
  strokeWire(scene, color, isDirect ? level : null)
  if (isDirect) drawArrowhead(canvas, { x: volume.x, y: bypassY }, color)
  drawDot(canvas, from, 3.5, color)
  return isFiltered ? level : 0
}

export function drawFlow(size: CanvasSize, scene: Scene): void {
  const { canvas, colors } = scene
  const layout = layOut(size)
  const { filter, volume } = layout
  const { routing, mode, voice3Off } = decodeFilter(scene.chip.registers)
  canvas.lineJoin = 'round'

  for (const voice of VOICES) drawModulation(scene, layout, voice)
  const filterLevel = Math.max(...VOICES.map((voice) => drawRoutes(scene, layout, voice)))
  const passes = routing !== 0 && mode !== 0
  canvas.beginPath()
  canvas.moveTo(rightOf(filter), middleOf(filter))
  canvas.lineTo(volume.x - 4, middleOf(filter))
  strokeWire(scene, colors.accent, passes ? filterLevel : null)
  drawArrowhead(canvas, { x: volume.x, y: middleOf(filter) }, passes ? colors.accent : colors.faint)
  const bypassLabel = voice3Off ? `unfiltered, voice ${scene.firstVoice + 3} off` : 'unfiltered'
  writeText(scene, bypassLabel, { x: filter.x + filter.width / 2, y: volume.height - 32 }, 'center', colors.textMuted)

  for (const voice of VOICES) {
    drawOscillator(scene, layout.oscillators[voice], voice)
    drawEnvelope(scene, layout.envelopes[voice], voice)
  }
  drawFilter(scene, filter)
  drawVolume(scene, volume)
}
