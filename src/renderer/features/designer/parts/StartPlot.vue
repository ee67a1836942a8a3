<script setup lang="ts">
import { Control } from '@core/common/hardware'
import { clamp, hex } from '@core/common/numbers'
import { FULL_LEVEL } from '@core/export/notePreviewEnvelope'
import { READINGS_PER_FRAME, type StartFrame } from '@core/export/notePreviewStart'
import { LIMITS, type Restart } from '@core/song'
import { computed } from 'vue'
import { areaTo, pathThrough } from '../plot/paths'
import PlotHandle from '../plot/PlotHandle.vue'
import PlotSurface from '../plot/PlotSurface.vue'
import { usePlot } from '../plot/usePlot'
import { colorOfWaveform } from '../wave/steps'

/** The end of one note and the start of the next, a column a frame: the level, the gate and the control register. */
const props = defineProps<{ frames: readonly StartFrame[]; restart: Restart }>()
const emit = defineEmits<{ grab: []; move: [frames: number]; drop: [] }>()

const LABELLED_COLUMN_PX = 20

const { size, box } = usePlot(() => [24, 8, 40, 44])
const column = computed(() => box.value.width / props.frames.length)
const floor = computed(() => box.value.top + box.value.height)
const xOf = (frame: number): number => box.value.left + (frame - props.frames[0].frame) * column.value
const points = computed(() =>
  props.frames.flatMap(({ frame, levels }) =>
    levels.map((level, reading) => ({
      x: xOf(frame + (reading + 1) / READINGS_PER_FRAME),
      y: floor.value - (box.value.height * level) / FULL_LEVEL,
    })),
  ),
)
const lead = computed(() => Math.min(props.restart.frames, -props.frames[0].frame))
const framesAt = (x: number): number =>
  clamp(Math.round((xOf(0) - x) / column.value), LIMITS.restartFrames.min, LIMITS.restartFrames.max)
</script>

<template>
  <PlotSurface v-model="size" label="The note’s start, frame by frame">
    <rect
      v-if="restart.mode !== 'legato'"
      class="plot-area"
      :x="xOf(-lead)"
      :width="lead * column"
      y="0"
      :height="size.height"
      opacity="0.5"
    />
    <text
      v-for="(y, name) in { Level: box.top + box.height / 2, Gate: floor + 15, Wave: floor + 31 }"
      :key="name"
      class="plot-label"
      x="8"
      :y
      >{{ name }}</text
    >
    <g v-for="{ frame, control } in frames" :key="frame" :transform="`translate(${xOf(frame)} ${floor})`">
      <path v-if="column > 6" class="plot-rule" :d="`M0 0V${-box.height}`" />
      <rect
        class="gate"
        :class="{ open: control & Control.gate }"
        x="1"
        y="7"
        :width="Math.max(1, column - 2)"
        height="9"
        rx="2"
      />
      <text
        v-if="column >= LABELLED_COLUMN_PX"
        class="plot-label ui-mono"
        :style="{ fill: colorOfWaveform(control) }"
        :x="column / 2"
        y="31"
        text-anchor="middle"
        >{{ hex(control) }}</text
      >
    </g>
    <path class="plot-area" :d="areaTo(points, floor)" />
    <path class="plot-line" :d="pathThrough(points)" />
    <path class="start" :d="`M${xOf(0)} 0V${size.height}`" />
    <text class="plot-label" :x="xOf(0) + 6" y="15">The new note’s row</text>
    <template v-if="restart.mode !== 'legato'">
      <text v-if="lead * column > 52" class="plot-label" :x="xOf(-lead) + 11" y="15">Restart</text>
      <PlotHandle
        :x="xOf(-lead)"
        :y="12"
        label="Restart point"
        axis="x"
        @start="emit('grab')"
        @move="emit('move', framesAt($event.x))"
        @end="emit('drop')"
      />
    </template>
  </PlotSurface>
</template>

<style scoped>
.gate {
  fill: var(--raised);
}
.open {
  fill: var(--effect-sound);
}
.start {
  stroke: var(--text-muted);
  stroke-dasharray: 3 3;
}
</style>
