<script setup lang="ts">
import { FilterMode, VOICES_PER_CHIP } from '@core/common/hardware'
import { curveSegments, valueOfStep, withValue } from '@core/edit/tableCurves'
import { insertStep, setStep } from '@core/edit/tableSteps'
import type { FilterSetupStep, FilterStep, Table } from '@core/song'
import { computed } from 'vue'
import { UiButton, UiField, UiNumber, UiSlider } from '../../../ui'
import type { TableChange } from '../../instruments/useInstrument'
import FilterResponse from './FilterResponse.vue'
import { PLAIN_SETUP, setupIndexAt } from './filterSetup'

/** The mode, resonance and routing that are in force at the selected step. */
const props = defineProps<{ table: Table<FilterStep>; selected: number }>()
const emit = defineEmits<{ edit: [change: TableChange<FilterStep>] }>()

const MODES = { 'Low-pass': FilterMode.lowPass, 'Band-pass': FilterMode.bandPass, 'High-pass': FilterMode.highPass }
const EXTERNAL_INPUT = 8

const index = computed(() => setupIndexAt(props.table, props.selected))
const setup = computed(() => {
  const step = props.table.steps[index.value]
  return step?.kind === 'setup' ? step : undefined
})
/** The response is that of the last step to set a cutoff, since that is the one its point can move. */
const cutoffStep = computed(() => {
  const found = props.table.steps.findLastIndex((step, at) => at <= props.selected && valueOfStep(step) !== null)
  return found >= 0 ? found : index.value
})
const cutoff = computed(() => curveSegments('filter', props.table)[cutoffStep.value].to)
const routed = computed(() => (typeof setup.value?.routing === 'number' ? setup.value.routing : 0))

const set = (changes: Partial<FilterSetupStep>): void =>
  emit('edit', (table) => setStep(table, index.value, { ...setup.value!, ...changes }))

function move(value: number, resonance: number): void {
  emit('edit', (table) => {
    const changed = setStep(table, index.value, { ...setup.value!, resonance })
    return setStep(changed, cutoffStep.value, withValue(changed.steps[cutoffStep.value], value))
  })
}
</script>

<template>
  <template v-if="setup">
    <FilterResponse class="response" :mode="setup.mode" :resonance="setup.resonance" :cutoff @move="move" />
    <div class="fields">
      <UiField label="Mode" inline>
        <div class="designer-chips">
          <button
            v-for="(bit, name) in MODES"
            :key="name"
            type="button"
            class="designer-chip"
            :aria-pressed="(setup.mode & bit) !== 0"
            @mousedown.prevent
            @click="set({ mode: setup.mode ^ bit })"
          >
            {{ name }}
          </button>
        </div>
      </UiField>
      <UiField label="Resonance" inline>
        <UiNumber :min="0" :max="15" :model-value="setup.resonance" @update:model-value="set({ resonance: $event })" />
        <UiSlider
          class="slider"
          :min="0"
          :max="15"
          :model-value="setup.resonance"
          @update:model-value="set({ resonance: $event })"
        />
      </UiField>
      <UiField label="Filters" inline>
        <div class="designer-chips">
          <button
            type="button"
            class="designer-chip"
            title="Whichever voice plays this note"
            :aria-pressed="setup.routing === 'own'"
            @mousedown.prevent
            @click="set({ routing: setup.routing === 'own' ? 0 : 'own' })"
          >
            Own voice
          </button>
          <button
            v-for="voice in VOICES_PER_CHIP"
            :key="voice"
            type="button"
            class="designer-chip"
            :aria-label="`Voice ${voice}`"
            :title="`The chip’s voice ${voice}`"
            :aria-pressed="(routed & (1 << (voice - 1))) !== 0"
            @mousedown.prevent
            @click="set({ routing: routed ^ (1 << (voice - 1)) })"
          >
            {{ voice }}
          </button>
          <button
            type="button"
            class="designer-chip"
            title="The chip’s external input"
            :aria-pressed="(routed & EXTERNAL_INPUT) !== 0"
            @mousedown.prevent
            @click="set({ routing: routed ^ EXTERNAL_INPUT })"
          >
            Ext
          </button>
        </div>
      </UiField>
      <p v-if="setup.routing === 0" class="designer-warning">No voice goes through the filter.</p>
      <p v-else-if="setup.mode === 0" class="designer-warning">With no mode, a filtered voice is silent.</p>
      <p v-else class="ui-hint">As step {{ index + 1 }} sets it. A chip’s voices share one filter.</p>
    </div>
  </template>
  <div v-else class="designer-row none">
    <p class="ui-hint">This table moves only the cutoff: the mode and the routing stay as the song left them.</p>
    <UiButton @click="emit('edit', (old) => insertStep(old, 0, PLAIN_SETUP))">Set them here</UiButton>
  </div>
</template>

<style scoped>
.response {
  min-height: var(--picture-height);
}
.fields {
  display: flex;
  flex-direction: column;
  gap: 8px;
}
.fields :deep(.caption) {
  flex: none;
  width: 62px;
}
.slider {
  flex: 1;
}
.none {
  grid-column: 1 / -1;
}
</style>
