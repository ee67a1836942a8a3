// Which row a frame belongs to, for going from a measurement to its cause.
import { Sequencer, type TrackState } from '@core/sequencer'
import type { Song } from '@core/song'

export interface RowPlace {
  readonly subtune: number
  readonly track: number
  /** Within the track's layout. */
  readonly row: number
}

/** For each frame, a track and its row. */
export interface FramePlaces {
  readonly tracks: Uint8Array
  readonly rows: Uint32Array
}

/** The lead-in counts as the first row, and a track that has stopped has none. */
export const playingRow = (track: TrackState): number | null => track.row ?? (track.hasStopped ? null : 0)

/** A frame is put down to a note that starts in it, or else to one that is being prepared, or else to the latest. */
export function framePlaces(song: Song, subtune: number, frameCount: number): FramePlaces {
  const sequencer = new Sequencer(song, subtune)
  const { voices, tracks } = sequencer
  const places = { tracks: new Uint8Array(frameCount), rows: new Uint32Array(frameCount) }
  let [track, row] = [0, 0]
  for (let frame = 0; frame < frameCount; frame++) {
    sequencer.playFrame()
    const starting = voices.find((voice) => voice.startedNote !== null)
    const preparing = starting ? undefined : voices.find((voice) => voice.pendingNote !== null)
    const playing = tracks[track].hasStopped ? tracks.find(({ hasStopped }) => !hasStopped) : undefined
    track = (starting ?? preparing ?? playing)?.index ?? track
    row = preparing?.fetchedRow ?? playingRow(tracks[track]) ?? row
    places.tracks[frame] = track
    places.rows[frame] = row
  }
  return places
}
