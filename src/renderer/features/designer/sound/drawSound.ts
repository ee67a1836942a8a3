// The three pictures of a rendered note.
import { clamp } from '@core/common/numbers'
import { PREVIEW_RATE_HZ, sampleRanges } from '@core/export/notePreview'
import { logBands, positionOfHz, spectrumDb } from '../../../audio/spectrum'
import { findTrigger } from '../../../audio/trigger'
import type { CanvasSize, ThemeColors } from '../../../ui'
import { msText, shortHz } from '../words'

export interface SoundScene {
  readonly samples: Float32Array
  /** Where the close-up and the spectrum begin, and where the key comes up, in samples. */
  readonly at: number
  readonly keyUp: number
  readonly noteHz: number
  readonly colors: ThemeColors
}
type Draw = (context: CanvasRenderingContext2D, size: CanvasSize, scene: SoundScene) => void

const FFT_SAMPLES = 4096
const AXIS = { lowHz: 30, highHz: 20_000 }
const [TOP_DB, BOTTOM_DB] = [6, -84]
/** One voice at full level is about this loud. Quieter notes are drawn smaller, and louder ones to fit. */
const USUAL_PEAK = 0.3
const CAPTION_PX = 18
const msOf = (samples: number): number => (1000 * samples) / PREVIEW_RATE_HZ
const peakOf = (samples: Float32Array, least: number): number =>
  samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), least)

function write(
  context: CanvasRenderingContext2D,
  { colors }: SoundScene,
  text: string,
  x: number,
  y: number,
  align: CanvasTextAlign = 'left',
): void {
  context.font = `10px ${colors.fontUi}`
  context.textAlign = align
  context.fillStyle = colors.textMuted
  context.fillText(text, x, y)
}

function trace(context: CanvasRenderingContext2D, color: string, width: number, ys: Float32Array): void {
  context.beginPath()
  ys.forEach((y, index) => context.lineTo((width * index) / (ys.length - 1), y))
  Object.assign(context, { strokeStyle: color, lineWidth: 1.5, lineJoin: 'round' })
  context.stroke()
}

export const drawWhole: Draw = (context, { width, height }, scene) => {
  const { samples, at, keyUp, colors } = scene
  const xOf = (sample: number): number => Math.round((width * sample) / samples.length)
  const half = (height - CAPTION_PX - 4) / 2
  const scale = half / peakOf(samples, USUAL_PEAK)
  sampleRanges(samples, Math.floor(width)).forEach(([low, high], x) => {
    context.fillStyle = colors.accent
    context.globalAlpha = x < xOf(keyUp) ? 0.9 : 0.5
    context.fillRect(x, CAPTION_PX + half - high * scale, 1, Math.max(1, (high - low) * scale))
  })
  context.globalAlpha = 1
  context.fillStyle = colors.borderStrong
  context.fillRect(xOf(keyUp), 0, 1, height)
  context.fillStyle = colors.text
  context.fillRect(xOf(at), CAPTION_PX, 1, height)
  context.fillRect(xOf(at) - 3, CAPTION_PX, 7, 3)
  write(context, scene, 'Waveform', 8, 13)
  write(context, scene, 'Key up', xOf(keyUp) + 5, 13)
  write(context, scene, msText(msOf(samples.length)), width - 6, 13, 'right')
}

export const drawCloseUp: Draw = (context, { width, height }, scene) => {
  const period = PREVIEW_RATE_HZ / scene.noteHz
  const length = Math.round(clamp(4 * period, 64, 2048))
  const stretch = scene.samples.subarray(scene.at, scene.at + length + Math.ceil(period))
  const start = Math.max(0, findTrigger(stretch, length, period))
  const half = (height - CAPTION_PX - 4) / 2
  const scale = half / peakOf(stretch, USUAL_PEAK / 2)
  context.fillStyle = scene.colors.border
  context.fillRect(0, Math.round(CAPTION_PX + half), width, 1)
  trace(
    context,
    scene.colors.effects.mix,
    width,
    stretch.subarray(start, start + length).map((sample) => CAPTION_PX + half - sample * scale),
  )
  write(context, scene, `Close-up at ${msText(msOf(scene.at))}`, 8, 13)
}

export const drawSpectrum: Draw = (context, { width, height }, scene) => {
  const floor = height - CAPTION_PX
  const levels = spectrumDb(scene.samples.subarray(Math.max(0, scene.at - FFT_SAMPLES / 4)), FFT_SAMPLES)
  const ys = logBands(levels, PREVIEW_RATE_HZ, AXIS, Math.ceil(width / 1.5)).map(
    (db) => floor * clamp((db - TOP_DB) / (BOTTOM_DB - TOP_DB), 0, 1),
  )
  for (const hz of [100, 1000, 10_000]) {
    const x = Math.round(width * positionOfHz(AXIS, hz))
    context.fillStyle = scene.colors.border
    context.fillRect(x, 0, 1, floor)
    write(context, scene, shortHz(hz), x, height - 5, 'center')
  }
  trace(context, scene.colors.effects.filter, width, ys)
  context.lineTo(width, floor)
  context.lineTo(0, floor)
  Object.assign(context, { fillStyle: scene.colors.effects.filter, globalAlpha: 0.2 })
  context.fill()
  context.globalAlpha = 1
  write(context, scene, 'Spectrum', 8, 13)
}
