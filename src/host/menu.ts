export const TEXT_ACTIONS = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const
export type TextAction = (typeof TEXT_ACTIONS)[number]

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
  /** What the item's key means in a text field. */
  readonly textAction?: TextAction
  /** Makes the item a submenu. */
  readonly items?: readonly NativeMenuItem[]
}

export interface NativeMenu {
  readonly id: string
  readonly title: string
  readonly items: readonly NativeMenuItem[]
}
