import { computed, type ComputedRef, inject, type InjectionKey } from 'vue'

export const FIELD_LABEL: InjectionKey<() => string> = Symbol('field label')

/** A control's name for screen readers: its own `label`, or else that of the UiField round it. */
export function useControlLabel(props: { label?: string }): ComputedRef<string | undefined> {
  const fieldLabel = inject(FIELD_LABEL, undefined)
  return computed(() => props.label ?? fieldLabel?.())
}
