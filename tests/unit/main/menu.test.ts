import type { MenuItemConstructorOptions as Item } from 'electron'
import { describe, expect, it } from 'vitest'
import type { NativeMenu } from '@host/menu'
import { acceleratorOf, menuTemplate } from '../../../src/main/menuTemplate'

const item = (id: string, more = {}) => ({ id, title: id, group: '', enabled: true, ...more })
const MENUS: NativeMenu[] = [
  { id: 'file', title: 'File', items: [item('R&B\nsong'), item('save', { group: 'save', key: 'Mod+S' })] },
  {
    id: 'edit',
    title: 'Edit',
    items: [item('copy', { key: 'Mod+C', enabled: false }), item('settings', { key: 'Mod+,' })],
  },
  { id: 'help', title: 'Help', items: [] },
]
const build = (isMac: boolean) => menuTemplate(MENUS, isMac, () => {})
const itemsOf = (menu: Item) => menu.submenu as Item[]
const outline = (items: Item[]) => items.map(({ label, role, type }) => label ?? role ?? type)

describe('the native menu', () => {
  it('follows the conventions of Windows and Linux, and leaves every key to the page', () => {
    const [file, edit, help] = build(false)
    expect(outline(itemsOf(file))).toEqual(['R&&B song', 'separator', 'save', 'separator', 'quit'])
    expect(outline(itemsOf(edit))).toEqual(['copy', 'settings'])
    expect(outline(itemsOf(help))).toEqual(['about'])
    expect(itemsOf(file)[2]).toMatchObject({ accelerator: 'CmdOrCtrl+S', registerAccelerator: false })
  })

  it('follows those of macOS, where text fields depend on it for their keys', () => {
    const menus = build(true)
    expect(outline(menus)).toEqual(['Gatebit', 'File', 'Edit', 'windowMenu', 'Help'])
    expect(
      outline(itemsOf(menus[0]))
        .filter((name) => name !== 'separator')
        .join(' '),
    ).toBe('about settings services hide hideOthers unhide quit')
    expect(outline(itemsOf(menus[1])).at(-1)).toBe('close')
    expect(outline(itemsOf(menus[2]))).toEqual(['copy', 'undo', 'redo', 'cut', 'paste', 'selectAll'])
    expect(itemsOf(menus[2])[0].enabled).toBe(true)
  })

  it.each([
    ['Mod+Shift+S', 'CmdOrCtrl+Shift+S', 'CmdOrCtrl+Shift+S'],
    ['Mod++', 'CmdOrCtrl+Plus', 'CmdOrCtrl+Plus'],
    ['Shift+F5', 'Shift+F5', 'Shift+F5'],
    ['Alt+ArrowUp', 'Alt+Up', undefined],
    ['Space', 'Space', undefined],
    ['NumpadAdd', 'numadd', undefined],
    ['Mod+ö', undefined, undefined],
  ])('shows %s as %s, and on macOS as %s', (key, elsewhere, onMac) => {
    expect([acceleratorOf(key, false), acceleratorOf(key, true)]).toEqual([elsewhere, onMac])
  })
})
