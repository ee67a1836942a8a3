// Order entries and table steps as one short line each. Parsing gives the shape; the song's schema checks the ranges.
import { InputError } from '@core/common/errors'
import { hex } from '@core/common/numbers'
import {
  attackDecayByte,
  type Envelope,
  envelopeFromBytes,
  type FilterStep,
  formatEffect,
  formatNote,
  type OrderEntry,
  parseEffect,
  parseNote,
  type PulseStep,
  type StepPitch,
  sustainReleaseByte,
  type SweepStep,
  type WaveStep,
} from '@core/song'

/** In the order of their bits. */
const FILTER_MODES = ['low', 'band', 'high']

const signed = (value: number): string => (value < 0 ? `${value}` : `+${value}`)
const tidy = (line: string): string => line.trim().replace(/\s+/g, ' ').toLowerCase()
const fromHex = (digits: string): number => parseInt(digits, 16)
/** Adding 0 turns "-0" into 0. */
const fromSigned = (digits: string): number => Number(digits) + 0

function refuse(line: string, what: string, ...examples: string[]): never {
  throw new InputError(`"${line}" is not ${what}, such as ${examples.map((example) => `"${example}"`).join(' or ')}`)
}

export function parseHex(line: string, digits: number): number {
  const [, value] =
    new RegExp(`^\\$?([0-9a-f]{${digits}})$`).exec(tidy(line)) ??
    refuse(line, `${digits} hexadecimal digits`, 'D420'.slice(0, digits))
  return fromHex(value)
}

export const formatEnvelope = (envelope: Envelope): string =>
  hex(attackDecayByte(envelope)) + hex(sustainReleaseByte(envelope))

export function parseEnvelope(line: string): Envelope {
  const value = parseHex(line, 4)
  return envelopeFromBytes(value >> 8, value & 0xff)
}

export const formatOrderEntry = ({ pattern, transpose, repeat }: OrderEntry): string =>
  hex(pattern) + (transpose === 0 ? '' : ` ${signed(transpose)}`) + (repeat === 1 ? '' : ` x${repeat}`)

export function parseOrderEntry(line: string): OrderEntry {
  const [, pattern, transpose = '0', repeat = '1'] =
    /^([0-9a-f]+)(?: ([+-]\d+))?(?: x(\d+))?$/.exec(tidy(line)) ?? refuse(line, 'an order entry', '0A', '0A +5 x2')
  return { pattern: fromHex(pattern), transpose: fromSigned(transpose), repeat: Number(repeat) }
}

function formatPitch(pitch: StepPitch): string {
  if (pitch.mode === 'keep') return ''
  return ` ${pitch.mode === 'fixed' ? formatNote(pitch.note) : signed(pitch.semitones)}`
}

function parsePitch(word: string | undefined): StepPitch {
  if (word === undefined) return { mode: 'keep' }
  if (/^[+-]/.test(word)) return { mode: 'relative', semitones: fromSigned(word) }
  return { mode: 'fixed', note: Number(parseNote(word.toUpperCase())) }
}

export function formatWaveStep(step: WaveStep): string {
  if (step.kind === 'effect') return `effect ${formatEffect(step.effect)}`
  return (step.kind === 'wave' ? hex(step.waveform) : `wait ${step.delayFrames}`) + formatPitch(step.pitch)
}

export function parseWaveStep(line: string): WaveStep {
  const [, effectText, waveform, delay, pitch] =
    /^(?:effect (\w+)|(?:([0-9a-f]{2})|wait (\d+))(?: ([+-]\d+|[a-g][#-]\d))?)$/.exec(tidy(line)) ??
    refuse(line, 'a wave step', '41 +0', '81 C-6', 'wait 2 +7', 'effect 6A8')
  const effect = effectText && parseEffect(effectText.toUpperCase())
  if (effect) return { kind: 'effect', effect }
  return waveform
    ? { kind: 'wave', waveform: fromHex(waveform), pitch: parsePitch(pitch) }
    : { kind: 'pitch', delayFrames: Number(delay), pitch: parsePitch(pitch) }
}

const formatSweep = ({ speed, frames }: SweepStep): string => `sweep ${signed(speed)} x${frames}`

function parseSweep(line: string): SweepStep | null {
  const match = /^sweep ([+-]?\d+) x(\d+)$/.exec(tidy(line))
  return match && { kind: 'sweep', frames: Number(match[2]), speed: fromSigned(match[1]) }
}

export const formatPulseStep = (step: PulseStep): string =>
  step.kind === 'sweep' ? formatSweep(step) : `width ${hex(step.width, 3)}`

export function parsePulseStep(line: string): PulseStep {
  const width = /^width ([0-9a-f]+)$/.exec(tidy(line))
  if (width) return { kind: 'width', width: fromHex(width[1]) }
  return parseSweep(line) ?? refuse(line, 'a pulse step', 'width 800', 'sweep +16 x40')
}

export function formatFilterStep(step: FilterStep): string {
  if (step.kind === 'sweep') return formatSweep(step)
  const cutoff = step.cutoff === null ? '' : `cutoff ${hex(step.cutoff, 3)}`
  if (step.kind === 'cutoff') return cutoff
  const mode = FILTER_MODES.filter((_, bit) => step.mode & (1 << bit)).join('+') || 'none'
  const routing = step.routing === 'own' ? step.routing : hex(step.routing, 1)
  return `${mode} resonance ${hex(step.resonance, 1)} routing ${routing} ${cutoff}`.trimEnd()
}

const FILTER_SETUP =
  /^(none|(?:low|band|high)(?:\+(?:low|band|high))*) resonance ([0-9a-f]) routing (own|[0-9a-f])(?: cutoff ([0-9a-f]+))?$/

export function parseFilterStep(line: string): FilterStep {
  const cutoffOnly = /^cutoff ([0-9a-f]+)$/.exec(tidy(line))
  if (cutoffOnly) return { kind: 'cutoff', cutoff: fromHex(cutoffOnly[1]) }
  const sweep = parseSweep(line)
  if (sweep) return sweep
  const [, modes, resonance, routing, cutoff] =
    FILTER_SETUP.exec(tidy(line)) ??
    refuse(line, 'a filter step', 'low+band resonance F routing own cutoff 200', 'cutoff 200', 'sweep -8 x40')
  return {
    kind: 'setup',
    mode: FILTER_MODES.reduce((mode, name, bit) => (modes.includes(name) ? mode | (1 << bit) : mode), 0),
    resonance: fromHex(resonance),
    routing: routing === 'own' ? routing : fromHex(routing),
    cutoff: cutoff === undefined ? null : fromHex(cutoff),
  }
}
