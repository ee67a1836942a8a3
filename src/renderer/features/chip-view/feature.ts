import { isPsid } from '@core/formats/psid'
import { Cpu, FileAudio } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../../app/feature'
import { onFileDropped } from '../../host'
import { chooseTune, playTuneFile } from './openTune'

export default {
  views: [
    { id: 'chip', title: 'Chip', icon: Cpu, order: 2, component: defineAsyncComponent(() => import('./ChipView.vue')) },
  ],
  commands: [
    {
      id: 'chip.openTune',
      title: 'Listen to a .sid file…',
      menu: 'play',
      group: 'settings',
      icon: FileAudio,
      run: chooseTune,
    },
  ],
  start() {
    onFileDropped(({ name, bytes }) => isPsid(bytes) || /\.[pr]?sid$/i.test(name), playTuneFile)
  },
} satisfies Feature
