import { ZoomIn, ZoomOut } from '@lucide/vue'
import type { Feature } from '../../app/feature'
import type { Command } from '../../commands/command'
import { themeChoice, zoom, ZOOM_STEPS } from '../../ui/appearance'

const larger = (): number | undefined => ZOOM_STEPS.find((step) => step > zoom.value)
const smaller = (): number | undefined => ZOOM_STEPS.findLast((step) => step < zoom.value)

const zoomTo = (next: () => number | undefined): Pick<Command, 'menu' | 'group' | 'enabled' | 'run'> => ({
  menu: 'view',
  group: 'zoom',
  enabled: () => (next() ?? zoom.value) !== zoom.value,
  run: () => void (zoom.value = next() ?? zoom.value),
})

const themeCommand = (choice: typeof themeChoice.value, title: string): Command => ({
  id: `view.${choice}Theme`,
  title,
  menu: 'view',
  group: 'theme',
  checked: () => themeChoice.value === choice,
  run: () => void (themeChoice.value = choice),
})

export default {
  commands: [
    { id: 'view.zoomIn', title: 'Zoom in', keys: ['Mod++', 'Mod+='], icon: ZoomIn, ...zoomTo(larger) },
    { id: 'view.zoomOut', title: 'Zoom out', keys: ['Mod+-'], icon: ZoomOut, ...zoomTo(smaller) },
    { id: 'view.zoomReset', title: 'Actual size', keys: ['Mod+0'], ...zoomTo(() => 1) },
    themeCommand('dark', 'Dark theme'),
    themeCommand('light', 'Light theme'),
    themeCommand('system', 'The system’s theme'),
  ],
} satisfies Feature
