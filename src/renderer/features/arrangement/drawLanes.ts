// Only what is in view is drawn, so the cost does not grow with the song.
import { entryAtRow, entryStarts, patternPlays, type Section } from '@core/edit/arrangementTracks'
import { type OrderEntry, type Song, subtuneRowCount, trackLayout } from '@core/song'
import { type CanvasSize, patternColorIndex, patternNumber, type ThemeColors } from '../../ui'
import { type LaneGeometry, RULER_PX } from './geometry'
import { sketchOf } from './patternSketch'

export interface LaneScene {
  readonly song: Song
  readonly section: Section
  /** Every use of it is outlined. */
  readonly chosenPattern: number | undefined
  readonly geometry: LaneGeometry
  readonly scrollTop: number
  readonly colors: ThemeColors
}

interface Box {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

type Context = CanvasRenderingContext2D

const GAP_PX = 2
const CORNER_PX = 3
const LABEL_PX = 14
const MARK_PX = 10
const MIN_NAME_PX = 20
const MIN_BAR_LABEL_GAP_PX = 36
/** Narrower blocks have room for their number alone. */
const WIDE_PX = 38
/** Shapes on a grid of 24. */
const LINK_ICON = 'M9 17H7A5 5 0 0 1 7 7h2M15 7h2a5 5 0 1 1 0 10h-2M8 12h8'
const LOOP_ICON = 'M9 14 4 9l5-5M4 9h10.5a5.5 5.5 0 0 1 0 11H11'
const STOP_ICON = 'M6 6h12v12H6z'

function drawIcon(context: Context, shape: string, x: number, y: number, size: number, color: string): void {
  context.save()
  context.translate(x, y)
  context.scale(size / 24, size / 24)
  Object.assign(context, { strokeStyle: color, lineWidth: 2.8, lineCap: 'round', lineJoin: 'round' })
  context.stroke(new Path2D(shape))
  context.restore()
}

function outline(context: Context, { x, y, width, height }: Box, color: string, lineWidth: number): void {
  Object.assign(context, { strokeStyle: color, lineWidth })
  context.beginPath()
  context.roundRect(x + lineWidth / 2, y + lineWidth / 2, width - lineWidth, height - lineWidth, CORNER_PX)
  context.stroke()
}

function drawRuler(context: Context, { song, geometry, scrollTop, colors }: LaneScene, size: CanvasSize): void {
  let bars = 1
  const barRows = song.rowsPerBeat * song.beatsPerBar
  while (bars * barRows * geometry.rowPx < MIN_BAR_LABEL_GAP_PX) bars *= 2
  Object.assign(context, { font: `9.5px ${colors.fontMono}`, textAlign: 'right' })
  const firstBar = Math.floor(geometry.rowAt(scrollTop) / barRows / bars) * bars
  for (let bar = firstBar, y; (y = geometry.y(bar * barRows)) < scrollTop + size.height; bar += bars) {
    context.fillStyle = colors.rowBar
    context.fillRect(0, y - 1, size.width, 1)
    context.fillStyle = colors.textMuted
    context.fillText(String(bar + 1), RULER_PX - 5, y + 8, RULER_PX - 6)
  }
  context.textAlign = 'left'
}

/** The notes of each repeat that is in view, with a line between repeats. */
function drawNotes(context: Context, scene: LaneScene, entry: OrderEntry, box: Box, viewHeight: number): void {
  const pattern = scene.song.patterns[entry.pattern]
  const passPx = pattern.rows.length * scene.geometry.rowPx
  if (passPx < LABEL_PX) return
  const markWidth = box.width < WIDE_PX ? 2 : 3
  for (let pass = Math.max(0, Math.floor((scene.scrollTop - box.y) / passPx)); pass < entry.repeat; pass++) {
    const passTop = box.y + Math.round(pass * passPx)
    if (passTop > scene.scrollTop + viewHeight) break
    if (pass > 0) for (let x = 0; x < box.width - 2; x += 5) context.fillRect(box.x + x, passTop - 1, 3, 1)
    const inset = pass === 0 ? LABEL_PX + 2 : 2
    const rowPx = (passPx - inset - GAP_PX - 2) / pattern.rows.length
    if (rowPx * pattern.rows.length < 6) continue
    for (const { row, rowCount, height } of sketchOf(pattern).notes) {
      const x = Math.round(box.x + 3 + height * (box.width - 6 - markWidth))
      context.fillRect(x, passTop + inset + row * rowPx, markWidth, Math.max(1, rowCount * rowPx - 0.5))
    }
  }
}

function shortened(context: Context, text: string, width: number): string {
  if (context.measureText(text).width <= width) return text
  const kept = [...text].slice(0, width / 3)
  while (kept.length > 1 && context.measureText(`${kept.join('')}…`).width > width) kept.pop()
  return `${kept.join('').trimEnd()}…`
}

/** The transpose and the repeats, where they are not the plain ones. */
const marksOf = ({ transpose, repeat }: OrderEntry): string[] => [
  ...(transpose === 0 ? [] : [`${transpose > 0 ? '+' : ''}${transpose}`]),
  ...(repeat > 1 ? [`×${repeat}`] : []),
]

function drawMarks(context: Context, { colors }: LaneScene, marks: readonly string[], box: Box): void {
  context.font = `600 9.5px ${colors.fontMono}`
  const lines = box.width >= WIDE_PX ? [marks.join(' ')] : marks
  lines.slice(0, (box.height - LABEL_PX) / MARK_PX).forEach((text, line) => {
    const top = box.y + LABEL_PX + MARK_PX * line
    const width = Math.min(box.width, context.measureText(text).width + 5)
    context.fillStyle = colors.bg
    context.fillRect(box.x, top, width, MARK_PX)
    context.fillStyle = colors.text
    context.fillText(text, box.x + 3, top + MARK_PX / 2 + 0.5, width - 3)
  })
}

function drawLabel(context: Context, scene: LaneScene, entry: OrderEntry, box: Box, ink: string): void {
  const { song, colors } = scene
  const isShared = patternPlays(song).get(entry.pattern)! > entry.repeat
  const middle = box.y + Math.min(LABEL_PX, box.height) / 2 + 0.5
  const number = patternNumber(entry.pattern)
  Object.assign(context, { font: `700 9.5px ${colors.fontMono}`, fillStyle: ink })
  context.fillText(number, box.x + 3, middle, box.width - 4)

  // In a block too short for both, the marks matter more than the name.
  const marks = marksOf(entry)
  const marksFitBelow = box.height >= LABEL_PX + MARK_PX
  const name = marks.length > 0 && !marksFitBelow ? marks.join(' ') : song.patterns[entry.pattern].name
  const nameX = box.x + 7 + context.measureText(number).width
  const nameWidth = box.x + box.width - (isShared ? 15 : 3) - nameX
  if (name && nameWidth > MIN_NAME_PX) {
    context.font = `600 9.5px ${colors.fontUi}`
    context.fillText(shortened(context, name, nameWidth), nameX, middle)
  }
  if (isShared && box.width >= WIDE_PX) drawIcon(context, LINK_ICON, box.x + box.width - 14, middle - 6, 11, ink)
  else if (isShared) context.fill(new Path2D(`M${box.x + box.width} ${box.y}v6l-6 -6z`))
  if (marks.length > 0 && marksFitBelow) drawMarks(context, scene, marks, box)
}

function drawEntry(context: Context, scene: LaneScene, entry: OrderEntry, box: Box, viewHeight: number): void {
  const { song, colors } = scene
  const { isEmpty } = sketchOf(song.patterns[entry.pattern])
  const color = colors.patterns[patternColorIndex(song, entry.pattern)]
  const fill = (alpha: number, height: number, radii: number[]): void => {
    context.globalAlpha = alpha
    context.beginPath()
    context.roundRect(box.x, box.y, box.width, height, radii)
    context.fill()
  }
  context.fillStyle = color
  fill((isEmpty ? 0.1 : 0.22) * (colors.isDark ? 1 : 1.4), box.height, [CORNER_PX])
  fill(
    isEmpty ? 0.28 : 1,
    Math.min(LABEL_PX, box.height),
    box.height > LABEL_PX ? [CORNER_PX, CORNER_PX, 0, 0] : [CORNER_PX],
  )
  Object.assign(context, colors.isDark ? { globalAlpha: 0.9 } : { globalAlpha: 0.55, fillStyle: colors.onPattern })
  drawNotes(context, scene, entry, box, viewHeight)
  context.globalAlpha = 1
  if (box.height >= 9) drawLabel(context, scene, entry, box, isEmpty ? colors.textDim : colors.onPattern)
}

function drawTrack(context: Context, scene: LaneScene, index: number, viewHeight: number): void {
  const { song, section, geometry, scrollTop, colors } = scene
  const track = song.subtunes[section.subtune].tracks[index]
  const starts = entryStarts(song, track)
  const span = section.spans.find((selected) => selected.track === index)
  const [x, width] = [geometry.x(index), geometry.x(index + 1) - geometry.x(index) - GAP_PX]
  const lastRow = geometry.rowAt(scrollTop + viewHeight)
  for (
    let at = entryAtRow(starts, geometry.rowAt(scrollTop));
    at < track.entries.length && starts[at] <= lastRow;
    at++
  ) {
    const y = geometry.y(starts[at])
    const fullHeight = geometry.y(starts[at + 1]) - y
    if (fullHeight === 0) continue
    const box = { x, y, width, height: fullHeight > 3 * GAP_PX ? fullHeight - GAP_PX : fullHeight }
    drawEntry(context, scene, track.entries[at], box, viewHeight)
    if (span && at >= span.first && at <= span.last) outline(context, box, colors.text, 2)
    else if (track.entries[at].pattern === scene.chosenPattern) {
      context.setLineDash([3, 2])
      outline(context, box, colors.text, 1)
      context.setLineDash([])
    }
  }

  const { rowCount, loopRow } = trackLayout(song, track)
  const end = geometry.y(rowCount)
  drawIcon(context, loopRow === null ? STOP_ICON : LOOP_ICON, x + width / 2 - 6, end + 3, 12, colors.textMuted)
  if (loopRow === null) return
  context.fillStyle = colors.faint
  // A shorter voice goes round again while the others play on.
  const songEnd = geometry.y(subtuneRowCount(song, section.subtune))
  const [top, bottom] = [Math.max(end + 20, scrollTop), Math.min(songEnd, scrollTop + viewHeight)]
  for (let y = top - (top % 6); y < bottom; y += 6) context.fillRect(Math.round(x + width / 2), y, 1, 3)
  if (loopRow === 0) return
  const y = geometry.y(loopRow)
  context.fillStyle = colors.warning
  context.fillRect(x, y - 2, width, 2)
  context.fill(new Path2D(`M${x + width / 2 - 5} ${y - 7}h10l-5 6z`))
}

export function drawLanes(context: Context, scene: LaneScene, size: CanvasSize): void {
  context.translate(0, -scene.scrollTop)
  context.textBaseline = 'middle'
  drawRuler(context, scene, size)
  for (let track = 0; track < scene.geometry.trackCount; track++) drawTrack(context, scene, track, size.height)
}
