import type { Feature } from '../../app/feature'
import { usePlayback } from '../../stores/playback'
import AudioDialog from './AudioDialog.vue'
import AudioStatus from './AudioStatus.vue'
import { commands } from './commands'
import PaddleStatus from './PaddleStatus.vue'

export default {
  commands,
  statusItems: [
    { side: 'right', order: 80, component: PaddleStatus },
    { side: 'right', order: 90, component: AudioStatus },
  ],
  overlays: [AudioDialog],
  start: () => usePlayback().connect(),
} satisfies Feature
