import { type ChipModel, type Clock, VOICES_PER_CHIP } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { LIMITS } from '@core/song'
import { defaultDrumNames, defaultInstrumentName } from './generalMidi'
import { type MidiPart, type MidiScore, soundingCounts } from './score'

export interface MidiOptions {
  /** For each voice a part of the score, or null: 3, 6 or 9 of them. A part on several voices spreads over them. */
  readonly voices: readonly (number | null)[]
  /** For each part, the name of its instrument in the library. Drum parts use `drums`. */
  readonly instruments: readonly string[]
  /** Names of instruments by MIDI key. Other keys are dropped. */
  readonly drums: Readonly<Record<number, string>>
  /** One of `MIDI_GRIDS`. */
  readonly rowsPerQuarter: number
  /** What becomes of notes that start together on one voice. */
  readonly chords: 'arpeggio' | 'highest' | 'lowest'
  /** `exact` varies the rows by a frame, with tempo effects, to keep the file's time; `steady` rounds the tempo. */
  readonly tempo: 'exact' | 'steady'
  readonly model: ChipModel
  readonly clock: Clock
  /** With null, the fewest calls a frame that the grid needs. */
  readonly callsPerFrame: number | null
}

/** The multiples of 3 hold triplets. */
export const MIDI_GRIDS: readonly number[] = [2, 3, 4, 6, 8, 12, 16, 24]

/** Grids to try, how far from a row in quarter notes a note may start, and the share of notes that must. */
const GRID_TRIALS = [
  { grids: [4, 6, 8, 12], tolerance: 0.03, share: 1 },
  { grids: [4, 6, 8, 12, 16, 24], tolerance: 0.008, share: 0.995 },
  // Played by hand.
  { grids: [4, 6, 8], tolerance: 0.07, share: 0.97 },
]
const FALLBACK_GRID = 12

/** The coarsest grid that keeps the rhythm. */
function fittingGrid({ parts }: MidiScore): number {
  const starts = parts.flatMap(({ notes }) => notes.map(({ start }) => start))
  for (const { grids, tolerance, share } of GRID_TRIALS) {
    const isNearRow = (start: number, grid: number): boolean =>
      Math.abs(start - Math.round(start * grid) / grid) <= tolerance
    const grid = grids.find((rows) => starts.filter((start) => isNearRow(start, rows)).length >= share * starts.length)
    if (grid) return grid
  }
  return FALLBACK_GRID
}

/** Every part gets a voice, the busiest first. Each spare voice goes where it frees the most notes. */
function shareVoices(parts: readonly MidiPart[], voiceCount: number): (number | null)[] {
  const chosen = range(parts.length)
    .sort((a, b) => parts[b].notes.length - parts[a].notes.length)
    .slice(0, voiceCount)
  const claims = chosen.flatMap((part) => {
    const counts = soundingCounts(parts[part].notes)
    return range(voiceCount - 1).map((extra) => ({ part, notes: counts.filter((count) => count > extra + 1).length }))
  })
  const extras = claims.filter(({ notes }) => notes > 0).sort((a, b) => b.notes - a.notes)
  const voices = [...chosen, ...extras.map(({ part }) => part)].slice(0, voiceCount).sort((a, b) => a - b)
  return range(voiceCount).map((voice) => voices[voice] ?? null)
}

/** Without `chipCount`, the fewest chips that give every part a voice. */
export function defaultMidiOptions(score: MidiScore, chipCount?: number): MidiOptions {
  const chips = chipCount ?? Math.min(LIMITS.chips, Math.ceil(score.parts.length / VOICES_PER_CHIP))
  return {
    voices: shareVoices(score.parts, chips * VOICES_PER_CHIP),
    instruments: score.parts.map(({ program }) => defaultInstrumentName(program)),
    drums: defaultDrumNames(),
    rowsPerQuarter: fittingGrid(score),
    chords: 'arpeggio',
    tempo: 'exact',
    model: '8580',
    clock: 'pal',
    callsPerFrame: null,
  }
}
