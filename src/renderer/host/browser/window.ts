import type { WindowHost } from '@host/host'
import { windowTitle } from '@host/names'

export function browserWindow(): WindowHost {
  let isDirty = false
  // With the menu bar in the page there is no native menu to fill, hear from or stand in for.
  const withoutNativeMenu = (): void => {}
  return {
    hasNativeMenu: false,
    setMenu: withoutNativeMenu,
    onMenuCommand: withoutNativeMenu,
    editText: withoutNativeMenu,
    showWindowState(state) {
      isDirty = state.isDirty
      document.title = windowTitle(state.name, state.isDirty)
    },
    onCloseRequest() {
      addEventListener('beforeunload', (event) => {
        if (isDirty) event.preventDefault()
      })
    },
  }
}
