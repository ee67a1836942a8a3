import { Binary, Download } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import { useBuild } from '../../stores/build'
import BuildStatus from './BuildStatus.vue'
import { isExportOpen } from './choices'
import ExportDialog from './ExportDialog.vue'

export default {
  commands: [
    {
      id: 'file.export',
      title: 'Export…',
      menu: 'file',
      group: 'export',
      keys: ['Mod+E'],
      goatTrackerKeys: ['F9', 'Mod+E'],
      icon: Download,
      run: () => void (isExportOpen.value = true),
    },
    {
      id: 'play.export',
      title: 'Play the export',
      menu: 'play',
      group: 'export',
      keys: ['Mod+Shift+E'],
      icon: Binary,
      checked: () => useBuild().playsExport,
      run: () => void (useBuild().playsExport = !useBuild().playsExport),
    },
  ],
  statusItems: [{ side: 'right', order: 50, component: BuildStatus }],
  overlays: [ExportDialog],
} satisfies Feature
