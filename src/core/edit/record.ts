// Where a note played live belongs in the pattern.
import { makeEffect, type Note, rowAfter, type Song } from '@core/song'
import { type CellPatch, layoutOf, readCell, writeCells } from './cells'
import type { CellAddress } from './selection'

/** What one track was playing when a key moved. */
export interface Moment {
  readonly row: number
  readonly framesIntoRow: number
  readonly rowFrames: number
}

export interface Timing {
  readonly row: number
  readonly delayFrames: number
}

/** The nearest multiple of `gridRows`; with a grid of 0, the very frame. The row may be past the track's end. */
export function quantise({ row, framesIntoRow, rowFrames }: Moment, gridRows: number): Timing {
  if (gridRows === 0) return { row, delayFrames: Math.floor(framesIntoRow) }
  return { row: Math.round((row + framesIntoRow / rowFrames) / gridRows) * gridRows, delayFrames: 0 }
}

/** A note just ahead of the loop belongs to the loop's first row. Null once the track has stopped. */
export const playedRow = (song: Song, { subtune, track, row }: CellAddress): number | null =>
  rowAfter(layoutOf(song, subtune, track), row)

/** A key off never replaces a note, and a delay never replaces another effect. */
export function recordNote(
  song: Song,
  at: CellAddress,
  note: Note,
  instrument: number | null,
  delayFrames: number,
): Song {
  const old = readCell(song, at)
  if (note === 'off' && old.note !== null) return song
  const isEffectFree = old.effect === null || old.effect.kind === 'delay'
  const patch: CellPatch = {
    note,
    ...(note !== 'off' && { instrument }),
    ...(isEffectFree && { effect: delayFrames > 0 ? makeEffect('delay', delayFrames) : null }),
  }
  return writeCells(song, at.subtune, [{ track: at.track, row: at.row, patch }])
}
