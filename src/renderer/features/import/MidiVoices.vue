<script setup lang="ts">
import type { MidiOptions, MidiScore } from '@core/formats/midi'
import { computed } from 'vue'
import { UiSelect } from '../../ui'
import { counted } from './choices'
import { INSTRUMENTS, NONE } from './midiChoices'
import PartRoll from './PartRoll.vue'

const props = defineProps<{ score: MidiScore; options: MidiOptions }>()
const emit = defineEmits<{ change: [changes: Partial<MidiOptions>] }>()

const parts = computed(() => [
  { value: NONE, label: 'Nothing' },
  ...props.score.parts.map(({ name, notes, polyphony }, value) => ({
    value,
    label: name,
    hint: counted(notes.length, 'note') + (polyphony > 1 ? `, ${polyphony} at once` : ''),
  })),
])

function setPart(voice: number, part: number): void {
  emit('change', { voices: props.options.voices.with(voice, part === NONE ? null : part) })
}
</script>

<template>
  <div class="voices" role="group" aria-label="Voices">
    <span v-for="heading in ['Voice', 'Track', 'Notes', 'Instrument']" :key="heading" class="ui-heading">
      {{ heading }}
    </span>
    <template v-for="(part, voice) in options.voices" :key="voice">
      <span class="number ui-mono" :style="{ color: `var(--voice-${voice})` }">{{ voice + 1 }}</span>
      <UiSelect
        :label="`Track of voice ${voice + 1}`"
        :model-value="part ?? NONE"
        :options="parts"
        @update:model-value="setPart(voice, $event)"
      />
      <PartRoll :part="score.parts[part ?? NONE]" :end="score.end" :style="{ color: `var(--voice-${voice})` }" />
      <span v-if="part === null" />
      <span v-else-if="score.parts[part].isDrums" class="ui-hint kit">The drums below</span>
      <UiSelect
        v-else
        :label="`Instrument of voice ${voice + 1}`"
        :model-value="options.instruments[part]"
        :options="INSTRUMENTS"
        placeholder="Square"
        @update:model-value="emit('change', { instruments: options.instruments.with(part, $event) })"
      />
    </template>
  </div>
</template>

<style scoped>
.voices {
  display: grid;
  grid-template-columns: 40px 220px 1fr 160px;
  align-items: center;
  gap: 4px 8px;
}
.number {
  padding-left: 12px;
  font-weight: 600;
}
.kit {
  padding-left: 8px;
}
</style>
