<script setup lang="ts">
import { clamp, range } from '@core/common/numbers'
import { cutoffHz, filterGain } from '@core/sid'
import { LIMITS } from '@core/song'
import { computed } from 'vue'
import { useAudioSettings } from '../../../audio/settings'
import { hzAt, positionOfHz } from '../../../audio/spectrum'
import type { Point } from '../../../ui'
import { useSounding } from '../../instruments/useSounding'
import { useAudition } from '../audition/useAudition'
import { areaTo, pathThrough } from '../plot/paths'
import PlotHandle from '../plot/PlotHandle.vue'
import PlotSurface from '../plot/PlotSurface.vue'
import { usePlot } from '../plot/usePlot'
import { shortHz } from '../words'

/** What the chip's filter lets through. Its point goes sideways for the cutoff and up for the resonance. */
const props = defineProps<{ mode: number; resonance: number; cutoff: number }>()
const emit = defineEmits<{ move: [cutoff: number, resonance: number] }>()

const AXIS = { lowHz: 20, highHz: 20_000 }
const MARKED_HZ = [100, 1000, 10_000]
const MINOR_HZ = [50, 200, 500, 2000, 5000]
const [TOP_DB, BOTTOM_DB] = [18, -36]
const POINTS = 96
/** The point's height stands for the resonance: this far up at 15. */
const FULL_RESONANCE_DB = 15

const audition = useAudition()
const sounding = useSounding()
const { filterBrightness } = useAudioSettings()
const { size, box } = usePlot(() => [6, 0, 20, 0])
const floor = computed(() => box.value.top + box.value.height)
const xOf = (hz: number): number => box.value.width * clamp(positionOfHz(AXIS, hz), 0.02, 0.98)
const yOf = (db: number): number => box.value.top + box.value.height * clamp((TOP_DB - db) / (TOP_DB - BOTTOM_DB), 0, 1)
const hzOf = (cutoff: number): number => cutoffHz(audition.chip.model, cutoff, filterBrightness.value)

function responseAt(cutoff: number): Point[] {
  const setting = { ...props, cutoff, model: audition.chip.model, filterBrightness: filterBrightness.value }
  return range(POINTS + 1).map((point) => ({
    x: (box.value.width * point) / POINTS,
    y: yOf(20 * Math.log10(filterGain(setting, hzAt(AXIS, point / POINTS)))),
  }))
}
const response = computed(() => responseAt(props.cutoff))
const live = computed(() => (sounding.cutoff === undefined ? '' : pathThrough(responseAt(sounding.cutoff))))

function move({ x, y }: Point): void {
  const hz = hzAt(AXIS, x / box.value.width)
  let [low, high]: number[] = [0, LIMITS.cutoff]
  while (low < high) {
    const middle = (low + high) >> 1
    if (hzOf(middle) < hz) low = middle + 1
    else high = middle
  }
  emit('move', low, clamp(Math.round((15 * (yOf(0) - y)) / (yOf(0) - yOf(FULL_RESONANCE_DB))), 0, 15))
}
</script>

<template>
  <PlotSurface v-model="size" label="Filter response">
    <path v-for="hz in [...MARKED_HZ, ...MINOR_HZ]" :key="hz" class="plot-rule" :d="`M${xOf(hz)} 0V${floor}`" />
    <text v-for="hz in MARKED_HZ" :key="hz" class="plot-label" :x="xOf(hz)" :y="floor + 14" text-anchor="middle">{{
      shortHz(hz)
    }}</text>
    <path class="plot-rule" :d="`M0 ${yOf(0)}h${box.width}M0 ${floor}h${box.width}`" />
    <text class="plot-label" x="8" y="15">{{ audition.chip.model }} at {{ shortHz(hzOf(cutoff)) }}</text>
    <text class="plot-label" :x="box.width - 6" :y="yOf(0) - 4" text-anchor="end">0 dB</text>
    <path class="plot-area" :d="areaTo(response, floor)" />
    <path class="plot-line" :d="pathThrough(response)" />
    <path
      class="plot-line"
      stroke-dasharray="1 5"
      opacity="0.6"
      :d="`M${xOf(hzOf(cutoff))} ${floor}V${yOf((FULL_RESONANCE_DB * resonance) / 15)}`"
    />
    <path v-if="live" class="live" :d="live" />
    <PlotHandle
      :x="xOf(hzOf(cutoff))"
      :y="yOf((FULL_RESONANCE_DB * resonance) / 15)"
      label="Cutoff and resonance point"
      @move="move"
    />
  </PlotSurface>
</template>

<style scoped>
.live {
  fill: none;
  stroke: var(--playhead);
}
</style>
