<script setup lang="ts" generic="Value extends string | number">
import { Check, ChevronDown } from '@lucide/vue'
import {
  SelectContent,
  SelectItem,
  SelectItemIndicator,
  SelectItemText,
  SelectPortal,
  SelectRoot,
  SelectTrigger,
  SelectViewport,
} from 'reka-ui'
import { computed, ref, watch } from 'vue'
import { useControlLabel } from './field'

defineOptions({ inheritAttrs: false })
const props = defineProps<{
  /** A value may not be the empty string. */
  options: readonly { value: Value; label: string; hint?: string; disabled?: boolean }[]
  label?: string
  placeholder?: string
  disabled?: boolean
}>()
const model = defineModel<Value>({ required: true })
const name = useControlLabel(props)
const isOpen = ref(false)
const shown = computed(() => props.options.find(({ value }) => value === model.value)?.label ?? props.placeholder)

// Used with the mouse, it gives the keyboard back to the grid or the lanes.
let focused: HTMLElement | null | undefined
const rememberFocus = (): void => void (focused ??= document.activeElement?.closest('[data-key-scope][tabindex]'))
watch(isOpen, (opened) => {
  if (opened) return
  const before = focused
  focused = null
  if (before)
    setTimeout(() => document.activeElement?.matches('body, .ui-select') && before.focus({ preventScroll: true }))
})
</script>

<template>
  <SelectRoot v-model="model" v-model:open="isOpen" :disabled="disabled">
    <SelectTrigger class="ui-input ui-select" :aria-label="name" v-bind="$attrs" @pointerdown.capture="rememberFocus">
      <span class="ui-ellipsis">{{ shown }}</span>
      <ChevronDown :size="13" aria-hidden="true" />
    </SelectTrigger>
    <!-- A closed list would otherwise keep all its items mounted. -->
    <SelectPortal v-if="isOpen">
      <SelectContent class="ui-menu ui-popup ui-select-list" position="popper" :side-offset="4" :aria-label="name">
        <SelectViewport>
          <SelectItem
            v-for="option in options"
            :key="option.value"
            class="ui-menu-item"
            :value="option.value"
            :disabled="option.disabled"
          >
            <span class="ui-menu-icon">
              <SelectItemIndicator as-child><Check :size="14" /></SelectItemIndicator>
            </span>
            <SelectItemText>{{ option.label }}</SelectItemText>
            <span v-if="option.hint" class="ui-menu-keys">{{ option.hint }}</span>
          </SelectItem>
        </SelectViewport>
      </SelectContent>
    </SelectPortal>
  </SelectRoot>
</template>

<style>
.ui-select {
  display: inline-flex;
  align-items: center;
  justify-content: space-between;
  gap: 6px;
  padding-right: 6px;
}
.ui-select > svg {
  color: var(--text-muted);
}
.ui-menu.ui-select-list {
  min-width: calc(var(--reka-select-trigger-width) / var(--zoom));
}
</style>
