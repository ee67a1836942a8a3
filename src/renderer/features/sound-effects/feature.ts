import { LIMITS } from '@core/song'
import { Gamepad2, Plus, Zap } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../../app/feature'
import { useSongStore } from '../../stores/song'
import { useSoundEffects, VIEW_ID } from './useSoundEffects'

const count = (): number => useSongStore().song.soundEffects.length

export default {
  views: [
    {
      id: VIEW_ID,
      title: 'Sound effects',
      icon: Gamepad2,
      order: 4,
      component: defineAsyncComponent(() => import('./SoundEffectsView.vue')),
    },
  ],
  commands: [
    {
      id: 'soundEffect.add',
      title: 'Make a sound effect of the instrument',
      menu: 'instrument',
      group: 'samples and effects',
      icon: Plus,
      enabled: () => count() < LIMITS.soundEffects,
      run: () => useSoundEffects().add(),
    },
    {
      id: 'soundEffect.fire',
      title: 'Fire the sound effect',
      menu: 'play',
      group: 'keyboard',
      keys: ['Mod+Shift+F'],
      icon: Zap,
      enabled: () => count() > 0,
      run: () => useSoundEffects().fire(),
    },
  ],
} satisfies Feature
