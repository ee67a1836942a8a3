<script setup lang="ts">
import { onMounted, onUnmounted, useTemplateRef } from 'vue'
import type { CanvasSize } from '../../../ui'

/** An SVG that fills its box, in pixels of the layout. The model is its size. */
defineProps<{ label: string }>()
const size = defineModel<CanvasSize>({ required: true })
const frame = useTemplateRef<HTMLElement>('frame')
const observer = new ResizeObserver(([{ contentRect }]) => {
  size.value = { width: contentRect.width, height: contentRect.height }
})
onMounted(() => observer.observe(frame.value!))
onUnmounted(() => observer.disconnect())
</script>

<template>
  <div ref="frame" class="plot">
    <svg v-if="size.width > 0" role="group" :aria-label="label"><slot /></svg>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  min-width: 0;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--bg);
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
