import { clamp } from '@core/common/numbers'
import { duplicateInstrument, instrumentUses, moveInstrument, removeInstrument } from '@core/edit/instruments'
import { newInstrument } from '@core/edit/instrumentShapes'
import { formatInstrument, LIMITS } from '@core/song'
import { ArrowDown, ArrowUp, ClipboardPaste, Copy, CopyPlus, FolderOpen, Pencil, Plus, Save, Trash2 } from '@lucide/vue'
import { showPanel } from '../../app/layout'
import type { Command } from '../../commands/command'
import { useEditorStore } from '../../stores/editor'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { describeUse } from '../designer/words'
import { copyInstrument, loadInstrument, pasteInstrument, saveInstrument, takeInstrument } from './transfer'
import { useInstrument } from './useInstrument'

const count = (): number => useSongStore().song.instruments.length
const chosen = (): number => useEditorStore().instrument
const hasRoom = (): boolean => count() < LIMITS.instruments

export function chooseInstrument(index: number): void {
  useEditorStore().instrument = clamp(index, 0, count() - 1)
}

export function moveChosenTo(to: number): void {
  if (useSongStore().edit('Move the instrument', (song) => moveInstrument(song, chosen(), to))) chooseInstrument(to)
}

function duplicate(): void {
  if (useSongStore().edit('Duplicate the instrument', (song) => duplicateInstrument(song, chosen())))
    chooseInstrument(Infinity)
}

async function remove(): Promise<void> {
  const songs = useSongStore()
  const index = chosen()
  const use = instrumentUses(songs.song)[index]
  if (use.rows + use.soundEffects > 0) {
    const answer = await useMessages().ask({
      title: `Delete instrument ${formatInstrument(index)}?`,
      text:
        `“${songs.song.instruments[index].name}” is used by ${describeUse(use)}. ` +
        (use.rows > 0 ? 'Its notes will stay, and play whichever instrument came before them. ' : '') +
        (use.soundEffects > 0 ? 'Its sound effects will be deleted too.' : ''),
      choices: [
        { id: 'cancel', label: 'Keep it' },
        { id: 'delete', label: 'Delete', danger: true },
      ],
    })
    if (answer !== 'delete') return
  }
  songs.edit('Delete the instrument', (song) => removeInstrument(song, index))
}

function rename(): void {
  showPanel('right', true)
  useInstrument().isRenaming = true
}

const add = (): void =>
  void takeInstrument('Add an instrument', { instrument: newInstrument(useSongStore().song.callsPerFrame) })

export const inInstrumentMenu = (group: string, commands: Command[]): Command[] =>
  commands.map((command) => ({ ...command, id: `instrument.${command.id}`, menu: 'instrument', group }))

export const instrumentCommands: Command[] = [
  ...inInstrumentMenu('list', [
    { id: 'add', title: 'New instrument', icon: Plus, enabled: hasRoom, run: add },
    { id: 'duplicate', title: 'Duplicate the instrument', icon: CopyPlus, enabled: hasRoom, run: duplicate },
    { id: 'rename', title: 'Rename the instrument', icon: Pencil, run: rename },
    { id: 'delete', title: 'Delete the instrument', icon: Trash2, enabled: () => count() > 1, run: remove },
  ]),
  ...inInstrumentMenu('order', [
    {
      id: 'previous',
      title: 'Previous instrument',
      keys: ['Alt+ArrowUp'],
      goatTrackerKeys: ['-', 'NumpadSubtract', 'Alt+ArrowUp'],
      run: () => chooseInstrument(chosen() - 1),
    },
    {
      id: 'next',
      title: 'Next instrument',
      keys: ['Alt+ArrowDown'],
      goatTrackerKeys: ['+', 'NumpadAdd', 'Alt+ArrowDown'],
      run: () => chooseInstrument(chosen() + 1),
    },
    {
      id: 'moveUp',
      title: 'Move the instrument up',
      icon: ArrowUp,
      enabled: () => chosen() > 0,
      run: () => moveChosenTo(chosen() - 1),
    },
    {
      id: 'moveDown',
      title: 'Move the instrument down',
      icon: ArrowDown,
      enabled: () => chosen() < count() - 1,
      run: () => moveChosenTo(chosen() + 1),
    },
  ]),
  ...inInstrumentMenu('transfer', [
    { id: 'copy', title: 'Copy the instrument', icon: Copy, run: copyInstrument },
    {
      id: 'paste',
      title: 'Paste as a new instrument',
      icon: ClipboardPaste,
      enabled: hasRoom,
      run: () => pasteInstrument(),
    },
    { id: 'pasteOver', title: 'Paste over the instrument', run: () => pasteInstrument(chosen()) },
    { id: 'load', title: 'Load an instrument…', icon: FolderOpen, enabled: hasRoom, run: loadInstrument },
    { id: 'save', title: 'Save the instrument…', icon: Save, run: saveInstrument },
  ]),
]

/** For the list's own menus. */
export const LIST_MENU = [
  ['duplicate', 'rename', 'delete'],
  ['moveUp', 'moveDown'],
  ['copy', 'paste', 'pasteOver'],
  ['load', 'save'],
  ['songTables'],
].flatMap((group) => [...group.map((id) => `instrument.${id}`), '-'])
