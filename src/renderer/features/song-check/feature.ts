import { Stethoscope } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import CheckShelf from './CheckShelf.vue'
import CheckStatus from './CheckStatus.vue'
import { isCheckShown } from './shown'

export default {
  commands: [
    {
      id: 'song.check',
      title: 'Song check',
      menu: 'file',
      group: 'export',
      keys: ['Mod+Shift+M'],
      icon: Stethoscope,
      checked: () => isCheckShown.value,
      run: () => void (isCheckShown.value = !isCheckShown.value),
    },
  ],
  statusItems: [{ side: 'right', order: 60, component: CheckStatus }],
  shelves: [CheckShelf],
} satisfies Feature
