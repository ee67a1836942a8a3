<script setup lang="ts">
import { LIMITS, type Sample } from '@core/song'
import { computed } from 'vue'
import { UiField, UiNumber, UiSlider, UiToggle, useThemeColors } from '../../ui'
import DesignerCard from '../designer/DesignerCard.vue'
import { remakeSample } from './actions'
import { sampleSeconds } from './figures'
import WavePlot from './parts/WavePlot.vue'
import { GAIN_DB, type Recipe, signalOfLevels } from './recipe'

const props = defineProps<{ sample: Sample; recipe: Recipe; playhead: { take: number; seconds: number } }>()

const colors = useThemeColors()
const signal = computed(() => signalOfLevels(props.sample.levels))
const levelsUsed = computed(() => new Set(props.sample.levels).size)
const rateHz = computed({
  get: () => props.recipe.rateHz,
  set: (rateHz) => remakeSample('Change the sample’s rate', { rateHz }),
})
</script>

<template>
  <DesignerCard
    title="In 4 bits"
    :about="`What the volume register plays: ${levelsUsed} of its 16 levels`"
    tint="result"
    :style="{ '--tint': colors.effects.mix }"
  >
    <WavePlot
      label="The 4-bit waveform"
      :signal
      :rate-hz="sample.rateHz"
      :from-seconds="0"
      :to-seconds="sampleSeconds(sample)"
      :color="colors.effects.mix"
      is-four-bit
      :playhead
    />
    <div class="fields">
      <UiField class="rate" label="Rate" inline>
        <UiSlider v-model="rateHz" v-bind="LIMITS.sampleRateHz" :step="100" :value-text="`${rateHz} Hz`" />
        <UiNumber v-model="rateHz" v-bind="LIMITS.sampleRateHz" :step="50" unit="Hz" />
      </UiField>
      <UiToggle
        label="Normalise"
        :model-value="recipe.normalise"
        @update:model-value="remakeSample('Normalise the sample', { normalise: $event })"
      />
      <UiField label="Gain" inline title="More gain clips the peaks and lifts the tail, which often suits drums">
        <UiNumber
          v-bind="GAIN_DB"
          unit="dB"
          :model-value="recipe.gainDb"
          @update:model-value="remakeSample('Change the sample’s gain', { gainDb: $event })"
        />
      </UiField>
    </div>
  </DesignerCard>
</template>

<style scoped>
.rate {
  flex: 1 1 200px;
  max-width: 320px;
  margin-right: auto;
}
</style>
