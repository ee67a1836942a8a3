<script setup lang="ts">
import { envelopeCurve, stretchMs } from '@core/export/notePreviewEnvelope'
import { formatEnvelope } from '@core/formats/gatebit/lines'
import { envelopeFromBytes } from '@core/song'
import { computed } from 'vue'
import { useSongStore } from '../../../stores/song'
import { UiField, UiNumber } from '../../../ui'
import { useInstrument } from '../../instruments/useInstrument'
import DesignerCard from '../DesignerCard.vue'
import { capitalised, msText } from '../words'
import EnvelopePlot from './EnvelopePlot.vue'
import { ENVELOPE_PARTS } from './shape'

const songs = useSongStore()
const instrument = useInstrument()
const envelope = computed(() => instrument.shown.envelope)
const readings = computed(() => {
  const { attack, decay, release } = envelopeCurve(envelope.value, songs.song.clock)
  return {
    attack: msText(stretchMs(attack)),
    decay: msText(stretchMs(decay)),
    sustain: `${Math.round((100 * envelope.value.sustain) / 15)}%`,
    release: msText(stretchMs(release)),
  }
})
</script>

<template>
  <DesignerCard title="Envelope" about="How loud, over time" tint="envelope">
    <template #tools>
      <UiField label="ADSR" inline>
        <UiNumber
          hex
          :min="0"
          :max="0xffff"
          :model-value="parseInt(formatEnvelope(envelope), 16)"
          @update:model-value="instrument.changePart('envelope', envelopeFromBytes($event >> 8, $event & 0xff))"
        />
      </UiField>
    </template>
    <EnvelopePlot class="picture" />
    <div class="numbers">
      <UiField v-for="part in ENVELOPE_PARTS" :key="part" :label="capitalised(part)">
        <UiNumber
          :min="0"
          :max="15"
          :model-value="envelope[part]"
          @update:model-value="instrument.changePart('envelope', { [part]: $event })"
        />
        <span class="designer-reading">{{ readings[part] }}</span>
      </UiField>
    </div>
  </DesignerCard>
</template>

<style scoped>
.picture {
  flex: 1 0 var(--picture-height);
}
.numbers {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  gap: 4px;
}
@container (width < 320px) {
  .numbers {
    grid-template-columns: repeat(2, 1fr);
  }
}
</style>
