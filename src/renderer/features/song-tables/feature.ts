import { Table2 } from '@lucide/vue'
import { watch } from 'vue'
import type { Feature } from '../../app/feature'
import { useEditorStore } from '../../stores/editor'
import { inInstrumentMenu } from '../instruments/commands'
import { showsSongTables } from './shown'

export default {
  commands: inInstrumentMenu('tables', [
    {
      id: 'songTables',
      title: 'Song tables',
      icon: Table2,
      run() {
        useEditorStore().view = 'instrument'
        showsSongTables.value = true
      },
    },
  ]),
  start() {
    const editor = useEditorStore()
    watch(
      () => editor.instrument,
      () => (showsSongTables.value = false),
    )
  },
} satisfies Feature
