<script setup lang="ts">
import { clamp } from '@core/common/numbers'
import { useTemplateRef } from 'vue'
import { SAMPLE_RATE_HZ } from '../../audio/audioLink'
import { logBands, positionOfHz, spectrumDb } from '../../audio/spectrum'
import { usePlayback } from '../../stores/playback'
import { useCanvas, useThemeColors } from '../../ui'
import { fillUnder, tracePoints, writeHeading } from './flow/paint'

const FFT_SAMPLES = 4096
const AXIS = { lowHz: 25, highHz: 20_000 }
const MARKED_HZ = [50, 100, 200, 500, 1000, 2000, 5000, 10_000]
const [TOP_DB, BOTTOM_DB] = [-6, -90]
const MARKED_DB = [-30, -60]
const PEAK_FALL_DB_PER_MS = 0.03
const [LABEL_WIDTH, LABEL_HEIGHT] = [44, 18]
const HEADING_WIDTH = 76

const playback = usePlayback()
const colors = useThemeColors()
let peaks: Float32Array = new Float32Array(0)
let lastDrawMs = 0

function holdPeaks(bands: Float32Array): void {
  const fall = PEAK_FALL_DB_PER_MS * (performance.now() - lastDrawMs)
  const isSilent = bands.every((level) => level <= BOTTOM_DB)
  peaks =
    isSilent || peaks.length !== bands.length ? bands : bands.map((level, band) => Math.max(level, peaks[band] - fall))
  lastDrawMs = performance.now()
}

useCanvas(useTemplateRef<HTMLCanvasElement>('canvas'), (context, size) => {
  const { border, accent, textMuted, fontUi } = colors.value
  const [width, floor] = [size.width - LABEL_WIDTH, size.height - LABEL_HEIGHT]
  const yOf = (db: number): number => floor * clamp((db - TOP_DB) / (BOTTOM_DB - TOP_DB), 0, 1)

  context.font = `10px ${fontUi}`
  context.textAlign = 'center'
  for (const hz of MARKED_HZ) {
    const x = Math.round(width * positionOfHz(AXIS, hz))
    context.fillStyle = border
    context.fillRect(x, 0, 1, floor)
    context.fillStyle = textMuted
    context.fillText(hz < 1000 ? `${hz} Hz` : `${hz / 1000} kHz`, x, size.height - 5)
  }
  context.textAlign = 'right'
  for (const db of MARKED_DB) context.fillText(`−${-db} dB`, size.width - 6, yOf(db) + 4)
  context.fillStyle = border
  for (const db of [...MARKED_DB, BOTTOM_DB]) context.fillRect(0, Math.round(yOf(db)), width, 1)

  // Reading `heard` is what has this drawn on every frame of sound.
  const samples = playback.heard && playback.mix(FFT_SAMPLES)
  const bands = logBands(spectrumDb(samples, FFT_SAMPLES), SAMPLE_RATE_HZ, AXIS, Math.ceil(width / 3))
  holdPeaks(bands)
  const box = { x: 0, y: 0, width, height: floor }
  const trace = (levels: Float32Array): void => tracePoints(context, box, levels.length, (band) => yOf(levels[band]))
  context.strokeStyle = accent
  context.globalAlpha = 0.35
  trace(peaks)
  context.stroke()
  context.globalAlpha = 1
  context.lineWidth = 1.25
  trace(bands)
  context.stroke()
  fillUnder(context, box, accent, 0.5)
  // The top right is the one corner that music leaves empty.
  writeHeading(context, colors.value, 'Spectrum', size.width - HEADING_WIDTH, 18)
})
</script>

<template>
  <div class="plot"><canvas ref="canvas" role="img" aria-label="Spectrum of the output" /></div>
</template>

<style scoped>
.plot {
  position: relative;
  overflow: hidden;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
