// Spells each track out as the rows that it plays, which is what the rest of the packer works from.
import { samplePeriodCycles, STOP_ROW, transposed } from '@core/sequencer'
import {
  type Effect,
  EMPTY_ROW,
  isSampleTrack,
  type Note,
  type Row,
  type Sample,
  type Song,
  type Track,
  trackLayout,
  worksOnSampleTrack,
} from '@core/song'

export interface PlayedRow {
  /** Transposed. On the sample track, an index into the song's sample triggers. */
  readonly note: Note | null
  /** The one in force, whether or not the row names it. */
  readonly instrument: number
  readonly effect: Effect | null
  /** Whether the next row is the first of a pattern. */
  readonly endsPattern: boolean
}

/** A track plays `first`, and then `again` for ever: from its second time on, a loop inherits the same from its end. */
export interface TrackScore {
  readonly subtune: number
  readonly track: number
  readonly first: readonly PlayedRow[]
  readonly again: readonly PlayedRow[]
}

export interface SampleTrigger {
  readonly sample: Sample
  readonly periodCycles: number
}

export interface Score {
  readonly tracks: readonly TrackScore[]
  readonly sampleTriggers: readonly SampleTrigger[]
}

/** A stopped track waits so many rows at a time. */
const IDLE_ROWS = 8

export const strikesNote = (row: PlayedRow): boolean =>
  typeof row.note === 'number' && row.effect?.kind !== 'portamento'

function playTrack(song: Song, track: Track, instrumentCount: number): Pick<TrackScore, 'first' | 'again'> {
  const { blocks, loopRow } = trackLayout(song, track)
  let instrument = 0
  const play = (row: Row, transpose: number, endsPattern: boolean): PlayedRow => {
    if (row.instrument !== null && row.instrument < instrumentCount) instrument = row.instrument
    const note = typeof row.note === 'number' ? transposed(row.note, transpose) : row.note
    return { note, instrument, effect: row.effect, endsPattern }
  }
  const playFrom = (firstRow: number): PlayedRow[] =>
    blocks
      .filter((block) => block.firstRow >= firstRow)
      .flatMap((block) => {
        const isFollowed = loopRow !== null || block !== blocks.at(-1)
        const { rows } = song.patterns[block.pattern]
        return rows.map((row, index) => play(row, block.transpose, isFollowed && index === rows.length - 1))
      })
  const first = playFrom(0)
  if (loopRow !== null) return { first, again: playFrom(loopRow) }
  const idle = Array<PlayedRow>(IDLE_ROWS).fill(play(EMPTY_ROW, 0, false))
  return { first: [...first, play(STOP_ROW, 0, false)], again: idle }
}

export function readScore(song: Song): Score {
  const sampleTriggers: SampleTrigger[] = []
  const triggerOf = (sample: Sample, note: number): number => {
    const periodCycles = samplePeriodCycles(sample, note, song.clock)
    const known = sampleTriggers.findIndex((other) => other.sample === sample && other.periodCycles === periodCycles)
    return known >= 0 ? known : sampleTriggers.push({ sample, periodCycles }) - 1
  }
  const asSampleRow = ({ note, instrument, effect }: PlayedRow): PlayedRow => {
    const sample: Sample | undefined = song.samples[instrument]
    return {
      note: note === 'off' ? note : typeof note === 'number' && sample ? triggerOf(sample, note) : null,
      instrument: 0,
      effect: effect && worksOnSampleTrack(effect.kind) ? effect : null,
      endsPattern: false,
    }
  }
  const tracks = song.subtunes.flatMap(({ tracks }, subtune) =>
    tracks.map((list, track): TrackScore => {
      if (!isSampleTrack(song, track)) return { subtune, track, ...playTrack(song, list, song.instruments.length) }
      const { first, again } = playTrack(song, list, song.samples.length)
      const [firstRows, againRows] = [first, again].map((rows) => rows.map(asSampleRow))
      // A note here stands for the sample too, which the loop may inherit, so even its last note can change once.
      const [firstEnd, againEnd] = [firstRows, againRows].map((rows) => rows.findLast(strikesNote)?.note)
      const isSettled = againEnd === undefined || againEnd === firstEnd
      return { subtune, track, first: isSettled ? firstRows : [...firstRows, ...againRows], again: againRows }
    }),
  )
  return { tracks, sampleTriggers }
}
