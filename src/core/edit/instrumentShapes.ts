// Starting points for the parts of an instrument.
import { Control } from '@core/common/hardware'
import { clamp } from '@core/common/numbers'
import {
  createInstrument,
  HARD_RESTART,
  type Instrument,
  LIMITS,
  type Restart,
  type Table,
  type WaveStep,
} from '@core/song'

export const WAVEFORM_BITS = Control.triangle | Control.sawtooth | Control.pulse | Control.noise

/** The ADSR bug lasts 33 ms whatever the song's speed, so a faster song needs more frames to outlast it. */
export const hardRestartFrames = (callsPerFrame: number): number =>
  clamp(Math.ceil(HARD_RESTART.frames * callsPerFrame), LIMITS.restartFrames.min, LIMITS.restartFrames.max)

export const newInstrument = (callsPerFrame: number): Instrument => ({
  ...createInstrument('New instrument'),
  restart: { ...HARD_RESTART, frames: hardRestartFrames(callsPerFrame) },
})

export interface RestartPreset {
  readonly name: string
  readonly description: string
  readonly restart: Restart
}

export function restartPresets(callsPerFrame: number): RestartPreset[] {
  const hard = { ...HARD_RESTART, frames: hardRestartFrames(callsPerFrame) }
  return [
    { name: 'Tight', description: 'Silences the note before, so that every note starts on time.', restart: hard },
    {
      name: 'Classic',
      description: 'The restart that GoatTracker uses, $0F00. A fast attack is sometimes late.',
      restart: { ...hard, envelope: { ...hard.envelope, decay: 15 } },
    },
    {
      name: 'Soft',
      description: 'Only lets go of the note before, which rings until this one. For pads and slow attacks.',
      restart: { ...hard, mode: 'soft', frames: 1, firstFrame: 'gateOn' },
    },
    {
      name: 'Legato',
      description: 'No new attack while the note before is held: only the pitch and the tables change.',
      restart: { ...hard, mode: 'legato', frames: 1, firstFrame: 'gateOn' },
    },
  ]
}

/** The control byte that the table settles on: its last with a pitched waveform, or else its last. */
export function mainWaveform({ steps }: Table<WaveStep>): number {
  const bytes = steps.flatMap((step) => (step.kind === 'wave' && step.waveform & WAVEFORM_BITS ? [step.waveform] : []))
  return bytes.findLast((byte) => !(byte & Control.noise)) ?? bytes.at(-1) ?? 0
}

/** A looping arpeggio of these semitones above the note, in the waveform that the table has. */
export function chordTable(table: Table<WaveStep>, semitones: readonly number[], framesEach: number): Table<WaveStep> {
  const main = mainWaveform(table)
  const waveform = (main === 0 || main & Control.noise ? Control.pulse : main & ~Control.test) | Control.gate
  const steps = semitones.map((offset): WaveStep => {
    const pitch = { mode: 'relative', semitones: offset } as const
    return framesEach === 1 ? { kind: 'wave', waveform, pitch } : { kind: 'pitch', delayFrames: framesEach - 1, pitch }
  })
  if (framesEach === 1) return { steps, loopTo: 0 }
  // A waiting step sets its pitch last, so the root comes round at the end of the loop.
  const start: WaveStep = { kind: 'wave', waveform, pitch: { mode: 'relative', semitones: semitones[0] } }
  return { steps: [start, ...steps.slice(1), steps[0]], loopTo: 1 }
}

export const playsPulse = ({ wave }: Instrument): boolean =>
  wave.steps.some((step) => step.kind === 'wave' && step.waveform & Control.pulse)

/** A pulse wave without a width of its own would be silent, or depend on the note before. */
export function withPulseWidthIfNeeded(instrument: Instrument): Instrument {
  return playsPulse(instrument) && instrument.pulse.steps.length === 0
    ? { ...instrument, pulse: createInstrument().pulse }
    : instrument
}
