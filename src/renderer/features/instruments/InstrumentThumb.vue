<script setup lang="ts">
import { Control } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { mainWaveform } from '@core/edit/instrumentShapes'
import type { Instrument } from '@core/song'
import { computed } from 'vue'
import { WAVEFORMS } from '../../audio/registers'
import { envelopeShape } from '../designer/envelope/shape'
import { pathThrough } from '../designer/plot/paths'

/** The instrument's waveform inside its envelope, coloured by the waveform. */
const props = defineProps<{ instrument: Instrument }>()

const [WIDTH, HEIGHT] = [42, 16]
const CYCLE_PX = 6
/** One cycle each, as pairs of phase and level. */
const CYCLES = {
  triangle: [
    [0, -1],
    [0.5, 1],
  ],
  sawtooth: [
    [0, -1],
    [1, 1],
  ],
  pulse: [
    [0, -1],
    [0, 1],
    [0.5, 1],
    [0.5, -1],
  ],
  noise: [
    [0, -1],
    [0.2, 0.7],
    [0.35, -0.4],
    [0.55, 1],
    [0.7, -0.8],
    [0.85, 0.3],
  ],
}

const waveform = computed(() => {
  const { wave } = props.instrument
  const last = wave.steps.findLast((step) => step.kind === 'wave')
  const byte = last && last.waveform & Control.noise ? Control.noise : mainWaveform(wave)
  return WAVEFORMS.findLast((name) => byte & Control[name])
})

const path = computed(() => {
  const { outline } = envelopeShape(props.instrument.envelope, 'pal', { left: 0, width: WIDTH, top: 0, height: 1 })
  const levelAt = (x: number): number => {
    const next = outline.findIndex((point) => point.x > x)
    if (next <= 0) return 0
    const [a, b] = [outline[next - 1], outline[next]]
    return 1 - (a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x))
  }
  const cycle = waveform.value ? CYCLES[waveform.value] : [[0, 0]]
  const points = range(WIDTH / CYCLE_PX).flatMap((count) =>
    cycle.map(([phase, level]) => {
      const x = (count + phase) * CYCLE_PX
      return { x, y: (HEIGHT / 2) * (1 - level * levelAt(x)) }
    }),
  )
  return pathThrough([...points, { x: WIDTH, y: HEIGHT / 2 }])
})
</script>

<template>
  <svg :width="WIDTH" :height="HEIGHT" :style="{ color: `var(--wave-${waveform ?? 'none'})` }" aria-hidden="true">
    <path :d="path" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  overflow: visible;
  fill: none;
  stroke: currentColor;
  stroke-linejoin: round;
}
</style>
