import type { Component } from 'vue'

export const MENU_TITLES = {
  file: 'File',
  edit: 'Edit',
  pattern: 'Pattern',
  arrange: 'Arrange',
  instrument: 'Instrument',
  play: 'Play',
  view: 'View',
  help: 'Help',
} as const

export type MenuId = keyof typeof MENU_TITLES

/** Keys of a scope other than `global` work while the focus is inside an element with that `data-key-scope`. */
export type KeyScope = 'global' | 'grid' | 'arrangement'

/** One row of the table behind the keys, menus, context menus, palette and help page. */
export interface Command {
  /** Such as `file.save`. Users' own keys are stored under it, so it never changes. */
  id: string
  title: string
  menu?: MenuId
  /** A menu keeps a group together, with a line between groups. */
  group?: string
  /**
   * By character: `Mod+S`, `Shift+F5`, `Alt+ArrowUp`, `Space`, `?`, `NumpadAdd`. Mod is Ctrl, or Command on a Mac.
   * A key that the focused element has already handled (`preventDefault`) runs no command.
   */
  keys?: string[]
  /** Replaces `keys` in the GoatTracker preset. */
  goatTrackerKeys?: string[]
  scope?: KeyScope
  icon?: Component
  enabled?: () => boolean
  checked?: () => boolean
  run: () => void | Promise<void>
}

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true
export const scopeOf = (command: Command): KeyScope => command.scope ?? 'global'
