import { readdirSync, readFileSync, statSync } from 'node:fs'
import { VOICES_PER_CHIP } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { importGoatTracker } from '@core/formats/goattracker'
import { createChip, LIMITS, type Song, subtuneRowCount, trackLayout } from '@core/song'
import { shared } from '../../tests/support/outside'

/** The largest file among the shared songs, cut down to its longest subtune. */
export function largestSharedSong(): { name: string; song: Song } {
  const path = (name: string): string => shared('goattracker/songs', name)
  const [name] = readdirSync(path('.'))
    .filter((file) => file.endsWith('.sng'))
    .sort((a, b) => statSync(path(b)).size - statSync(path(a)).size)
  const { song } = importGoatTracker(readFileSync(path(name)))
  const [longest] = range(song.subtunes.length).sort((a, b) => subtuneRowCount(song, b) - subtuneRowCount(song, a))
  return { name, song: { ...song, subtunes: [song.subtunes[longest]] } }
}

/** The song's voices doubled across three chips, and played `times` times over. */
export function nineVoiceSong(song: Song, times: number): Song {
  const [subtune] = song.subtunes
  const rowCount = times * subtuneRowCount(song, 0)
  const tracks = range(LIMITS.chips * VOICES_PER_CHIP).map((voice) => {
    const track = subtune.tracks[voice % subtune.tracks.length]
    const rounds = Math.floor(rowCount / trackLayout(song, track).rowCount)
    return {
      entries: range(rounds)
        .flatMap(() => track.entries)
        .slice(0, LIMITS.orderEntries),
      loopTo: 0,
    }
  })
  const chips = range(LIMITS.chips).map((index) => createChip(index, song.chips[0].model))
  return { ...song, chips, subtunes: [{ ...subtune, tracks }] }
}
