<script setup lang="ts">
import { playsPulse } from '@core/edit/instrumentShapes'
import type { Instrument } from '@core/song'
import { computed } from 'vue'
import { useInstrument } from '../instruments/useInstrument'
import { useSounding } from '../instruments/useSounding'
import CurveCard from './curves/CurveCard.vue'
import FilterSetup from './curves/FilterSetup.vue'
import EnvelopeCard from './envelope/EnvelopeCard.vue'
import ModulationCard from './parts/ModulationCard.vue'
import StartCard from './parts/StartCard.vue'
import VibratoCard from './parts/VibratoCard.vue'
import WaveCard from './wave/WaveCard.vue'

const instrument = useInstrument()
const sounding = useSounding()
const shown = computed(() => instrument.shown)
const pulseWarning = computed(() => {
  const { pulse } = shown.value
  return pulse.steps.length > 1 && !playsPulse(shown.value)
    ? 'No step of the wave table plays the pulse wave, so this is not heard.'
    : undefined
})

/** A drum is its envelope as much as its steps. */
const makeDrum = ({ wave, envelope, pulse, vibrato }: Instrument): void =>
  instrument.change('Make a drum', (old) => ({ ...old, wave, envelope, pulse, vibrato }))
</script>

<template>
  <div class="cards" :inert="instrument.isComparing">
    <EnvelopeCard class="envelope" />
    <VibratoCard class="vibrato" />
    <WaveCard
      class="wave"
      :table="shown.wave"
      :playing="sounding.waveStep"
      @edit="(change, isTyping) => instrument.changeTable('wave', change, isTyping)"
      @drum="makeDrum"
    />
    <CurveCard
      class="pulse"
      kind="pulse"
      :table="shown.pulse"
      :playing="sounding.pulseStep"
      :warning="pulseWarning"
      @edit="(change, isTyping) => instrument.changeTable('pulse', change, isTyping)"
    />
    <CurveCard
      v-slot="{ selected }"
      class="filter"
      kind="filter"
      :table="shown.filter"
      :playing="sounding.filterStep"
      @edit="(change, isTyping) => instrument.changeTable('filter', change, isTyping)"
    >
      <FilterSetup :table="shown.filter" :selected @edit="instrument.changeTable('filter', $event)" />
    </CurveCard>
    <StartCard class="start" />
    <ModulationCard class="modulation" />
  </div>
</template>

<style scoped>
.cards {
  display: grid;
  flex: 1 0 auto;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-content: start;
  gap: 8px;
}
.wave,
.pulse,
.filter {
  grid-column: 1 / -1;
}
@container designer (width < 700px) {
  .cards {
    grid-template-columns: minmax(0, 1fr);
  }
}
@container designer (width >= 1500px) {
  .cards {
    grid-template-columns: repeat(4, minmax(0, 1fr));
    align-content: stretch;
  }
  .start,
  .modulation {
    order: -1;
  }
  .envelope,
  .vibrato {
    order: -2;
  }
  .pulse,
  .filter {
    grid-column: span 2;
  }
}
</style>
