<script setup lang="ts">
import { clamp } from '@core/common/numbers'
import { useTemplateRef } from 'vue'
import { usePlayback } from '../../stores/playback'
import { useCanvas } from '../../ui'

const props = defineProps<{ track: number; color: string; isInSight: boolean }>()
const playback = usePlayback()

/** Beyond this, more points cost time and show nothing. */
const MAX_POINTS = 256

useCanvas(useTemplateRef('canvas'), (pen, { width, height }) => {
  if (!props.isInSight) return
  const samples = playback.heard.chips.length > 0 ? playback.scope(props.track) : new Float32Array(2)
  const points = Math.min(samples.length, Math.ceil(width), MAX_POINTS)
  pen.beginPath()
  for (let point = 0; point < points; point++) {
    const share = point / (points - 1)
    const level = clamp(samples[Math.round(share * (samples.length - 1))], -1, 1)
    pen.lineTo(share * width, height / 2 - level * (height / 2 - 1.5))
  }
  pen.strokeStyle = props.color
  pen.lineJoin = 'bevel'
  pen.stroke()
})
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>
