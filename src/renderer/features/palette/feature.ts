import { Search } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import CommandPalette from './CommandPalette.vue'
import { isShown } from './palette'

export default {
  overlays: [CommandPalette],
  commands: [
    {
      id: 'help.palette',
      title: 'Find a command…',
      menu: 'help',
      group: 'find',
      keys: ['Mod+K', 'Mod+Shift+P'],
      icon: Search,
      run: () => void (isShown.value = true),
    },
  ],
} satisfies Feature
