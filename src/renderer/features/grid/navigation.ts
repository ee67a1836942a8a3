// Each of these says where a key takes the cursor.
import { readCell } from '@core/edit/cells'
import { lastColumnOf } from '@core/edit/cellsEntry'
import { Column, fieldOfColumn, fieldOfLane, laneOf, patternRegion, trackOfLane } from '@core/edit/selection'
import { blockAtRow } from '@core/song'
import type { Cursor } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { useGrid } from './useGrid'

export type Move = () => Partial<Cursor>

function neighbour(by: number): number {
  const { cursor, layouts } = useGrid()
  return (cursor.track + by + layouts.length) % layouts.length
}

export const byRows = (rows: number): Partial<Cursor> => ({ row: useGrid().cursor.row + rows })

export function byBars(bars: number): Partial<Cursor> {
  const { rowsPerBeat, beatsPerBar } = useSongStore().song
  return byRows(bars * rowsPerBeat * beatsPerBar)
}

export const byTracks = (by: number): Partial<Cursor> => ({ track: neighbour(by), column: Column.note })

export function byColumns(by: -1 | 1): Partial<Cursor> {
  const { cursor, cell, address } = useGrid()
  const column = cursor.column + by
  if (column > lastColumnOf(cell)) return byTracks(1)
  if (column >= 0) return { column }
  const track = neighbour(-1)
  return { track, column: lastColumnOf(readCell(useSongStore().song, { ...address, track })) }
}

export function byFields(by: -1 | 1): Partial<Cursor> {
  const { cursor, layouts } = useGrid()
  const lane = laneOf(cursor.track, fieldOfColumn(cursor.column)) + by
  return lane < 0 || trackOfLane(lane) >= layouts.length
    ? {}
    : { track: trackOfLane(lane), column: Column[fieldOfLane(lane)] }
}

/** From a pattern's first row it goes on to the pattern before. */
export function patternStart(): Partial<Cursor> {
  const { cursor, layouts } = useGrid()
  const layout = layouts[cursor.track]
  return { row: blockAtRow(layout, Math.min(cursor.row, layout.rowCount) - 1)?.firstRow ?? 0 }
}

/** From a pattern's last row it goes on to the next pattern's. */
export function patternEnd(): Partial<Cursor> {
  const { cursor, layouts, address } = useGrid()
  const row = Math.min(cursor.row + 1, layouts[cursor.track].rowCount - 1)
  return { row: patternRegion(useSongStore().song, { ...address, row }).lastRow }
}

export const nextPattern = (): Partial<Cursor> => ({
  row: patternRegion(useSongStore().song, useGrid().address).lastRow + 1,
})

export const songEnd = (): Partial<Cursor> => ({ row: useGrid().endRow - 1 })
