// The boxes of the signal flow, each with a live picture.
import { clamp } from '@core/common/numbers'
import { cutoffHz, filterGain } from '@core/sid'
import { registerHz } from '@core/song'
import { decodeFilter, decodeVoice } from '../../../audio/registers'
import { hzAt, positionOfHz } from '../../../audio/spectrum'
import { hzText, modeText, noteText, phaseText, waveformText } from '../words'
import { type Box, drawDot, drawStage, fillUnder, type Scene, tracePoints, voiceColor, writeText } from './paint'

export function drawOscillator(scene: Scene, box: Box, index: number): void {
  const { canvas, colors, chip } = scene
  const voice = decodeVoice(chip.registers, index)
  const color = voiceColor(scene, index)
  const [note] = noteText(registerHz(voice.frequency, scene.clock), scene.a4Hz).split(' ')
  const waveform = scene.isMuted(index) ? 'muted' : waveformText(voice)
  const readings = [voice.waveforms.length > 0 ? `${waveform} · ${note}` : waveform, waveform]
  const plot = drawStage(scene, box, `Voice ${scene.firstVoice + index + 1}`, readings, color)
  const samples = scene.scope(index)
  const count = Math.min(samples.length, Math.round(1.5 * plot.width))
  const sampleAt = (point: number): number => clamp(samples[Math.floor((point * samples.length) / count)], -1, 1)
  tracePoints(canvas, plot, count, (point) => plot.y + (plot.height * (1 - sampleAt(point))) / 2)
  canvas.lineWidth = 1.5
  canvas.strokeStyle = scene.isMuted(index) ? colors.faint : color
  canvas.stroke()
}

/** A sketch of the settings, with a dot where the envelope is now. */
export function drawEnvelope(scene: Scene, box: Box, index: number): void {
  const { canvas, chip } = scene
  const { attack, decay, sustain, release } = decodeVoice(chip.registers, index).envelope
  const state = chip.envelopes[index]
  const color = voiceColor(scene, index)
  const plot = drawStage(scene, box, box.width < 140 ? 'Env' : 'Envelope', [phaseText(state)])
  const [level, held] = [state.level / 255, sustain / 15]
  const [attackEnd, decayEnd, sustainEnd, releaseEnd] = runningTotals([attack + 1, decay + 2, 8, release + 2])
  const at = (time: number, height: number): [number, number] => [
    plot.x + (plot.width * time) / releaseEnd,
    plot.y + plot.height * (1 - height),
  ]
  canvas.beginPath()
  for (const corner of [at(0, 0), at(attackEnd, 1), at(decayEnd, held), at(sustainEnd, held), at(releaseEnd, 0)])
    canvas.lineTo(...corner)
  canvas.lineWidth = 1.25
  canvas.strokeStyle = color
  canvas.globalAlpha = 0.5 + 0.5 * level
  canvas.stroke()
  fillUnder(canvas, plot, color, 0.1 + 0.4 * level)
  if (level === 0) return
  const fallen = (from: number, to: number): number => (from > to ? clamp((from - level) / (from - to), 0, 1) : 0)
  const time = {
    attack: attackEnd * level,
    decay: attackEnd + (decayEnd - attackEnd) * fallen(1, held),
    sustain: (decayEnd + sustainEnd) / 2,
    release: sustainEnd + (releaseEnd - sustainEnd) * fallen(held || 1, 0),
  }[state.phase]
  const [x, y] = at(time, level)
  drawDot(canvas, { x, y }, 3.25, scene.colors.text)
}

const runningTotals = (lengths: readonly number[]): number[] =>
  lengths.map((_, last) => lengths.slice(0, last + 1).reduce((sum, length) => sum + length))

const RESPONSE_AXIS = { lowHz: 30, highHz: 18_000 }
const RESPONSE_MARKS = [
  [100, '100'],
  [1000, '1k'],
  [10_000, '10k'],
] as const
const [RESPONSE_TOP_DB, RESPONSE_BOTTOM_DB] = [15, -36]

