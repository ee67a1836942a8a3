// Where a sequencer is in its song.
import { clamp } from '@core/common/numbers'
import type { Sequencer, TableCursor, TrackState } from '@core/sequencer'
import { callsPerSecond, type Song, trackLayout } from '@core/song'
import type { Heard, HeardTable, HeardTrack } from './heard'
import type { PlayRequest } from './protocol'

export type Position = Omit<Heard, 'clock' | 'chips'>

const NO_INSTRUMENT = { instrument: null, isGuest: false, tables: { wave: null, pulse: null, filter: null } } as const

/** The nearest place that the song has. */
export function withinSong(song: Song, request: PlayRequest): PlayRequest {
  const subtune = clamp(request.subtune, 0, song.subtunes.length - 1)
  const rowCounts = song.subtunes[subtune].tracks.map((track) => trackLayout(song, track).rowCount)
  // An empty track has no rows to go by.
  const track = rowCounts[request.track] > 0 ? request.track : rowCounts.indexOf(Math.max(...rowCounts))
  const lastRow = Math.max(0, rowCounts[track] - 1)
  const loopEnd = request.loopEnd === undefined ? undefined : clamp(request.loopEnd, 0, lastRow)
  return { subtune, track, row: clamp(request.row, 0, lastRow), loopEnd }
}

/** Whether the next frame starts `row`, or the track has ended, on a sequencer's first way through the song. */
export const isAboutToStart = (track: TrackState, row: number): boolean =>
  track.countdown === 1 && track.hasFetched && (track.fetchedRow === row || track.hasStopped)

export const hasEnded = (sequencer: Sequencer): boolean =>
  sequencer.tracks.every((track) => track.hasStopped && track.row === null)

/** A request that would go on from where the sequencer is. */
export function placeOf({ tracks }: Sequencer, request: PlayRequest): PlayRequest {
  const track = [tracks[request.track], ...tracks].find((candidate) => typeof candidate?.row === 'number')
  return track && request.loopEnd === undefined ? { ...request, track: track.index, row: track.row ?? 0 } : request
}

export const stopped = (position: Position): Position => ({
  ...position,
  isPlaying: false,
  seconds: 0,
  tracks: position.tracks.map((track) => ({ ...track, ...NO_INSTRUMENT, row: null })),
})

/** `instrumentCount` is the song's own, without the guests that jamming adds. */
export function describeSequencer(
  sequencer: Sequencer,
  isPlaying: boolean,
  instrumentCount: number,
): Omit<Position, 'source'> {
  const tracks = sequencer.tracks.map((track): HeardTrack => {
    const place = {
      row: isPlaying ? track.row : null,
      frame: track.countdown === 0 ? 0 : track.rowFrames - track.countdown,
      rowFrames: track.countdown === 0 && track.tempo >= 2 ? track.tempo : track.rowFrames,
    }
    const voice = sequencer.voices.at(track.index)
    // The wave table's owner is the instrument that sounds; `voice.instrument` changes ahead of the row.
    const sounding = voice?.wave.owner === 'instrument' ? voice.wave.index : track.instrument
    if (!voice || voice.frequency === 0) return { ...place, ...NO_INSTRUMENT }
    const tableOf = ({ owner, index, playedStep }: TableCursor): HeardTable | null => {
      if (playedStep === null || (owner === 'instrument' && index !== sounding)) return null
      return { songTable: owner === 'song' ? index : null, step: playedStep }
    }
    const isGuest = sounding >= instrumentCount
    return {
      ...place,
      instrument: isGuest ? null : sounding,
      isGuest,
      tables: {
        wave: tableOf(voice.wave),
        pulse: tableOf(voice.pulse),
        filter: tableOf(sequencer.chips[voice.chip].filter),
      },
    }
  })
  const seconds = isPlaying ? sequencer.frame / callsPerSecond(sequencer.song) : 0
  return { isPlaying, seconds, subtune: sequencer.subtune, tracks }
}
