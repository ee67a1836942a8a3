<script setup lang="ts">
import { formatInstrument, type Instrument } from '@core/song'
import { computed } from 'vue'
import { describeUse } from '../designer/words'
import InstrumentThumb from './InstrumentThumb.vue'
import { useSounding } from './useSounding'

const props = defineProps<{
  instrument: Instrument
  index: number
  rows: number
  soundEffects: number
  isChosen: boolean
}>()
const sounding = useSounding()
const voice = computed(() => sounding.voiceOf(props.index))
const uses = computed(() => props.rows + props.soundEffects)
</script>

<template>
  <div :id="`instrument-${index}`" class="row" role="option" :aria-selected="isChosen">
    <span
      class="number ui-mono"
      :class="{ lit: voice >= 0 }"
      :style="voice >= 0 ? { background: `var(--voice-${voice})` } : {}"
    >
      {{ formatInstrument(index) }}
    </span>
    <InstrumentThumb :instrument />
    <span class="name ui-ellipsis" :class="{ unnamed: !instrument.name }">{{ instrument.name || 'Unnamed' }}</span>
    <span class="uses" :title="uses > 0 ? `Used by ${describeUse(props)}` : undefined">{{ uses || 'unused' }}</span>
  </div>
</template>

<style scoped>
.row {
  display: flex;
  align-items: center;
  gap: 6px;
  height: var(--row);
  padding: 0 8px 0 4px;
  border-radius: var(--radius);
}
.row:hover {
  background: var(--raised);
}
.row[aria-selected='true'] {
  background: var(--accent-soft);
  font-weight: 600;
}
.number {
  padding: 0 3px;
  border-radius: 4px;
  color: var(--instrument);
  font-size: 12px;
}
.lit {
  color: var(--bg);
}
.name {
  flex: 1;
  padding-left: 2px;
}
.unnamed,
.uses {
  color: var(--text-muted);
}
.uses {
  font-size: var(--text-small);
  font-weight: 400;
}
</style>
