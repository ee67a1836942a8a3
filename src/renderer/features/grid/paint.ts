// Draws the part of the grid that is in sight.
import { Column, fieldOfColumn, fieldOfLane, trackOfLane } from '@core/edit/selection'
import {
  columnLeft,
  columnWidth,
  fieldEdges,
  GUTTER_WIDTH,
  ROW_HEIGHT,
  styleFor,
  TAIL_ROWS,
  trackLeft,
} from './geometry'
import { paintBand } from './paintBand'
import { cellTexts, paintCells } from './paintCells'
import { paintMelody } from './paintMelody'
import { BASELINE, cellFont, fill, type Pen, rowTop, type Scene, visibleRows, wordFont } from './scene'
import { shownCell } from './shownCell'

const leftOf = (scene: Scene, track: number): number => trackLeft(track, scene.trackWidth) - scene.scroll.x
const cursorColor = ({ colors, isEditing }: Scene): string => (isEditing ? colors.record : colors.accent)

/** 2 for a bar's first row, 1 for a beat's. */
const stressOf = ({ song }: Scene, row: number): number =>
  row % (song.rowsPerBeat * song.beatsPerBar) === 0 ? 2 : row % song.rowsPerBeat === 0 ? 1 : 0

function paintRows(pen: Pen, scene: Scene): void {
  const { colors, width, height, cursor } = scene
  const [first, end] = visibleRows(scene)
  for (let row = first; row < Math.min(end, scene.endRow); row++) {
    const stress = stressOf(scene, row)
    if (stress > 0) fill(pen, stress === 2 ? colors.rowBar : colors.rowBeat, 0, rowTop(scene, row), width, ROW_HEIGHT)
  }
  if (scene.endRow < end)
    fill(pen, colors.surface, 0, rowTop(scene, scene.endRow), width, height + TAIL_ROWS * ROW_HEIGHT, 0.6)
  if (scene.playheads[cursor.track] !== cursor.row)
    fill(pen, colors.rowCursor, 0, rowTop(scene, cursor.row), width, ROW_HEIGHT)
  scene.playheads.forEach((row, track) => {
    if (row === null) return
    fill(pen, colors.playheadSoft, leftOf(scene, track), rowTop(scene, row), scene.trackWidth, ROW_HEIGHT)
    fill(
      pen,
      colors.playhead,
      leftOf(scene, track) + styleFor(scene.trackWidth).bandWidth,
      rowTop(scene, row),
      2,
      ROW_HEIGHT,
    )
  })
}

function paintSelection(pen: Pen, scene: Scene): void {
  const { region, trackWidth, colors } = scene
  if (!region) return
  const edge = (lane: number, side: 0 | 1): number =>
    Math.round(leftOf(scene, trackOfLane(lane)) + fieldEdges(fieldOfLane(lane), trackWidth)[side])
  const [left, right] = [edge(region.firstLane, 0), edge(region.lastLane, 1)]
  const top = Math.max(-ROW_HEIGHT, rowTop(scene, region.firstRow))
  const bottom = Math.min(scene.height + ROW_HEIGHT, rowTop(scene, region.lastRow + 1))
  if (bottom <= top) return
  fill(pen, colors.selection, left, top, right - left, bottom - top)
  pen.strokeStyle = colors.accent
  pen.lineWidth = 1
  pen.strokeRect(left + 0.5, top + 0.5, right - left - 1, bottom - top - 1)
}

/** Solid while the grid has the keyboard, hollow otherwise. */
function paintCursor(pen: Pen, scene: Scene): void {
  const { track, row, column } = scene.cursor
  const [x, y] = [leftOf(scene, track) + columnLeft(column, scene.trackWidth), rowTop(scene, row)]
  const margin = column === Column.note ? 3 : 0.5
  pen.beginPath()
  pen.roundRect(x - margin, y + 1.5, columnWidth(column, scene.trackWidth) + 2 * margin, ROW_HEIGHT - 3, 3)
  pen.fillStyle = pen.strokeStyle = cursorColor(scene)
  pen.lineWidth = 1
  if (!scene.hasFocus) return pen.stroke()
  pen.fill()
  const [note, instrument, effect] = cellTexts(
    shownCell(scene.song, { subtune: scene.subtune, track, row }, scene.endRow),
  )
  const field = fieldOfColumn(column)
  pen.font = cellFont(scene, 700)
  pen.fillStyle = scene.colors.onAccent
  pen.fillText(field === 'note' ? note : { instrument, effect }[field].charAt(column - Column[field]), x, y + BASELINE)
}

function paintGutter(pen: Pen, scene: Scene): void {
  const { colors, cursor } = scene
  const [first, end] = visibleRows(scene)
  fill(pen, colors.surface, 0, 0, GUTTER_WIDTH, scene.height)
  if (scene.scroll.x > 0) fill(pen, colors.borderStrong, GUTTER_WIDTH - 1, 0, 1, scene.height)
  fill(
    pen,
    scene.isEditing ? colors.recordSoft : colors.accentSoft,
    0,
    rowTop(scene, cursor.row),
    GUTTER_WIDTH,
    ROW_HEIGHT,
  )
  pen.font = `500 11px ${colors.fontMono}`
  pen.textAlign = 'right'
  for (let row = first; row < Math.min(end, scene.endRow + TAIL_ROWS); row++) {
    const stress = stressOf(scene, row)
    const isCursor = row === cursor.row
    pen.fillStyle = isCursor ? cursorColor(scene) : stress === 2 ? colors.text : colors.textMuted
    pen.globalAlpha = isCursor ? 1 : row >= scene.endRow ? 0.3 : stress === 0 ? 0.55 : 1
    pen.fillText(String(row), GUTTER_WIDTH - 8, rowTop(scene, row) + BASELINE - 0.5)
  }
  pen.globalAlpha = 1
  pen.textAlign = 'left'
}

function paintEndHint(pen: Pen, scene: Scene): void {
  const text = 'The song ends here. Type below the end to add patterns.'
  const [x, y] = [(GUTTER_WIDTH + scene.width) / 2, rowTop(scene, scene.endRow + 5)]
  if (y > scene.height + ROW_HEIGHT) return
  pen.font = wordFont(scene.colors)
  const width = pen.measureText(text).width
  pen.beginPath()
  pen.roundRect(x - width / 2 - 12, y - 2, width + 24, ROW_HEIGHT + 4, 12)
  pen.fillStyle = scene.colors.raised
  pen.fill()
  pen.fillStyle = scene.colors.textDim
  pen.fillText(text, x - width / 2, y + BASELINE - 0.5)
}

export function paintGrid(pen: Pen, scene: Scene): void {
  // This also turns off the font's ligatures, which would join the signs of a key off.
  pen.textRendering = 'optimizeSpeed'
  paintRows(pen, scene)
  paintSelection(pen, scene)
  for (const track of scene.layouts.keys()) {
    const x = leftOf(scene, track)
    if (x + scene.trackWidth <= GUTTER_WIDTH || x >= scene.width) continue
    paintCells(pen, scene, track, x)
    paintMelody(pen, scene, track, x)
    paintBand(pen, scene, track, x)
  }
  paintEndHint(pen, scene)
  paintCursor(pen, scene)
  paintGutter(pen, scene)
}
