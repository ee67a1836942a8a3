import type { Effect } from './effects'

export type TableKind = 'wave' | 'pulse' | 'filter'
export const TABLE_KINDS: readonly TableKind[] = ['wave', 'pulse', 'filter']

/** Steps that run in order, from the frame after a note's first. */
export interface Table<Step> {
  readonly steps: readonly Step[]
  /** The step that follows the last one; with null the table stops and its last values hold. */
  readonly loopTo: number | null
}

export interface NamedTable<Step> extends Table<Step> {
  readonly name: string
}

export const EMPTY_TABLE: Table<never> = { steps: [], loopTo: null }

/** `keep` leaves the pitch to slides and vibrato, which rest on every frame that sets one. */
export type StepPitch =
  | { readonly mode: 'keep' }
  | { readonly mode: 'relative'; readonly semitones: number }
  | { readonly mode: 'fixed'; readonly note: number }

export type WaveStep =
  /** One frame. `waveform` is the whole control register, whose gate bit a key off can still clear. */
  | { readonly kind: 'wave'; readonly waveform: number; readonly pitch: StepPitch }
  /** Keeps the waveform: waits `delayFrames`, then takes one frame to set the pitch. */
  | { readonly kind: 'pitch'; readonly delayFrames: number; readonly pitch: StepPitch }
  /** One frame, running once an effect that `EFFECTS` allows in a wave table. */
  | { readonly kind: 'effect'; readonly effect: Effect }

/** Adds `speed` on each of its frames. The value wraps round, as the register does. */
export interface SweepStep {
  readonly kind: 'sweep'
  readonly frames: number
  readonly speed: number
}

export type PulseStep = { readonly kind: 'width'; readonly width: number } | SweepStep

export interface FilterSetupStep {
  readonly kind: 'setup'
  /** `FilterMode` bits. */
  readonly mode: number
  readonly resonance: number
  /** Bits 0 to 2 are the chip's voices and bit 3 its external input; `own` is the voice that started the table. */
  readonly routing: number | 'own'
  /** Set on the same frame, unless null. */
  readonly cutoff: number | null
}

/** Cutoffs and their speeds are in the register's 11 bits. */
export type FilterStep = FilterSetupStep | { readonly kind: 'cutoff'; readonly cutoff: number } | SweepStep

/** The step after `index`, or null where the table stops. */
export const stepAfter = (table: Table<unknown>, index: number): number | null =>
  index + 1 < table.steps.length ? index + 1 : table.loopTo
