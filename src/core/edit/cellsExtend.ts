// Writing past the end of a track makes the track longer.
import { InputError } from '@core/common/errors'
import {
  type Block,
  createPattern,
  DEFAULT_PATTERN_ROWS,
  LIMITS,
  type OrderEntry,
  type Pattern,
  type Song,
  subtuneRowCount,
} from '@core/song'
import { type CellWrite, layoutOf, writeCells } from './cells'

function append(song: Song, subtune: number, track: number, entries: OrderEntry[], patterns: Pattern[]): Song {
  const { tracks } = song.subtunes[subtune]
  const longer = { ...tracks[track], entries: [...tracks[track].entries, ...entries] }
  const next = {
    ...song,
    patterns: [...song.patterns, ...patterns],
    subtunes: song.subtunes.with(subtune, { ...song.subtunes[subtune], tracks: tracks.with(track, longer) }),
  }
  if (next.patterns.length > LIMITS.patterns) throw new InputError(`A song can hold ${LIMITS.patterns} patterns.`)
  if (longer.entries.length > LIMITS.orderEntries || layoutOf(next, subtune, track).rowCount > LIMITS.trackRows)
    throw new InputError(`A voice can play ${LIMITS.orderEntries} patterns, and ${LIMITS.trackRows} rows in all.`)
  return next
}

const appendEmpty = (song: Song, subtune: number, track: number, rowCount: number): Song =>
  append(song, subtune, track, [{ pattern: song.patterns.length, transpose: 0, repeat: 1 }], [createPattern(rowCount)])

/** Spells out one more round of the loop, which sounds the same. Patterns about to be written to become copies. */
function appendLoop(song: Song, subtune: number, track: number, loop: readonly Block[], rows: readonly number[]): Song {
  const { rowCount } = layoutOf(song, subtune, track)
  const copies: Pattern[] = []
  const entries = loop.map(({ pattern, transpose, firstRow, rowCount: length }) => {
    const start = rowCount + firstRow - loop[0].firstRow
    if (!rows.some((row) => row >= start && row < start + length)) return { pattern, transpose, repeat: 1 }
    copies.push(song.patterns[pattern])
    return { pattern: song.patterns.length + copies.length - 1, transpose, repeat: 1 }
  })
  return append(
    song,
    subtune,
    track,
    entries,
    copies.map((pattern) => ({ ...pattern })),
  )
}

/**
 * A track that ends with the subtune gets empty patterns, and so do the others that end there, to stay in step.
 * A shorter track that loops keeps playing what it did; one that stops gets empty patterns.
 */
function reach(song: Song, subtune: number, track: number, rows: readonly number[]): Song {
  const lastRow = rows.reduce((a, b) => Math.max(a, b))
  const original = layoutOf(song, subtune, track)
  const loop = original.blocks.filter((block) => block.firstRow >= (original.loopRow ?? Infinity))
  let next = song
  for (let layout; (layout = layoutOf(next, subtune, track)).rowCount <= lastRow;) {
    const { rowCount, blocks } = layout
    const length = blocks.at(-1)?.rowCount ?? DEFAULT_PATTERN_ROWS
    const gap = subtuneRowCount(next, subtune) - rowCount
    if (gap > 0 && loop.length > 0) next = appendLoop(next, subtune, track, loop, rows)
    else if (gap > 0) next = appendEmpty(next, subtune, track, Math.min(length, gap))
    else
      for (const other of song.subtunes[subtune].tracks.keys())
        if (layoutOf(next, subtune, other).rowCount === rowCount) next = appendEmpty(next, subtune, other, length)
  }
  return next
}

/** As `writeCells`, but tracks grow to take whatever is not empty. */
export function writeCellsExtending(song: Song, subtune: number, writes: readonly CellWrite[]): Song {
  const filled = writes.filter(({ patch }) => Object.values(patch).some((value) => value !== null))
  let next = song
  for (const track of new Set(filled.map((write) => write.track))) {
    const rows = filled.filter((write) => write.track === track).map((write) => write.row)
    next = reach(next, subtune, track, rows)
  }
  return writeCells(next, subtune, writes)
}
