<script setup lang="ts">
import { range } from '@core/common/numbers'
import { formatInstrument, formatNote, LIMITS, type SoundEffect } from '@core/song'
import { Pencil } from '@lucide/vue'
import { computed } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { UiField, UiIconButton, UiNumber, UiSelect } from '../../ui'
import DesignerCard from '../designer/DesignerCard.vue'
import { useSoundEffects } from './useSoundEffects'

const props = defineProps<{ effect: SoundEffect }>()

const NOTES = range(LIMITS.highestNote + 1).map((value) => ({ value, label: formatNote(value) }))

const [songs, editor, effects] = [useSongStore(), useEditorStore(), useSoundEffects()]
const instruments = computed(() =>
  songs.song.instruments.map(({ name }, value) => ({ value, label: `${formatInstrument(value)} ${name}` })),
)
const leftOut = computed(() => {
  const { filter, modulation } = songs.song.instruments[props.effect.instrument]
  return [filter.steps.length > 0 && 'filter table', modulation && 'modulation'].filter(Boolean).join(' and ')
})

function editInstrument(): void {
  editor.instrument = props.effect.instrument
  editor.view = 'instrument'
}
</script>

<template>
  <DesignerCard
    title="Sound"
    about="What plays, and which effect wins a voice"
    tint="sound"
    style="--tint: var(--accent)"
  >
    <div class="fields">
      <UiField class="instrument" label="Instrument">
        <UiSelect
          class="select"
          :options="instruments"
          :model-value="effect.instrument"
          @update:model-value="effects.change({ instrument: $event })"
        />
        <UiIconButton :icon="Pencil" label="Edit this instrument" @click="editInstrument" />
      </UiField>
      <UiField label="Note">
        <UiSelect
          class="ui-mono"
          :options="NOTES"
          :model-value="effect.note"
          @update:model-value="effects.change({ note: $event })"
        />
      </UiField>
      <UiField label="Priority">
        <UiNumber
          v-bind="LIMITS.soundEffectPriority"
          :model-value="effect.priority"
          @update:model-value="effects.change({ priority: $event })"
        />
      </UiField>
    </div>
    <p class="ui-hint">
      It interrupts an effect of the same or a lower priority.<br />
      An effect plays without the filter and modulation, which belong to the music.
      <span v-if="leftOut" class="left-out">That leaves out this instrument’s {{ leftOut }}.</span>
    </p>
  </DesignerCard>
</template>

<style scoped>
.instrument {
  flex: 0 1 300px;
}
.instrument :deep(.select) {
  flex: 1;
}
.left-out {
  color: var(--warning);
}
</style>
