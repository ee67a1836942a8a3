import { clamp } from '@core/common/numbers'
import type { Table } from '@core/song'
import { computed, ref, type WritableComputedRef } from 'vue'

/** A step that the table has, however it is edited; 0 if it has none. */
export function useSelectedStep(table: () => Table<unknown>): WritableComputedRef<number> {
  const wanted = ref(0)
  return computed({
    get: () => clamp(wanted.value, 0, Math.max(0, table().steps.length - 1)),
    set: (step) => (wanted.value = step),
  })
}
