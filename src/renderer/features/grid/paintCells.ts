// One track's notes, instruments and effects, and the words beside them where there is room.
import { isPlayableNote } from '@core/edit/cells'
import { soundCount } from '@core/edit/cellsEntry'
import { Column } from '@core/edit/selection'
import { EFFECTS, formatEffect, formatInstrument, formatNote, isSampleTrack } from '@core/song'
import { summariseEffect } from '@core/song/describe'
import { columnLeft, columnWidth, melodyWidthFor, ROOMY, ROW_HEIGHT, TAIL_ROWS } from './geometry'
import { BASELINE, cellFont, fill, type Pen, rowTop, type Scene, shortened, visibleRows, wordFont } from './scene'
import { type ShownCell, shownCell } from './shownCell'

const DIMMED_ALPHA = 0.38
const MIN_WORDS_WIDTH = 84
const WORD_GAP = 8

/** The three fields as they are drawn. A transposed note is shown as it sounds, if there is such a note. */
export function cellTexts(cell: ShownCell | undefined): [note: string, instrument: string, effect: string] {
  if (!cell) return ['···', '··', '···']
  const { note, instrument, effect } = cell.row
  const sounding =
    typeof note === 'number' && isPlayableNote(note + cell.block.transpose) ? note + cell.block.transpose : note
  return [
    note === null ? '···' : formatNote(sounding),
    instrument === null ? '··' : formatInstrument(instrument),
    effect === null ? '···' : formatEffect(effect),
  ]
}

function fieldColors({ song, colors }: Scene, track: number, cell: ShownCell | undefined): string[] {
  if (!cell) return [colors.faint, colors.faint, colors.faint]
  const { note, instrument, effect } = cell.row
  const pitchColor =
    typeof note === 'number' && !isPlayableNote(note + cell.block.transpose) ? colors.danger : colors.note
  return [
    note === null ? colors.faint : typeof note === 'number' ? pitchColor : colors.noteOff,
    instrument === null ? colors.faint : instrument < soundCount(song, track) ? colors.instrument : colors.danger,
    effect === null ? colors.faint : colors.effects[EFFECTS[effect.kind].family],
  ]
}

const FIELD_COLUMNS = [Column.note, Column.instrument, Column.effect]

function paintFields(pen: Pen, scene: Scene, track: number, cell: ShownCell | undefined, x: number, y: number): void {
  const colors = fieldColors(scene, track, cell)
  cellTexts(cell).forEach((text, field) => {
    pen.fillStyle = colors[field]
    pen.fillText(text, x + columnLeft(FIELD_COLUMNS[field], scene.trackWidth), y + BASELINE)
  })
  if (cell && cell.block.transpose !== 0 && typeof cell.row.note === 'number')
    fill(
      pen,
      scene.colors.warning,
      x + columnLeft(Column.note, scene.trackWidth),
      y + ROW_HEIGHT - 3,
      columnWidth(Column.note, scene.trackWidth),
      1,
      0.6 * pen.globalAlpha,
    )
}

/** An instrument is named where it changes, and an effect unless it repeats the row above. */
function newsOf({ song }: Scene, track: number, { block, index, row }: ShownCell): { name?: string; effect?: string } {
  const { rows } = song.patterns[block.pattern]
  const above = index > 0 ? rows[index - 1].effect : null
  const isNewEffect = row.effect && (above?.kind !== row.effect.kind || above.value !== row.effect.value)
  const isNewSound =
    row.instrument !== null &&
    rows.findLast((other, at) => at < index && other.instrument !== null)?.instrument !== row.instrument
  return {
    name: isNewSound ? (isSampleTrack(song, track) ? song.samples : song.instruments)[row.instrument]?.name : undefined,
    effect: isNewEffect ? summariseEffect(song, row.effect) : undefined,
  }
}

function paintWords(pen: Pen, scene: Scene, track: number, cell: ShownCell, x: number, y: number): void {
  const { name, effect } = newsOf(scene, track, cell)
  const end = scene.trackWidth - melodyWidthFor(scene.trackWidth) - WORD_GAP
  const write = (text: string, color: string, left: number, right: number): number => {
    const shown = shortened(pen, text, right - left)
    pen.fillStyle = color
    pen.fillText(shown, x + left, y + BASELINE - 0.5)
    return left + pen.measureText(shown).width + WORD_GAP
  }
  let left = ROOMY.width
  if (effect && cell.row.effect)
    left = write(effect, scene.colors.effects[EFFECTS[cell.row.effect.kind].family], left, end)
  if (name && end - left >= MIN_WORDS_WIDTH / 2) write(name, scene.colors.textDim, left, end)
}

export function paintCells(pen: Pen, scene: Scene, track: number, x: number): void {
  const { song, subtune, endRow, colors } = scene
  const [first, end] = visibleRows(scene)
  const rows = Array.from({ length: Math.min(end, endRow + TAIL_ROWS) - first }, (_, offset) => {
    const cell = shownCell(song, { subtune, track, row: first + offset }, endRow)
    const isDimmed = !cell || cell.isEcho || scene.muted[track]
    return { cell, y: rowTop(scene, first + offset), alpha: isDimmed ? DIMMED_ALPHA : 1 }
  })
  pen.font = cellFont(scene)
  for (const { cell, y, alpha } of rows) {
    pen.globalAlpha = alpha
    paintFields(pen, scene, track, cell, x, y)
  }
  pen.font = wordFont(colors)
  if (scene.trackWidth - ROOMY.width >= MIN_WORDS_WIDTH)
    for (const { cell, y, alpha } of rows) {
      pen.globalAlpha = 0.75 * alpha
      if (cell) paintWords(pen, scene, track, cell, x, y)
    }
  pen.globalAlpha = 1
}
