<script setup lang="ts">
import { formatWaveStep } from '@core/formats/gatebit/lines'
import type { Table, WaveStep } from '@core/song'
import { computed } from 'vue'
import { counted } from '../words'
import { colorOfWaveform, pitchOf, pitchScale, waveformAt } from './steps'

/** A wave table in one line: a bar for each step, as high as its pitch and coloured by its waveform. */
const props = defineProps<{ table: Table<WaveStep>; playing?: number | null }>()
const bars = computed(() => {
  const { heightOf } = pitchScale(props.table)
  return props.table.steps.map((step, index) => ({
    title: formatWaveStep(step),
    style: {
      color: colorOfWaveform(waveformAt(props.table, index)),
      '--height': `${15 + 85 * heightOf(pitchOf(step))}%`,
    },
  }))
})
</script>

<template>
  <div
    class="strip"
    :class="{ dense: bars.length > 24 }"
    role="img"
    :aria-label="`Wave table of ${counted(bars.length, 'step')}`"
  >
    <span
      v-for="(bar, index) in bars"
      :key="index"
      v-bind="bar"
      :class="{ looped: index >= (table.loopTo ?? Infinity), playing: index === playing }"
    />
    <span v-if="bars.length <= 4" class="count ui-hint">{{ counted(bars.length, 'step') }}</span>
  </div>
</template>

<style scoped>
.strip {
  display: flex;
  gap: 2px;
  min-width: 0;
  height: 28px;
  padding: 3px 4px 1px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--bg);
}
.dense {
  gap: 0;
}
span:not(.count) {
  flex: 0 1 14px;
  border-bottom: 2px solid transparent;
  background: linear-gradient(to top, currentColor var(--height), var(--raised) 0) padding-box;
}
span.looped {
  border-color: var(--text-dim);
}
span.playing {
  background: var(--playhead) padding-box;
}
.count {
  margin: 2px 2px 0 auto;
  white-space: nowrap;
}
</style>
