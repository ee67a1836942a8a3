import { isWav } from '@core/formats/wavReader'
import { LIMITS } from '@core/song'
import { AudioLines, Plus } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../../app/feature'
import { onFileDropped } from '../../host'
import { useSongStore } from '../../stores/song'
import { addSampleFile, chooseSampleFile } from './actions'

export default {
  views: [
    {
      id: 'samples',
      title: 'Samples',
      icon: AudioLines,
      order: 3,
      component: defineAsyncComponent(() => import('./SamplesView.vue')),
    },
  ],
  commands: [
    {
      id: 'sample.add',
      title: 'Add a sample from a WAV file…',
      menu: 'instrument',
      group: 'samples and effects',
      icon: Plus,
      enabled: () => useSongStore().song.samples.length < LIMITS.samples,
      run: chooseSampleFile,
    },
  ],
  start() {
    onFileDropped(({ name, bytes }) => isWav(bytes) || /\.wav$/i.test(name), addSampleFile)
  },
} satisfies Feature
