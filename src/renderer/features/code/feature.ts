import { Code } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../../app/feature'
import { makeRoomForCode } from './room'

export default {
  views: [
    {
      id: 'code',
      title: 'Code',
      icon: Code,
      order: 9,
      component: defineAsyncComponent(() => import('./CodeView.vue')),
    },
  ],
  start: makeRoomForCode,
} satisfies Feature
