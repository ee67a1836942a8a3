<script setup lang="ts">
import { clamp } from '@core/common/numbers'
import { PREVIEW_RATE_HZ, type VoiceNote } from '@core/export/notePreview'
import { callsPerSecond, noteHz } from '@core/song'
import { computed, ref, useTemplateRef } from 'vue'
import { useAudioSettings } from '../../../audio/settings'
import { usePlayback } from '../../../stores/playback'
import { type CanvasSize, useCanvas, useThemeColors } from '../../../ui'
import { companionsOf } from '../audition/companions'
import { drawCloseUp, drawSpectrum, drawWhole, type SoundScene } from './drawSound'
import { usePreview, usePreviewSetting } from './usePreview'

/** A note as the chip plays it. The line in its waveform chooses the moment for the close-up and the spectrum. */
const props = defineProps<{ played: VoiceNote }>()

const [HELD_MS, RELEASE_MS] = [900, 600]
const LAST_MS = HELD_MS + RELEASE_MS - 100
const KEY_STEP_MS = 20

const playback = usePlayback()
const colors = useThemeColors()
const setting = usePreviewSetting()
const { chipSettings } = useAudioSettings()
const atMs = ref(40)
const framesOf = (ms: number): number => Math.round((ms * callsPerSecond(setting.value)) / 1000)
const samplesOf = (ms: number): number => Math.round((ms * PREVIEW_RATE_HZ) / 1000)

const samples = usePreview('renderNote', () => [
  {
    ...props.played,
    setting: setting.value,
    heldFrames: framesOf(HELD_MS),
    releaseFrames: framesOf(RELEASE_MS),
    companions: companionsOf(props.played),
    paddles: playback.paddles,
  },
  chipSettings.value,
])
const scene = computed<SoundScene | undefined>(
  () =>
    samples.value && {
      samples: samples.value,
      at: samplesOf(atMs.value),
      keyUp: samplesOf(HELD_MS),
      noteHz: noteHz(setting.value.tuning, props.played.note),
      colors: colors.value,
    },
)

const drawn = (draw: typeof drawWhole) => (context: CanvasRenderingContext2D, size: CanvasSize) =>
  scene.value && draw(context, size, scene.value)
const whole = useCanvas(useTemplateRef<HTMLCanvasElement>('wholeCanvas'), drawn(drawWhole))
useCanvas(useTemplateRef<HTMLCanvasElement>('closeUpCanvas'), drawn(drawCloseUp))
useCanvas(useTemplateRef<HTMLCanvasElement>('spectrumCanvas'), drawn(drawSpectrum))

function lookAt(ms: number): void {
  atMs.value = clamp(Math.round(ms), 0, LAST_MS)
}

function onPointer(event: PointerEvent): void {
  const canvas = event.currentTarget as Element
  if (event.type === 'pointerdown') canvas.setPointerCapture(event.pointerId)
  if (canvas.hasPointerCapture(event.pointerId))
    lookAt(((HELD_MS + RELEASE_MS) * whole.pointOf(event).x) / whole.size.value.width)
}
</script>

<template>
  <div class="pictures" :aria-busy="!samples">
    <div class="picture">
      <canvas
        ref="wholeCanvas"
        class="whole"
        role="slider"
        tabindex="0"
        aria-label="Waveform of the note: the moment to look at"
        :aria-valuemin="0"
        :aria-valuemax="LAST_MS"
        :aria-valuenow="atMs"
        :aria-valuetext="`${atMs} ms`"
        @mousedown.prevent
        @pointerdown.left="onPointer"
        @pointermove="onPointer"
        @keydown.left.prevent="lookAt(atMs - KEY_STEP_MS)"
        @keydown.right.prevent="lookAt(atMs + KEY_STEP_MS)"
      />
    </div>
    <div class="picture"><canvas ref="closeUpCanvas" role="img" aria-label="Close-up of the note" /></div>
    <div class="picture"><canvas ref="spectrumCanvas" role="img" aria-label="Spectrum of the note" /></div>
  </div>
</template>

<style scoped>
.pictures {
  display: flex;
  flex-direction: column;
  gap: 8px;
  min-height: 0;
}
.picture {
  position: relative;
  flex: 1;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--bg);
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
.whole {
  outline-offset: -2px;
  cursor: ew-resize;
  touch-action: none;
}
</style>
