import { computed, type Ref, shallowReactive } from 'vue'
import type { ZodType } from 'zod'

type SaveSetting = (key: string, value: unknown) => void

/** Long enough to join the changes of a drag. */
const SAVE_DELAY_MS = 200

const stored = shallowReactive<Record<string, unknown>>({})
const unsavedKeys = new Set<string>()
let save: SaveSetting | undefined

/** Takes what the host remembered. Only keys that change are written, so those of other versions survive. */
export function connectSettings(remembered: Record<string, unknown>, saveSetting: SaveSetting): void {
  Object.assign(stored, remembered)
  save = saveSetting
}

/** Saves at once what is waiting to be saved. */
export function flushSettings(): void {
  for (const key of unsavedKeys) save?.(key, JSON.parse(JSON.stringify(stored[key] ?? null)))
  unsavedKeys.clear()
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
      if (unsavedKeys.size === 0) setTimeout(flushSettings, SAVE_DELAY_MS)
      unsavedKeys.add(key)
    },
  })
}
