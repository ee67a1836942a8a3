import type { Component } from 'vue'
import type { Command } from '../commands/command'

/** A tab of the centre. It is kept alive while another is shown. */
export interface View {
  id: string
  title: string
  icon: Component
  order: number
  component: Component
}

export interface SideItem {
  side: 'left' | 'right'
  order: number
  component: Component
}

/** What a folder of features/ adds to the editor, as the default export of its feature.ts. */
export interface Feature {
  commands?: Command[]
  views?: View[]
  /** Stacked in a column of a set height; each scrolls by itself. */
  panels?: SideItem[]
  statusItems?: SideItem[]
  /** Strips under the centre's tab: always mounted, they show themselves. */
  shelves?: Component[]
  /** Dialogs: always mounted, they show themselves. */
  overlays?: Component[]
  /** Called once, when the stores and settings are ready. */
  start?: () => void | Promise<void>
}
