import type { Song } from '@core/song'

export const subtuneOptions = (song: Song): { value: number; label: string }[] =>
  song.subtunes.map(({ name }, value) => ({ value, label: name ? `${value + 1} ${name}` : `Subtune ${value + 1}` }))
