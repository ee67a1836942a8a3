import { Redo2, Undo2 } from '@lucide/vue'
import type { Command } from '../commands/command'
import { useSongStore } from '../stores/song'

export const historyCommands: Command[] = [
  {
    id: 'edit.undo',
    title: 'Undo',
    menu: 'edit',
    group: 'history',
    keys: ['Mod+Z'],
    icon: Undo2,
    enabled: () => useSongStore().canUndo,
    run: () => useSongStore().undo(),
  },
  {
    id: 'edit.redo',
    title: 'Redo',
    menu: 'edit',
    group: 'history',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    icon: Redo2,
    enabled: () => useSongStore().canRedo,
    run: () => useSongStore().redo(),
  },
]
