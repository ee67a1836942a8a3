import { range } from '@core/common/numbers'
import { blockAtRow, type Row, type Song, trackCount, trackLayout } from '@core/song'

export type Field = keyof Row
export const FIELDS: readonly Field[] = ['note', 'instrument', 'effect']

/** The cursor's stops within a cell: the note, two instrument digits, the effect's letter and up to four digits. */
export const Column = { note: 0, instrument: 1, effect: 3, effectValue: 4, last: 7 } as const

export const fieldOfColumn = (column: number): Field =>
  column < Column.instrument ? 'note' : column < Column.effect ? 'instrument' : 'effect'

/** A row of one track, counted as in `trackLayout`. */
export interface CellAddress {
  readonly subtune: number
  readonly track: number
  readonly row: number
}

interface Corner {
  readonly track: number
  readonly row: number
  readonly column: number
}

/** A rectangle of the grid, with inclusive bounds. A lane is one field of one track, counted from the left. */
export interface Region {
  readonly subtune: number
  readonly firstRow: number
  readonly lastRow: number
  readonly firstLane: number
  readonly lastLane: number
}

export const laneOf = (track: number, field: Field): number => track * FIELDS.length + FIELDS.indexOf(field)
export const trackOfLane = (lane: number): number => Math.floor(lane / FIELDS.length)
export const fieldOfLane = (lane: number): Field => FIELDS[lane % FIELDS.length]

export function regionBetween(subtune: number, anchor: Corner, head: Corner): Region {
  const lanes = [anchor, head].map(({ track, column }) => laneOf(track, fieldOfColumn(column)))
  return {
    subtune,
    firstRow: Math.min(anchor.row, head.row),
    lastRow: Math.max(anchor.row, head.row),
    firstLane: Math.min(...lanes),
    lastLane: Math.max(...lanes),
  }
}

export function cornersOf({ firstRow, lastRow, firstLane, lastLane }: Region): { anchor: Corner; head: Corner } {
  const corner = (lane: number, row: number): Corner => ({
    track: trackOfLane(lane),
    row,
    column: Column[fieldOfLane(lane)],
  })
  return { anchor: corner(firstLane, firstRow), head: corner(lastLane, lastRow) }
}

export const regionRowCount = (region: Region): number => region.lastRow - region.firstRow + 1

export function regionTracks({ firstLane, lastLane }: Region): number[] {
  const first = trackOfLane(firstLane)
  return range(trackOfLane(lastLane) - first + 1).map((offset) => first + offset)
}

export const regionFields = (region: Region, track: number): Field[] =>
  FIELDS.filter((field) => laneOf(track, field) >= region.firstLane && laneOf(track, field) <= region.lastLane)

/** All three fields of one cell. */
export const cellRegion = ({ subtune, track, row }: CellAddress): Region => ({
  subtune,
  firstRow: row,
  lastRow: row,
  firstLane: laneOf(track, 'note'),
  lastLane: laneOf(track, 'effect'),
})

/** The playing of a pattern that holds the cell; past the track's end, only the cell. */
export function patternRegion(song: Song, at: CellAddress): Region {
  const block = blockAtRow(trackLayout(song, song.subtunes[at.subtune].tracks[at.track]), at.row)
  return block
    ? { ...cellRegion(at), firstRow: block.firstRow, lastRow: block.firstRow + block.rowCount - 1 }
    : cellRegion(at)
}

export const acrossAllTracks = (song: Song, region: Region): Region => ({
  ...region,
  firstLane: 0,
  lastLane: laneOf(trackCount(song) - 1, 'effect'),
})
