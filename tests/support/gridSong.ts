// Small songs written as text, for tests of pattern edits.
import { readCell } from '@core/edit/cells'
import { type Field, laneOf } from '@core/edit/selection'
import { createInstrument, createSong, formatRow, type OrderEntry, parseRow, type Song, trackLayout } from '@core/song'

type Entry = number | (Partial<OrderEntry> & { pattern: number })

/** Each pattern is its rows joined by commas. Voices without an order list get an empty pattern as long as the first. */
export function gridSong(patterns: string[], orders: Entry[][] = [[0]], loopTo: number | null = 0): Song {
  const spare = patterns[0].replace(/[^,]+/g, '...')
  const texts = [...patterns]
  const tracks = [0, 1, 2].map((voice) => ({
    loopTo,
    entries: (orders[voice] ?? [texts.push(spare) - 1]).map((entry) => ({
      transpose: 0,
      repeat: 1,
      ...(typeof entry === 'number' ? { pattern: entry } : entry),
    })),
  }))
  const song = createSong()
  return {
    ...song,
    instruments: ['Bass', 'Lead', 'Drum'].map((name) => createInstrument(name)),
    patterns: texts.map((text) => ({ name: '', color: null, rows: text.split(',').map(parseRow) })),
    subtunes: [{ ...song.subtunes[0], tracks }],
  }
}

export const patternText = (song: Song, pattern = 0) => song.patterns[pattern].rows.map(formatRow).join(',')

/** As it sounds. */
export const trackText = (song: Song, track = 0) =>
  Array.from({ length: trackLayout(song, song.subtunes[0].tracks[track]).rowCount }, (_, row) =>
    formatRow(readCell(song, { subtune: 0, track, row })),
  ).join(',')

export const region = (
  firstRow: number,
  lastRow: number,
  from: [number, Field] = [0, 'note'],
  to: [number, Field] = [0, 'effect'],
) => ({ subtune: 0, firstRow, lastRow, firstLane: laneOf(...from), lastLane: laneOf(...to) })
