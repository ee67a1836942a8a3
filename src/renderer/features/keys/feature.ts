import { Keyboard } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import KeysDialog from './KeysDialog.vue'
import { isShown } from './shown'

export default {
  overlays: [KeysDialog],
  commands: [
    {
      id: 'help.changeKeys',
      title: 'Change keys…',
      menu: 'help',
      group: 'find',
      icon: Keyboard,
      run: () => void (isShown.value = true),
    },
  ],
} satisfies Feature
