<script setup lang="ts">
import { ref } from 'vue'
import { type Point, zoom } from '../../../ui'

/** A point to drag; `move` gives where it should now be. Shift makes the drag finer. The numbers beside it take the keyboard. */
const props = withDefaults(
  defineProps<{
    x: number
    y: number
    label: string
    axis?: 'x' | 'y' | 'both'
    selected?: boolean
    radius?: number
  }>(),
  { axis: 'both', radius: 5 },
)
const emit = defineEmits<{ start: []; move: [point: Point]; end: [] }>()

const FINE_SPEED = 0.2
const DEAD_PX = 2

const isHeld = ref(false)
let pointer: Point = { x: 0, y: 0 }
let wanted: Point = pointer
let hasMoved = false

function onPointerDown(event: PointerEvent): void {
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
  pointer = { x: event.clientX, y: event.clientY }
  wanted = { x: props.x, y: props.y }
  hasMoved = false
  isHeld.value = true
  emit('start')
}

function onPointerMove(event: PointerEvent): void {
  const [dx, dy] = [event.clientX - pointer.x, event.clientY - pointer.y]
  if (!isHeld.value || !(hasMoved ||= Math.hypot(dx, dy) >= DEAD_PX)) return
  const speed = (event.shiftKey ? FINE_SPEED : 1) / zoom.value
  pointer = { x: event.clientX, y: event.clientY }
  wanted = { x: wanted.x + dx * speed, y: wanted.y + dy * speed }
  emit('move', wanted)
}

function onRelease(): void {
  isHeld.value = false
  emit('end')
}
</script>

<template>
  <g
    class="handle"
    :class="[axis, { selected: selected || isHeld }]"
    :transform="`translate(${x} ${y})`"
    role="img"
    :aria-label="label"
    @mousedown.prevent
    @pointerdown.left="onPointerDown"
    @pointermove="onPointerMove"
    @lostpointercapture="onRelease"
  >
    <title>{{ label }}</title>
    <circle class="reach" :r="2 * radius + 1" />
    <circle class="dot" :r="radius" />
  </g>
</template>

<style scoped>
.handle {
  cursor: move;
  touch-action: none;
}
.x {
  cursor: ew-resize;
}
.y {
  cursor: ns-resize;
}
.reach {
  fill: var(--tint);
  opacity: 0;
}
.handle:hover .reach {
  opacity: 0.2;
}
.dot {
  fill: var(--bg);
  stroke: var(--tint);
  stroke-width: 2;
}
.selected .dot {
  fill: var(--tint);
}
</style>
