<script setup lang="ts" generic="Kind extends CurveKind">
import {
  addPoint,
  CURVE_LIMITS,
  type CurveKind,
  curveSegments,
  type CurveStep,
  movePoint,
  type Segment,
  segmentValues,
} from '@core/edit/tableCurves'
import { setLoop, type StepOf } from '@core/edit/tableSteps'
import { callsPerSecond, type Table } from '@core/song'
import { computed, shallowRef } from 'vue'
import { useSongStore } from '../../../stores/song'
import { type Point, pointWithin } from '../../../ui'
import type { TableChange } from '../../instruments/useInstrument'
import { areaTo, pathThrough, timeMarks } from '../plot/paths'
import PlotHandle from '../plot/PlotHandle.vue'
import PlotSurface from '../plot/PlotSurface.vue'
import { usePlot } from '../plot/usePlot'
import { capitalised, msText } from '../words'
import { useCurveWords } from './useCurveWords'

/** A pulse or filter table over time, with a point at the end of each step. Later rounds of its loop are fainter. */
const props = defineProps<{ kind: Kind; table: Table<StepOf<Kind>>; playing?: number | null; compact?: boolean }>()
const emit = defineEmits<{ edit: [change: TableChange<StepOf<Kind>>] }>()
const selected = defineModel<number>()

const MIN_SPAN_FRAMES = 24
/** Beyond this many steps, points would hide the curve, and only the selected one is shown. */
const MAX_POINTS = { full: 48, compact: 8 }
const HEADROOM = 1.5
const MAX_DRAWN_VALUES = 4000

const songs = useSongStore()
const describe = useCurveWords()
const { size, box } = usePlot(() => (props.compact ? [7, 8, 7, 10] : [22, 10, 20, 50]))

const endOf = ({ startFrame, frames }: Segment): number => startFrame + frames
const wraps = ({ from, to, frames, speed }: Segment): boolean => speed !== null && from + frames * speed !== to

/** The axis and the other steps hold still during a drag. */
const dragged = shallowRef<{ table: Table<CurveStep>; span: number; ceiling: number }>()
const once = computed(() => curveSegments(props.kind, props.table))
const span = computed(() => {
  const last = once.value.at(-1)
  return (
    dragged.value?.span ??
    Math.max(MIN_SPAN_FRAMES * songs.song.callsPerFrame, Math.ceil(1.5 * (last ? endOf(last) : 0)))
  )
})
const rounds = computed(() =>
  curveSegments(props.kind, props.table, Math.min(span.value + 1, MAX_DRAWN_VALUES)).slice(once.value.length),
)
/** The top of the picture: a curve that stays low is enlarged. */
const ceiling = computed(() => {
  const { max } = CURVE_LIMITS[props.kind]
  const peak = Math.max(...[...once.value, ...rounds.value].map((segment) => (wraps(segment) ? max : segment.to)))
  const isMoving = once.value.length > 1
  return dragged.value?.ceiling ?? [max >> 2, max >> 1].find((top) => isMoving && HEADROOM * peak <= top) ?? max
})
const spanMs = computed(() => (1000 * span.value) / callsPerSecond(songs.song))
const floor = computed(() => box.value.top + box.value.height)
/** The first step's value is in force from its own frame, which is the left edge. */
const xOf = (frame: number): number => box.value.left + (box.value.width * Math.max(0, frame - 1)) / span.value
const yOf = (value: number): number => floor.value - box.value.height * Math.min(1, value / ceiling.value)
const placeOf = ({ x, y }: Point): { frame: number; value: number } => ({
  frame: 1 + ((x - box.value.left) / box.value.width) * span.value,
  value: (ceiling.value * (floor.value - y)) / box.value.height,
})

function pointsOf(segment: Segment): Point[] {
  const { startFrame, from, to, speed } = segment
  const start = { x: xOf(startFrame), y: yOf(startFrame === 0 && speed === null ? to : from) }
  const end = { x: xOf(endOf(segment)), y: yOf(to) }
  if (speed === null) return [start, { x: end.x, y: start.y }, end]
  if (!wraps(segment) || span.value > MAX_DRAWN_VALUES) return [start, end]
  return [
    start,
    ...segmentValues(props.kind, segment).map((value, frame) => ({ x: xOf(startFrame + frame + 1), y: yOf(value) })),
  ]
}

