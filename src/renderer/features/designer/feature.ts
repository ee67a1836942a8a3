import { AudioWaveform, GitCompareArrows, History, Pin, Repeat } from '@lucide/vue'
import { defineAsyncComponent } from 'vue'
import type { Feature } from '../../app/feature'
import type { Command } from '../../commands/command'
import { inInstrumentMenu } from '../instruments/commands'
import { useInstrument } from '../instruments/useInstrument'
import { type Latch, useAudition } from './audition/useAudition'
import './designer.css'

const latching = (latch: Latch): Pick<Command, 'checked' | 'run'> => ({
  checked: () => useAudition().latch === latch,
  run() {
    const audition = useAudition()
    audition.latch = audition.latch === latch ? 'off' : latch
  },
})

export default {
  views: [
    {
      id: 'instrument',
      title: 'Instrument',
      icon: AudioWaveform,
      order: 1,
      component: defineAsyncComponent(() => import('./DesignerView.vue')),
    },
  ],
  commands: inInstrumentMenu('listen', [
    { id: 'hold', title: 'Hold a note', icon: Pin, keys: ['F9'], goatTrackerKeys: [], ...latching('hold') },
    { id: 'repeat', title: 'Repeat a note', icon: Repeat, keys: ['Shift+F9'], ...latching('repeat') },
    {
      id: 'compare',
      title: 'Hear the saved version',
      icon: GitCompareArrows,
      keys: ['Mod+F9'],
      enabled: () => useInstrument().hasChanged,
      checked: () => useInstrument().isComparing,
      run() {
        const instrument = useInstrument()
        instrument.isComparing = !instrument.isComparing
      },
    },
    {
      id: 'revert',
      title: 'Go back to the saved version',
      icon: History,
      enabled: () => useInstrument().hasChanged,
      run: () => useInstrument().change('Go back to the saved instrument', () => useInstrument().saved),
    },
  ]),
} satisfies Feature