export function drawFilter(scene: Scene, box: Box): void {
  const { canvas, colors, chip, filterBrightness } = scene
  const filter = decodeFilter(chip.registers)
  const hz = cutoffHz(chip.model, filter.cutoff, filterBrightness)
  const mode = modeText(filter.mode)
  const inside = drawStage(
    scene,
    box,
    'Filter',
    filter.mode ? [`${mode} · ${hzText(hz)}`, mode] : [mode],
    colors.accent,
  )
  const plot = { ...inside, height: inside.height - 13 }
  const xOf = (markHz: number): number => plot.x + plot.width * clamp(positionOfHz(RESPONSE_AXIS, markHz), 0, 1)
  const yOf = (db: number): number =>
    plot.y + plot.height * clamp((RESPONSE_TOP_DB - db) / (RESPONSE_TOP_DB - RESPONSE_BOTTOM_DB), 0, 1)
  for (const [markHz, label] of RESPONSE_MARKS) {
    canvas.fillStyle = colors.border
    canvas.fillRect(Math.round(xOf(markHz)), plot.y, 1, plot.height)
    writeText(scene, label, { x: xOf(markHz), y: plot.y + plot.height + 13 }, 'center', colors.textMuted)
  }
  canvas.fillStyle = colors.border
  canvas.fillRect(plot.x, Math.round(yOf(0)), plot.width, 1)

  const setting = { ...filter, model: chip.model, filterBrightness }
  const levelAt = (atHz: number): number => yOf(20 * Math.log10(filterGain(setting, atHz)))
  const count = Math.ceil(plot.width / 2)
  const color = filter.routing === 0 ? colors.faint : colors.accent
  tracePoints(canvas, plot, count, (point) => levelAt(hzAt(RESPONSE_AXIS, point / (count - 1))))
  canvas.lineWidth = 1.75
  canvas.strokeStyle = color
  canvas.stroke()
  fillUnder(canvas, plot, color, 0.4)
  if (filter.mode && filter.routing) drawDot(canvas, { x: xOf(hz), y: levelAt(hz) }, 3.25, colors.text)
}

const VOLUME_STEPS = 15
const METER_RANGE_DB = 48

/** The register as a ladder, and beside it the level of the whole output. */
export function drawVolume(scene: Scene, box: Box): void {
  const { canvas, colors } = scene
  const { volume } = decodeFilter(scene.chip.registers)
  const inside = drawStage(scene, box, box.width < 96 ? 'Vol' : 'Volume', [String(volume)])
  const height = inside.height - 16
  const width = Math.round((inside.width - 8) / 2)
  const meterX = inside.x + inside.width - width
  const pitch = height / VOLUME_STEPS
  const lit = VOLUME_STEPS * (1 + (20 * Math.log10(scene.outputPeak)) / METER_RANGE_DB)
  for (let step = 0; step < VOLUME_STEPS; step++) {
    const y = inside.y + height - (step + 1) * pitch
    const rung = (x: number, color: string): void => {
      canvas.beginPath()
      canvas.roundRect(x, y, width, pitch - 2.5, 2)
      canvas.fillStyle = color
      canvas.fill()
    }
    canvas.globalAlpha = step < volume ? 0.3 + (0.6 * step) / VOLUME_STEPS : 1
    rung(inside.x, step < volume ? colors.accent : colors.raised)
    canvas.globalAlpha = step < lit ? 0.3 + (0.6 * step) / VOLUME_STEPS : 1
    rung(meterX, step >= lit ? colors.raised : step === VOLUME_STEPS - 1 ? colors.warning : colors.ok)
  }
  canvas.globalAlpha = 1
  const y = inside.y + inside.height - 2
  writeText(scene, 'set', { x: inside.x + width / 2, y }, 'center', colors.textMuted)
  writeText(scene, 'out', { x: meterX + width / 2, y }, 'center', colors.textMuted)
}
