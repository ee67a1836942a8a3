import type { Song } from '@core/song'

/** A track's order list, such as "0 >1+2 2x3", where > marks the loop point. */
export function orderText(song: Song, track = 0) {
  const { entries, loopTo } = song.subtunes[0].tracks[track]
  const words = entries.map(({ pattern, transpose, repeat }, index) =>
    [index === loopTo && '>', `${pattern}`, transpose && `+${transpose}`, repeat > 1 && `x${repeat}`]
      .filter(Boolean)
      .join(''),
  )
  return words.join(' ')
}
