<script setup lang="ts">
import type { Component } from 'vue'

/** With `pressed` it is a toggle. A click leaves the focus where it is, so that typing goes on. */
withDefaults(
  defineProps<{
    icon: Component
    label: string
    shortcut?: string
    pressed?: boolean
    disabled?: boolean
    small?: boolean
  }>(),
  { pressed: undefined },
)
</script>

<template>
  <button
    type="button"
    class="ui-icon-button"
    :class="{ small }"
    :aria-label="label"
    :aria-pressed="pressed"
    :title="shortcut ? `${label} (${shortcut})` : label"
    :disabled="disabled"
    @mousedown.prevent
  >
    <component :is="icon" :size="small ? 13 : 15" aria-hidden="true" />
  </button>
</template>

<style scoped>
.ui-icon-button {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: var(--control-height);
  height: var(--control-height);
  border-radius: var(--radius);
  color: var(--text-dim);
}
.small {
  width: 20px;
  height: 20px;
}
.ui-icon-button:enabled:hover {
  background: var(--hover);
  color: var(--text);
}
.ui-icon-button[aria-pressed='true'],
.ui-icon-button[aria-pressed='true']:enabled:hover {
  background: var(--accent-soft);
  color: var(--accent);
}
.ui-icon-button:disabled {
  opacity: 0.35;
}
</style>
