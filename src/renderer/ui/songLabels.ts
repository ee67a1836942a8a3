// How parts of a song are named and coloured, the same in every panel.
import { hex } from '@core/common/numbers'
import { isSampleTrack, LIMITS, type Song } from '@core/song'

export const patternNumber = (pattern: number): string => hex(pattern)

/** The number, and the name if there is one. */
export const patternLabel = (song: Song, pattern: number): string =>
  `${patternNumber(pattern)} ${song.patterns[pattern].name}`.trimEnd()

/** A place in the theme's `patterns`. */
export const patternColorIndex = (song: Song, pattern: number): number =>
  song.patterns[pattern].color ?? pattern % LIMITS.patternColors

export const trackName = (song: Song, track: number): string =>
  isSampleTrack(song, track) ? 'Samples' : `Voice ${track + 1}`

/** A place in the theme's `voices`. */
export const trackColorIndex = (song: Song, track: number): number => (isSampleTrack(song, track) ? 9 : track)
