import { clamp } from '@core/common/numbers'
import {
  changeEntries,
  copyEntries,
  duplicateEntries,
  insertEmptyPatterns,
  loopToSection,
  nudgeEntries,
  pasteEntries,
  removeEntries,
  setStopsAtEnd,
  spellOutRepeats,
} from '@core/edit/arrangement'
import { joinPatterns, makeUnique, splitPattern } from '@core/edit/arrangementPatterns'
import { entriesOf, patternPlays } from '@core/edit/arrangementTracks'
import type { OrderEntry, Song } from '@core/song'
import {
  BrushCleaning,
  ClipboardPaste,
  Copy,
  CopyPlus,
  IterationCw,
  ListMusic,
  ListPlus,
  Merge,
  Plus,
  Repeat,
  Scissors,
  Split,
  Trash2,
  Unlink2,
} from '@lucide/vue'
import { nextTick } from 'vue'
import { showPanel } from '../../app/layout'
import type { Command } from '../../commands/command'
import { focusScope } from '../../commands/focus'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { type ArrangementDialog, useArrangement } from './useArrangement'

type Details = Omit<Command, 'id' | 'title'>

/** A command of the Arrange menu. Its keys work anywhere, unless it has the scope `inLanes`. */
const command = (group: string, id: string, title: string, details: Details): Command => ({
  id: `arrange.${id}`,
  title,
  menu: 'arrange',
  group,
  ...details,
})
const inLanes = { scope: 'arrangement' } as const
/** Small steps, which keys and the palette offer but which would crowd the menu. */
const keysOnly = { ...inLanes, menu: undefined } as const

const stepEntries = (label: string, change: (entry: OrderEntry, song: Song) => Partial<OrderEntry>) => (): void =>
  useArrangement().edit(label, (song, section) => changeEntries(song, section, (entry) => change(entry, song)))
const transposeBy = (semitones: number): (() => void) =>
  stepEntries('Transpose entries', ({ transpose }) => ({ transpose: transpose + semitones }))
const repeatBy = (count: number): (() => void) =>
  stepEntries('Repeat entries', ({ repeat }) => ({ repeat: repeat + count }))
const patternBy = (offset: number): (() => void) =>
  stepEntries('Choose pattern', ({ pattern }, song) => ({
    pattern: clamp(pattern + offset, 0, song.patterns.length - 1),
  }))
const moveBy = (offset: -1 | 1) => (): void =>
  useArrangement().arrange('Move entries', (song, section) => nudgeEntries(song, section, offset))
const open = (dialog: ArrangementDialog) => (): void => {
  useArrangement().holdStill()
  useArrangement().dialog = dialog
}
const subtuneBy = (offset: number): Pick<Command, 'enabled' | 'run'> => ({
  enabled: () => useEditorStore().subtune + offset in useSongStore().song.subtunes,
  run: () => useEditorStore().goTo({ subtune: useEditorStore().subtune + offset, track: 0, row: 0 }),
})

const selectedEntries = (): OrderEntry[] => entriesOf(useSongStore().song, useArrangement().section)
const hasEntry = (): boolean => useArrangement().firstEntry !== undefined
const stopsAtEnd = (): boolean => {
  const { section, tracks } = useArrangement()
  return section.spans.every(({ track }) => tracks[track].loopTo === null)
}

function copy(): void {
  useArrangement().clip = copyEntries(useSongStore().song, useArrangement().section)
}

function remove(label: string): void {
  const lanes = useArrangement()
  const { section, firstRow } = lanes
  if (useSongStore().edit(label, (song) => removeEntries(song, section)))
    lanes.select({ track: section.spans[0].track, row: firstRow })
}

async function focusLanes(): Promise<void> {
  showPanel('left', true)
  await focusScope('arrangement')
}

