import { Code } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../../app/feature'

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
} satisfies Feature
