<script setup lang="ts">
import { clamp, hex } from '@core/common/numbers'
import { computed } from 'vue'
import { usePlayback } from '../../stores/playback'

const props = defineProps<{ axis: 'x' | 'y'; compact?: boolean }>()

const MAX = 255
const SWEEP_DEGREES = 270
const UNITS_PER_PIXEL = 1.5
const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 16,
  PageDown: -16,
  Home: -MAX,
  End: MAX,
}

const playback = usePlayback()
const value = computed(() => playback.paddles[props.axis])
const degrees = computed(() => (value.value / MAX) * SWEEP_DEGREES)
/** Unrounded, so that a slow drag still moves. */
let dragged: number | undefined

function turnTo(wanted: number): void {
  const { x, y } = playback.paddles
  if (props.axis === 'x') playback.setPaddles(wanted, y)
  else playback.setPaddles(x, wanted)
}

function onPointerDown(event: PointerEvent): void {
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  dragged = value.value
}

function onPointerMove(event: PointerEvent): void {
  if (dragged === undefined) return
  const speed = event.shiftKey ? UNITS_PER_PIXEL / 6 : UNITS_PER_PIXEL
  dragged = clamp(dragged + (event.movementX - event.movementY) * speed, 0, MAX)
  turnTo(dragged)
}

function endDrag(): void {
  dragged = undefined
}

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.key in KEY_STEPS)) return
  event.preventDefault()
  turnTo(value.value + KEY_STEPS[event.key])
}
</script>

<template>
  <div
    class="knob"
    :class="{ compact }"
    role="slider"
    tabindex="0"
    :aria-label="`Paddle ${axis.toUpperCase()}`"
    :aria-valuemin="0"
    :aria-valuemax="MAX"
    :aria-valuenow="value"
    :title="`Paddle ${axis.toUpperCase()}: drag or scroll`"
    @mousedown.prevent
    @pointerdown="onPointerDown"
    @pointermove="onPointerMove"
    @lostpointercapture="endDrag"
    @keydown="onKeyDown"
    @wheel.prevent="turnTo(value - 4 * Math.sign($event.deltaY))"
  >
    <svg viewBox="-20 -20 40 40" aria-hidden="true">
      <g :transform="`rotate(${270 - SWEEP_DEGREES / 2})`">
        <circle class="track" r="17" pathLength="360" :stroke-dasharray="`${SWEEP_DEGREES} 360`" />
        <circle class="turned" r="17" pathLength="360" :stroke-dasharray="`${degrees} 360`" />
        <circle class="cap" r="12" />
        <path class="pointer" d="M4 0H11" :transform="`rotate(${degrees})`" />
      </g>
    </svg>
    <span class="ui-mono"
      ><span class="axis">{{ axis.toUpperCase() }}</span> {{ hex(value) }}</span
    >
  </div>
</template>

<style scoped>
.knob {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 2px;
  border-radius: var(--radius);
  font-size: var(--text-small);
  cursor: ns-resize;
  touch-action: none;
}
svg {
  width: 48px;
  height: 48px;
  fill: none;
  stroke-linecap: round;
  stroke-width: 3;
}
.compact {
  flex-direction: row;
  gap: 4px;
}
.compact svg {
  width: 20px;
  height: 20px;
  stroke-width: 4.5;
}
.track {
  stroke: var(--border-strong);
}
.turned {
  stroke: var(--accent);
}
.cap {
  fill: var(--raised);
}
.knob:hover .cap {
  fill: var(--hover);
}
.pointer {
  stroke: var(--text);
}
.axis {
  color: var(--text-muted);
}
</style>
