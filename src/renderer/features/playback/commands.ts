import { blockAtRow, trackLayout } from '@core/song'
import { AudioLines, Headphones, LocateFixed, OctagonX, Play, Repeat, Square, StepForward, VolumeX } from '@lucide/vue'
import { ref } from 'vue'
import type { Command } from '../../commands/command'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'

export const isAudioDialogOpen = ref(false)

function cursorLayout(): ReturnType<typeof trackLayout> {
  const [{ song }, { subtune, cursor }] = [useSongStore(), useEditorStore()]
  return trackLayout(song, song.subtunes[subtune].tracks[cursor.track])
}

const cursorTrack = (): number => useEditorStore().cursor.track
const playFromCursor = (): void => usePlayback().playFromRow(useEditorStore().cursor.row)

function playLoop(): void {
  const { selection, cursor } = useEditorStore()
  const block = blockAtRow(cursorLayout(), cursor.row)
  if (selection) usePlayback().loopRows(selection.anchor.row, selection.head.row, selection.head.track)
  else if (block) usePlayback().loopRows(block.firstRow, block.firstRow + block.rowCount - 1)
}

function stepRow(): void {
  const editor = useEditorStore()
  const { track, row } = editor.cursor
  const { rowCount, loopRow } = cursorLayout()
  usePlayback().stepRow(row)
  editor.goTo({ track, row: row + 1 < rowCount ? row + 1 : (loopRow ?? row) })
}

const transport = { menu: 'play', group: 'transport' } as const
const mixing = { menu: 'play', group: 'mixing' } as const

export const commands: Command[] = [
  {
    ...transport,
    id: 'play.toggle',
    title: 'Play from cursor, or stop',
    keys: ['Space'],
    run: () => (usePlayback().mode === 'stopped' ? playFromCursor() : usePlayback().stop()),
  },
  {
    ...transport,
    id: 'play.song',
    title: 'Play song',
    icon: Play,
    keys: ['F5'],
    goatTrackerKeys: ['F1', 'Shift+F1'],
    run: () => usePlayback().playSong(),
  },
  {
    ...transport,
    id: 'play.fromCursor',
    title: 'Play from cursor',
    icon: StepForward,
    keys: ['F6'],
    goatTrackerKeys: ['F2', 'Shift+F2', 'Shift+Space'],
    run: playFromCursor,
  },
  {
    ...transport,
    id: 'play.loop',
    title: 'Loop selection or pattern',
    icon: Repeat,
    keys: ['F7'],
    goatTrackerKeys: ['F3', 'Shift+F3'],
    run: playLoop,
  },
  {
    ...transport,
    id: 'play.stepRow',
    title: 'Play one row',
    keys: ['Shift+F6'],
    goatTrackerKeys: ['Mod+F2'],
    run: stepRow,
  },
  {
    ...transport,
    id: 'play.stop',
    title: 'Stop',
    icon: Square,
    keys: ['F8'],
    goatTrackerKeys: ['F4'],
    run: () => usePlayback().stop(),
  },
  {
    ...transport,
    id: 'play.panic',
    title: 'Panic: silence everything',
    icon: OctagonX,
    keys: ['Shift+F8'],
    goatTrackerKeys: ['Mod+F8'],
    run: () => usePlayback().panic(),
  },
  {
    ...transport,
    id: 'play.follow',
    title: 'Follow the playhead',
    icon: LocateFixed,
    keys: ['Shift+F7'],
    checked: () => useEditorStore().follow,
    run() {
      const editor = useEditorStore()
      editor.follow = !editor.follow
    },
  },
  {
    ...mixing,
    id: 'play.mute',
    title: 'Mute this voice',
    icon: VolumeX,
    keys: ['F3'],
    goatTrackerKeys: ['Shift+F4'],
    checked: () => usePlayback().muted[cursorTrack()],
    run: () => usePlayback().toggleMute(cursorTrack()),
  },
  {
    ...mixing,
    id: 'play.solo',
    title: 'Solo this voice',
    icon: Headphones,
    keys: ['F4'],
    goatTrackerKeys: ['Mod+F7'],
    checked: () => usePlayback().isSolo(cursorTrack()),
    run: () => usePlayback().toggleSolo(cursorTrack()),
  },
  {
    ...mixing,
    id: 'play.unmuteAll',
    title: 'Unmute all voices',
    keys: ['Shift+F3'],
    goatTrackerKeys: ['Mod+Shift+F7'],
    enabled: () => usePlayback().muted.includes(true),
    run: () => usePlayback().unmuteAll(),
  },
  {
    id: 'play.audioSettings',
    title: 'Audio settings…',
    menu: 'play',
    group: 'settings',
    icon: AudioLines,
    run() {
      isAudioDialogOpen.value = true
    },
  },
]
