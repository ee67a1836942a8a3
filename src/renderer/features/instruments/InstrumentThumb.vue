<script setup lang="ts">
import { Control } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { mainWaveform } from '@core/edit/instrumentShapes'
import { envelopeCurve, FULL_LEVEL, levelAt, stretchMs, sustainLevel } from '@core/export/notePreviewEnvelope'
import type { Instrument } from '@core/song'
import { computed } from 'vue'
import { WAVEFORMS } from '../../audio/registers'
import { pathThrough } from '../designer/plot/paths'

/** The instrument's waveform inside its envelope, coloured by the waveform. */
const props = defineProps<{ instrument: Instrument }>()

const [WIDTH, HEIGHT] = [42, 16]
const CYCLE_PX = 6
const [FRAME_MS, KEY_UP_MS, SPAN_MS] = [20, 500, 1200]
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

/** The level from 0 to 1. Time is squeezed towards the right, so that both a hi-hat and a pad show their shape. */
function levelCurve({ envelope, wave }: Instrument): (x: number) => number {
  const { attack, decay, release } = envelopeCurve({ ...envelope, sustain: 0 }, 'pal')
  const gateSteps = wave.steps.findIndex((step) => step.kind === 'wave' && !(step.waveform & Control.gate))
  const keyUpMs = gateSteps > 0 && wave.loopTo === null ? FRAME_MS * (gateSteps + 1) : KEY_UP_MS
  const held = (ms: number): number =>
    ms < stretchMs(attack)
      ? levelAt(attack, ms)
      : Math.max(sustainLevel(envelope), levelAt(decay, ms - stretchMs(attack)))
  return (x) => {
    const ms = FRAME_MS + SPAN_MS * (x / WIDTH) ** 3
    return (ms < keyUpMs ? held(ms) : (held(keyUpMs) * levelAt(release, ms - keyUpMs)) / FULL_LEVEL) / FULL_LEVEL
  }
}

const path = computed(() => {
  const heightAt = levelCurve(props.instrument)
  const cycle = waveform.value ? CYCLES[waveform.value] : [[0, 0]]
  const points = range(WIDTH / CYCLE_PX).flatMap((count) =>
    cycle.map(([phase, level]) => {
      const x = (count + phase) * CYCLE_PX
      return { x, y: (HEIGHT / 2) * (1 - level * Math.sqrt(heightAt(x))) }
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
