import type { Pattern, Song } from '@core/song'
import { type Ref, shallowRef, watch } from 'vue'
import { useSongStore } from '../../stores/song'

const TYPING_PAUSE_MS = 200

const looksAlike = (a: Pattern, b: Pattern | undefined): boolean =>
  a === b || (a.rows.length === b?.rows.length && a.name === b.name && a.color === b.color)

const hasSameBlocks = (a: Song, b: Song): boolean =>
  a.subtunes === b.subtunes && a.patterns.every((pattern, index) => looksAlike(pattern, b.patterns[index]))

/** The song for the lanes to draw. Edits that move no block wait for a pause, to leave the frame to the grid. */
export function useDrawnSong(): Readonly<Ref<Song>> {
  const songs = useSongStore()
  const drawn = shallowRef(songs.song)
  watch(
    () => songs.song,
    (song, _, onCleanup) => {
      if (!hasSameBlocks(song, drawn.value)) return void (drawn.value = song)
      const timer = setTimeout(() => (drawn.value = song), TYPING_PAUSE_MS)
      onCleanup(() => clearTimeout(timer))
    },
  )
  return drawn
}
