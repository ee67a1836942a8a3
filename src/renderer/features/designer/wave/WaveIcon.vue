<script setup lang="ts">
import type { Waveform } from '../../../audio/registers'

defineProps<{ waveform: Waveform }>()

const PATHS = {
  triangle: 'M1 9 5 1l4 8 4-8 4 8',
  sawtooth: 'M1 9l8-8v8l8-8v8',
  pulse: 'M1 9V1h4v8h4V1h4v8h4',
  noise: 'M1 6l2-4 1.5 7 2-5 1.5 3 2-6 1.5 8 2-6 1.5 4 2-3',
}
</script>

<template>
  <svg width="18" height="10" aria-hidden="true"><path :d="PATHS[waveform]" /></svg>
</template>

<style scoped>
svg {
  flex: none;
  overflow: visible;
  fill: none;
  stroke: currentColor;
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 1.4;
}
</style>
