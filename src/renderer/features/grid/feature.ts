import { Rows3 } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import { blockCommands } from './blockCommands'
import CellStatus from './CellStatus.vue'
import { clipboardCommands, listenForClipboardEvents } from './clipboard'
import { cursorCommands } from './cursorCommands'
import { entryCommands } from './entryCommands'
import PatternView from './PatternView.vue'
import ReplaceInstrumentDialog from './ReplaceInstrumentDialog.vue'

export default {
  views: [{ id: 'patterns', title: 'Patterns', icon: Rows3, order: 0, component: PatternView }],
  statusItems: [{ side: 'left', order: 0, component: CellStatus }],
  overlays: [ReplaceInstrumentDialog],
  commands: [...clipboardCommands, ...cursorCommands, ...entryCommands, ...blockCommands],
  start: listenForClipboardEvents,
} satisfies Feature