// prettier-ignore
export const arrangementCommands: Command[] = [
  command('add', 'insert', 'Insert a new pattern', {
    ...inLanes, keys: ['Insert', 'Mod+I'], icon: Plus,
    run: () => useArrangement().arrange('Insert pattern', insertEmptyPatterns),
  }),
  command('add', 'insertAll', 'Insert new patterns in every voice', {
    keys: ['Mod+Shift+Enter'], icon: ListPlus,
    run: () => useArrangement().arrange('Insert patterns', (song) => insertEmptyPatterns(song, useArrangement().acrossVoices())),
  }),
  command('add', 'duplicate', 'Duplicate entries', {
    ...inLanes, keys: ['Mod+D'], icon: CopyPlus,
    run: () => useArrangement().arrange('Duplicate entries', duplicateEntries),
  }),
  command('add', 'duplicateUnique', 'Duplicate as new patterns', {
    ...inLanes, keys: ['Mod+Shift+D'],
    run: () => useArrangement().arrange('Duplicate as new patterns', (song, section) => {
      const copies = duplicateEntries(song, section)
      return { ...copies, song: makeUnique(copies.song, copies.section) }
    }),
  }),
  command('add', 'delete', 'Delete entries', {
    ...inLanes, keys: ['Delete', 'Backspace'], icon: Trash2, run: () => remove('Delete entries'),
  }),

  command('clipboard', 'cut', 'Cut entries', {
    ...inLanes, keys: ['Mod+X'], goatTrackerKeys: ['Shift+X', 'Mod+X'], icon: Scissors,
    run() {
      copy()
      remove('Cut entries')
    },
  }),
  command('clipboard', 'copy', 'Copy entries', {
    ...inLanes, keys: ['Mod+C'], goatTrackerKeys: ['Shift+C', 'Mod+C'], icon: Copy, run: copy,
  }),
  command('clipboard', 'paste', 'Paste entries after', {
    ...inLanes, keys: ['Mod+V'], goatTrackerKeys: ['Shift+V', 'Mod+V'], icon: ClipboardPaste,
    enabled: () => useArrangement().clip !== null,
    run() {
      const { arrange, clip, endRow } = useArrangement()
      arrange('Paste entries', (song, { subtune, spans }) => pasteEntries(song, subtune, spans[0].track, endRow, clip!))
    },
  }),

  command('pattern', 'choosePattern', 'Choose the pattern…', { ...inLanes, keys: ['Shift+Enter'], enabled: hasEntry, run: open('pattern') }),
  command('pattern', 'rename', 'Name the pattern', {
    ...inLanes, keys: ['F2'],
    async run() {
      showPanel('left', true)
      await nextTick()
      document.querySelector<HTMLInputElement>('#pattern-name')?.select()
    },
  }),
  command('pattern', 'makeUnique', 'Make unique', {
    keys: ['Mod+U'], icon: Unlink2,
    enabled: () => selectedEntries().some(({ pattern, repeat }) => patternPlays(useSongStore().song).get(pattern)! > repeat),
    run: () => useArrangement().edit('Make unique', makeUnique),
  }),
  command('pattern', 'spellOut', 'Separate the repeats', {
    enabled: () => selectedEntries().some(({ repeat }) => repeat > 1),
    run() {
      const { section } = useArrangement()
      useSongStore().edit('Separate repeats', (song) => spellOutRepeats(song, section))
    },
  }),
  command('pattern', 'split', 'Split the pattern at the cursor', {
    keys: ['Mod+Shift+K'], goatTrackerKeys: ['Shift+K'], icon: Split,
    run() {
      const { subtune, cursor } = useEditorStore()
      useSongStore().edit('Split pattern', (song) => splitPattern(song, subtune, cursor.track, cursor.row))
    },
  }),
  command('pattern', 'join', 'Join patterns', {
    keys: ['Mod+J'], goatTrackerKeys: ['Shift+J'], icon: Merge,
    run() {
      const { section } = useArrangement()
      useSongStore().edit('Join patterns', (song) => joinPatterns(song, section))
    },
  }),

  command('end', 'loopHere', 'Loop this voice back to here', {
    icon: IterationCw, run: () => useArrangement().edit('Set loop point', loopToSection),
  }),
  command('end', 'loopAllHere', 'Loop every voice back to here', {
    run: () => useArrangement().edit('Set loop point', (song) => loopToSection(song, useArrangement().acrossVoices())),
  }),
  command('end', 'stopVoice', 'This voice stops at its end', {
    checked: stopsAtEnd,
    run: () => useArrangement().edit('Loop or stop', (song, section) => setStopsAtEnd(song, section, !stopsAtEnd())),
  }),
  command('end', 'stopSong', 'The song stops at its end', {
    checked: () => useArrangement().tracks.every(({ loopTo }) => loopTo === null),
    run() {
      const { edit, acrossVoices, tracks } = useArrangement()
      edit('Loop or stop', (song) => setStopsAtEnd(song, acrossVoices(0, 1), tracks.some(({ loopTo }) => loopTo !== null)))
    },
  }),

  command('song', 'subtunes', 'Subtunes…', { icon: ListMusic, run: open('subtunes') }),
  command('song', 'previousSubtune', 'Previous subtune', { keys: ['Alt+PageUp'], ...subtuneBy(-1) }),
  command('song', 'nextSubtune', 'Next subtune', { keys: ['Alt+PageDown'], ...subtuneBy(1) }),
  command('song', 'cleanUp', 'Remove what is unused…', {
    goatTrackerKeys: ['Shift+Escape'], icon: BrushCleaning, run: open('cleanup'),
  }),

  command('step', 'moveUp', 'Move entries earlier', { ...keysOnly, keys: ['Alt+Shift+ArrowUp'], run: moveBy(-1) }),
  command('step', 'moveDown', 'Move entries later', { ...keysOnly, keys: ['Alt+Shift+ArrowDown'], run: moveBy(1) }),
  command('step', 'transposeUp', 'Transpose entries a semitone up', { ...keysOnly, keys: ['Mod+ArrowUp'], goatTrackerKeys: ['Shift+Q'], run: transposeBy(1) }),
  command('step', 'transposeDown', 'Transpose entries a semitone down', { ...keysOnly, keys: ['Mod+ArrowDown'], goatTrackerKeys: ['Shift+A'], run: transposeBy(-1) }),
  command('step', 'octaveUp', 'Transpose entries an octave up', { ...keysOnly, keys: ['Mod+Shift+ArrowUp'], goatTrackerKeys: ['Shift+W'], run: transposeBy(12) }),
  command('step', 'octaveDown', 'Transpose entries an octave down', { ...keysOnly, keys: ['Mod+Shift+ArrowDown'], goatTrackerKeys: ['Shift+S'], run: transposeBy(-12) }),
  command('step', 'repeatMore', 'Repeat entries once more', { ...keysOnly, keys: ['Shift+R'], run: repeatBy(1) }),
  command('step', 'repeatLess', 'Repeat entries once less', { ...keysOnly, keys: ['Shift+E'], run: repeatBy(-1) }),
  command('step', 'nextPattern', 'Play the next pattern here', { ...keysOnly, keys: ['Mod+ArrowRight'], run: patternBy(1) }),
  command('step', 'previousPattern', 'Play the previous pattern here', { ...keysOnly, keys: ['Mod+ArrowLeft'], run: patternBy(-1) }),
  command('step', 'selectAll', 'Select every entry', {
    ...keysOnly, keys: ['Mod+A'], goatTrackerKeys: ['Shift+L', 'Mod+A'],
    run: () => useArrangement().selectSection(useArrangement().acrossVoices(0, Infinity)),
  }),
  command('step', 'selectAcross', 'Select entries across the voices', {
    ...keysOnly, keys: ['Mod+Shift+A'], run: () => useArrangement().selectSection(useArrangement().acrossVoices()),
  }),
  command('step', 'editPattern', 'Edit the entry’s pattern', {
    ...keysOnly, keys: ['Enter'],
    run() {
      // From the grid, commands must not act on the rest of what was selected here.
      useArrangement().select(useEditorStore().cursor)
      useEditorStore().view = 'patterns'
      return focusScope('grid')
    },
  }),
  command('step', 'playLoop', 'Play the entries in a loop', {
    ...keysOnly, keys: ['Mod+L'], icon: Repeat, enabled: hasEntry,
    run() {
      const { section, firstRow, endRow, startsOf } = useArrangement()
      const longest = section.spans.find(({ track, last }) => startsOf(track)[last + 1] === endRow)!
      usePlayback().loopRows(firstRow, endRow - 1, longest.track)
    },
  }),
  command('zoom', 'zoomIn', 'Zoom the lanes in', { ...keysOnly, keys: ['Alt++', 'Alt+='], run: () => useArrangement().zoomBy(1.5) }),
  command('zoom', 'zoomOut', 'Zoom the lanes out', { ...keysOnly, keys: ['Alt+-'], run: () => useArrangement().zoomBy(1 / 1.5) }),
  command('tabs', 'focus', 'Go to the arrangement', { menu: 'view', keys: ['Mod+G'], goatTrackerKeys: ['F6'], run: focusLanes }),
]
