import { CircleHelp } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import HelpDialog from './HelpDialog.vue'
import { isShown } from './shown'

export default {
  overlays: [HelpDialog],
  commands: [
    {
      id: 'help.reference',
      title: 'Keys and effects…',
      menu: 'help',
      group: 'find',
      keys: ['F1'],
      goatTrackerKeys: ['F12'],
      icon: CircleHelp,
      run: () => void (isShown.value = true),
    },
  ],
} satisfies Feature
