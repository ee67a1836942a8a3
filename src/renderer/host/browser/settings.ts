import { createQueue } from '@core/common/queue'
import type { SettingsHost } from '@host/host'
import type { Launcher } from './launcher'

const STORAGE_KEY = 'gatebit.settings'

function readLocally(): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') }
  } catch {
    return {}
  }
}

/** The launcher's settings outlive a change of port or of browser. Without it the browser keeps them. */
export function browserSettings(launcher: Launcher): SettingsHost {
  const inTurn = createQueue()
  return {
    readSettings: () => launcher.call('readSettings').catch(readLocally),
    writeSetting(key, value) {
      return inTurn(() =>
        launcher
          .call('writeSetting', key, value ?? null)
          .catch(() => localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...readLocally(), [key]: value }))),
      )
    },
  }
}
