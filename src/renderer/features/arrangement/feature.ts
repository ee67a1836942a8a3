import type { Feature } from '../../app/feature'
import ArrangementPanel from './ArrangementPanel.vue'
import CleanupDialog from './CleanupDialog.vue'
import { arrangementCommands } from './commands'
import PatternPicker from './PatternPicker.vue'
import SubtunesDialog from './SubtunesDialog.vue'

export default {
  commands: arrangementCommands,
  panels: [{ side: 'left', order: 0, component: ArrangementPanel }],
  overlays: [PatternPicker, SubtunesDialog, CleanupDialog],
} satisfies Feature
