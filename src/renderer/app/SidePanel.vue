<script setup lang="ts">
import { clamp } from '@core/common/numbers'
import { computed } from 'vue'
import { zoom } from '../ui'
import { sideItems } from './features'
import { panels } from './layout'

const props = defineProps<{
  side: 'left' | 'right'
  label: string
  minWidth: number
  maxWidth: number
  standardWidth: number
}>()

const KEY_STEP_PX = 16

const items = sideItems('panels', props.side)
const panel = panels[props.side]
const outward = props.side === 'left' ? 1 : -1
const legal = (width: number): number => Math.round(clamp(width, props.minWidth, props.maxWidth))
const width = computed(() => legal(panel.value.width ?? props.standardWidth))
let drag: { startX: number; startWidth: number } | null = null

function resize(wanted: number | null): void {
  panel.value = { ...panel.value, width: wanted === null ? null : legal(wanted) }
}

function onPointerDown(event: PointerEvent): void {
  drag = { startX: event.clientX, startWidth: width.value }
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
}

function onPointerMove(event: PointerEvent): void {
  if (drag) resize(drag.startWidth + (outward * (event.clientX - drag.startX)) / zoom.value)
}
</script>

<template>
  <aside v-if="panel.isShown && items.length > 0" :class="side" :style="{ width: `${width}px` }" :aria-label="label">
    <component :is="item.component" v-for="(item, index) in items" :key="index" />
    <div
      class="handle"
      role="separator"
      tabindex="0"
      aria-orientation="vertical"
      :aria-label="`Width of the ${label.toLowerCase()}`"
      :aria-valuenow="width"
      :aria-valuemin="minWidth"
      :aria-valuemax="Math.round(maxWidth)"
      @mousedown.prevent
      @pointerdown.left="onPointerDown"
      @pointermove="onPointerMove"
      @lostpointercapture="drag = null"
      @dblclick="resize(null)"
      @keydown.left.prevent="resize(width - outward * KEY_STEP_PX)"
      @keydown.right.prevent="resize(width + outward * KEY_STEP_PX)"
    />
  </aside>
</template>

<style scoped>
aside {
  position: relative;
  display: flex;
  flex: none;
  flex-direction: column;
  min-height: 0;
}
.left {
  border-right: 1px solid var(--border);
}
.right {
  border-left: 1px solid var(--border);
}
.handle {
  position: absolute;
  z-index: 5;
  top: 0;
  bottom: 0;
  width: 5px;
  outline: none;
  cursor: col-resize;
  touch-action: none;
  transition: background 0.1s 0.1s;
}
.left > .handle {
  right: -4px;
}
.right > .handle {
  left: -2px;
}
.handle:is(:hover, :active, :focus-visible) {
  background: var(--accent);
}
</style>
