// Edits of whole patterns, made from the order lists.
import { InputError } from '@core/common/errors'
import { clamp } from '@core/common/numbers'
import { blockAtRow, EMPTY_ROW, LIMITS, type OrderEntry, type Pattern, type Row, type Song } from '@core/song'
import { changeEntries } from './arrangement'
import {
  changeTracks,
  checkTrackLength,
  entriesOf,
  entriesOfSpan,
  patternPlays,
  playOnce,
  type Section,
  spliceTrack,
} from './arrangementTracks'
import { isPlayableNote, layoutOf, transposedRow } from './cells'

/** Gives each entry a pattern that no other entry plays. */
export function makeUnique(song: Song, section: Section): Song {
  const plays = new Map(patternPlays(song))
  return changeEntries(song, section, ({ pattern, repeat }, pool) => {
    const elsewhere = plays.get(pattern)! - repeat
    if (elsewhere === 0) return {}
    plays.set(pattern, elsewhere)
    return { pattern: pool.add({ ...song.patterns[pattern] }) }
  })
}

/** Cuts the pattern in two above `row`, in this one place: its other uses keep it whole. */
export function splitPattern(song: Song, subtune: number, track: number, row: number): Song {
  const block = blockAtRow(layoutOf(song, subtune, track), row)
  if (!block || block.firstRow === row)
    throw new InputError('Put the cursor on the row that should begin the second pattern.')
  const whole = song.patterns[block.pattern]
  const cut = row - block.firstRow
  const [head, tail] = [whole.rows.slice(0, cut), whole.rows.slice(cut)].map((rows) => ({ ...whole, rows }))
  return changeTracks(song, subtune, [{ track }], (old, _, pool) => {
    const entry = old.entries[block.entry]
    const passes = (repeat: number): OrderEntry[] => (repeat > 0 ? [{ ...entry, repeat }] : [])
    const first = patternPlays(song).get(block.pattern) === 1 ? pool.put(block.pattern, head) : pool.add(head)
    const halves = [first, pool.add(tail)].map((pattern) => playOnce(pattern, entry.transpose))
    return spliceTrack(old, block.entry, 1, [
      ...passes(block.pass),
      ...halves,
      ...passes(entry.repeat - block.pass - 1),
    ])
  })
}

/** The rows that the entries play, as they must be stored under the first one's transpose. */
function joinedRows(song: Song, entries: readonly OrderEntry[]): Row[] {
  const length = entries.reduce((sum, { pattern, repeat }) => sum + repeat * song.patterns[pattern].rows.length, 0)
  if (length > LIMITS.patternRows)
    throw new InputError(`Joined, the pattern would have ${length} rows, and the limit is ${LIMITS.patternRows}.`)
  const rows = entries.flatMap(({ pattern, transpose, repeat }) => {
    const once = song.patterns[pattern].rows.map((row) => transposedRow(row, transpose - entries[0].transpose))
    return Array<Row[]>(repeat).fill(once).flat()
  })
  if (rows.some(({ note }) => typeof note === 'number' && !isPlayableNote(note)))
    throw new InputError('Joined, a transposed note would lie outside C-0 to B-7.')
  return rows
}

/** Makes one pattern of each span, in this one place. A single entry is joined with the next. */
export function joinPatterns(song: Song, { subtune, spans }: Section): Song {
  return changeTracks(song, subtune, spans, (track, span, pool) => {
    if (track.entries.length === 0) return track
    const { first } = span
    const last = Math.min(Math.max(span.last, first + 1), track.entries.length - 1)
    const entries = entriesOfSpan(song, subtune, { ...span, last })
    const { pattern, transpose, repeat } = entries[0]
    if (last === first && repeat === 1) throw new InputError('No pattern follows this one.')
    if (track.loopTo !== null && track.loopTo > first && track.loopTo <= last)
      throw new InputError('The loop point lies between these patterns. Move it before joining them.')
    const joined = { ...song.patterns[pattern], rows: joinedRows(song, entries) }
    const playsHere = entries.reduce((sum, entry) => sum + (entry.pattern === pattern ? entry.repeat : 0), 0)
    const index = patternPlays(song).get(pattern) === playsHere ? pool.put(pattern, joined) : pool.add(joined)
    return spliceTrack(track, first, entries.length, [playOnce(index, transpose)])
  })
}

function changePatterns(song: Song, section: Section, change: (pattern: Pattern) => Pattern): Song {
  const chosen = new Set(entriesOf(song, section).map(({ pattern }) => pattern))
  const patterns = song.patterns.map((pattern, index) => (chosen.has(index) ? change(pattern) : pattern))
  return patterns.every((pattern, index) => pattern === song.patterns[index]) ? song : { ...song, patterns }
}

/** Cuts the section's patterns short or pads them, wherever they are played. */
export function resizePatterns(song: Song, section: Section, rowCount: number): Song {
  const length = clamp(rowCount, 1, LIMITS.patternRows)
  const resized = changePatterns(song, section, (pattern) =>
    pattern.rows.length === length
      ? pattern
      : { ...pattern, rows: Array.from({ length }, (_, row) => pattern.rows.at(row) ?? EMPTY_ROW) },
  )
  for (const { tracks } of resized.subtunes) for (const track of tracks) checkTrackLength(resized, track)
  return resized
}

export const namePatterns = (song: Song, section: Section, name: string): Song =>
  changePatterns(song, section, (pattern) =>
    pattern.name === name ? pattern : { ...pattern, name: name.slice(0, LIMITS.textLength) },
  )

export const colorPatterns = (song: Song, section: Section, color: number | null): Song =>
  changePatterns(song, section, (pattern) => (pattern.color === color ? pattern : { ...pattern, color }))
