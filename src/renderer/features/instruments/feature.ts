import type { Feature } from '../../app/feature'
import { onFileDropped } from '../../host'
import { instrumentCommands } from './commands'
import { countGestures } from './gesture'
import InstrumentPanel from './InstrumentPanel.vue'
import { addInstrumentFile, isInstrumentFile } from './transfer'

export default {
  panels: [{ side: 'right', order: 0, component: InstrumentPanel }],
  commands: instrumentCommands,
  start() {
    countGestures()
    onFileDropped(isInstrumentFile, addInstrumentFile)
  },
} satisfies Feature
