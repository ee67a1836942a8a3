export const TEXT_ACTIONS = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const
export type TextAction = (typeof TEXT_ACTIONS)[number]

/** The keys that edit text on every platform. */
export const TEXT_KEYS: Readonly<Record<TextAction, string>> = {
  undo: 'Mod+Z',
  redo: 'Mod+Shift+Z',
  cut: 'Mod+X',
  copy: 'Mod+C',
  paste: 'Mod+V',
  selectAll: 'Mod+A',
}

export const textActionOf = (key?: string): TextAction | undefined =>
  TEXT_ACTIONS.find((action) => TEXT_KEYS[action] === key)

export interface NativeMenuItem {
  /** What `onMenuCommand` reports when the item is chosen. */
  readonly id: string
  readonly title: string
  /** Neighbours of different groups have a separator between them. */
  readonly group: string
  readonly enabled: boolean
  readonly checked?: boolean
  /** As the command table writes it: 'Mod+Shift+S'. */
  readonly key?: string
  /** Makes the item a submenu. */
  readonly items?: readonly NativeMenuItem[]
}

export interface NativeMenu {
  readonly id: string
  readonly title: string
  readonly items: readonly NativeMenuItem[]
}
