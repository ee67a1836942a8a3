<script setup lang="ts">
import type { Envelope } from '@core/song'
import { computed } from 'vue'
import { useSongStore } from '../../../stores/song'
import type { Point } from '../../../ui'
import { useInstrument } from '../../instruments/useInstrument'
import { useSounding } from '../../instruments/useSounding'
import { areaTo, pathThrough } from '../plot/paths'
import PlotHandle from '../plot/PlotHandle.vue'
import PlotSurface from '../plot/PlotSurface.vue'
import { usePlot } from '../plot/usePlot'
import { envelopeShape, pointAtHeight, settingOfWidth, sustainAt } from './shape'

const props = defineProps<{ compact?: boolean }>()
const songs = useSongStore()
const instrument = useInstrument()
const sounding = useSounding()
const { size, box } = usePlot(() => (props.compact ? [9, 10, 9, 10] : [14, 14, 22, 14]))

const envelope = computed(() => instrument.shown.envelope)
const shape = computed(() => envelopeShape(envelope.value, songs.song.clock, box.value))
const floor = computed(() => shape.value.yOf(0))
const ends = computed(() => {
  const { attack, decay, sustain, release } = shape.value.phases
  return { attack: attack[1], decay: decay.at(-1)!, sustain: sustain[1], release: release.at(-1)! }
})
const playing = computed(() => {
  const heard = sounding.envelope
  return heard && heard.level > 0 && pointAtHeight(shape.value.phases[heard.phase], shape.value.yOf(heard.level))
})
const radius = computed(() => (props.compact ? 4 : 5))

const set = (changes: Partial<Envelope>): void => instrument.changePart('envelope', changes)
const settingAfter = (start: number, { x }: Point): number => settingOfWidth(box.value, x - start)
</script>

<template>
  <PlotSurface v-model="size" label="Envelope curve">
    <path v-for="(end, part) in ends" :key="part" class="plot-rule" :d="`M${end.x} ${box.top}V${floor}`" />
    <path class="plot-rule" :d="`M${box.left} ${floor}h${box.width}`" />
    <template v-if="!compact">
      <text class="plot-label" :x="box.left" :y="floor + 16">Key down</text>
      <text class="plot-label" :x="ends.sustain.x" :y="floor + 16" text-anchor="middle">Key up</text>
    </template>
    <path class="plot-area" :d="areaTo(shape.outline, floor)" />
    <path class="plot-line" :d="pathThrough(shape.outline)" />
    <!-- With no sustain, the release is heard only if the key comes up during the decay. -->
    <path
      v-if="envelope.sustain === 0"
      class="plot-line"
      stroke-dasharray="1 5"
      opacity="0.6"
      :d="pathThrough(shape.phases.release)"
    />
    <PlotHandle
      v-bind="ends.attack"
      :radius
      label="Attack point"
      axis="x"
      @move="set({ attack: settingAfter(box.left, $event) })"
    />
    <PlotHandle
      v-bind="ends.decay"
      :radius
      label="Decay point"
      @move="set({ decay: settingAfter(ends.attack.x, $event), sustain: sustainAt(box, $event.y) })"
    />
    <PlotHandle
      v-bind="ends.sustain"
      :radius
      label="Sustain point"
      axis="y"
      @move="set({ sustain: sustainAt(box, $event.y) })"
    />
    <PlotHandle
      v-bind="ends.release"
      :radius
      label="Release point"
      axis="x"
      @move="set({ release: settingAfter(ends.sustain.x, $event) })"
    />
    <circle v-if="playing" class="plot-playing" :cx="playing.x" :cy="playing.y" r="4" />
  </PlotSurface>
</template>
