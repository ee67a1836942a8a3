import { entriesOf, patternPlays, type Section } from '@core/edit/arrangementTracks'
import type { Song } from '@core/song'
import { patternLabel, trackName } from '../../ui/songLabels'

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`

export function describePlays(song: Song, pattern: number): string {
  const plays = patternPlays(song).get(pattern) ?? 0
  return plays === 0 ? 'unused' : plays === 1 ? 'played once' : `played ${plays} times`
}

export function describeSelection(song: Song, section: Section): string {
  const entries = entriesOf(song, section)
  if (entries.length !== 1) return `${entries.length} entries in ${counted(section.spans.length, 'lane')}`
  const [{ track, first }] = section.spans
  const [{ pattern, transpose, repeat }] = entries
  const { loopTo, entries: all } = song.subtunes[section.subtune].tracks[track]
  const phrases = [
    `${trackName(song, track)}, entry ${first + 1} of ${all.length}: pattern ${patternLabel(song, pattern)}`,
    counted(song.patterns[pattern].rows.length, 'row'),
    transpose !== 0 && `transposed by ${transpose}`,
    repeat > 1 && `${repeat} times`,
    loopTo === first && 'loop point',
  ]
  return phrases.filter(Boolean).join(', ')
}
