// The band at a track's left: its patterns, their boundaries, and its loop.
import { patternColorIndex } from '../../ui'
import { ROOMY, ROW_HEIGHT, styleFor } from './geometry'
import { type PatternFacts, patternFacts } from './patternFacts'
import { fill, type Pen, rowTop, type Scene, shortened, visibleRows, wordFont } from './scene'
import { type ShownCell, shownCell } from './shownCell'

const MARGIN = 6
const LINK_LENGTH = 13
const LOOP_POINT_SIZE = 10
/** The band's middle, for whatever is drawn along it. */
const MIDDLE = ROOMY.bandWidth / 2

/** Two chain links, for a pattern that plays elsewhere too. */
function paintLink(pen: Pen, along: number): void {
  pen.lineWidth = 1.25
  for (const start of [0, LINK_LENGTH - 8]) {
    pen.beginPath()
    pen.roundRect(along + start, -2.5, 8, 5, 2.5)
    pen.stroke()
  }
}

/** Reads downwards, and stays in sight while any of the pattern is. */
function paintLabel(pen: Pen, facts: PatternFacts, x: number, top: number, bottom: number): void {
  const isShared = facts.playCount > 1
  const marks = [facts.transpose, facts.pass]
    .filter(Boolean)
    .map((mark) => `  ${mark}`)
    .join('')
  const room = bottom - top - MARGIN - 2 - (isShared ? LINK_LENGTH + MARGIN : 0)
  const label = shortened(pen, facts.label, room - pen.measureText(marks).width)
  const text = label ? label + marks : shortened(pen, facts.label, room)
  const width = pen.measureText(text).width
  const start = Math.min(Math.max(top, 0), top + room - width) + MARGIN
  pen.save()
  pen.translate(x + MIDDLE, start)
  pen.rotate(Math.PI / 2)
  pen.fillText(text, 0, 4)
  if (isShared && room >= 0) paintLink(pen, width + (text ? MARGIN : 0))
  pen.restore()
}

function paintBlock(
  pen: Pen,
  scene: Scene,
  track: number,
  { block, isEcho }: ShownCell,
  x: number,
  firstRow: number,
): void {
  const { song, colors, subtune } = scene
  const color = colors.patterns[patternColorIndex(song, block.pattern)]
  const top = rowTop(scene, firstRow)
  const bottom = rowTop(scene, Math.min(firstRow + block.rowCount, scene.endRow))
  const isUnderCursor = scene.cursor.row >= firstRow && scene.cursor.row < firstRow + block.rowCount
  const isLit = isUnderCursor && !isEcho && scene.cursor.track === track
  const style = styleFor(scene.trackWidth)
  fill(pen, color, x, top, style.bandWidth, bottom - top - 1, isLit ? 0.9 : isEcho ? 0.1 : colors.isDark ? 0.24 : 0.42)
  fill(pen, color, x, top, scene.trackWidth, 1, isEcho ? 0.25 : block.pass > 0 ? 0.45 : 0.9)
  // A thin band leaves the name to the voice's header.
  if (style !== ROOMY) return
  pen.fillStyle = pen.strokeStyle = isLit || !colors.isDark ? colors.onPattern : color
  pen.globalAlpha = isEcho ? 0.5 : 1
  paintLabel(pen, patternFacts(song, { subtune, track }, block), x, top, bottom)
  pen.globalAlpha = 1
}

/** A tab that hangs from a line across the track. */
function paintEnd(pen: Pen, scene: Scene, text: string, x: number, row: number): void {
  const y = rowTop(scene, row)
  if (y < -ROW_HEIGHT || y > scene.height) return
  const width = pen.measureText(text).width + 10
  const left = x + scene.trackWidth - width
  fill(pen, scene.colors.textMuted, x, y, scene.trackWidth, 1.5)
  pen.beginPath()
  pen.roundRect(left, y, width, 14, [0, 0, 0, 4])
  pen.fill()
  pen.fillStyle = scene.colors.bg
  pen.fillText(text, left + 5, y + 11)
}

/** As in the arrangement. It is small enough to leave the row's effect readable. */
function paintLoopPoint(pen: Pen, scene: Scene, x: number, row: number): void {
  const [right, y] = [x + scene.trackWidth, rowTop(scene, row)]
  fill(pen, scene.colors.warning, x, y, scene.trackWidth, 1.5)
  pen.beginPath()
  pen.moveTo(right - LOOP_POINT_SIZE, y)
  pen.lineTo(right, y)
  pen.lineTo(right, y + LOOP_POINT_SIZE)
  pen.fill()
}

export function paintBand(pen: Pen, scene: Scene, track: number, x: number): void {
  const { song, subtune, colors, endRow } = scene
  const [first, end] = visibleRows(scene)
  pen.font = wordFont(colors, 600)
  fill(pen, colors.border, x, 0, 1, scene.height)
  for (let row = first, cell; row < end && (cell = shownCell(song, { subtune, track, row }, endRow));) {
    paintBlock(pen, scene, track, cell, x, row - cell.index)
    row += cell.block.rowCount - cell.index
  }
  const { loopRow, rowCount } = scene.layouts[track]
  if (loopRow) paintLoopPoint(pen, scene, x, loopRow)
  paintEnd(pen, scene, loopRow === null ? 'Stops' : `Back to ${loopRow}`, x, rowCount)
}
