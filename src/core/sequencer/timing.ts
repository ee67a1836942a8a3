import { type Song, trackLayout } from '@core/song'
import { applyTimeEffect } from './effects'
import { countFrame, RowSource } from './rows'
import { startPlayback } from './start'
import type { TrackState } from './state'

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

/**
 * For each track, the frames on which its rows start, from the lead-in on, while `goesOn` says so.
 * Only the tracks' clocks are played. They are played together, since any track can change the tempo of the others.
 */
export function rowStartFrames(
  song: Song,
  subtune: number,
  goesOn: (frame: number, starts: number[][]) => boolean,
): number[][] {
  const playback = startPlayback(song, subtune)
  const rows = new RowSource(playback, subtune)
  const starts = playback.tracks.map((): number[] => [])
  const startRow = (track: TrackState): void => {
    if (track.pendingEffect) applyTimeEffect(playback, track, track.pendingEffect)
    track.pendingEffect = rows.fetch(track).effect
  }
  for (let frame = 0; goesOn(frame, starts); frame++)
    for (const track of playback.tracks)
      if (countFrame(playback, track)) {
        starts[track.index].push(frame)
        startRow(track)
      }
  return starts
}

export function songTiming(song: Song, subtune: number): SongTiming {
  // Counted in rows that have started: the lead-in is one, and the row after the last marks the end.
  const ends = song.subtunes[subtune].tracks.map((track) => {
    const { rowCount, loopRow } = trackLayout(song, track)
    return { first: rowCount + 1, second: rowCount + 1 + (loopRow === null ? 0 : rowCount - loopRow) }
  })
  const starts = rowStartFrames(
    song,
    subtune,
    (frame, soFar) => frame < MAX_TIMED_FRAMES && ends.some(({ second }, track) => soFar[track].length <= second),
  )
  const frames = ends.map(({ first, second }, track) => ({
    loops: second > first,
    first: starts[track][first] ?? MAX_TIMED_FRAMES,
    second: starts[track][second] ?? MAX_TIMED_FRAMES,
  }))
  const [longestLooping] = frames.filter(({ loops }) => loops).sort((a, b) => b.first - a.first)
  return {
    lengthFrames: Math.max(...frames.map(({ first }) => first)),
    loopFrames: longestLooping ? longestLooping.second - longestLooping.first : 0,
    twicePlayedFrames: Math.max(...frames.map(({ second }) => second)),
  }
}
