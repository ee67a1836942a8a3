// Removing what a song does not play. None of this changes how it sounds.
import { range } from '@core/common/numbers'
import { formatRow, type Row, type Song, TABLE_KINDS, type TableKind, voiceCount } from '@core/song'
import { patternPlays } from './arrangementTracks'
import { withPatternRows } from './cells'
import { removeSongTable, songTableUses } from './tablesOfSong'

/** Drops a list's unwanted items. An index past its end stays past it. */
function thinOut<Item>(
  items: readonly Item[],
  keep: (index: number) => boolean,
): { items: readonly Item[]; renumber: (index: number) => number } {
  const kept = range(items.length).filter(keep)
  const places = new Map(kept.map((index, place) => [index, place]))
  return { items: kept.map((index) => items[index]), renumber: (index) => places.get(index) ?? index }
}

function renumberPatterns(song: Song, renumber: (pattern: number) => number): Song {
  const subtunes = song.subtunes.map((subtune) => ({
    ...subtune,
    tracks: subtune.tracks.map((track) => ({
      ...track,
      entries: track.entries.map((entry) => ({ ...entry, pattern: renumber(entry.pattern) })),
    })),
  }))
  return { ...song, subtunes }
}

/** Every pattern that is played must be kept. A song that plays none keeps its first. */
export function keepPatterns(song: Song, keep: (index: number) => boolean): Song {
  const { items: patterns, renumber } = thinOut(
    song.patterns,
    (index) => keep(index) || (index === 0 && patternPlays(song).size === 0),
  )
  return patterns.length === song.patterns.length ? song : { ...renumberPatterns(song, renumber), patterns }
}

export const removeUnusedPatterns = (song: Song): Song => keepPatterns(song, (index) => patternPlays(song).has(index))

/** The patterns in which the instrument column means a sample, and those in which it means an instrument. */
function patternRoles(song: Song): Record<'samples' | 'instruments', Set<number>> {
  const roles = { samples: new Set<number>(), instruments: new Set<number>() }
  for (const { tracks } of song.subtunes)
    tracks.forEach(({ entries }, track) => {
      for (const { pattern } of entries) roles[track < voiceCount(song) ? 'instruments' : 'samples'].add(pattern)
    })
  for (const index of song.patterns.keys()) if (!roles.samples.has(index)) roles.instruments.add(index)
  return roles
}

/** Patterns with the same rows become one, the first. */
export function mergeEqualPatterns(song: Song): Song {
  const { samples } = patternRoles(song)
  const firstWith = new Map<string, number>()
  const originals = song.patterns.map(({ rows }, index) => {
    const content = `${samples.has(index)} ${rows.map(formatRow).join()}`
    if (!firstWith.has(content)) firstWith.set(content, index)
    return firstWith.get(content)!
  })
  if (firstWith.size === song.patterns.length) return song
  const merged = renumberPatterns(song, (pattern) => originals[pattern])
  return keepPatterns(merged, (index) => originals[index] === index)
}

const changeRows = (song: Song, patterns: Iterable<number>, change: (row: Row) => Row): Song =>
  withPatternRows(song, new Map([...patterns].map((index) => [index, song.patterns[index].rows.map(change)])))

function removeUnusedSounds<List extends 'instruments' | 'samples'>(
  song: Song,
  list: List,
  alsoUsed: readonly number[],
): { song: Song; renumber: (index: number) => number } {
  const roles = patternRoles(song)
  const used = new Set(alsoUsed)
  // A pattern with both roles cannot be renumbered for one of them, so nothing that it names may move.
  let lastPinned = -1
  for (const index of roles[list])
    for (const { instrument } of song.patterns[index].rows) {
      if (instrument === null) continue
      used.add(instrument)
      if (roles.samples.has(index) && roles.instruments.has(index)) lastPinned = Math.max(lastPinned, instrument)
    }
  const { items, renumber } = thinOut<unknown>(song[list], (index) => index <= lastPinned || used.has(index))
  if (items.length === song[list].length) return { song, renumber }
  const renumbered = changeRows(song, roles[list], (row) =>
    row.instrument === null ? row : { ...row, instrument: renumber(row.instrument) },
  )
  return { song: { ...renumbered, [list]: items }, renumber }
}

/** The first always stays, because every voice begins with it. */
export function removeUnusedInstruments(song: Song): Song {
  const ofEffects = song.soundEffects.map(({ instrument }) => instrument)
  const { song: cleaned, renumber } = removeUnusedSounds(song, 'instruments', [0, ...ofEffects])
  if (cleaned === song) return song
  const soundEffects = song.soundEffects.map((effect) => ({ ...effect, instrument: renumber(effect.instrument) }))
  return { ...cleaned, soundEffects }
}

/** The first stays if there is a sample track, which begins with it. */
export const removeUnusedSamples = (song: Song): Song =>
  removeUnusedSounds(song, 'samples', song.hasSampleTrack ? [0] : []).song

const removeUnusedTablesOfKind = (song: Song, kind: TableKind): Song =>
  songTableUses(song, kind).reduceRight(
    (kept, uses, index) => (uses > 0 ? kept : removeSongTable(kept, kind, index)),
    song,
  )

/** Wave tables go first, since they can start the others. */
export const removeUnusedTables = (song: Song): Song => TABLE_KINDS.reduce(removeUnusedTablesOfKind, song)
