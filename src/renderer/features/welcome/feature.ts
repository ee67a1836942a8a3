import { Sparkles } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import { useWelcome } from './useWelcome'
import WelcomeShelf from './WelcomeShelf.vue'

export default {
  shelves: [WelcomeShelf],
  commands: [
    {
      id: 'help.welcome',
      title: 'Welcome and demo songs',
      menu: 'help',
      group: 'welcome',
      icon: Sparkles,
      run: () => useWelcome().show(),
    },
  ],
} satisfies Feature
