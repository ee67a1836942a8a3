import type { MenuItemConstructorOptions as Item } from 'electron'
import { type NativeMenu, type NativeMenuItem, TEXT_ACTIONS, TEXT_KEYS, textActionOf } from '@host/menu'
import { singleLine } from '@host/names'

const SEPARATOR: Item = { type: 'separator' }
const SETTINGS_KEY = 'Mod+,'
const KEY_NAMES: Record<string, string> = {
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  NumpadAdd: 'numadd',
  NumpadSubtract: 'numsub',
  NumpadMultiply: 'nummult',
  NumpadDivide: 'numdiv',
  '+': 'Plus',
}
const SAME_NAME = /^([!-~]|F([1-9]|1\d|2[0-4])|Space|Tab|Backspace|Delete|Insert|Enter|Escape|Home|End|Page(Up|Down))$/

/** A key of the command table as Electron writes it, if Electron can show it. */
export function acceleratorOf(key: string, isMac: boolean): string | undefined {
  const [, modifiers, name] = /^((?:(?:Mod|Ctrl|Alt|Shift)\+)*)(.*)$/s.exec(key) ?? []
  // macOS cannot show a key without also listening for it, so keys that type or move in text stay off its menus.
  if (isMac && !/Mod|Ctrl/.test(modifiers) && !/^F\d/.test(name)) return undefined
  const electronName = Object.hasOwn(KEY_NAMES, name) ? KEY_NAMES[name] : SAME_NAME.exec(name)?.[0]
  return electronName && modifiers.replace('Mod', 'CmdOrCtrl') + electronName
}

/** An ampersand would mark the next letter as the item's mnemonic. */
const labelOf = (title: string): string => singleLine(title).replaceAll('&', '&&')

export type Choose = (item: NativeMenuItem, isByKey: boolean) => void

function itemsOf(items: readonly NativeMenuItem[], isMac: boolean, choose: Choose): Item[] {
  return items.flatMap((item, index) => {
    const { id, checked, key } = item
    const common = { id, label: labelOf(item.title), enabled: item.enabled || textActionOf(key) !== undefined }
    const entry: Item = item.items
      ? { ...common, submenu: itemsOf(item.items, isMac, choose) }
      : {
          ...common,
          ...(checked === undefined ? {} : { type: 'checkbox', checked }),
          accelerator: key && acceleratorOf(key, isMac),
          // The page handles every key, because only it knows where the focus is.
          registerAccelerator: false,
          click(menuItem, _window, event) {
            // Electron flips the mark by itself, but it is the page's to set.
            if (checked !== undefined) menuItem.checked = checked
            choose(item, event.triggeredByAccelerator === true)
          },
        }
    return index > 0 && items[index - 1].group !== item.group ? [SEPARATOR, entry] : [entry]
  })
}

function applicationMenu(settings: Item[]): Item {
  const groups: Item[][] = [
    [{ role: 'about' }],
    settings,
    [{ role: 'services' }],
    [{ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }],
    [{ role: 'quit' }],
  ]
  return {
    label: 'Gatebit',
    submenu: groups.flatMap((group) => (group.length > 0 ? [SEPARATOR, ...group] : [])).slice(1),
  }
}

/** The editor's menus, with what each platform expects around them. */
export function menuTemplate(menus: readonly NativeMenu[], isMac: boolean, choose: Choose): Item[] {
  const all = menus.flatMap(({ items }) => items)
  const settings = isMac ? all.filter(({ key }) => key === SETTINGS_KEY) : []
  // On macOS a text field gets these keys through the menu or not at all.
  const missingTextKeys = TEXT_ACTIONS.filter((action) => isMac && !all.some(({ key }) => key === TEXT_KEYS[action]))
  const endings: Record<string, Item[]> = {
    file: [SEPARATOR, { role: isMac ? 'close' : 'quit' }],
    edit: missingTextKeys.map((role) => ({ role, visible: false, acceleratorWorksWhenHidden: true })),
    view: isMac ? [SEPARATOR, { role: 'togglefullscreen' }] : [],
    help: isMac ? [] : [SEPARATOR, { role: 'about' }],
  }
  const template = menus.map(({ id, title, items }): Item => {
    const own = items.filter((item) => !settings.includes(item))
    const submenu = [...itemsOf(own, isMac, choose), ...(Object.hasOwn(endings, id) ? endings[id] : [])]
    if (submenu[0] === SEPARATOR) submenu.shift()
    // No mnemonics: Alt with a letter belongs to the command table.
    return { label: labelOf(title), submenu, ...(isMac && id === 'help' ? { role: 'help' } : {}) }
  })
  if (!isMac) return template
  const isHelp = ({ role }: Item): boolean => role === 'help'
  return [
    applicationMenu(itemsOf(settings, isMac, choose)),
    ...template.filter((menu) => !isHelp(menu)),
    { role: 'windowMenu' },
    ...template.filter(isHelp),
  ]
}
