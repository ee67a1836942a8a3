// Cells are read and written as they sound: with the transpose of their order entry added to the note.
import { InputError } from '@core/common/errors'
import { blockAtRow, EMPTY_ROW, formatNote, isEmptyRow, LIMITS, type Row, type Song, trackLayout } from '@core/song'
import type { TrackLayout } from '@core/song'
import { type CellAddress, type Field, type Region, regionFields, regionRowCount, regionTracks } from './selection'

/** New values for some of a cell's fields. */
export type CellPatch = Partial<Row>

export interface CellWrite {
  readonly track: number
  readonly row: number
  readonly patch: CellPatch
}

export const layoutOf = (song: Song, subtune: number, track: number): TrackLayout =>
  trackLayout(song, song.subtunes[subtune].tracks[track])

export const isPlayableNote = (note: number): boolean => note >= 0 && note <= LIMITS.highestNote

/** The note may lie outside C-0 to B-7. */
export const transposedRow = (row: Row, semitones: number): Row =>
  typeof row.note === 'number' && semitones !== 0 ? { ...row, note: row.note + semitones } : row

/** Empty past the track's end. */
export function readCell(song: Song, { subtune, track, row }: CellAddress): Row {
  const block = blockAtRow(layoutOf(song, subtune, track), row)
  return block ? transposedRow(song.patterns[block.pattern].rows[row - block.firstRow], block.transpose) : EMPTY_ROW
}

export const pickFields = (row: Row, fields: readonly Field[]): CellPatch =>
  Object.fromEntries(fields.map((field) => [field, row[field]]))

function storedPatch(patch: CellPatch, transpose: number): CellPatch {
  if (typeof patch.note !== 'number') return patch
  const note = patch.note - transpose
  if (isPlayableNote(note)) return { ...patch, note }
  if (transpose === 0) throw new InputError(`A note would go ${note < 0 ? 'below C-0' : 'above B-7'}.`)
  const [low, high] = [Math.max(0, transpose), Math.min(0, transpose) + LIMITS.highestNote].map(formatNote)
  const amount = `${transpose > 0 ? '+' : ''}${transpose}`
  throw new InputError(`The pattern is transposed by ${amount} here, so it can only play ${low} to ${high}.`)
}

export const isSameRow = (a: Row, b: Row): boolean =>
  a.note === b.note &&
  a.instrument === b.instrument &&
  a.effect?.kind === b.effect?.kind &&
  a.effect?.value === b.effect?.value

/**
 * Writes past a track's end are ignored. Where two reach the same row of a pattern that plays twice, the earlier wins.
 * Returns the same song if nothing changes.
 */
export function writeCells(song: Song, subtune: number, writes: readonly CellWrite[]): Song {
  const drafts = new Map<number, Row[]>()
  for (const { track, row, patch } of writes.toReversed()) {
    const block = blockAtRow(layoutOf(song, subtune, track), row)
    if (!block) continue
    const rows = drafts.get(block.pattern) ?? [...song.patterns[block.pattern].rows]
    drafts.set(block.pattern, rows)
    const index = row - block.firstRow
    rows[index] = { ...rows[index], ...storedPatch(patch, block.transpose) }
  }
  return withPatternRows(song, drafts)
}

/** Gives patterns new rows, sharing every row and pattern that stays as it was. */
export function withPatternRows(song: Song, drafts: ReadonlyMap<number, readonly Row[]>): Song {
  const patterns = song.patterns.map((pattern, index) => {
    const rows = drafts.get(index)?.map((row, at) => {
      const old = pattern.rows.at(at)
      return old && isSameRow(old, row) ? old : isEmptyRow(row) ? EMPTY_ROW : row
    })
    const isUnchanged =
      !rows || (rows.length === pattern.rows.length && rows.every((row, at) => row === pattern.rows[at]))
    return isUnchanged ? pattern : { ...pattern, rows }
  })
  return patterns.every((pattern, index) => pattern === song.patterns[index]) ? song : { ...song, patterns }
}

/** The region's rows in one track, up to the track's end. */
export function readColumn(song: Song, region: Region, track: number): Row[] {
  const available = layoutOf(song, region.subtune, track).rowCount - region.firstRow
  return Array.from({ length: Math.min(regionRowCount(region), available) }, (_, offset) =>
    readCell(song, { subtune: region.subtune, track, row: region.firstRow + offset }),
  )
}

/** What becomes of one track's rows, from the region's first row down. */
export type ColumnChange = (rows: readonly Row[], fields: readonly Field[], track: number) => readonly Row[]

/** Every track is read before any is written, so a pattern that the region covers twice changes once. */
export const regionWrites = (song: Song, region: Region, change: ColumnChange): CellWrite[] =>
  regionTracks(region).flatMap((track) => {
    const fields = regionFields(region, track)
    return change(readColumn(song, region, track), fields, track).map((cell, offset) => ({
      track,
      row: region.firstRow + offset,
      patch: pickFields(cell, fields),
    }))
  })

/** Changes the selected fields only. */
export const changeRegion = (song: Song, region: Region, change: ColumnChange): Song =>
  writeCells(song, region.subtune, regionWrites(song, region, change))
