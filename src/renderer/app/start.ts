import { InputError } from '@core/common/errors'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { listenForCommandKeys } from '../commands/dispatch'
import { focusScope, isFocusLost } from '../commands/focus'
import { host } from '../host'
import { useCommands } from '../stores/commands'
import { useMessages } from '../stores/messages'
import { connectSettings, flushSettings } from '../stores/settings'
import { applyAppearance } from '../ui/appearance'
import EditorWindow from './EditorWindow.vue'
import { allCommands, features } from './features'

/** A canvas does not wait for a font as the page does. */
const loadFonts = (): Promise<unknown> =>
  Promise.allSettled(['Inter Variable', 'JetBrains Mono Variable'].map((font) => document.fonts.load(`12px "${font}"`)))

export async function startEditor(): Promise<void> {
  const app = createApp(EditorWindow).use(createPinia())
  const { report } = useMessages()
  app.config.errorHandler = (error) => {
    report(error)
    // A bug stays an uncaught error too, where debuggers and tests look for one.
    if (!(error instanceof InputError)) reportError(error)
  }

  const [settings] = await Promise.all([host.readSettings().catch(report), loadFonts()])
  connectSettings(settings ?? {}, (key, value) => void host.writeSetting(key, value).catch(report))
  addEventListener('pagehide', flushSettings)
  addEventListener('blur', flushSettings)

  applyAppearance()
  useCommands().register(allCommands)
  listenForCommandKeys()
  app.mount('#app')
  void focusScope('grid')
  // A click on a caption or a margin should not take the keyboard from the grid.
  addEventListener('click', () => isFocusLost() && focusScope('grid'))
  // One feature that fails or waits must not hold up the others.
  await Promise.all(features.map((feature) => (async () => feature.start?.())().catch(report)))
}
