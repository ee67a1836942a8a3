// Where things are on the grid, in pixels of the layout, measured from the top left of the whole subtune.
import { clamp } from '@core/common/numbers'
import { Column, type Field, fieldOfColumn, FIELDS } from '@core/edit/selection'
import type { Cursor } from '../../stores/editor'

export const ROW_HEIGHT = 20
/** Row numbers. It stays put when the tracks scroll sideways. */
export const GUTTER_WIDTH = 52
/** Rows after the end of the subtune, where typing makes it longer. */
export const TAIL_ROWS = 16

/** JetBrains Mono advances by 0.6 em. */
const CHARACTER_EM = 0.6

/** How a cell such as "C-4 01 18003" is set. Lefts are from the track's left edge. */
export interface CellStyle {
  readonly fontSize: number
  /** The coloured band at the track's left that marks its patterns. */
  readonly bandWidth: number
  readonly characterWidth: number
  /** Between two fields. */
  readonly gap: number
  readonly columnLefts: readonly number[]
  /** The band and a cell with the longest effect. */
  readonly width: number
}

function cellStyle(fontSize: number, bandWidth: number, padding: number, gapCharacters: number): CellStyle {
  const characterWidth = CHARACTER_EM * fontSize
  const gap = gapCharacters * characterWidth
  const charactersBefore = [0, 3, 4, 5, 6, 7, 8, 9]
  const columnLefts = charactersBefore.map(
    (count, column) => bandWidth + padding + count * characterWidth + FIELDS.indexOf(fieldOfColumn(column)) * gap,
  )
  const width = Math.ceil(columnLefts[columnLefts.length - 1] + characterWidth + padding)
  return { fontSize, bandWidth, characterWidth, gap, columnLefts, width }
}

/** What a track has beyond this style's width is used for words and the melody. */
export const ROOMY = cellStyle(13, 16, 7, 1)
/** Widest first. The last fits nine voices between the panels of a window 1440 wide. */
const STYLES = [ROOMY, cellStyle(13, 5, 5, 0.7), cellStyle(12, 5, 4, 0.6), cellStyle(11, 4, 4, 0.6)]
const TIGHTEST = STYLES[STYLES.length - 1]

export const MIN_TRACK_WIDTH = TIGHTEST.width

export const styleFor = (trackWidth: number): CellStyle => STYLES.find(({ width }) => width <= trackWidth) ?? TIGHTEST

export const trackWidthFor = (viewWidth: number, trackCount: number): number =>
  Math.max(MIN_TRACK_WIDTH, Math.floor((viewWidth - GUTTER_WIDTH) / trackCount))

const WORDS_WIDTH = 128
const MIN_MELODY_WIDTH = 64

/** The picture of the pitches at a track's right, or 0 if the words need the room. */
export function melodyWidthFor(trackWidth: number): number {
  const spare = trackWidth - ROOMY.width - WORDS_WIDTH
  return spare < MIN_MELODY_WIDTH ? 0 : Math.max(MIN_MELODY_WIDTH, Math.floor(0.8 * spare))
}

export const trackLeft = (track: number, trackWidth: number): number => GUTTER_WIDTH + track * trackWidth

/** From the track's left edge. */
export const columnLeft = (column: number, trackWidth: number): number => styleFor(trackWidth).columnLefts[column]

export const columnWidth = (column: number, trackWidth: number): number =>
  (column === Column.note ? 3 : 1) * styleFor(trackWidth).characterWidth

/** The fields share the whole track between them. */
export function fieldEdges(field: Field, trackWidth: number): [left: number, right: number] {
  const { columnLefts, gap, bandWidth } = styleFor(trackWidth)
  const [instrument, effect] = [Column.instrument, Column.effect].map((column) => columnLefts[column] - gap / 2)
  if (field === 'note') return [bandWidth, instrument]
  return field === 'instrument' ? [instrument, effect] : [effect, trackWidth]
}

/** The row is not limited. The words beside a cell count as its effect's letter. */
export function cursorAt(x: number, y: number, trackWidth: number, trackCount: number): Cursor {
  const track = clamp(Math.floor((x - GUTTER_WIDTH) / trackWidth), 0, trackCount - 1)
  const within = x - trackLeft(track, trackWidth)
  const { columnLefts, gap, width } = styleFor(trackWidth)
  const startsField = (column: number): boolean => column === Column.instrument || column === Column.effect
  const column = columnLefts.findLastIndex((left, index) => within >= left - (startsField(index) ? gap / 2 : 0))
  return {
    track,
    row: Math.floor(y / ROW_HEIGHT),
    column: within > width ? Column.effect : Math.max(0, column),
  }
}
