<script setup lang="ts">
import { Scissors, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import { UiButton, UiField, UiIconButton, UiNumber, useThemeColors } from '../../ui'
import DesignerCard from '../designer/DesignerCard.vue'
import { remakeSample } from './actions'
import WavePlot, { type Marker } from './parts/WavePlot.vue'
import { type Recipe, recordingSeconds, soundingPart } from './recipe'

const props = defineProps<{ recipe: Recipe }>()

/** Of the kept part, on each side of it. */
const ZOOM_MARGIN = 0.25

const colors = useThemeColors()
const recording = computed(() => props.recipe.recording)
const wholeSeconds = computed(() => recordingSeconds(recording.value))
const zoomed = shallowRef<{ from: number; to: number } | null>(null)
/** It gives way to a marker that is moved beyond it. */
const shown = computed(() => ({
  from: Math.min(zoomed.value?.from ?? 0, props.recipe.startSeconds),
  to: Math.max(zoomed.value?.to ?? wholeSeconds.value, props.recipe.endSeconds),
}))
watch(recording, () => (zoomed.value = null))

function zoomIn(): void {
  const { startSeconds, endSeconds } = props.recipe
  const margin = ZOOM_MARGIN * (endSeconds - startSeconds)
  zoomed.value = { from: Math.max(0, startSeconds - margin), to: Math.min(wholeSeconds.value, endSeconds + margin) }
}

const trim = (changes: Partial<Recipe>): void => remakeSample('Trim the sample', changes)

const markers = computed((): Marker[] => [
  {
    label: 'Start',
    seconds: props.recipe.startSeconds,
    flag: 'right',
    dims: 'left',
    move: (seconds) => trim({ startSeconds: Math.max(seconds, shown.value.from) }),
  },
  {
    label: 'End',
    seconds: props.recipe.endSeconds,
    flag: 'left',
    dims: 'right',
    move: (seconds) => trim({ endSeconds: Math.min(seconds, shown.value.to) }),
  },
])

const about = computed(() => {
  const { fileName, rateHz } = recording.value
  return fileName ? `${fileName}, ${rateHz / 1000} kHz` : 'As saved in the song, already in 4 bits'
})
</script>

<template>
  <DesignerCard title="Source" :about tint="source" :style="{ '--tint': colors.accent }">
    <template #tools>
      <UiIconButton :icon="ZoomIn" label="Zoom to the kept part" @click="zoomIn" />
      <UiIconButton :icon="ZoomOut" label="Show the whole source" :disabled="!zoomed" @click="zoomed = null" />
    </template>
    <WavePlot
      label="The source’s waveform"
      :signal="recording.signal"
      :rate-hz="recording.rateHz"
      :from-seconds="shown.from"
      :to-seconds="shown.to"
      :color="colors.accent"
      :markers
    />
    <div class="fields">
      <UiField v-for="marker in markers" :key="marker.label" :label="marker.label" inline>
        <UiNumber
          :model-value="1000 * marker.seconds"
          :min="0"
          :max="Math.ceil(1000 * wholeSeconds)"
          :decimals="1"
          unit="ms"
          @update:model-value="trim({ [marker.dims === 'left' ? 'startSeconds' : 'endSeconds']: $event / 1000 })"
        />
      </UiField>
      <UiButton :icon="Scissors" @click="trim(soundingPart(recording))">Trim the silence</UiButton>
    </div>
  </DesignerCard>
</template>

<style scoped>
.fields > :last-child {
  margin-left: auto;
}
</style>
