import { type Command, MENU_TITLES, type MenuId } from './command'

export interface Menu {
  readonly id: MenuId
  readonly title: string
  /** In the order in which each group first appears in the table. */
  readonly groups: readonly (readonly Command[])[]
}

export function buildMenus(commands: readonly Command[]): Menu[] {
  const menus = (Object.keys(MENU_TITLES) as MenuId[]).map((id) => {
    const own = commands.filter(({ menu }) => menu === id)
    const groupNames = [...new Set(own.map(({ group }) => group))]
    return { id, title: MENU_TITLES[id], groups: groupNames.map((name) => own.filter(({ group }) => group === name)) }
  })
  return menus.filter(({ groups }) => groups.length > 0)
}
