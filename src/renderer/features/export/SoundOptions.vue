<script setup lang="ts">
import type { WavOptions } from '@core/export/render'
import { WAV_RATES_HZ } from '@core/export/wavLength'
import { computed } from 'vue'
import { formatMinutes } from '../../build/figures'
import { useBuild } from '../../stores/build'
import { useSongStore } from '../../stores/song'
import { UiField, UiNumber, UiSegmented, UiSelect, UiToggle } from '../../ui'
import { choices, MAX_FADE_SECONDS, MAX_LOOPS } from './choices'
import { subtuneOptions } from './subtunes'

const RATES = WAV_RATES_HZ.map((value) => ({ value, label: `${value / 1000} kHz` }))
const DEPTHS = ([16, 24] as const).map((value) => ({ value, label: `${value} bits` }))

const props = defineProps<{ wav: WavOptions | null }>()
const subtune = defineModel<number>('subtune', { required: true })
const [songs, build] = [useSongStore(), useBuild()]

const isPanned = computed(() => songs.song.chips.some(({ pan }) => pan !== 0))
const stops = computed(() => build.report?.subtunes[subtune.value]?.timing.loopFrames === 0)
const summary = computed(() => {
  if (!props.wav) return ''
  const { seconds, sampleRateHz, bits } = props.wav
  const channels = isPanned.value && choices.isStereo ? 2 : 1
  const megabytes = (seconds * sampleRateHz * channels * bits) / 8e6
  const size = `${megabytes.toFixed(1)} MB${choices.withVoices ? ' a file' : ''}`
  return `${formatMinutes(seconds)}, ${channels === 2 ? 'stereo' : 'mono'}, ${size}.`
})
</script>

<template>
  <UiField v-if="songs.song.subtunes.length > 1" label="Subtune">
    <UiSelect v-model="subtune" :options="subtuneOptions(songs.song)" />
  </UiField>
  <UiField label="Sample rate"><UiSegmented v-model="choices.rateHz" :options="RATES" /></UiField>
  <UiField label="Depth"><UiSegmented v-model="choices.bits" :options="DEPTHS" /></UiField>
  <div class="export-fields">
    <UiField label="Loops" title="How many times the loop plays before the fade">
      <UiNumber v-model="choices.loops" :min="1" :max="MAX_LOOPS" :disabled="stops" />
    </UiField>
    <UiField label="Fade">
      <UiNumber v-model="choices.fadeSeconds" :min="0" :max="MAX_FADE_SECONDS" :decimals="1" unit="s" />
    </UiField>
  </div>
  <UiToggle v-if="isPanned" v-model="choices.isStereo" label="Stereo, by each chip’s pan" />
  <UiToggle v-model="choices.withVoices" label="Also one file for each voice" />
  <p class="ui-hint">{{ summary }} The filter curve and click boost are those of the audio settings.</p>
</template>
