// A chip's registers in words.
import {
  type Clock,
  ENVELOPE_PERIOD_CYCLES,
  FilterMode,
  Register,
  REGISTERS_PER_VOICE,
  TIMING,
  VOICES_PER_CHIP,
} from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { cutoffHz } from '@core/sid'
import { A4_NOTE, formatNote, registerHz } from '@core/song'
import type { HeardChip } from '../../audio/heard'
import { decodeFilter, decodeVoice, type VoiceRegisters, type Waveform } from '../../audio/registers'

/** A chip, and what is needed to read it. */
export interface ChipContext {
  readonly chip: HeardChip
  /** Of its first voice, counted through all the chips. */
  readonly firstVoice: number
  readonly clock: Clock
  readonly a4Hz: number
  readonly filterBrightness: number
}

export interface RegisterLine {
  readonly register: number
  readonly name: string
  /** Each is a caption, which may be empty, and a reading. */
  readonly readings: readonly (readonly [caption: string, reading: string])[]
}

const SHORT_WAVEFORMS: Record<Waveform, string> = { triangle: 'tri', sawtooth: 'saw', pulse: 'pulse', noise: 'noise' }
const MODES = [
  { bit: FilterMode.lowPass, name: 'low-pass', brief: 'LP' },
  { bit: FilterMode.bandPass, name: 'band-pass', brief: 'BP' },
  { bit: FilterMode.highPass, name: 'high-pass', brief: 'HP' },
]

/** Decay and release slow down as they fall, and so take three times as long as an attack of the same setting. */
const FALL_SLOWNESS = 3

/** Short enough for two to share a narrow line. */
const timeText = (ms: number): string => (ms < 100 ? `${Math.round(ms)} ms` : `${Number((ms / 1000).toPrecision(2))} s`)

export const hzText = (hz: number): string =>
  hz >= 10_000 ? `${(hz / 1000).toFixed(1)} kHz` : `${hz.toFixed(hz < 1000 ? 1 : 0)} Hz`

/** The nearest equal-tempered note, and how many cents the pitch is off it. */
export function noteText(hz: number, a4Hz: number): string {
  const semitones = A4_NOTE + 12 * Math.log2(hz / a4Hz)
  const note = Math.round(semitones)
  if (!(note >= 0)) return '–'
  const cents = Math.round(100 * (semitones - note))
  return cents === 0 ? formatNote(note) : `${formatNote(note)} ${cents > 0 ? '+' : '−'}${Math.abs(cents)}¢`
}

export const waveformText = ({ waveforms }: VoiceRegisters): string =>
  waveforms.map((waveform) => SHORT_WAVEFORMS[waveform]).join('+') || 'no wave'

export function modeText(mode: number, isBrief = false): string {
  const passed = MODES.filter(({ bit }) => mode & bit)
  if (passed.length === 1 && !isBrief) return passed[0].name
  return passed.map(({ brief }) => brief).join('+') || 'no mode'
}

export function voiceLines({ chip, clock, a4Hz }: ChipContext, index: number): RegisterLine[] {
  const voice = decodeVoice(chip.registers, index)
  const hz = registerHz(voice.frequency, clock)
  const { attack, decay, sustain, release } = voice.envelope
  const time = (setting: number, slowness = 1): string =>
    timeText((slowness * 255_000 * ENVELOPE_PERIOD_CYCLES[setting]) / TIMING[clock].clockHz)
  const switches = (['gate', 'sync', 'ring', 'test'] as const).filter((name) => voice[name])
  const lines: [string, ...[string, string][]][] = [
    ['Frequency, low byte', ['pitch', hzText(hz)]],
    ['Frequency, high byte', ['note', noteText(hz, a4Hz)]],
    ['Pulse width, low byte', ['width', String(voice.pulseWidth)]],
    ['Pulse width, high nybble', ['duty', `${(voice.pulseWidth / 40.96).toFixed(1)} %`]],
    ['Control', ['', [waveformText(voice), ...switches].join(' ')]],
    ['Attack and decay', ['A', time(attack)], ['D', time(decay, FALL_SLOWNESS)]],
    ['Sustain and release', ['S', `${Math.round((100 * sustain) / 15)} %`], ['R', time(release, FALL_SLOWNESS)]],
  ]
  return lines.map(([name, ...readings], offset) => ({
    register: index * REGISTERS_PER_VOICE + offset,
    name,
    readings,
  }))
}

export function filterLines({ chip, firstVoice, filterBrightness }: ChipContext): RegisterLine[] {
  const { cutoff, resonance, routing, mode, voice3Off, volume } = decodeFilter(chip.registers)
  const inputs = [...range(VOICES_PER_CHIP).map((voice) => String(firstVoice + voice + 1)), 'ext']
  const routed = inputs.filter((_, bit) => routing & (1 << bit)).join(' ') || 'none'
  const line = (register: number, name: string, ...readings: [string, string][]): RegisterLine => ({
    register,
    name,
    readings,
  })
  const readable = (register: number, name: string): RegisterLine =>
    line(register, `${name} (read only)`, [name, String(chip.registers[register])])
  return [
    line(Register.cutoffLow, 'Cutoff, low 3 bits', ['cutoff', String(cutoff)]),
    line(Register.cutoffHigh, 'Cutoff, high byte', ['at', hzText(cutoffHz(chip.model, cutoff, filterBrightness))]),
    line(Register.resonanceRouting, 'Resonance and routing', ['res', String(resonance)], ['voices', routed]),
    line(
      Register.modeVolume,
      'Mode and volume',
      ['vol', String(volume)],
      ['', voice3Off ? `3 off, ${modeText(mode, true)}` : modeText(mode)],
    ),
    readable(Register.paddleX, 'paddle X'),
    readable(Register.paddleY, 'paddle Y'),
    readable(Register.osc3, 'OSC3'),
    readable(Register.env3, 'ENV3'),
  ]
}

/** `Sid` calls a finished release a release still. */
export const phaseText = ({ level, phase }: HeardChip['envelopes'][number]): string =>
  level === 0 && phase === 'release' ? 'silent' : phase
