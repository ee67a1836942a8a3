<script setup lang="ts">
import type { MidiPart } from '@core/formats/midi'
import { computed } from 'vue'

/** A part's notes in miniature, by which a melody can be told from a bass line. `end` is in quarter notes. */
const props = defineProps<{ part?: MidiPart; end: number }>()

const [WIDTH, HEIGHT, MARGIN] = [240, 26, 3]

const outline = computed(() => {
  if (!props.part) return ''
  const { notes, lowestKey, highestKey } = props.part
  const x = (time: number): number => Math.round((time / props.end) * WIDTH)
  const rise = (key: number): number => (highestKey === lowestKey ? 0.5 : (key - lowestKey) / (highestKey - lowestKey))
  const y = (key: number): number => Math.round(HEIGHT - MARGIN - rise(key) * (HEIGHT - 2 * MARGIN))
  // Thousands of notes fall on far fewer pixels.
  const strokes = new Set(
    notes.map(({ start, end, key }) => `M${x(start)} ${y(key)}h${Math.max(1, x(end) - x(start))}`),
  )
  return [...strokes].join('')
})
</script>

<template>
  <svg class="roll" :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" preserveAspectRatio="none" aria-hidden="true">
    <path :d="outline" />
  </svg>
</template>

<style scoped>
.roll {
  width: 100%;
  height: var(--control-height);
  border-radius: var(--radius);
  background: var(--bg);
  stroke: currentColor;
  stroke-width: 1.5;
}
</style>
