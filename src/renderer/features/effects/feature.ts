import { WandSparkles } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import { gridEdit } from '../grid/gridCommand'
import EffectPicker from './EffectPicker.vue'
import { isPickerOpen } from './picker'

export default {
  overlays: [EffectPicker],
  commands: [
    gridEdit('notes', {
      id: 'effects.pick',
      title: 'Effect…',
      icon: WandSparkles,
      keys: ['Enter', 'Mod+F'],
      run: () => void (isPickerOpen.value = true),
    }),
  ],
} satisfies Feature
