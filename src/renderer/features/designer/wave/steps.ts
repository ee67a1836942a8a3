// Wave steps as the lane shows and changes them.
import { Control } from '@core/common/hardware'
import { clamp, hex } from '@core/common/numbers'
import { WAVEFORM_BITS } from '@core/edit/instrumentShapes'
import { insertStep, setStep } from '@core/edit/tableSteps'
import { formatWaveStep } from '@core/formats/gatebit/lines'
import { formatEffect, formatNote, LIMITS, makeEffect, type StepPitch, type Table, type WaveStep } from '@core/song'
import { WAVEFORMS } from '../../../audio/registers'
import { parseStep } from '../table/text'

export const SWITCHES = ['gate', 'sync', 'ring', 'test'] as const
export const CONTROL_ROWS = [...WAVEFORMS, ...SWITCHES] as const
export type ControlRow = (typeof CONTROL_ROWS)[number]

export const OWN_PITCH: StepPitch = { mode: 'relative', semitones: 0 }
const PLAIN_WAVEFORM = Control.pulse | Control.gate

export const pitchOf = (step: WaveStep): StepPitch => (step.kind === 'effect' ? { mode: 'keep' } : step.pitch)

/** The control register as the steps up to `index` leave it. */
export const waveformAt = ({ steps }: Table<WaveStep>, index: number): number | undefined =>
  steps.findLast((step, at): step is Extract<WaveStep, { kind: 'wave' }> => at <= index && step.kind === 'wave')
    ?.waveform

export const colorOfWaveform = (control = 0): string =>
  `var(--wave-${WAVEFORMS.findLast((name) => control & Control[name]) ?? 'none'})`

/** Step `index`, or past the end what goes on playing there: the loop again, or else the last waveform and pitch. */
export function stepAt(table: Table<WaveStep>, index: number): WaveStep {
  const { steps, loopTo } = table
  if (index < steps.length) return steps[index]
  if (loopTo !== null) return steps[loopTo + ((index - loopTo) % (steps.length - loopTo))]
  const pitch = steps.map(pitchOf).findLast(({ mode }) => mode !== 'keep') ?? OWN_PITCH
  return { kind: 'wave', waveform: waveformAt(table, index) ?? PLAIN_WAVEFORM, pitch }
}

/** Changes a step. For one past the end, the table first grows as far. */
export function changeStep(
  table: Table<WaveStep>,
  index: number,
  change: (step: WaveStep) => WaveStep,
): Table<WaveStep> {
  let grown = table
  while (grown.steps.length <= index) grown = insertStep(grown, grown.steps.length, stepAt(table, grown.steps.length))
  return setStep(grown, index, change(grown.steps[index]))
}

/** A waveform replaces the others, unless it `combines`. */
export function withBit(step: WaveStep, row: ControlRow, isOn: boolean, combines: boolean): WaveStep {
  if (step.kind !== 'wave') return step
  const bit = Control[row]
  const cleared = isOn && !combines && bit & WAVEFORM_BITS ? WAVEFORM_BITS : bit
  return { ...step, waveform: (step.waveform & ~cleared) | (isOn ? bit : 0) }
}

export const withPitch = (step: WaveStep, pitch: StepPitch): WaveStep =>
  step.kind === 'effect' ? step : { ...step, pitch }

export function shifted(pitch: StepPitch, by: number): StepPitch {
  if (pitch.mode === 'fixed') return { ...pitch, note: clamp(pitch.note + by, 0, LIMITS.highestNote) }
  const { min, max } = LIMITS.relativeSemitones
  return { mode: 'relative', semitones: clamp((pitch.mode === 'keep' ? 0 : pitch.semitones) + by, min, max) }
}

/** The same pitch in another mode, for a key at `note`. */
export function inMode(pitch: StepPitch, mode: StepPitch['mode'], note: number): StepPitch {
  if (mode === 'keep') return { mode }
  const above = pitch.mode === 'fixed' ? pitch.note - note : pitch.mode === 'keep' ? 0 : pitch.semitones
  return shifted(mode === 'fixed' ? { mode, note } : OWN_PITCH, above)
}

export function asKind(table: Table<WaveStep>, index: number, kind: WaveStep['kind']): WaveStep {
  const pitch = pitchOf(table.steps[index])
  if (kind === 'effect') return { kind, effect: makeEffect('slideDown') }
  if (kind === 'pitch') return { kind, delayFrames: 1, pitch }
  return { kind, waveform: waveformAt(table, index) ?? PLAIN_WAVEFORM, pitch }
}

export function pitchText(pitch: StepPitch): string {
  if (pitch.mode === 'keep') return ''
  return pitch.mode === 'fixed' ? formatNote(pitch.note) : `${pitch.semitones < 0 ? '' : '+'}${pitch.semitones}`
}

/** Takes "7", "-12", "C-4" or "c4"; nothing keeps the pitch. Throws an InputError. */
export function typedPitch(step: WaveStep, text: string): WaveStep {
  const word = text
    .trim()
    .replace(/^\d/, '+$&')
    .replace(/^([a-g])(\d)$/i, '$1-$2')
  return step.kind === 'effect'
    ? step
    : parseStep('wave', `${formatWaveStep(withPitch(step, { mode: 'keep' }))} ${word}`)
}

export const codeText = (step: WaveStep): string =>
  step.kind === 'wave' ? hex(step.waveform) : step.kind === 'pitch' ? `W${step.delayFrames}` : formatEffect(step.effect)

/** Takes a control byte such as "41", a wait such as "W2", or an effect. Throws an InputError. */
export function typedCode(step: WaveStep, text: string): WaveStep {
  const code = text.trim().replace(/^\$/, '')
  const pitch = pitchText(pitchOf(step))
  if (/^w\d+$/i.test(code)) return parseStep('wave', `wait ${code.slice(1)} ${pitch}`)
  return parseStep('wave', code.length > 2 ? `effect ${code}` : `${code.padStart(2, '0')} ${pitch}`)
}

export interface PitchScale {
  /** Where a pitch lies, from 0 at the bottom to 1. Fixed pitches have a scale of their own. */
  readonly heightOf: (pitch: StepPitch) => number
  readonly semitones: number
}

export function pitchScale({ steps }: Table<WaveStep>): PitchScale {
  const offsets = steps.map(pitchOf).map((pitch) => (pitch.mode === 'relative' ? pitch.semitones : 0))
  const [low, high] = [Math.min(-6, ...offsets), Math.max(18, ...offsets)]
  return {
    semitones: high - low,
    heightOf: (pitch) =>
      pitch.mode === 'fixed'
        ? pitch.note / LIMITS.highestNote
        : ((pitch.mode === 'keep' ? 0 : pitch.semitones) - low) / (high - low),
  }
}
