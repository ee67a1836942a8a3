import { range } from '@core/common/numbers'
import { LIMITS, type Song } from '@core/song'
import { computed, type Ref, ref } from 'vue'
import { useSongStore } from '../../stores/song'

export const isShown = ref(false)

export const SPEEDS = [0.5, ...range(LIMITS.callsPerFrame).map((index) => index + 1)]

/** Something about the song, for `v-model`. Changes in a row are one undo step, until `endMerge`. */
export function useSongValue<Value>(
  label: string,
  read: (song: Song) => Value,
  write: (song: Song, value: Value) => Song,
): Ref<Value> {
  const songs = useSongStore()
  return computed({
    get: () => read(songs.song),
    set: (value) =>
      songs.edit(label, (song) => (read(song) === value ? song : write(song, value)), { mergeKey: label }),
  })
}

export const useSongField = <Key extends keyof Song>(label: string, key: Key): Ref<Song[Key]> =>
  useSongValue(
    label,
    (song) => song[key],
    (song, value) => ({ ...song, [key]: value }),
  )
