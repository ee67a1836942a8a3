import { computed, type Ref, shallowReactive } from 'vue'
import type { ZodType } from 'zod'

type StoredSettings = Record<string, unknown>

/** Long enough to join the changes of a drag. */
const SAVE_DELAY_MS = 200

const stored = shallowReactive<StoredSettings>({})
let save: ((settings: StoredSettings) => void) | undefined
let saveTimer: ReturnType<typeof setTimeout> | undefined

/** Takes what the host remembered. Keys that this version does not know are saved again untouched. */
export function connectSettings(remembered: unknown, saveSettings: (settings: StoredSettings) => void): void {
  if (typeof remembered === 'object' && !Array.isArray(remembered)) Object.assign(stored, remembered)
  save = saveSettings
}

/** Saves at once what is waiting to be saved. */
export function flushSettings(): void {
  if (saveTimer === undefined) return
  clearTimeout(saveTimer)
  saveTimer = undefined
  save?.(JSON.parse(JSON.stringify(stored)))
}

/** A remembered value, which may be declared at any time. Assign a whole new value to change it. */
export function useSetting<T>(key: string, schema: ZodType<T>, fallback: T): Ref<T> {
  return computed({
    get() {
      const parsed = stored[key] === undefined ? undefined : schema.safeParse(stored[key])
      return parsed?.success ? parsed.data : fallback
    },
    set(value) {
      stored[key] = value
      saveTimer ??= setTimeout(flushSettings, SAVE_DELAY_MS)
    },
  })
}
