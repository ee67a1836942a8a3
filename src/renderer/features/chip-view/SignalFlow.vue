<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { usePlayback } from '../../stores/playback'
import { useCanvas, useThemeColors } from '../../ui'
import { drawFlow } from './flow/drawFlow'
import type { ChipContext } from './words'

/** The output meter shows the peak of about one screen frame. */
const METER_SAMPLES = 1024

const props = defineProps<{ context: ChipContext }>()
const playback = usePlayback()
const colors = useThemeColors()

useCanvas(useTemplateRef<HTMLCanvasElement>('canvas'), (canvas, size) => {
  const { firstVoice } = props.context
  drawFlow(size, {
    ...props.context,
    canvas,
    colors: colors.value,
    scope: (voice) => playback.scope(firstVoice + voice),
    isMuted: (voice) => playback.mode !== 'tune' && playback.muted[firstVoice + voice],
    outputPeak: playback.mix(METER_SAMPLES).reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0),
  })
})
</script>

<template>
  <div class="picture">
    <canvas
      ref="canvas"
      role="img"
      aria-label="Signal flow: three oscillators and their envelopes, through or past the filter, to the volume"
    />
  </div>
</template>

<style scoped>
.picture {
  position: relative;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
