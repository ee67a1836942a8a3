<script setup lang="ts" generic="Value extends string | number">
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui'
import type { Component } from 'vue'
import { useControlLabel } from './field'

/** One of a few choices, all in view. A click leaves the focus where it is. */
const props = defineProps<{
  options: readonly { value: Value; label: string; icon?: Component; title?: string; disabled?: boolean }[]
  label?: string
  iconsOnly?: boolean
  disabled?: boolean
}>()
const model = defineModel<Value>({ required: true })
const name = useControlLabel(props)
</script>

<template>
  <RadioGroupRoot v-model="model" class="ui-segmented" orientation="horizontal" :aria-label="name" :disabled="disabled">
    <RadioGroupItem
      v-for="option in options"
      :key="option.value"
      class="ui-segment"
      :value="option.value"
      :disabled="option.disabled"
      :aria-label="option.label"
      :title="option.title ?? (iconsOnly ? option.label : undefined)"
      @mousedown.prevent
    >
      <component :is="option.icon" v-if="option.icon" :size="14" aria-hidden="true" />
      <template v-if="!iconsOnly">{{ option.label }}</template>
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style>
.ui-segmented {
  display: inline-flex;
  flex: none;
  height: var(--control-height);
  padding: 2px;
  border-radius: 6px;
  background: var(--bg);
  box-shadow: inset 0 0 0 1px var(--border-strong);
}
.ui-segment {
  display: inline-flex;
  flex: 1 0 auto;
  align-items: center;
  justify-content: center;
  gap: 5px;
  padding: 0 9px;
  border-radius: 4px;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
}
.ui-segment:enabled:hover {
  color: var(--text);
}
.ui-segment:disabled {
  opacity: 0.45;
}
.ui-segment[data-state='checked'] {
  background: var(--hover);
  color: var(--text);
}
</style>
