<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ variant?: 'primary' | 'danger' | 'ghost'; icon?: Component; disabled?: boolean }>()
</script>

<template>
  <button type="button" class="ui-button" :class="variant" :disabled="disabled">
    <component :is="icon" v-if="icon" :size="14" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.ui-button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 12px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--raised);
  font-weight: 500;
  white-space: nowrap;
}
.ghost {
  padding: 0 8px;
  border-color: transparent;
  background: none;
  color: var(--text-dim);
}
.ui-button:enabled:hover {
  background: var(--hover);
}
.ui-button.primary {
  border-color: transparent;
  outline-offset: 1px;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.ui-button.primary:enabled:hover {
  background: color-mix(in srgb, var(--accent), var(--text) 18%);
}
.danger {
  color: var(--danger);
}
.ui-button:disabled {
  opacity: 0.45;
}
</style>
