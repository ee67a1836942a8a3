<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { pointWithin, useCanvas, useThemeColors } from '../../../ui'
import { AXIS_PX, drawWave } from './drawWave'

export interface Marker {
  readonly label: string
  readonly seconds: number
  /** The side on which its flag hangs, and the side that it dims. */
  readonly flag: 'left' | 'right'
  readonly dims?: 'left' | 'right'
  readonly move: (seconds: number) => void
}

/** A sound over time, with markers to drag. The numbers beside it take the keyboard. */
const props = defineProps<{
  label: string
  signal: Float32Array
  rateHz: number
  fromSeconds: number
  toSeconds: number
  color: string
  isFourBit?: boolean
  markers?: readonly Marker[]
  /** A new `take` sends a playhead across, in that many seconds. */
  playhead?: { readonly take: number; readonly seconds: number }
}>()
const emit = defineEmits<{ dragging: [isDragging: boolean] }>()

const canvas = useTemplateRef<HTMLCanvasElement>('canvas')
const colors = useThemeColors()
const { size } = useCanvas(canvas, (context, size) => {
  const { signal, rateHz, fromSeconds, toSeconds, color, isFourBit } = props
  drawWave(context, size, { signal, rateHz, fromSeconds, toSeconds, color, isFourBit, colors: colors.value })
})
const endedTake = ref(props.playhead?.take)
/** From the pointer to the marker that it holds. */
let grabSeconds: number | null = null

const spanSeconds = (): number => props.toSeconds - props.fromSeconds
const percentOf = (seconds: number): number => (100 * (seconds - props.fromSeconds)) / spanSeconds()
const secondsAt = (event: PointerEvent): number =>
  props.fromSeconds + (pointWithin(canvas.value!, event).x / size.value.width) * spanSeconds()

function grab(event: PointerEvent, marker: Marker): void {
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  grabSeconds = marker.seconds - secondsAt(event)
  emit('dragging', true)
}

function drag(event: PointerEvent, marker: Marker): void {
  if (grabSeconds !== null) marker.move(secondsAt(event) + grabSeconds)
}

function release(): void {
  grabSeconds = null
  emit('dragging', false)
}
</script>

<template>
  <div class="plot" :style="{ '--axis': `${AXIS_PX}px` }">
    <canvas ref="canvas" role="img" :aria-label="label" />
    <template v-for="marker in markers" :key="marker.label">
      <div
        v-if="marker.dims"
        class="dim"
        :style="
          marker.dims === 'left'
            ? { right: `${100 - percentOf(marker.seconds)}%` }
            : { left: `${percentOf(marker.seconds)}%` }
        "
      />
      <div
        class="marker"
        :class="marker.flag"
        :style="{ left: `${percentOf(marker.seconds)}%` }"
        role="img"
        :aria-label="`${marker.label} marker`"
        @mousedown.prevent
        @pointerdown.left="grab($event, marker)"
        @pointermove="drag($event, marker)"
        @lostpointercapture="release"
      >
        <span>{{ marker.label }}</span>
      </div>
    </template>
    <div
      v-if="playhead && playhead.take !== endedTake"
      :key="playhead.take"
      class="playhead"
      :style="{ animationDuration: `${playhead.seconds}s` }"
      @animationend="endedTake = playhead.take"
      @animationcancel="endedTake = playhead.take"
    />
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  flex: 1;
  min-height: 80px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--bg);
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
.dim {
  position: absolute;
  inset: 0 0 var(--axis);
  background: var(--raised);
  opacity: 0.75;
}
.marker {
  position: absolute;
  z-index: 1;
  inset-block: 0 var(--axis);
  width: 14px;
  margin-left: -7px;
  background: linear-gradient(var(--accent), var(--accent)) center / 2px 100% no-repeat;
  cursor: ew-resize;
  touch-action: none;
}
.marker:hover {
  background-size: 4px 100%;
}
.marker span {
  position: absolute;
  padding: 1px 6px;
  background: var(--accent);
  color: var(--on-accent);
  font-size: 10.5px;
  font-weight: 600;
  white-space: nowrap;
}
.right span {
  top: 0;
  left: 50%;
  border-radius: 0 0 4px;
}
.left span {
  right: 50%;
  bottom: 0;
  border-radius: 4px 0 0;
}
.playhead {
  position: absolute;
  inset: 0 0 var(--axis) -100%;
  width: 100%;
  border-right: 2px solid var(--playhead);
  opacity: 0;
  animation: sweep linear;
  pointer-events: none;
}
@keyframes sweep {
  from {
    opacity: 1;
  }
  to {
    opacity: 1;
    translate: 100%;
  }
}
</style>
