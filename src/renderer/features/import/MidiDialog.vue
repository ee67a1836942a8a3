<script setup lang="ts">
import { VOICES_PER_CHIP } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { convertMidi, defaultMidiOptions, type MidiOptions, type MidiScore } from '@core/formats/midi'
import { LIMITS } from '@core/song'
import { computed, shallowRef, type WritableComputedRef } from 'vue'
import { libraryInstruments } from '../../content'
import { UiField, UiSegmented, UiSelect } from '../../ui'
import { CLOCKS, counted, MODELS, SPEEDS } from './choices'
import ImportDialog from './ImportDialog.vue'
import { CHORDS, GRIDS, INSTRUMENTS, NO_DRUM, NONE, struckDrums, TEMPOS } from './midiChoices'
import MidiVoices from './MidiVoices.vue'

const props = defineProps<{ fileName: string; score: MidiScore }>()

const library = libraryInstruments.map(({ instrument }) => instrument)
const chipCounts = range(LIMITS.chips).map((index) => ({ value: index + 1, label: String(index + 1) }))
const speeds = [{ value: NONE, label: 'As needed' }, ...SPEEDS]
const drumSounds = [{ value: NO_DRUM, label: NO_DRUM }, ...INSTRUMENTS]

const options = shallowRef(defaultMidiOptions(props.score))
const drums = computed(() => struckDrums(props.score, options.value.voices))

function change(changes: Partial<MidiOptions>): void {
  options.value = { ...options.value, ...changes }
}

const option = <Key extends keyof MidiOptions>(key: Key): WritableComputedRef<MidiOptions[Key]> =>
  computed({ get: () => options.value[key], set: (value) => change({ [key]: value }) })

const model = option('model')
const clock = option('clock')
const grid = option('rowsPerQuarter')
const chords = option('chords')
const tempo = option('tempo')
const chipCount = computed({
  get: () => options.value.voices.length / VOICES_PER_CHIP,
  set: (count) => change({ voices: defaultMidiOptions(props.score, count).voices }),
})
const speed = computed({
  get: () => options.value.callsPerFrame ?? NONE,
  set: (calls) => change({ callsPerFrame: calls === NONE ? null : calls }),
})
</script>

<template>
  <ImportDialog
    :file-name
    :width="860"
    :description="`The file has ${counted(score.parts.length, 'track')}. Give a track several voices to spread its chords over them.`"
    :convert="() => convertMidi(score, options, library)"
  >
    <div class="settings">
      <UiField label="Chips"><UiSegmented v-model="chipCount" :options="chipCounts" /></UiField>
      <UiField label="Model"><UiSegmented v-model="model" :options="MODELS" /></UiField>
      <UiField label="Machine"><UiSegmented v-model="clock" :options="CLOCKS" /></UiField>
      <UiField label="Quantise to"><UiSelect v-model="grid" :options="GRIDS" /></UiField>
      <UiField label="Chords become"><UiSelect v-model="chords" :options="CHORDS" /></UiField>
      <UiField label="Tempo"><UiSegmented v-model="tempo" :options="TEMPOS" /></UiField>
      <UiField label="Speed"><UiSelect v-model="speed" :options="speeds" /></UiField>
    </div>
    <MidiVoices :score :options @change="change" />
    <section v-if="drums.length > 0" aria-label="Drums">
      <h3 class="ui-heading">Drums</h3>
      <div class="drums">
        <UiField v-for="{ key, name } in drums" :key="key" :label="name">
          <UiSelect
            :model-value="options.drums[key] ?? NO_DRUM"
            :options="drumSounds"
            :placeholder="NO_DRUM"
            @update:model-value="change({ drums: { ...options.drums, [key]: $event } })"
          />
        </UiField>
      </div>
    </section>
  </ImportDialog>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: auto auto auto 124px 120px auto 108px;
  justify-content: space-between;
  gap: 12px;
}
.drums {
  display: grid;
  grid-template-columns: repeat(6, minmax(0, 1fr));
  gap: 8px;
  margin-top: 4px;
}
:is(.settings, .drums) :deep(.ui-select) {
  width: 100%;
}
</style>
