// Keys that write into the cell under the cursor.
import { type CellPatch } from '@core/edit/cells'
import { enterDigit, enterEffect, type Entry } from '@core/edit/cellsEntry'
import { writeCellsExtending } from '@core/edit/cellsExtend'
import { Column } from '@core/edit/selection'
import { effectKindOfLetter } from '@core/song'
import { keysOfPress } from '../../commands/keys'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { playKey } from '../jam/keyboard'
import { hasModifier } from '../jam/noteKeys'
import { useGrid } from './useGrid'
import { useNoteEntry } from './useNoteEntry'

/** The value being typed. It is one undo step, and the next row's value starts in the same column. */
let unfinished: { id: number; firstColumn: number; nextPlace: string } | undefined
let valueCount = 0

export function writeAtCursor(label: string, patch: CellPatch, mergeKey?: string): void {
  const { subtune, track, row } = useGrid().address
  useSongStore().edit(label, (song) => writeCellsExtending(song, subtune, [{ track, row, patch }]), { mergeKey })
}

function enter(label: string, { patch, nextColumn }: Entry): void {
  const grid = useGrid()
  const place = (): string => JSON.stringify(grid.cursor)
  const value = unfinished?.nextPlace === place() ? unfinished : { id: ++valueCount, firstColumn: grid.cursor.column }
  // The digits of one value belong on one row, so the cursor must stand still for them.
  grid.leavePlayhead()
  writeAtCursor(label, patch, `value ${value.id}`)
  if (nextColumn === null) grid.advance(value.firstColumn)
  else grid.moveTo({ column: nextColumn })
  unfinished = nextColumn === null ? undefined : { ...value, nextPlace: place() }
}

/** A digit key counts as its digit even where, as on AZERTY, that needs Shift. Other alphabets go by place. */
function characterOf({ key, code }: KeyboardEvent): string | undefined {
  if (/^[0-9a-z]$/i.test(key)) return key.toUpperCase()
  if (key.length !== 1) return undefined
  return (/^Digit(\d)$/.exec(code) ?? (/\p{L}/u.test(key) ? /^Key(.)$/.exec(code) : null))?.[1]
}

function isShiftedShortcut(event: KeyboardEvent): boolean {
  if (!event.shiftKey || /^\d$/.test(event.key)) return false
  const pressed = keysOfPress(event)
  return [...useCommands().keymap.values()].some((keys) => keys.some((key) => pressed.includes(key)))
}

function typeValue(character: string): void {
  const { song } = useSongStore()
  const { cursor, cell } = useGrid()
  const kind = effectKindOfLetter(character)
  const digit = parseInt(character, 16)
  if (cursor.column === Column.effect) {
    if (kind) enter('Enter effect', enterEffect(song, cursor.track, cell, kind))
    else if (digit === 0) enter('Clear effect', { patch: { effect: null }, nextColumn: null })
  } else if (!Number.isNaN(digit)) {
    const label = cursor.column < Column.effect ? 'Enter instrument' : 'Enter effect value'
    enter(label, enterDigit(song, cursor.track, cell, cursor.column, digit))
  }
}

/** Takes the event if it is typing. What is left goes on to jamming and to the commands. */
export function typeKey(event: KeyboardEvent): void {
  if (!useEditorStore().isEditing || hasModifier(event)) return
  if (useGrid().cursor.column === Column.note) {
    const entry = useNoteEntry()
    return playKey(event, { noteOn: (note) => entry.noteOn(note, event.timeStamp), noteOff: entry.noteOff })
  }
  const character = characterOf(event)
  if (character === undefined || isShiftedShortcut(event)) return
  event.preventDefault()
  typeValue(character)
}
