<script setup lang="ts">
import { Register } from '@core/common/hardware'
import { clamp } from '@core/common/numbers'
import { isCentred } from '@core/sequencer'
import { LIMITS, type Modulation } from '@core/song'
import { computed } from 'vue'
import { usePlayback } from '../../../stores/playback'
import { useSongStore } from '../../../stores/song'
import { useSounding } from '../../instruments/useSounding'
import { areaTo, pathThrough } from '../plot/paths'
import PlotHandle from '../plot/PlotHandle.vue'
import PlotSurface from '../plot/PlotSurface.vue'
import { usePlot } from '../plot/usePlot'
import { reachText, SOURCES } from './modulation'

/** From the source's reading, across, to the target's change. Small depths get more of the height than large ones. */
const props = defineProps<{ modulation: Modulation }>()
const emit = defineEmits<{ depth: [depth: number] }>()

const { min, max } = LIMITS.modulationDepth
const songs = useSongStore()
const playback = usePlayback()
const sounding = useSounding()
const { size, box } = usePlot(() => [12, 72, 22, 12])

/** Where no change is drawn, and how far from there the full depth goes. */
const axis = computed(() => {
  const { top, height } = box.value
  if (props.modulation.target === 'volume') return { zero: top, full: height }
  return isCentred(props.modulation)
    ? { zero: top + height / 2, full: -height / 2 }
    : { zero: top + height, full: -height }
})
function pointOf(reading: number): { x: number; y: number } {
  const swing = isCentred(props.modulation) ? (2 * reading) / 255 - 1 : reading / 255
  return {
    x: box.value.left + (box.value.width * reading) / 255,
    y: axis.value.zero + axis.value.full * swing * Math.sqrt(props.modulation.depth / max),
  }
}
const line = computed(() => [pointOf(0), pointOf(255)])
const reading = computed(() => {
  const { source } = props.modulation
  return (
    { paddleX: playback.paddles.x, paddleY: playback.paddles.y }[source as string] ??
    sounding.registers?.[Register[source]]
  )
})
const name = computed(() => SOURCES.find(({ value }) => value === props.modulation.source)?.label)
const depthAt = (y: number): number =>
  clamp(Math.round(max * Math.max(0, (y - axis.value.zero) / axis.value.full) ** 2), min, max)
</script>

<template>
  <PlotSurface v-model="size" label="Modulation curve">
    <path class="plot-rule" :d="`M${box.left} ${axis.zero}h${box.width}`" />
    <path class="plot-area" :d="areaTo(line, axis.zero)" />
    <path class="plot-line" :d="pathThrough(line)" />
    <text class="plot-label" :x="box.left" :y="size.height - 6">{{ name }} at 0</text>
    <text class="plot-label" :x="line[1].x" :y="size.height - 6" text-anchor="end">at 255</text>
    <text class="plot-label" :x="line[1].x + 12" :y="line[1].y + 3">{{ reachText(modulation, songs.song.clock) }}</text>
    <PlotHandle v-bind="line[1]" label="Modulation depth point" axis="y" @move="emit('depth', depthAt($event.y))" />
    <circle v-if="reading !== undefined" class="plot-playing" :cx="pointOf(reading).x" :cy="pointOf(reading).y" r="4" />
  </PlotSurface>
</template>
