import { type Clock, TIMING } from '@core/common/hardware'

export interface Tuning {
  readonly a4Hz: number
  /** With null, twelve equal semitones. */
  readonly scale: Scale | null
}

/** As in a Scala file. Each note of the tracker is one degree. */
export interface Scale {
  readonly name: string
  /** The degrees above the root; the last one is the interval at which the scale repeats. */
  readonly cents: readonly number[]
  /** The note that plays the root. It keeps its equal-tempered pitch. */
  readonly rootNote: number
}

export const A4_NOTE = 57
/** Transposes and relative steps wrap round this many notes; those above B-7 are beyond the chip's range. */
export const NOTE_SPACE = 128

export function noteHz({ a4Hz, scale }: Tuning, note: number): number {
  if (!scale) return a4Hz * 2 ** ((note - A4_NOTE) / 12)
  const periods = Math.floor((note - scale.rootNote) / scale.cents.length)
  const degree = note - scale.rootNote - periods * scale.cents.length
  const cents = periods * scale.cents[scale.cents.length - 1] + (degree === 0 ? 0 : scale.cents[degree - 1])
  return a4Hz * 2 ** ((scale.rootNote - A4_NOTE) / 12 + cents / 1200)
}

export const registerHz = (frequency: number, clock: Clock): number => (frequency * TIMING[clock].clockHz) / 2 ** 24

/** Each note's frequency register, with one note more so that the last has a semitone above it. */
export const frequencyTable = (tuning: Tuning, clock: Clock): Uint16Array =>
  Uint16Array.from({ length: NOTE_SPACE + 1 }, (_, note) =>
    Math.min(0xffff, Math.round((noteHz(tuning, note) * 2 ** 24) / TIMING[clock].clockHz)),
  )
