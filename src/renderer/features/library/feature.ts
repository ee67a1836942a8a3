import { LibraryBig } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import { inInstrumentMenu } from '../instruments/commands'
import { isLibraryOpen } from './entries'
import LibraryDialog from './LibraryDialog.vue'

export default {
  overlays: [LibraryDialog],
  commands: inInstrumentMenu('list', [
    {
      id: 'library',
      title: 'Instrument library…',
      icon: LibraryBig,
      keys: ['Mod+Shift+L'],
      run: () => void (isLibraryOpen.value = true),
    },
  ]),
} satisfies Feature