const own = computed(() => once.value.flatMap(pointsOf))
const later = computed(() => {
  const last = own.value.at(-1)
  if (!last) return []
  return props.table.loopTo === null ? [last, { x: size.value.width, y: last.y }] : rounds.value.flatMap(pointsOf)
})
const handles = computed(() =>
  once.value.filter(
    ({ step }) => once.value.length <= MAX_POINTS[props.compact ? 'compact' : 'full'] || step === (selected.value ?? 0),
  ),
)
const lit = computed(() => once.value.find(({ step }) => step === props.playing))
const loopX = computed(() => (props.table.loopTo === null ? null : xOf(once.value[props.table.loopTo].startFrame)))

/** The core's edits add only sweeps, which both kinds of table have. */
const edit = (change: (table: Table<CurveStep>) => Table<CurveStep>): void =>
  emit('edit', (table) => change(table) as Table<StepOf<Kind>>)

function grab(step: number): void {
  selected.value = step
  dragged.value = { table: props.table, span: span.value, ceiling: ceiling.value }
}

function moveLoop({ x }: Point): void {
  const distance = ({ startFrame }: Segment): number => Math.abs(xOf(startFrame) - x) - startFrame / 1e6
  const nearest = once.value.reduce((a, b) => (distance(b) < distance(a) ? b : a))
  edit((table) => setLoop(table, nearest.step))
}

function add(event: MouseEvent): void {
  const place = placeOf(pointWithin(event.currentTarget as Element, event))
  edit((table) => {
    const added = addPoint(props.kind, table, place)
    selected.value = added.step
    return added.table
  })
}
</script>

<template>
  <PlotSurface v-model="size" :label="`${capitalised(kind)} curve`" @dblclick="add">
    <g v-for="part in compact ? [0.5] : [0, 0.25, 0.5, 0.75, 1]" :key="part">
      <path class="plot-rule" :d="`M${box.left} ${yOf(part * ceiling)}H${size.width}`" />
      <text v-if="!compact" class="plot-label" :x="box.left - 8" :y="yOf(part * ceiling) + 3" text-anchor="end">{{
        describe(kind, Math.round(part * ceiling))
      }}</text>
    </g>
    <g
      v-for="ms in compact ? [] : timeMarks(spanMs, box.width)"
      :key="ms"
      :transform="`translate(${box.left + (box.width * ms) / spanMs})`"
    >
      <path class="plot-rule" :d="`M0 ${box.top}V${floor}`" />
      <text class="plot-label" :y="floor + 14" text-anchor="middle">{{ msText(ms) }}</text>
    </g>
    <rect
      v-if="lit"
      class="plot-playing"
      opacity="0.16"
      :x="xOf(lit.startFrame)"
      :width="Math.max(3, xOf(endOf(lit)) - xOf(lit.startFrame))"
      :y="box.top"
      :height="box.height"
    />
    <g opacity="0.4">
      <path class="plot-area" :d="areaTo(later, floor)" />
      <path class="plot-line" :d="pathThrough(later)" />
    </g>
    <path class="plot-area" :d="areaTo(own, floor)" />
    <path class="plot-line" :d="pathThrough(own)" />
    <template v-if="loopX !== null && !compact">
      <path class="plot-line" :d="`M${loopX} 10H${own.at(-1)!.x}v4`" opacity="0.7" />
      <text class="plot-label" :x="own.at(-1)!.x + 8" y="14">loop</text>
      <PlotHandle
        :x="loopX"
        :y="10"
        :radius="3.5"
        label="Loop handle"
        axis="x"
        selected
        @move="moveLoop"
        @dblclick.stop
      />
    </template>
    <PlotHandle
      v-for="segment in handles"
      :key="segment.step"
      :x="xOf(endOf(segment))"
      :y="yOf(segment.to)"
      :radius="compact || handles.length > 8 ? 3.5 : 5"
      :label="`${capitalised(kind)} point ${segment.step + 1}`"
      :axis="segment.speed === null ? 'y' : 'both'"
      :selected="!compact && segment.step === selected"
      @start="grab(segment.step)"
      @move="edit((table) => movePoint(kind, dragged?.table ?? table, segment.step, placeOf($event)))"
      @end="dragged = undefined"
      @dblclick.stop
    />
  </PlotSurface>
</template>
