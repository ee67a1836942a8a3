import { range } from '@core/common/numbers'
import { frequencyTable, type Song, voiceCount } from '@core/song'
import { restingVoices } from './resting'
import { type SidSink, SILENT_SINK } from './sink'
import { ChipState, type Playback, TrackState, VoiceState } from './state'

/** The swing that tempo values 0 and 1 return to until the song sets another. */
const DEFAULT_SWING_FRAMES = [8, 5] as const

/** The tempo and swing that a subtune starts with. The lead-in row takes the second length, so row 0 has the first. */
export function startingTempo([first, second]: readonly [number, number]): {
  tempo: number
  swingFrames: readonly [number, number]
} {
  return first === second
    ? { tempo: first, swingFrames: DEFAULT_SWING_FRAMES }
    : { tempo: 1, swingFrames: [first, second] }
}

export const longestRestartFrames = ({ instruments }: Song): number =>
  Math.max(...instruments.map(({ restart }) => restart.frames))

/** The state before a subtune's first frame. */
export function startPlayback(song: Song, subtune: number, sink: SidSink = SILENT_SINK): Playback {
  const { tempo, swingFrames } = startingTempo(song.subtunes[subtune].tempo)
  const voices = range(voiceCount(song)).map((index) => new VoiceState(index))
  const tracks = song.hasSampleTrack ? [...voices, new TrackState(voices.length)] : voices
  for (const track of tracks) track.tempo = tempo
  return {
    song,
    sink,
    frequencies: frequencyTable(song.tuning, song.clock),
    voices,
    tracks,
    chips: song.chips.map((chip) => new ChipState(chip.voice3Off)),
    swingFrames,
    volume: 15,
    syncByte: 0,
    borrowedVoices: 0,
    restingVoices: restingVoices(song),
    longestRestartFrames: longestRestartFrames(song),
  }
}
