// Edits of the order lists that leave what is in the patterns alone.
import { clamp } from '@core/common/numbers'
import { createPattern, isEmptyRow, LIMITS, type OrderEntry, type Pattern, type Song, type Track } from '@core/song'
import {
  changeTracks,
  entriesOfSpan,
  type EntrySpan,
  entryStarts,
  gapNearRow,
  type PatternPool,
  playOnce,
  type Section,
  spliceTrack,
} from './arrangementTracks'

/** A changed song, and where the entries that the edit made or moved now are. */
export interface Arranged {
  readonly song: Song
  readonly section: Section
}

const lengthOf = ({ first, last }: EntrySpan): number => last - first + 1
const spanOf = (track: number, first: number, length: number): EntrySpan => ({ track, first, last: first + length - 1 })

function insertAfter(
  song: Song,
  { subtune, spans }: Section,
  make: (span: EntrySpan, pool: PatternPool, index: number) => readonly OrderEntry[],
): Arranged {
  const added: EntrySpan[] = []
  const changed = changeTracks(song, subtune, spans, (track, span, pool) => {
    const entries = make(span, pool, added.length)
    added.push(spanOf(span.track, span.last + 1, entries.length))
    return spliceTrack(track, span.last + 1, 0, entries)
  })
  return { song: changed, section: { subtune, spans: added } }
}

/** After each span, an empty pattern. All are as long as the first span's last one, so the voices stay in step. */
export function insertEmptyPatterns(song: Song, section: Section): Arranged {
  const [model] = section.spans.flatMap((span) => entriesOfSpan(song, section.subtune, span).slice(-1))
  const rowCount = model && song.patterns[model.pattern].rows.length
  return insertAfter(song, section, (_, pool) => [playOnce(pool.add(createPattern(rowCount)))])
}

/** The same patterns again, straight after. */
export const duplicateEntries = (song: Song, section: Section): Arranged =>
  insertAfter(song, section, (span) => entriesOfSpan(song, section.subtune, span))

function removeSpan(track: Track, span: EntrySpan, pool: PatternPool): Track {
  if (lengthOf(span) === 0) return track
  if (lengthOf(span) < track.entries.length) return spliceTrack(track, span.first, lengthOf(span), [])
  const { pattern } = track.entries[0]
  const { rows } = pool.patterns[pattern]
  const silence = rows.every(isEmptyRow) ? pattern : pool.add(createPattern(rows.length))
  return spliceTrack(track, 0, lengthOf(span), [playOnce(silence)])
}

/** The patterns stay in the song. A track that would be left with nothing gets an empty pattern. */
export const removeEntries = (song: Song, { subtune, spans }: Section): Song =>
  changeTracks(song, subtune, spans, removeSpan)

/** Reordering leaves the loop point at the same place in the list. */
function moveWithin(track: Track, span: EntrySpan, first: number): Track {
  const rest = track.entries.toSpliced(span.first, lengthOf(span))
  return { ...track, entries: rest.toSpliced(first, 0, ...track.entries.slice(span.first, span.last + 1)) }
}

/** Swaps each span with the entry before or after it. If one of them is at its track's end, none moves. */
export function nudgeEntries(song: Song, section: Section, offset: -1 | 1): Arranged {
  const { subtune } = section
  const spans = section.spans.filter((span) => lengthOf(span) > 0)
  if (spans.length === 0) return { song, section }
  const { tracks } = song.subtunes[subtune]
  const moved = spans.map((span) => spanOf(span.track, span.first + offset, lengthOf(span)))
  if (moved.some(({ track, first, last }) => first < 0 || last >= tracks[track].entries.length))
    return { song, section }
  return {
    song: changeTracks(song, subtune, spans, (track, span) => moveWithin(track, span, span.first + offset)),
    section: { subtune, spans: moved },
  }
}

export interface Drop {
  /** How many tracks to the right. Every span must land on one. */
  readonly trackOffset: number
  /** Each span goes to its new track's nearest gap. */
  readonly row: number
  readonly copy: boolean
}

