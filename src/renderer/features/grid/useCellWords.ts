import { counted } from '@core/common/words'
import { Column, type Field, fieldOfColumn, FIELDS, regionRowCount, regionTracks } from '@core/edit/selection'
import { EFFECTS, EMPTY_ROW, isSampleTrack } from '@core/song'
import { describeCell } from '@core/song/describe'
import { computed, type ComputedRef } from 'vue'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { trackName } from '../../ui'
import { isGridShown } from './gridCommand'
import { shownCell } from './shownCell'
import { useGrid } from './useGrid'

export interface Phrase {
  readonly field: Field
  readonly text: string
  /** The theme variable that the grid draws this field in. */
  readonly color: string
  readonly isUnderCursor: boolean
}

export interface CellWords {
  readonly place: string
  readonly phrases: readonly Phrase[]
  /** What can be done here, where the field under the cursor is empty. */
  readonly hint: string
}

/** The cell under the cursor, for the status line and for screen readers. */
export function useCellWords(): ComputedRef<CellWords> {
  const songs = useSongStore()
  const editor = useEditorStore()
  const commands = useCommands()
  const grid = useGrid()

  function typingHint(): string {
    const { column, track } = grid.cursor
    const offer = (id: string, what: string): string =>
      commands.shortcutOf(id) ? ` ${commands.shortcutOf(id)} ${what}.` : ''
    if (!editor.isEditing) return `Jam mode: keys play without writing.${offer('jam.toggleEditing', 'edits')}`
    if (column === Column.note) return `The letter keys play notes.${offer('grid.keyOff', 'is key off')}`
    if (column < Column.effect) return `Type ${isSampleTrack(songs.song, track) ? 'a sample' : 'an instrument'} number.`
    return `Type an effect’s letter.${offer('effects.pick', 'lists them')}`
  }

  return computed(() => {
    const { song } = songs
    const { cursor, region } = grid
    const cell = shownCell(song, grid.address, grid.endRow)
    const row = cell?.row ?? EMPTY_ROW
    const context = { transpose: cell?.block.transpose ?? 0, isSampleTrack: isSampleTrack(song, cursor.track) }
    const words = describeCell(song, row, context)
    const current = fieldOfColumn(cursor.column)
    const phrases = FIELDS.flatMap((field) => {
      const text = words[field]
      const color = field === 'effect' && row.effect ? `--effect-${EFFECTS[row.effect.kind].family}` : `--${field}`
      return text === null ? [] : [{ field, text, color, isUnderCursor: field === current }]
    })
    const place = region
      ? `${counted(regionRowCount(region), 'row')} of ${counted(regionTracks(region).length, 'voice')} selected`
      : `${trackName(song, cursor.track)}, row ${cursor.row}`
    const pastEnd = cell
      ? 'The voice has looped. Typing here gives it a pattern of its own.'
      : 'Past the end. Typing here adds a pattern.'
    const hint = !cell || cell.isEcho ? pastEnd : phrases.length === 0 ? typingHint() : ''
    return { place, phrases, hint: grid.followedRow === null && isGridShown() ? hint : '' }
  })
}
