import { type ContextMenuParams, Menu } from 'electron'
import { type NativeMenu, type NativeMenuItem, textActionOf } from '@host/menu'
import { menuTemplate } from './menuTemplate'

/** A key that the page leaves alone reaches the menu well within this. */
const KEY_ECHO_MS = 1000

export interface MenuTarget {
  /** When the page was last given a key, by `performance.now()`. */
  readonly lastKeyMs: number
  runCommand(id: string): void
}

const isMac = (): boolean => process.platform === 'darwin'

export function showEditorMenu(menus: readonly NativeMenu[], target: MenuTarget): void {
  /**
   * macOS offers a key to the page first, and to the menu if the page does nothing with it. The page has then
   * declined the command, and all that may be left to do is to edit text. Choosing an item with the arrows and Return
   * is also reported as by key, but the page sees none of those keys.
   */
  function choose(item: NativeMenuItem, isByKey: boolean): void {
    const textAction = textActionOf(item.key)
    if (isMac() && isByKey && textAction) return Menu.sendActionToFirstResponder(`${textAction}:`)
    if (isMac() && isByKey && performance.now() - target.lastKeyMs < KEY_ECHO_MS) return
    target.runCommand(item.id)
  }
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(menus, isMac(), choose)))
}

/** Electron has no context menu of its own. */
export function showTextMenu({ isEditable, editFlags }: ContextMenuParams): void {
  if (!isEditable) return
  Menu.buildFromTemplate([
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ]).popup()
}

/** On macOS the app goes on without a window. */
export function showWindowlessMenu(openWindow: () => void): void {
  const items = [{ id: 'window', title: 'New Window', group: '', enabled: true, key: 'Mod+N' }]
  const template = menuTemplate([{ id: 'file', title: 'File', items }], true, () => openWindow())
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
