import { type Command, MENU_TITLES, scopeOf } from './command'
import { buildMenus } from './menus'

const OUTSIDE_MENUS = { grid: 'In the grid', arrangement: 'In the lanes', global: 'Other' } as const

/** Where a command is listed: under its menu, or else under the place where its keys work. */
export const sectionOf = (command: Command): string =>
  command.menu ? MENU_TITLES[command.menu] : OUTSIDE_MENUS[scopeOf(command)]

/** Every command, in the order of the menus. */
export function listSections(commands: readonly Command[]): { title: string; commands: Command[] }[] {
  const inMenus = buildMenus(commands).map(({ title, groups }) => ({ title, commands: groups.flat() }))
  const others = Object.values(OUTSIDE_MENUS).map((title) => ({
    title,
    commands: commands.filter((command) => sectionOf(command) === title),
  }))
  return [...inMenus, ...others].filter((section) => section.commands.length > 0)
}

/** Where its keys work, unless that is everywhere. */
export const placeOf = (command: Command): string =>
  ({ grid: 'grid', arrangement: 'lanes', global: '' })[scopeOf(command)]
