import type { Song } from '@core/song'
// Not through the index, whose schemas would add to the start of every `gatebit export X.sid`.
import { callsPerSecond } from '@core/song/layout'
import type { SongTiming } from '@core/sequencer'
import type { WavOptions } from './render'

export const WAV_RATES_HZ = [44_100, 48_000, 96_000] as const
export const DEFAULT_FADE_SECONDS = 5
/** After a song that stops, for its last notes to die away. */
const RING_OUT_SECONDS = 2

export interface WavLengthOptions {
  /** How many times the loop plays before the fade begins. */
  readonly loops?: number
  readonly fadeSeconds?: number
}

export type WavLength = Pick<WavOptions, 'seconds' | 'fadeSeconds'>

export function wavLength(song: Song, timing: SongTiming, options: WavLengthOptions = {}): WavLength {
  const { loops = 1, fadeSeconds = DEFAULT_FADE_SECONDS } = options
  const playedSeconds = (timing.lengthFrames + (loops - 1) * timing.loopFrames) / callsPerSecond(song)
  return timing.loopFrames > 0
    ? { seconds: playedSeconds + fadeSeconds, fadeSeconds }
    : { seconds: playedSeconds + RING_OUT_SECONDS, fadeSeconds: Math.min(fadeSeconds, RING_OUT_SECONDS / 2) }
}
