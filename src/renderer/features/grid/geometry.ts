// Where things are on the grid, in pixels of the layout, measured from the top left of the whole subtune.
import { clamp } from '@core/common/numbers'
import { Column, type Field } from '@core/edit/selection'
import type { Cursor } from '../../stores/editor'

export const ROW_HEIGHT = 20
export const FONT_SIZE = 13
/** JetBrains Mono advances by 0.6 em. */
export const CHARACTER_WIDTH = 0.6 * FONT_SIZE
/** Row numbers. It stays put when the tracks scroll sideways. */
export const GUTTER_WIDTH = 52
/** The coloured band at a track's left that names its patterns. */
export const BAND_WIDTH = 16
/** Rows after the end of the subtune, where typing makes it longer. */
export const TAIL_ROWS = 16

const PADDING = 7
/** Where each cursor column starts in "C-4 01 18003". */
const COLUMN_CHARACTERS = [0, 4, 5, 7, 8, 9, 10, 11]
const CELL_CHARACTERS = 12

/** The band and a cell with the longest effect. What a track has beyond this is used for words and the melody. */
export const MIN_TRACK_WIDTH = Math.ceil(BAND_WIDTH + 2 * PADDING + CELL_CHARACTERS * CHARACTER_WIDTH)

export const trackWidthFor = (viewWidth: number, trackCount: number): number =>
  Math.max(MIN_TRACK_WIDTH, Math.floor((viewWidth - GUTTER_WIDTH) / trackCount))

const WORDS_WIDTH = 128
const MIN_MELODY_WIDTH = 64

/** The picture of the pitches at a track's right, or 0 if the words need the room. */
export function melodyWidthFor(trackWidth: number): number {
  const spare = trackWidth - MIN_TRACK_WIDTH - WORDS_WIDTH
  return spare < MIN_MELODY_WIDTH ? 0 : Math.max(MIN_MELODY_WIDTH, Math.floor(0.8 * spare))
}

export const trackLeft = (track: number, trackWidth: number): number => GUTTER_WIDTH + track * trackWidth

/** From the track's left edge. */
export const columnLeft = (column: number): number => BAND_WIDTH + PADDING + COLUMN_CHARACTERS[column] * CHARACTER_WIDTH

export const columnWidth = (column: number): number => (column === Column.note ? 3 : 1) * CHARACTER_WIDTH

/** The fields share the whole track between them. */
export function fieldEdges(field: Field, trackWidth: number): [left: number, right: number] {
  const [instrument, effect] = [Column.instrument, Column.effect].map(
    (column) => columnLeft(column) - CHARACTER_WIDTH / 2,
  )
  if (field === 'note') return [BAND_WIDTH, instrument]
  return field === 'instrument' ? [instrument, effect] : [effect, trackWidth]
}

/** The row is not limited. The words beside a cell count as its effect's letter. */
export function cursorAt(x: number, y: number, trackWidth: number, trackCount: number): Cursor {
  const track = clamp(Math.floor((x - GUTTER_WIDTH) / trackWidth), 0, trackCount - 1)
  const within = x - trackLeft(track, trackWidth)
  const startsField = (column: number): boolean => column === Column.instrument || column === Column.effect
  const column = COLUMN_CHARACTERS.findLastIndex(
    (_, index) => within >= columnLeft(index) - (startsField(index) ? CHARACTER_WIDTH / 2 : 0),
  )
  return {
    track,
    row: Math.floor(y / ROW_HEIGHT),
    column: within > MIN_TRACK_WIDTH ? Column.effect : Math.max(0, column),
  }
}
