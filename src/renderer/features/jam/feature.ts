import { clamp } from '@core/common/numbers'
import type { Feature } from '../../app/feature'
import type { Command } from '../../commands/command'
import { MAX_OCTAVE, MAX_STEP_ROWS, useEditorStore } from '../../stores/editor'
import { listenForNoteKeys } from './keyboard'

const nudge = (setting: 'octave' | 'step', by: number, max: number): Pick<Command, 'menu' | 'group' | 'run'> => ({
  menu: 'play',
  group: 'keyboard',
  run() {
    const editor = useEditorStore()
    editor[setting] = clamp(editor[setting] + by, 0, max)
  },
})

export default {
  start: listenForNoteKeys,
  commands: [
    {
      id: 'jam.toggleEditing',
      title: 'Edit mode (off: jam)',
      menu: 'play',
      group: 'keyboard',
      keys: ['Mod+Enter'],
      goatTrackerKeys: ['Space'],
      checked: () => useEditorStore().isEditing,
      run() {
        const editor = useEditorStore()
        editor.isEditing = !editor.isEditing
      },
    },
    { id: 'jam.octaveDown', title: 'Octave down', keys: ['[', 'NumpadDivide'], ...nudge('octave', -1, MAX_OCTAVE) },
    { id: 'jam.octaveUp', title: 'Octave up', keys: [']', 'NumpadMultiply'], ...nudge('octave', 1, MAX_OCTAVE) },
    {
      id: 'jam.stepDown',
      title: 'Shorter edit step',
      keys: ['{', 'Mod+NumpadDivide'],
      ...nudge('step', -1, MAX_STEP_ROWS),
    },
    {
      id: 'jam.stepUp',
      title: 'Longer edit step',
      keys: ['}', 'Mod+NumpadMultiply'],
      ...nudge('step', 1, MAX_STEP_ROWS),
    },
  ],
} satisfies Feature
