import { PanelLeft, PanelRight } from '@lucide/vue'
import { z } from 'zod'
import type { Command } from '../commands/command'
import { focusScope } from '../commands/focus'
import { useEditorStore } from '../stores/editor'
import { useSetting } from '../stores/settings'
import type { View } from './feature'

const panelSchema = z.object({ isShown: z.boolean(), width: z.number().min(0).nullable() })
/** With no width of the user's, a panel follows the window and the song. */
const STANDARD_PANEL = { isShown: true, width: null }

export const panels = {
  left: useSetting('layout.left', panelSchema, STANDARD_PANEL),
  right: useSetting('layout.right', panelSchema, STANDARD_PANEL),
}

export function showPanel(side: 'left' | 'right', isShown: boolean): void {
  panels[side].value = { ...panels[side].value, isShown }
}

const GOATTRACKER_VIEW_KEYS: Record<string, string[]> = { patterns: ['F5'], instrument: ['F7'] }

const viewCommand = ({ id, title, icon }: View, index: number): Command => ({
  id: `view.${id}`,
  title: `Show ${title.toLowerCase()}`,
  menu: 'view',
  group: 'tabs',
  keys: [`Mod+${index + 1}`],
  goatTrackerKeys: GOATTRACKER_VIEW_KEYS[id]?.concat(`Mod+${index + 1}`),
  icon,
  run() {
    useEditorStore().view = id
    return focusScope('grid')
  },
})

const panelCommand = (side: 'left' | 'right'): Pick<Command, 'menu' | 'group' | 'checked' | 'run'> => ({
  menu: 'view',
  group: 'panels',
  checked: () => panels[side].value.isShown,
  run: () => showPanel(side, !panels[side].value.isShown),
})

export const layoutCommands = (views: readonly View[]): Command[] => [
  ...views.map(viewCommand),
  { id: 'view.leftPanel', title: 'Arrangement panel', keys: ['Mod+B'], icon: PanelLeft, ...panelCommand('left') },
  {
    id: 'view.rightPanel',
    title: 'Instrument panel',
    keys: ['Mod+Shift+B'],
    icon: PanelRight,
    ...panelCommand('right'),
  },
  {
    id: 'view.resetLayout',
    title: 'Reset the layout',
    menu: 'view',
    group: 'panels',
    run() {
      panels.left.value = panels.right.value = STANDARD_PANEL
    },
  },
]
