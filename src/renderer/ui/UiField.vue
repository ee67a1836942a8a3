<script setup lang="ts">
import { provide } from 'vue'
import { FIELD_LABEL } from './field'

/** A caption above its controls, or beside them if `inline`. It also names them for screen readers. */
const props = defineProps<{ label: string; hint?: string; inline?: boolean }>()
provide(FIELD_LABEL, () => props.label)
</script>

<template>
  <div class="ui-field" :class="{ inline }">
    <span class="caption">{{ label }}</span>
    <div class="controls"><slot /></div>
    <p v-if="hint" class="ui-hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.ui-field {
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
}
.inline {
  flex-direction: row;
  align-items: center;
  gap: 8px;
}
.caption {
  color: var(--text-dim);
  font-size: 11.5px;
  white-space: nowrap;
}
.controls {
  display: flex;
  align-items: center;
  gap: 8px;
  min-width: 0;
}
.inline .controls {
  flex: 1;
}
</style>
