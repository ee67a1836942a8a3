// What every edit of the order lists is made of.
import { InputError } from '@core/common/errors'
import { range } from '@core/common/numbers'
import { LIMITS, type OrderEntry, type Pattern, type Song, type Subtune, type Track, trackLayout } from '@core/song'

/** Neighbouring entries of one track; both ends are included. In a track that has none, `last` is -1. */
export interface EntrySpan {
  readonly track: number
  readonly first: number
  readonly last: number
}

/** Entries of a subtune, with at most one span for each track. */
export interface Section {
  readonly subtune: number
  readonly spans: readonly EntrySpan[]
}

export const playOnce = (pattern: number, transpose = 0): OrderEntry => ({ pattern, transpose, repeat: 1 })

export const entriesOfSpan = (song: Song, subtune: number, { track, first, last }: EntrySpan): OrderEntry[] =>
  song.subtunes[subtune].tracks[track].entries.slice(first, last + 1)

export const entriesOf = (song: Song, { subtune, spans }: Section): OrderEntry[] =>
  spans.flatMap((span) => entriesOfSpan(song, subtune, span))

/** Collects an edit's new patterns and hands out their numbers. */
export class PatternPool {
  private changed: Pattern[] | undefined

  constructor(private readonly original: readonly Pattern[]) {}

  get patterns(): readonly Pattern[] {
    return this.changed ?? this.original
  }

  add(pattern: Pattern): number {
    if (this.patterns.length >= LIMITS.patterns)
      throw new InputError(`A song can hold ${LIMITS.patterns} patterns. Removing unused ones makes room.`)
    return this.put(this.patterns.length, pattern)
  }

  put(index: number, pattern: Pattern): number {
    this.changed ??= [...this.original]
    this.changed[index] = pattern
    return index
  }
}

export function checkTrackLength({ patterns }: Pick<Song, 'patterns'>, { entries }: Track): void {
  if (entries.length > LIMITS.orderEntries) throw new InputError(`A voice can hold ${LIMITS.orderEntries} entries.`)
  const rowCount = entries.reduce((sum, { pattern, repeat }) => sum + repeat * patterns[pattern].rows.length, 0)
  if (rowCount > LIMITS.trackRows) throw new InputError(`A voice can play ${LIMITS.trackRows} rows.`)
}

export const withSubtune = (song: Song, index: number, changes: Partial<Subtune>): Song => ({
  ...song,
  subtunes: song.subtunes.with(index, { ...song.subtunes[index], ...changes }),
})

const isSameEntry = (a: OrderEntry, b: OrderEntry): boolean =>
  a.pattern === b.pattern && a.transpose === b.transpose && a.repeat === b.repeat

const isSameTrack = (a: Track, b: Track): boolean =>
  a.loopTo === b.loopTo &&
  a.entries.length === b.entries.length &&
  a.entries.every((entry, index) => isSameEntry(entry, b.entries[index]))

/** Replaces the track of each target. Returns the same song if nothing changes. */
export function changeTracks<Target extends { readonly track: number }>(
  song: Song,
  subtune: number,
  targets: readonly Target[],
  change: (track: Track, target: Target, pool: PatternPool) => Track,
): Song {
  const pool = new PatternPool(song.patterns)
  const before = song.subtunes[subtune].tracks
  let tracks = before
  for (const target of targets) {
    let track = change(tracks[target.track], target, pool)
    // A track with no entries cannot loop. With its first, it does as the others do.
    if (tracks[target.track].entries.length === 0)
      track = { ...track, loopTo: track.entries.length > 0 && before.some(({ loopTo }) => loopTo !== null) ? 0 : null }
    checkTrackLength(pool, track)
    if (!isSameTrack(track, tracks[target.track])) tracks = tracks.with(target.track, track)
  }
  if (tracks === before && pool.patterns === song.patterns) return song
  return { ...withSubtune(song, subtune, { tracks }), patterns: pool.patterns }
}

/** The loop point stays with its entry, or passes to what takes its place. A loop to the start stays there. */
export function spliceTrack(track: Track, at: number, removed: number, added: readonly OrderEntry[]): Track {
  const entries = [...track.entries.slice(0, at), ...added, ...track.entries.slice(at + removed)]
  let { loopTo } = track
  if (loopTo === null || loopTo === 0 || loopTo < at) return { entries, loopTo }
  loopTo = loopTo >= at + removed ? loopTo + added.length - removed : at
  return { entries, loopTo: Math.max(0, Math.min(loopTo, entries.length - 1)) }
}

const startsByLayout = new WeakMap<object, readonly number[]>()

/** The first row of each entry, and lastly the track's length. */
export function entryStarts(song: Song, track: Track): readonly number[] {
  const layout = trackLayout(song, track)
  let starts = startsByLayout.get(layout)
  if (!starts) {
    starts = [...layout.blocks.filter(({ pass }) => pass === 0).map(({ firstRow }) => firstRow), layout.rowCount]
    startsByLayout.set(layout, starts)
  }
  return starts
}

/** The entry that plays `row`, or the nearest one. */
export function entryAtRow(starts: readonly number[], row: number): number {
  let low = 0
  for (let high = starts.length - 2; low < high;) {
    const middle = (low + high + 1) >> 1
    if (starts[middle] <= row) low = middle
    else high = middle - 1
  }
  return low
}

/** The index at which an entry would be inserted to begin as near to `row` as it can. */
export function gapNearRow(starts: readonly number[], row: number): number {
  const entry = entryAtRow(starts, row)
  return row - starts[entry] > starts[entry + 1] - row ? entry + 1 : entry
}

interface Corner {
  readonly track: number
  readonly row: number
}

/** In each of the tracks, the entries that begin from row `top` to before `bottom`, or else the one that plays there. */
export function sectionOfRows(
  song: Song,
  subtune: number,
  tracks: readonly number[],
  top: number,
  bottom: number,
): Section {
  const spans = tracks.flatMap((track) => {
    const starts = entryStarts(song, song.subtunes[subtune].tracks[track])
    if (starts.length === 1 && top === 0) return [{ track, first: 0, last: -1 }]
    if (starts[starts.length - 1] <= top) return []
    const [covering, last] = [entryAtRow(starts, top), entryAtRow(starts, bottom - 1)]
    return [{ track, first: Math.min(last, starts[covering] < top ? covering + 1 : covering), last }]
  })
  return { subtune, spans }
}

/** The entries under both corners, and those between them. */
export function sectionBetween(song: Song, subtune: number, a: Corner, b: Corner): Section {
  const edges = [a, b].flatMap(({ track, row }) => {
    const starts = entryStarts(song, song.subtunes[subtune].tracks[track])
    const entry = entryAtRow(starts, row)
    return starts.slice(entry, entry + 2)
  })
  const tracks = range(Math.abs(a.track - b.track) + 1).map((offset) => Math.min(a.track, b.track) + offset)
  return sectionOfRows(song, subtune, tracks, Math.min(...edges), Math.max(...edges))
}

const playsBySubtunes = new WeakMap<Song['subtunes'], ReadonlyMap<number, number>>()

/** How often each pattern is played in all the subtunes, repeats included. Unused ones are missing. */
export function patternPlays({ subtunes }: Song): ReadonlyMap<number, number> {
  const known = playsBySubtunes.get(subtunes)
  if (known) return known
  const plays = new Map<number, number>()
  for (const { tracks } of subtunes)
    for (const { entries } of tracks)
      for (const { pattern, repeat } of entries) plays.set(pattern, (plays.get(pattern) ?? 0) + repeat)
  playsBySubtunes.set(subtunes, plays)
  return plays
}
