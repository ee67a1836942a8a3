import { blockAtRow, EMPTY_ROW, NOTE_SPACE, type Row, type Song, type Track, trackLayout } from '@core/song'
import type { Playback, TrackState } from './state'

/** Rows from `from` up to but not including `to`. */
export interface RowRange {
  readonly from: number
  readonly to: number
}

/** What a track that has run out plays, once. */
export const STOP_ROW: Row = { ...EMPTY_ROW, note: 'off' }

export const transposed = (note: number, semitones: number): number => (note + semitones) & (NOTE_SPACE - 1)

/** Advances the track's clock by a frame; returns whether a row starts. A tempo set then governs that same row. */
export function countFrame(playback: Playback, track: TrackState): boolean {
  if (track.countdown === 0) {
    const swings = track.tempo < 2
    track.rowFrames = track.countdown = swings ? playback.swingFrames[track.tempo] : track.tempo
    if (swings) track.tempo ^= 1
  }
  if (--track.countdown > 0) return false
  track.row = track.fetchedRow
  track.hasFetched = false
  return true
}

/** Reads one subtune's rows, in the order in which they play. */
export class RowSource {
  /** While set, every track plays these rows over and over. */
  loop: RowRange | null = null
  /** While false, only empty rows come and no track moves. */
  isRunning = true
  /** No row from this one on is fetched. */
  endRow = Infinity

  constructor(
    private readonly playback: Playback,
    private readonly subtune: number,
  ) {}

  /** The row that `fetch` would give, without its transpose. */
  peek(state: TrackState): Row {
    const block = this.nextBlock(state)
    return block ? this.playback.song.patterns[block.pattern].rows[state.nextRow! - block.firstRow] : EMPTY_ROW
  }

  /** Whether the next row is the first of a pattern. */
  isAtSeam(state: TrackState): boolean {
    const block = this.nextBlock(state)
    return block !== undefined && block.firstRow === state.nextRow
  }

  /** Takes the next row, transposed. */
  fetch(state: TrackState): Row {
    const block = this.nextBlock(state)
    const row = this.peek(state)
    state.hasFetched = true
    state.fetchedRow = block ? state.nextRow : null
    if (!this.isActive(state)) return EMPTY_ROW
    if (state.nextRow !== null) state.nextRow = this.rowAfter(state, state.nextRow)
    if (block) {
      state.hasStopped = false
      return typeof row.note === 'number' && block.transpose !== 0
        ? { ...row, note: transposed(row.note, block.transpose) }
        : row
    }
    const hadStopped = state.hasStopped
    state.hasStopped = true
    return hadStopped ? EMPTY_ROW : STOP_ROW
  }

  private isActive(state: TrackState): boolean {
    return this.isRunning && (state.nextRow ?? 0) < this.endRow
  }

  private layoutOf(state: TrackState): ReturnType<typeof trackLayout> {
    const { song } = this.playback
    return trackLayout(song, trackOf(song, this.subtune, state.index))
  }

  private nextBlock(state: TrackState): ReturnType<typeof blockAtRow> {
    if (state.nextRow === null || !this.isActive(state)) return undefined
    const layout = this.layoutOf(state)
    // An edit may have shortened the track, and a row loop may reach past its end.
    if (state.nextRow >= layout.rowCount && !this.loop) state.nextRow = layout.loopRow
    return state.nextRow === null ? undefined : blockAtRow(layout, state.nextRow)
  }

  private rowAfter(state: TrackState, row: number): number | null {
    if (this.loop) return row + 1 < this.loop.to ? row + 1 : this.loop.from
    const { rowCount, loopRow } = this.layoutOf(state)
    return row + 1 < rowCount ? row + 1 : loopRow
  }
}

const trackOf = (song: Song, subtune: number, track: number): Track =>
  (song.subtunes[subtune] ?? song.subtunes[0]).tracks[track]
