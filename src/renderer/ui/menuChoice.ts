import { useCommands } from '../stores/commands'

export interface MenuChoice {
  /** Call before the menu takes the focus. */
  rememberFocus: () => void
  choose: (id: string) => void
  onClosed: (event: Event) => void
}

/** Runs a menu's command once the menu has gone and the focus is back, so that it acts as its key would. */
export function useMenuChoice(): MenuChoice {
  const commands = useCommands()
  let chosen: string | undefined
  let focused: Element | null = null
  return {
    rememberFocus() {
      if (!document.activeElement?.closest('[role=menu]')) focused = document.activeElement
    },
    choose: (id) => (chosen = id),
    onClosed(event) {
      event.preventDefault()
      // In a menu bar, one menu closes as its neighbour opens.
      if (document.querySelector('[role=menu][data-state=open]')) return
      const isFocusFree = document.activeElement === document.body || document.activeElement?.closest('[role^=menu]')
      if (isFocusFree && focused instanceof HTMLElement) focused.focus({ preventScroll: true })
      if (chosen) void commands.run(chosen)
      chosen = undefined
    },
  }
}