export function dropEntries(song: Song, section: Section, { trackOffset, row, copy }: Drop): Arranged {
  const spans = section.spans.filter((span) => lengthOf(span) > 0)
  const { subtune } = section
  const { tracks } = song.subtunes[subtune]
  const landed: EntrySpan[] = []
  const touched = [...new Set(spans.flatMap(({ track }) => [track, track + trackOffset]))].sort((a, b) => a - b)
  const targets = touched.map((track) => ({ track }))
  const changed = changeTracks(song, subtune, targets, (track, { track: index }, pool) => {
    const leaving = copy ? undefined : spans.find((span) => span.track === index)
    const arriving = spans.find((span) => span.track + trackOffset === index)
    if (!arriving) return leaving ? removeSpan(track, leaving, pool) : track
    let gap = gapNearRow(entryStarts(song, tracks[index]), row)
    if (leaving && gap > leaving.first) gap = Math.max(leaving.first, gap - lengthOf(leaving))
    landed.push(spanOf(index, gap, lengthOf(arriving)))
    if (arriving === leaving) return moveWithin(track, leaving, gap)
    const rest = leaving ? spliceTrack(track, leaving.first, lengthOf(leaving), []) : track
    return spliceTrack(rest, gap, 0, entriesOfSpan(song, subtune, arriving))
  })
  return { song: changed, section: { subtune, spans: landed } }
}

/** For each track, entries with the patterns that they played when they were copied. */
export type EntryClip = readonly (readonly { readonly entry: OrderEntry; readonly pattern: Pattern }[])[]

export const copyEntries = (song: Song, { subtune, spans }: Section): EntryClip =>
  spans.map((span) =>
    entriesOfSpan(song, subtune, span).map((entry) => ({ entry, pattern: song.patterns[entry.pattern] })),
  )

/** Pastes from `track` rightwards, at the gap nearest to `row`. A pattern that the song no longer has is added. */
export function pasteEntries(song: Song, subtune: number, track: number, row: number, clip: EntryClip): Arranged {
  const { tracks } = song.subtunes[subtune]
  const spans = clip.slice(0, tracks.length - track).map((_, offset) => {
    const gap = gapNearRow(entryStarts(song, tracks[track + offset]), row)
    return spanOf(track + offset, gap, 0)
  })
  return insertAfter(song, { subtune, spans }, (_, pool, index) =>
    clip[index].map(({ entry, pattern }) => {
      const known = pool.patterns[entry.pattern] === pattern ? entry.pattern : pool.patterns.indexOf(pattern)
      return { ...entry, pattern: known >= 0 ? known : pool.add(pattern) }
    }),
  )
}

/** Transposes and repeats are kept within their limits. */
export const changeEntries = (
  song: Song,
  { subtune, spans }: Section,
  change: (entry: OrderEntry, pool: PatternPool) => Partial<OrderEntry>,
): Song =>
  changeTracks(song, subtune, spans, (track, { first, last }, pool) => ({
    ...track,
    entries: track.entries.map((entry, index) => {
      if (index < first || index > last) return entry
      const { pattern, transpose, repeat } = { ...entry, ...change(entry, pool) }
      return {
        pattern,
        transpose: clamp(transpose, -LIMITS.transpose, LIMITS.transpose),
        repeat: clamp(repeat, 1, LIMITS.repeat),
      }
    }),
  }))

/** Makes an entry of each repeat, so that one of them can differ. */
export function spellOutRepeats(song: Song, { subtune, spans }: Section): Song {
  return changeTracks(song, subtune, spans, (track, { first, last }) => {
    let spelt = track
    for (let index = last; index >= first; index--) {
      const entry = track.entries[index]
      if (entry.repeat > 1) spelt = spliceTrack(spelt, index, 1, Array(entry.repeat).fill({ ...entry, repeat: 1 }))
    }
    return spelt
  })
}

/** Each track of the section loops back to the section's start. */
export const loopToSection = (song: Song, { subtune, spans }: Section): Song =>
  changeTracks(song, subtune, spans, (track, { first }) => ({ ...track, loopTo: first }))

/** With `stops` the section's tracks end in silence; without it, those that did so loop to their start. */
export const setStopsAtEnd = (song: Song, { subtune, spans }: Section, stops: boolean): Song =>
  changeTracks(song, subtune, spans, (track) => ({ ...track, loopTo: stops ? null : (track.loopTo ?? 0) }))
