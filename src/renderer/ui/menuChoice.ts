import { nextTick } from 'vue'
import { isFocusLost } from '../commands/focus'
import { useCommands } from '../stores/commands'

export interface MenuChoice {
  /** Call before the menu takes the focus. */
  rememberFocus: () => void
  choose: (id: string) => void
  onClosed: (event: Event) => Promise<void>
}

const isFocusInMenus = (): boolean => Boolean(document.activeElement?.closest('[role^=menu]'))

/** Runs a menu's command once the menu has gone and the focus is back, so that it acts as its key would. */
export function useMenuChoice(): MenuChoice {
  const commands = useCommands()
  let chosen: string | undefined
  let focused: Element | null = null
  return {
    rememberFocus() {
      if (!isFocusInMenus()) focused = document.activeElement
    },
    choose: (id) => (chosen = id),
    async onClosed(event) {
      event.preventDefault()
      await nextTick()
      // In a menu bar, one menu closes as its neighbour opens.
      if (document.querySelector('[role=menu][data-state=open]')) return
      if ((isFocusLost() || isFocusInMenus()) && focused instanceof HTMLElement) focused.focus({ preventScroll: true })
      if (chosen) void commands.run(chosen)
      chosen = undefined
      focused = null
    },
  }
}
