<script setup lang="ts">
import { Register } from '@core/common/hardware'
import { clamp } from '@core/common/numbers'
import { noteFrames } from '@core/export/notePreview'
import { callsPerSecond, createInstrument, hasVibrato, LIMITS, type Vibrato } from '@core/song'
import { computed, ref } from 'vue'
import type { Point } from '../../../ui'
import { useInstrument } from '../../instruments/useInstrument'
import { useAudition } from '../audition/useAudition'
import { areaTo, pathThrough, timeMarks } from '../plot/paths'
import PlotHandle from '../plot/PlotHandle.vue'
import PlotSurface from '../plot/PlotSurface.vue'
import { usePlot } from '../plot/usePlot'
import { usePreviewSetting } from '../sound/usePreview'
import { msText } from '../words'
import { centsMeter, sweepFrames, turnFramesFor, withCents, withUsualTiming } from './vibrato'

/** The pitch of a held note, as the sequencer plays it. The scale is finer near the note, where most vibratos stay. */
const FULL_CENTS = 200
/** The second crest carries the point: it comes after this many sweeps. */
const CREST_SWEEPS = 2.5
/** The note's first frame and its wave step come before the vibrato. */
const LEAD_FRAMES = 1
const OFF_BELOW_CENTS = 2

const instrument = useInstrument()
const audition = useAudition()
const setting = usePreviewSetting()
const { size, box } = usePlot(() => [8, 8, 20, 40])
const vibrato = computed(() => withUsualTiming(setting.value, instrument.shown.vibrato))
const centsOf = computed(() => centsMeter(setting.value, audition.note))
const crestFrame = computed(() => LEAD_FRAMES + vibrato.value.delayFrames + CREST_SWEEPS * sweepFrames(vibrato.value))
const heldSpan = ref<number>()
const span = computed(
  () => heldSpan.value ?? Math.ceil(Math.max(1.2 * callsPerSecond(setting.value), 1.4 * crestFrame.value)),
)
const spanMs = computed(() => (1000 * span.value) / callsPerSecond(setting.value))

const middle = computed(() => box.value.top + box.value.height / 2)
const xOf = (frame: number): number => box.value.left + (box.value.width * frame) / span.value
const frameAt = (x: number): number => ((x - box.value.left) / box.value.width) * span.value
const heightOf = (cents: number): number =>
  (box.value.height / 2) * Math.sqrt(Math.min(1, Math.abs(cents) / FULL_CENTS))

const points = computed(() => {
  const plain = { ...createInstrument(), vibrato: vibrato.value }
  const frames = noteFrames({
    setting: setting.value,
    instrument: plain,
    note: audition.note,
    voice: 0,
    heldFrames: span.value + 1,
    releaseFrames: 0,
  })
  const frequencies = frames.map(
    (registers) => registers[Register.frequencyLow] | (registers[Register.frequencyHigh] << 8),
  )
  const cents = frequencies.map((frequency, frame) =>
    frame < LEAD_FRAMES ? 0 : 1200 * Math.log2(Math.max(1, frequency) / frequencies[LEAD_FRAMES]),
  )
  // Scaled as a whole, so that the wave keeps its shape.
  const reach = Math.max(1, ...cents.map(Math.abs))
  return cents.map((offset, frame) => ({ x: xOf(frame), y: middle.value - (heightOf(reach) * offset) / reach }))
})

const set = (changes: Partial<Vibrato>): void => instrument.changePart('vibrato', changes)

function moveCrest({ x, y }: Point): void {
  const old = vibrato.value
  const cents = FULL_CENTS * (Math.max(0, middle.value - y) / (box.value.height / 2)) ** 2
  const turnFrames = turnFramesFor((frameAt(x) - LEAD_FRAMES - old.delayFrames) / CREST_SWEEPS)
  if (cents < OFF_BELOW_CENTS) set({ ...old, turnFrames, depth: 0, relative: false })
  else set(withCents({ ...old, turnFrames, relative: old.relative || !hasVibrato(old) }, cents, centsOf.value))
}
</script>

<template>
  <PlotSurface v-model="size" label="Vibrato curve">
    <g
      v-for="cents in [100, 0, -100]"
      :key="cents"
      :transform="`translate(0 ${middle - Math.sign(cents) * heightOf(cents)})`"
    >
      <path class="plot-rule" :d="`M${box.left} 0h${box.width}`" />
      <text class="plot-label" :x="box.left - 8" y="3" text-anchor="end">{{
        cents === 0 ? 'Note' : cents > 0 ? '+1 st' : '−1 st'
      }}</text>
    </g>
    <text
      v-for="ms in timeMarks(spanMs, box.width)"
      :key="ms"
      class="plot-label"
      :x="box.left + (box.width * ms) / spanMs"
      :y="size.height - 6"
      text-anchor="middle"
      >{{ msText(ms) }}</text
    >
    <path class="plot-area" :d="areaTo(points, middle)" />
    <path class="plot-line" :d="pathThrough(points)" />
    <PlotHandle
      v-if="hasVibrato(vibrato)"
      :x="xOf(LEAD_FRAMES + vibrato.delayFrames)"
      :y="middle"
      label="Vibrato delay point"
      axis="x"
      @start="heldSpan = span"
      @move="set({ delayFrames: clamp(Math.round(frameAt($event.x)) - LEAD_FRAMES, 0, LIMITS.vibratoDelayFrames) })"
      @end="heldSpan = undefined"
    />
    <PlotHandle
      :x="xOf(crestFrame)"
      :y="middle - heightOf(centsOf(vibrato))"
      label="Vibrato rate and depth point"
      @start="heldSpan = span"
      @move="moveCrest"
      @end="heldSpan = undefined"
    />
    <text v-if="!hasVibrato(vibrato)" class="plot-label" :x="xOf(crestFrame) + 10" :y="middle - 8"
      >Pull up for vibrato</text
    >
  </PlotSurface>
</template>
