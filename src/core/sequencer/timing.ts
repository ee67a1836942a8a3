import { type Song, trackLayout } from '@core/song'
import { Sequencer } from './sequencer'

export interface SongTiming {
  /** Until the last track reaches its end for the first time, the lead-in row included. */
  readonly lengthFrames: number
  /** How long that track's loop then takes; 0 if every track stops. */
  readonly loopFrames: number
  /** Until every track has played its loop a second time or has stopped. */
  readonly twicePlayedFrames: number
}

/** Over five hours at single speed. A longer song is timed, and verified, as if it ended here. */
export const MAX_TIMED_FRAMES = 1_000_000

/** Found by playing the subtune, since any voice can change the tempo of the others. */
export function songTiming(song: Song, subtune: number): SongTiming {
  const sequencer = new Sequencer(song, subtune)
  const ends = song.subtunes[subtune].tracks.map((track) => {
    const { rowCount, loopRow } = trackLayout(song, track)
    const loopRows = loopRow === null ? 0 : rowCount - loopRow
    return { rowCount, loopRows, rowsStarted: -1, firstEndFrame: MAX_TIMED_FRAMES, secondEndFrame: MAX_TIMED_FRAMES }
  })
  for (let unfinished = ends.length; unfinished > 0 && sequencer.frame < MAX_TIMED_FRAMES;) {
    sequencer.playFrame()
    for (const { index, countdown } of sequencer.tracks) {
      if (countdown !== 0) continue
      const end = ends[index]
      const rowsFinished = end.rowsStarted++
      if (rowsFinished === end.rowCount) end.firstEndFrame = sequencer.frame - 1
      if (rowsFinished === end.rowCount + end.loopRows) {
        end.secondEndFrame = sequencer.frame - 1
        unfinished--
      }
    }
  }
  const looping = ends.filter((end) => end.loopRows > 0).sort((a, b) => b.firstEndFrame - a.firstEndFrame)[0]
  return {
    lengthFrames: Math.max(...ends.map((end) => end.firstEndFrame)),
    loopFrames: looping ? looping.secondEndFrame - looping.firstEndFrame : 0,
    twicePlayedFrames: Math.max(...ends.map((end) => end.secondEndFrame)),
  }
}
