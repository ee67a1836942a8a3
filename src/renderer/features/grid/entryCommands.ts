import { clearRegion } from '@core/edit/block'
import { enterEffect } from '@core/edit/cellsEntry'
import { deleteRows, insertRows } from '@core/edit/rows'
import { cellRegion, fieldOfColumn } from '@core/edit/selection'
import { EMPTY_ROW, isSampleTrack } from '@core/song'
import { BetweenHorizontalStart, CircleStop, Eraser, ListX, Spline } from '@lucide/vue'
import type { Command } from '../../commands/command'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { canEditGrid, editRegion, gridEdit, isGridShown, selectionOrCell } from './gridCommand'
import { recordsKeyOffs } from './recording'
import { writeAtCursor } from './typing'
import { useGrid } from './useGrid'

function enterGate(label: string, note: 'off' | 'on'): void {
  writeAtCursor(label, { note, instrument: null })
  useGrid().advance()
}

function toggleTie(): void {
  const { cell, cursor } = useGrid()
  const isTied = cell.effect?.kind === 'portamento' && cell.effect.value === 0
  writeAtCursor(
    'Tie',
    isTied ? { effect: null } : enterEffect(useSongStore().song, cursor.track, EMPTY_ROW, 'portamento').patch,
  )
}

/** A note takes its instrument with it. */
function clear(wholeCell: boolean): void {
  const grid = useGrid()
  if (grid.region) return void editRegion('Clear', grid.region, clearRegion)
  const field = fieldOfColumn(grid.cursor.column)
  writeAtCursor('Clear', wholeCell ? EMPTY_ROW : { [field]: null, ...(field === 'note' && { instrument: null }) })
  grid.advance()
}

function deleteRowAbove(): void {
  const grid = useGrid()
  if (grid.region) return clear(true)
  if (grid.cursor.row === 0) return
  editRegion('Delete row', cellRegion({ ...grid.address, row: grid.cursor.row - 1 }), deleteRows)
  grid.moveTo({ row: grid.cursor.row - 1 })
}

/** Chooses the instrument or sample that is playing at the cursor. */
function pickInstrument(): void {
  const { song } = useSongStore()
  const editor = useEditorStore()
  const { cursor, layouts } = useGrid()
  for (const { pattern, firstRow } of layouts[cursor.track].blocks
    .filter((block) => block.firstRow <= cursor.row)
    .reverse()) {
    const found = song.patterns[pattern].rows.findLast(
      (row, index) => row.instrument !== null && firstRow + index <= cursor.row,
    )
    if (!found || found.instrument === null) continue
    const isSample = isSampleTrack(song, cursor.track)
    if (found.instrument < (isSample ? song.samples : song.instruments).length)
      editor[isSample ? 'sample' : 'instrument'] = found.instrument
    return
  }
}

export const entryCommands: Command[] = [
  gridEdit('notes', {
    id: 'grid.keyOff',
    title: 'Key off',
    icon: CircleStop,
    keys: ['1', '=', '`'],
    goatTrackerKeys: ['Enter', 'CapsLock'],
    run: () => enterGate('Key off', 'off'),
  }),
  gridEdit('notes', {
    id: 'grid.keyOn',
    title: 'Key on',
    keys: ['+'],
    goatTrackerKeys: ['Shift+Enter'],
    run: () => enterGate('Key on', 'on'),
  }),
  gridEdit('notes', {
    id: 'grid.tie',
    title: 'Tie to the note before',
    icon: Spline,
    keys: ['Shift+L', '\\'],
    run: toggleTie,
  }),
  gridEdit('notes', {
    id: 'grid.pickInstrument',
    title: 'Choose the instrument at the cursor',
    keys: ['Shift+G'],
    enabled: isGridShown,
    run: pickInstrument,
  }),
  gridEdit('rows', {
    id: 'grid.clear',
    title: 'Clear',
    icon: Eraser,
    keys: ['Delete'],
    goatTrackerKeys: ['Backspace'],
    run: () => clear(false),
  }),
  gridEdit('rows', {
    id: 'grid.clearCell',
    title: 'Clear the whole cell',
    keys: ['Shift+Delete'],
    goatTrackerKeys: ['Shift+Backspace'],
    run: () => clear(true),
  }),
  gridEdit('rows', {
    id: 'grid.insertRow',
    title: 'Insert row',
    icon: BetweenHorizontalStart,
    keys: ['Insert', 'Shift+Enter'],
    goatTrackerKeys: ['Insert'],
    run: () => void editRegion('Insert row', selectionOrCell(), insertRows),
  }),
  gridEdit('rows', {
    id: 'grid.deleteRow',
    title: 'Delete row',
    icon: ListX,
    keys: ['Shift+Backspace'],
    goatTrackerKeys: ['Delete'],
    run: () => void editRegion('Delete row', selectionOrCell(), deleteRows),
  }),
  {
    id: 'grid.deleteRowAbove',
    title: 'Delete the row above',
    scope: 'grid',
    keys: ['Backspace'],
    enabled: canEditGrid,
    run: deleteRowAbove,
  },
  {
    id: 'grid.recordKeyOffs',
    title: 'Record key offs',
    menu: 'play',
    group: 'keyboard',
    checked: () => recordsKeyOffs.value,
    run: () => void (recordsKeyOffs.value = !recordsKeyOffs.value),
  },
]
