// Edits of a selected region.
import { InputError } from '@core/common/errors'
import { blockAtRow, EMPTY_ROW, isSampleTrack, LIMITS, type Row, type Song, voiceCount } from '@core/song'
import { changeRegion, layoutOf, regionWrites, transposedRow, withPatternRows } from './cells'
import { writeCellsExtending } from './cellsExtend'
import { FIELDS, type Region, regionFields, regionTracks } from './selection'

export const clearRegion = (song: Song, region: Region): Song =>
  changeRegion(song, region, (rows) => rows.map(() => EMPTY_ROW))

/** Refuses if any note would leave the range, so that transposing back always restores the music. */
export const transposeRegion = (song: Song, region: Region, semitones: number): Song =>
  changeRegion(song, region, (rows) => rows.map((row) => transposedRow(row, semitones)))

export const reverseRegion = (song: Song, region: Region): Song =>
  changeRegion(song, region, (rows) => rows.toReversed())

const expanded = (rows: readonly Row[]): Row[] => rows.flatMap((row) => [row, EMPTY_ROW])

/** Each pair of rows becomes one. The second gives whatever the first lacks, but never an instrument to another note. */
const shrunk = (rows: readonly Row[]): Row[] =>
  Array.from({ length: Math.ceil(rows.length / 2) }, (_, index) => {
    const [first, second = EMPTY_ROW] = rows.slice(2 * index, 2 * index + 2)
    const voiced = first.note === null && (second.note !== null || first.instrument === null) ? second : first
    return {
      note: voiced.note,
      instrument: voiced.instrument ?? first.instrument,
      effect: first.effect ?? second.effect,
    }
  })

/** The patterns that the region covers, if it is exactly one whole pattern in each of its tracks. */
function wholePatterns(song: Song, region: Region): number[] | null {
  const patterns = regionTracks(region).map((track) => {
    const block = blockAtRow(layoutOf(song, region.subtune, track), region.firstRow)
    const isWhole = block?.firstRow === region.firstRow && block.firstRow + block.rowCount === region.lastRow + 1
    return isWhole && regionFields(region, track).length === FIELDS.length ? block.pattern : null
  })
  return patterns.every((pattern) => pattern !== null) ? patterns : null
}

function resize(song: Song, patterns: readonly number[], change: (rows: readonly Row[]) => Row[]): Song {
  const drafts = new Map(patterns.map((pattern) => [pattern, change(song.patterns[pattern].rows)]))
  if ([...drafts.values()].some((rows) => rows.length > LIMITS.patternRows))
    throw new InputError(`A pattern can have ${LIMITS.patternRows} rows. Split this one first.`)
  const next = withPatternRows(song, drafts)
  const isTooLong = next.subtunes.some(({ tracks }, subtune) =>
    tracks.some((_, track) => layoutOf(next, subtune, track).rowCount > LIMITS.trackRows),
  )
  if (isTooLong) throw new InputError(`A voice can play ${LIMITS.trackRows} rows.`)
  return next
}

/** Half speed. Whole patterns double in length; any other region spreads over the rows below it. */
export function expandRegion(song: Song, region: Region): Song {
  const patterns = wholePatterns(song, region)
  if (patterns) return resize(song, patterns, expanded)
  return writeCellsExtending(song, region.subtune, regionWrites(song, region, expanded))
}

/** Double speed. Whole patterns halve in length; in any other region the second half becomes empty. */
export function shrinkRegion(song: Song, region: Region): Song {
  const patterns = wholePatterns(song, region)
  if (patterns) return resize(song, patterns, shrunk)
  return changeRegion(song, region, (rows) => {
    const half = shrunk(rows)
    return rows.map((_, index) => half[index] ?? EMPTY_ROW)
  })
}

/** With `from` null, every instrument number is replaced. */
const replacing =
  (from: number | null, to: number) =>
  (row: Row): Row =>
    row.instrument !== null && (from === null || row.instrument === from) ? { ...row, instrument: to } : row

/** A selected note counts with its instrument. The sample track is left alone, as its numbers name samples. */
export function replaceInstrumentInRegion(song: Song, region: Region, from: number | null, to: number): Song {
  const lastLane = region.lastLane + (region.lastLane % FIELDS.length === 0 ? 1 : 0)
  return changeRegion(song, { ...region, lastLane }, (rows, _, track) =>
    isSampleTrack(song, track) ? [] : rows.map(replacing(from, to)),
  )
}

export function replaceInstrumentInSong(song: Song, from: number | null, to: number): Song {
  const sampleEntries = song.subtunes.flatMap(({ tracks }) => tracks.at(voiceCount(song))?.entries ?? [])
  const samplePatterns = new Set(sampleEntries.map((entry) => entry.pattern))
  const drafts = new Map(song.patterns.map(({ rows }, pattern) => [pattern, rows.map(replacing(from, to))]))
  for (const pattern of samplePatterns) drafts.delete(pattern)
  return withPatternRows(song, drafts)
}
