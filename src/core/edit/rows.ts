// Inserting and deleting rows moves the rest of the pattern. Its length stays, so the voices stay in step.
import { blockAtRow, EMPTY_ROW, type Row, type Song } from '@core/song'
import { type CellWrite, layoutOf, pickFields, readColumn, writeCells } from './cells'
import { type Region, regionFields, regionRowCount, regionTracks } from './selection'

function shiftRows(song: Song, region: Region, source: (offset: number) => number): Song {
  const writes = regionTracks(region).flatMap((track): CellWrite[] => {
    const layout = layoutOf(song, region.subtune, track)
    const block = blockAtRow(layout, Math.min(region.lastRow, layout.rowCount - 1))
    if (!block) return []
    const rows: Row[] = readColumn(song, { ...region, lastRow: block.firstRow + block.rowCount - 1 }, track)
    const fields = regionFields(region, track)
    return rows.map((_, offset) => ({
      track,
      row: region.firstRow + offset,
      patch: pickFields(rows[source(offset)] ?? EMPTY_ROW, fields),
    }))
  })
  return writeCells(song, region.subtune, writes)
}

/** Pushes the region's rows down by its height. Rows pushed past the end of its last pattern are dropped. */
export const insertRows = (song: Song, region: Region): Song =>
  shiftRows(song, region, (offset) => offset - regionRowCount(region))

export const deleteRows = (song: Song, region: Region): Song =>
  shiftRows(song, region, (offset) => offset + regionRowCount(region))
