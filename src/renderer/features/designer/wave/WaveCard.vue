<script setup lang="ts">
import { VOICES_PER_CHIP } from '@core/common/hardware'
import { setLoop } from '@core/edit/tableSteps'
import { type Instrument, LIMITS, type Table, type WaveStep } from '@core/song'
import { Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { sourceVoice } from '../../../audio/registers'
import { UiButton } from '../../../ui'
import type { TableChange } from '../../instruments/useInstrument'
import { useAudition } from '../audition/useAudition'
import DesignerCard from '../DesignerCard.vue'
import TableText from '../table/TableText.vue'
import TableTools from '../table/TableTools.vue'
import { useSelectedStep } from '../table/useSelectedStep'
import { changeStep } from './steps'
import WaveLane from './WaveLane.vue'
import WaveShapes from './WaveShapes.vue'
import WaveStepBar from './WaveStepBar.vue'

const props = defineProps<{ table: Table<WaveStep>; playing: number | null }>()
const emit = defineEmits<{ edit: [change: TableChange<WaveStep>, isTyping?: boolean]; drum: [drum: Instrument] }>()

const audition = useAudition()
const selected = useSelectedStep(() => props.table)
const isText = ref(false)
/** The voice that sync and ring take, counted from 1, when the instrument is on the voice that it is tried on. */
const source = computed(() => {
  const inChip = audition.voice % VOICES_PER_CHIP
  return audition.voice - inChip + sourceVoice(inChip) + 1
})

function addStep(): void {
  selected.value = props.table.steps.length
  emit('edit', (table) => changeStep(table, table.steps.length, (step) => step))
}
</script>

<template>
  <DesignerCard title="Wave table" about="A frame a step. Shift-click combines waveforms." tint="wave">
    <template #tools>
      <UiButton variant="ghost" :icon="Plus" :disabled="table.steps.length >= LIMITS.tableSteps" @click="addStep"
        >Add a step</UiButton
      >
      <TableTools
        v-model:is-text="isText"
        :table
        :suggested-loop="0"
        @loop="emit('edit', (old) => setLoop(old, $event))"
      />
    </template>
    <WaveShapes :table @edit="emit('edit', $event)" @drum="emit('drum', $event)" />
    <div class="body">
      <WaveLane v-model="selected" class="lane" :table :playing :source @edit="emit('edit', $event)" />
      <TableText v-if="isText" class="text" kind="wave" :table @typed="emit('edit', () => $event, true)" />
    </div>
    <WaveStepBar v-if="table.steps.length > 0" v-model="selected" :table :source @edit="emit('edit', $event)" />
    <p v-else class="designer-warning">
      With no steps a note sets neither its waveform nor its pitch. Click a cell to begin.
    </p>
  </DesignerCard>
</template>

<style scoped>
.body {
  display: flex;
  gap: 12px;
}
.lane {
  flex: 1;
}
.text {
  flex: 0 0 200px;
}
</style>
