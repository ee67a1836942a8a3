<script setup lang="ts">
import { TIMING } from '@core/common/hardware'
import type { RowPlace } from '@core/export/places'
import { callsPerSecond } from '@core/song'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { formatCount, formatLines, formatMinutes } from '../../build/figures'
import type { SubtuneReport } from '../../build/report'
import { useSongStore } from '../../stores/song'
import { trackName, UiSelect, useCanvas, useThemeColors } from '../../ui'
import { drawCycles, frameNear, heaviestFrame } from './cyclePlot'
import { subtuneOptions } from './subtunes'

/** An arrow key moves to the heaviest frame of the next such part of the song. */
const KEY_STEPS = 50

const props = defineProps<{ runs: readonly SubtuneReport[] }>()
const subtune = defineModel<number>('subtune', { required: true })
const emit = defineEmits<{ go: [place: RowPlace] }>()

const songs = useSongStore()
const colors = useThemeColors()
const run = computed(() => props.runs[subtune.value])
const subtunes = computed(() =>
  subtuneOptions(songs.song).map((option) => {
    const { cycles, peakFrame } = props.runs[option.value]
    return { ...option, hint: `${formatLines(cycles[peakFrame], songs.song.clock)} lines` }
  }),
)
const pointedFrame = ref<number | null>(null)
const frame = computed(() => pointedFrame.value ?? run.value.peakFrame)
watch(run, () => (pointedFrame.value = null))

const place = computed<RowPlace>(() => {
  const { tracks, rows } = run.value.places
  return { subtune: subtune.value, track: tracks[frame.value], row: rows[frame.value] }
})

const words = computed(() => {
  const { song } = songs
  const { track, row } = place.value
  const cycles = run.value.cycles[frame.value]
  const cost = `${formatCount(cycles)} cycles, ${formatLines(cycles, song.clock)} lines`
  const time = formatMinutes(frame.value / callsPerSecond(song))
  return `${frame.value === run.value.peakFrame ? 'Peak: ' : ''}${cost}, at ${time}. ${trackName(song, track)}, row ${row}`
})

const { size, pointOf } = useCanvas(useTemplateRef('canvas'), (context, area) => {
  const { cyclesPerLine } = TIMING[songs.song.clock]
  const plot = { ...run.value, cyclesPerLine, framesPerSecond: callsPerSecond(songs.song), formatTime: formatMinutes }
  drawCycles(context, area, colors.value, plot, frame.value)
})

function point(event: MouseEvent): void {
  pointedFrame.value = frameNear(run.value.cycles, pointOf(event).x, size.value.width)
}

function pick(event: MouseEvent): void {
  point(event)
  emit('go', place.value)
}

function step(direction: number): void {
  const span = Math.ceil(run.value.cycles.length / KEY_STEPS)
  const from = (Math.floor(frame.value / span) + direction) * span
  pointedFrame.value = heaviestFrame(run.value.cycles, from, from + span)
}
</script>

<template>
  <section>
    <div class="export-caption">
      <h3 class="ui-heading">Raster lines a call</h3>
      <UiSelect
        v-if="songs.song.subtunes.length > 1"
        v-model="subtune"
        label="Subtune in the graph"
        :options="subtunes"
      />
      <span v-else class="ui-hint">Click a peak to go to its row</span>
    </div>
    <div class="plot">
      <canvas
        ref="canvas"
        role="slider"
        tabindex="0"
        aria-label="Cycles over the song. Enter goes to the row."
        :aria-valuemin="0"
        :aria-valuemax="run.cycles.length - 1"
        :aria-valuenow="frame"
        :aria-valuetext="words"
        @pointermove="point"
        @pointerleave="pointedFrame = null"
        @click="pick"
        @keydown.left.prevent="step(-1)"
        @keydown.right.prevent="step(1)"
        @keydown.enter.prevent="emit('go', place)"
      />
    </div>
    <p class="ui-hint ui-ellipsis">{{ words }}</p>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: 1;
  flex-direction: column;
}
.plot {
  position: relative;
  flex: 1;
  min-height: 96px;
  margin-bottom: 6px;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  border-radius: var(--radius);
  background: var(--bg);
  cursor: pointer;
}
</style>
