import { TIMING, VOICES_PER_CHIP } from '@core/common/hardware'
import type { Pattern, Song, Track } from './song'

export const voiceCount = (song: Song): number => song.chips.length * VOICES_PER_CHIP
export const trackCount = (song: Song): number => voiceCount(song) + (song.hasSampleTrack ? 1 : 0)
export const isSampleTrack = (song: Song, track: number): boolean => track === voiceCount(song)

/** Whole cycles, as a CIA timer counts them. */
export const cyclesPerCall = (song: Pick<Song, 'clock' | 'callsPerFrame'>): number =>
  Math.round(TIMING[song.clock].cyclesPerFrame / song.callsPerFrame)

export const callsPerSecond = (song: Pick<Song, 'clock' | 'callsPerFrame'>): number =>
  TIMING[song.clock].clockHz / cyclesPerCall(song)

export const beatsPerMinute = (song: Song, framesPerRow: number): number =>
  (60 * callsPerSecond(song)) / (framesPerRow * song.rowsPerBeat)

/** One playing of a pattern within a track. */
export interface Block {
  readonly entry: number
  /** Which of the entry's repeats this is, from 0. */
  readonly pass: number
  readonly pattern: number
  readonly transpose: number
  readonly firstRow: number
  readonly rowCount: number
}

/** A track with its repeats spelt out, so that a place in it is one row number. */
export interface TrackLayout {
  readonly blocks: readonly Block[]
  readonly rowCount: number
  readonly loopRow: number | null
}

const lengthsOfPatterns = new WeakMap<readonly Pattern[], readonly number[]>()
let latestLengths: readonly number[] = []

/** The same array for as long as edits change only what is in the patterns, so that typing lays no track out again. */
function patternLengths({ patterns }: Song): readonly number[] {
  const known = lengthsOfPatterns.get(patterns)
  if (known) return known
  const lengths = patterns.map(({ rows }) => rows.length)
  if (lengths.length !== latestLengths.length || lengths.some((length, index) => length !== latestLengths[index]))
    latestLengths = lengths
  lengthsOfPatterns.set(patterns, latestLengths)
  return latestLengths
}

const layouts = new WeakMap<Track, { lengths: readonly number[]; layout: TrackLayout }>()

export function trackLayout(song: Song, track: Track): TrackLayout {
  const lengths = patternLengths(song)
  const known = layouts.get(track)
  if (known?.lengths === lengths) return known.layout
  const blocks: Block[] = []
  let firstRow = 0
  let loopRow: number | null = null
  track.entries.forEach(({ pattern, transpose, repeat }, entry) => {
    if (entry === track.loopTo) loopRow = firstRow
    const rowCount = lengths[pattern]
    for (let pass = 0; pass < repeat; pass++, firstRow += rowCount)
      blocks.push({ entry, pass, pattern, transpose, firstRow, rowCount })
  })
  const layout = { blocks, rowCount: firstRow, loopRow }
  layouts.set(track, { lengths, layout })
  return layout
}

export function blockAtRow({ blocks, rowCount }: TrackLayout, row: number): Block | undefined {
  if (row < 0 || row >= rowCount) return undefined
  let low = 0
  for (let high = blocks.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1
    if (blocks[middle].firstRow <= row) low = middle
    else high = middle - 1
  }
  return blocks[low]
}

/** The row that a track plays after `rowsPlayed` rows from the start, or null once it has stopped. */
export function rowAfter({ rowCount, loopRow }: TrackLayout, rowsPlayed: number): number | null {
  if (rowsPlayed < rowCount) return rowsPlayed
  return loopRow === null ? null : loopRow + ((rowsPlayed - loopRow) % (rowCount - loopRow))
}

/** The length of the subtune's longest track. */
export const subtuneRowCount = (song: Song, subtune: number): number =>
  Math.max(...song.subtunes[subtune].tracks.map((track) => trackLayout(song, track).rowCount))
