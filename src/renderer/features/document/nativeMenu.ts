// Keeps the host's own menu bar in step with the command table.
import { type NativeMenu, type NativeMenuItem, textActionOf } from '@host/menu'
import { computed, watch } from 'vue'
import { type Command, isEnabled } from '../../commands/command'
import { isPopupTarget, isTextTarget } from '../../commands/focus'
import { buildMenus } from '../../commands/menus'
import { host } from '../../host'
import { useCommands } from '../../stores/commands'
import { useDocument } from '../../stores/document'
import { useMessages } from '../../stores/messages'

export const OPEN_RECENT = 'file.openRecent'
const CLEAR_RECENT = 'recent:clear'
const RECENT_FILE = 'recent:file:'
/** A native menu can only be replaced whole, so changes are gathered. */
const UPDATE_DELAY_MS = 50

function recentItems(): NativeMenuItem[] {
  const files = useDocument().recent.map(({ id, name, detail }) => ({
    id: RECENT_FILE + id,
    title: `${name} — ${detail}`,
  }))
  return [
    ...files.map((file) => ({ ...file, group: 'files', enabled: true })),
    { id: CLEAR_RECENT, title: 'Clear the list', group: '', enabled: files.length > 0 },
  ]
}

function itemOf(command: Command): NativeMenuItem {
  const { id, title, group = '' } = command
  if (id === OPEN_RECENT) return { id, title: 'Open recent', group, enabled: true, items: recentItems() }
  return {
    id,
    title,
    group,
    enabled: isEnabled(command),
    checked: command.checked?.(),
    key: useCommands().keysOf(id)[0],
  }
}

async function choose(id: string): Promise<unknown> {
  const commands = useCommands()
  const focused = document.activeElement
  const textAction = textActionOf(commands.keysOf(id)[0])
  if (textAction && isTextTarget(focused)) return host.editText(textAction)
  // As with keys, nothing but the transport is worked from behind a dialog.
  if (isPopupTarget(focused) && commands.find(id)?.menu !== 'play') return
  if (id === CLEAR_RECENT) return useDocument().clearRecent()
  return id.startsWith(RECENT_FILE) ? useDocument().openRecent(id.slice(RECENT_FILE.length)) : commands.run(id)
}

export function connectNativeMenu(): void {
  const menus = computed((): NativeMenu[] =>
    buildMenus(useCommands().all).map(({ id, title, groups }) => ({ id, title, items: groups.flat().map(itemOf) })),
  )
  let timer: ReturnType<typeof setTimeout> | undefined
  function update(): void {
    timer = undefined
    host.setMenu(menus.value)
  }
  watch(
    () => JSON.stringify(menus.value),
    () => (timer ??= setTimeout(update, UPDATE_DELAY_MS)),
  )
  update()
  host.onMenuCommand((id) => void choose(id).catch(useMessages().report))
}
