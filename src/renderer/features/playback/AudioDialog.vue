<script setup lang="ts">
import { cutoffHz } from '@core/sid'
import { computed } from 'vue'
import { LATENCY_MS } from '../../audio/latency'
import { DEFAULT_CHIP_SETTINGS } from '../../audio/protocol'
import { DEFAULT_VOLUME, useAudioSettings } from '../../audio/settings'
import { usePlayback } from '../../stores/playback'
import { UiButton, UiDialog, UiField, UiSlider, UiToggle } from '../../ui'
import { isAudioDialogOpen } from './commands'
import { underrunText } from './underruns'

/** Where the 6581s differ most plainly. */
const SAMPLE_CUTOFF = 0x300

const playback = usePlayback()
const { latencyMs, volume, filterBrightness, volumeClickBoost } = useAudioSettings()

const volumeText = computed(() => `${Math.round(100 * volume.value)} %`)
const latencyHint = computed(() => {
  const { queuedMs, underruns } = playback.queue
  return `Now ${queuedMs.toFixed(0)} ms, with ${underrunText(underruns)}. After an underrun it grows for a while.`
})
const brightnessText = computed(() => {
  const words = ['Dark', 'Darkish', 'Typical', 'Brightish', 'Bright']
  return words[Math.round(filterBrightness.value * (words.length - 1))]
})
const brightnessHint = computed(() => {
  const hz = Math.round(cutoffHz('6581', SAMPLE_CUTOFF, filterBrightness.value) / 10) * 10
  return `No two 6581s filter alike. On this one, cutoff $300 is at ${hz} Hz.`
})

function restoreDefaults(): void {
  latencyMs.value = LATENCY_MS.default
  volume.value = DEFAULT_VOLUME
  filterBrightness.value = DEFAULT_CHIP_SETTINGS.filterBrightness
  volumeClickBoost.value = DEFAULT_CHIP_SETTINGS.volumeClickBoost
}
</script>

<template>
  <UiDialog v-model:open="isAudioDialogOpen" title="Audio settings" :width="460">
    <div class="fields">
      <h3 class="ui-heading">Listening</h3>
      <UiField label="Output volume">
        <UiSlider v-model="volume" :min="0" :max="1" :step="0.01" :value-text="volumeText" />
        <span class="value">{{ volumeText }}</span>
      </UiField>
      <UiField label="Latency" :hint="latencyHint">
        <UiSlider
          v-model="latencyMs"
          :min="LATENCY_MS.min"
          :max="LATENCY_MS.max"
          :step="2"
          :value-text="`${latencyMs} ms`"
        />
        <span class="value">{{ latencyMs }} ms</span>
      </UiField>
      <h3 class="ui-heading">The chips, here and in .wav exports</h3>
      <UiField label="6581 filter curve" :hint="brightnessHint">
        <UiSlider v-model="filterBrightness" :min="0" :max="1" :step="0.01" :value-text="brightnessText" />
        <span class="value">{{ brightnessText }}</span>
      </UiField>
      <div class="boost">
        <UiToggle v-model="volumeClickBoost" label="Boost the 8580’s volume click" />
        <p class="ui-hint">
          An unmodified 8580 barely plays samples. This sounds like one with the well-known resistor.
        </p>
      </div>
    </div>
    <template #footer>
      <UiButton variant="ghost" @click="restoreDefaults">Restore defaults</UiButton>
      <UiButton variant="primary" @click="isAudioDialogOpen = false">Done</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: 12px;
}
h3:not(:first-child) {
  padding-top: 16px;
  border-top: 1px solid var(--border);
}
.value {
  flex: none;
  width: 60px;
  text-align: right;
}
.boost {
  display: grid;
  justify-items: start;
  gap: 4px;
}
</style>
