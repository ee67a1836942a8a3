<script setup lang="ts">
import { computed } from 'vue'
import { useCellWords } from './useCellWords'

const words = useCellWords()
const whole = computed(() => words.value.phrases.map(({ text }) => text).join('\n'))
</script>

<template>
  <div class="cell-status" role="group" aria-label="Cell under the cursor" :title="whole">
    <span class="place">{{ words.place }}</span>
    <span
      v-for="{ field, text, color, isUnderCursor } in words.phrases"
      :key="field"
      class="ui-ellipsis phrase"
      :class="{ current: isUnderCursor }"
      :style="{ color: `var(${color})` }"
    >
      {{ text }}
    </span>
    <span v-if="words.hint" class="ui-ellipsis hint">{{ words.hint }}</span>
  </div>
</template>

<style scoped>
.cell-status {
  display: flex;
  flex: 1;
  gap: 16px;
  min-width: 0;
  overflow: hidden;
  white-space: nowrap;
}
.place {
  flex: none;
  min-width: 104px;
  color: var(--text-dim);
}
.phrase {
  flex-shrink: 50;
}
.current {
  flex-shrink: 1;
}
.hint {
  flex-shrink: 100;
  color: var(--text-muted);
}
</style>
