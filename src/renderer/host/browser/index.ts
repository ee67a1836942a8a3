import type { Host } from '@host/host'
import { browserFiles } from './files'
import { Launcher } from './launcher'
import { browserRecovery } from './recovery'
import { browserSettings } from './settings'
import { browserSongs } from './songs'
import { browserWindow } from './window'

/** The editor in a web browser. The launcher, where there is one, lends it the disk. */
export function createBrowserHost(): Host {
  const launcher = new Launcher()
  return {
    kind: 'browser',
    isMac: /^Mac|^iP/.test(globalThis.navigator?.platform ?? ''),
    ...browserFiles,
    ...browserSongs(launcher),
    ...browserSettings(launcher),
    ...browserRecovery(launcher),
    ...browserWindow(),
  }
}
