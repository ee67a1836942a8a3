import { KeyboardMusic } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import MidiDialog from './MidiDialog.vue'
import { useMidi } from './useMidi'

export default {
  overlays: [MidiDialog],
  commands: [
    {
      id: 'midi.settings',
      title: 'MIDI keyboards…',
      menu: 'play',
      group: 'keyboard',
      icon: KeyboardMusic,
      run: () => void (useMidi().isDialogOpen = true),
    },
  ],
} satisfies Feature
