<script setup lang="ts">
import { useControlLabel } from './field'

/** A switch. Its own `label` is shown beside it, unless `hideLabel`. */
const props = defineProps<{ label?: string; hideLabel?: boolean; disabled?: boolean }>()
const model = defineModel<boolean>({ required: true })
const name = useControlLabel(props)
</script>

<template>
  <button
    type="button"
    role="switch"
    class="ui-toggle"
    :aria-checked="model"
    :aria-label="name"
    :disabled="disabled"
    @mousedown.prevent
    @click="model = !model"
  >
    <span class="track" />
    <span v-if="label && !hideLabel">{{ label }}</span>
  </button>
</template>

<style scoped>
.ui-toggle {
  display: inline-flex;
  align-items: center;
  gap: 8px;
  min-height: var(--control-height);
  border-radius: var(--radius);
  outline-offset: 2px;
  text-align: left;
}
.ui-toggle:disabled {
  opacity: 0.45;
}
.track {
  flex: none;
  width: 28px;
  height: 16px;
  padding: 2px;
  border-radius: 8px;
  background: var(--border-strong);
}
.track::before {
  content: '';
  display: block;
  width: 12px;
  height: 12px;
  border-radius: 50%;
  background: var(--text-dim);
  transition: translate 0.1s;
}
[aria-checked='true'] .track {
  background: var(--accent);
}
[aria-checked='true'] .track::before {
  background: var(--on-accent);
  translate: 12px;
}
</style>
