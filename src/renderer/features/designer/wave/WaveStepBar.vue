<script setup lang="ts">
import { Control } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { setStep } from '@core/edit/tableSteps'
import {
  EFFECT_KINDS,
  EFFECTS,
  formatNote,
  LIMITS,
  makeEffect,
  type StepPitch,
  type Table,
  type WaveStep,
} from '@core/song'
import { describeEffect, describeFrames } from '@core/song/describe'
import { computed } from 'vue'
import { useSongStore } from '../../../stores/song'
import { UiNumber, UiSegmented, UiSelect } from '../../../ui'
import type { TableChange } from '../../instruments/useInstrument'
import { useAudition } from '../audition/useAudition'
import StepButtons from '../table/StepButtons.vue'
import { capitalised, counted, waveformName } from '../words'
import { asKind, inMode, withPitch } from './steps'

/** The selected step's settings, and what it does in words. */
const props = defineProps<{ table: Table<WaveStep>; source: number }>()
const emit = defineEmits<{ edit: [change: TableChange<WaveStep>] }>()
const selected = defineModel<number>({ required: true })

const KINDS = [
  { value: 'wave', label: 'Wave', title: 'Sets the waveform and the switches, for one frame' },
  { value: 'pitch', label: 'Wait', title: 'Keeps the waveform for some frames, and then sets the pitch' },
  { value: 'effect', label: 'Effect', title: 'Runs an effect once' },
] as const
const MODES = [
  { value: 'relative', label: 'Relative', title: 'Semitones from the played note' },
  { value: 'fixed', label: 'Fixed', title: 'The same pitch on every key, as drums have' },
  { value: 'keep', label: 'Keep', title: 'Leaves the pitch to slides and vibrato' },
] as const
const NOTES = range(LIMITS.highestNote + 1).map((value) => ({ value, label: formatNote(value) }))
const TABLE_EFFECTS = EFFECT_KINDS.filter((kind) => EFFECTS[kind].inWaveTable).map((value) => ({
  value,
  label: EFFECTS[value].name,
  hint: EFFECTS[value].letter,
}))

const songs = useSongStore()
const audition = useAudition()
const step = computed(() => props.table.steps[selected.value])
const set = (changed: WaveStep): void => emit('edit', (table) => setStep(table, selected.value, changed))
const setPitch = (pitch: StepPitch): void => set(withPitch(step.value, pitch))

function pitchWords(pitch: StepPitch): string {
  if (pitch.mode === 'keep') return 'with the pitch left alone'
  if (pitch.mode === 'fixed') return `at ${formatNote(pitch.note)}, whichever key is played`
  if (pitch.semitones === 0) return 'at the played note'
  return `${counted(Math.abs(pitch.semitones), 'semitone')} ${pitch.semitones > 0 ? 'above' : 'below'} the played note`
}

const words = computed(() => {
  const now = step.value
  if (now.kind === 'effect') return `${describeEffect(songs.song, now.effect)}.`
  if (now.kind === 'pitch')
    return `Waits ${describeFrames(songs.song, now.delayFrames)}, then takes a frame ${pitchWords(now.pitch)}.`
  const has = (bit: number): boolean => (now.waveform & bit) !== 0
  return [
    `${capitalised(waveformName(now.waveform))} ${pitchWords(now.pitch)}.`,
    !has(Control.gate) && 'The gate is closed, so the note fades by its release.',
    has(Control.sync) && `Synced to voice ${props.source}, which needs a note of its own.`,
    has(Control.ring) &&
      (has(Control.triangle)
        ? `Ring-modulated by voice ${props.source}, which needs a note of its own.`
        : 'Ring modulation needs the triangle.'),
    has(Control.test) && 'The test bit holds the oscillator still.',
  ]
    .filter(Boolean)
    .join(' ')
})
</script>

<template>
  <div class="designer-row">
    <strong>Step {{ selected + 1 }}</strong>
    <UiSegmented
      label="Kind of step"
      :options="KINDS"
      :model-value="step.kind"
      @update:model-value="set(asKind(table, selected, $event))"
    />
    <template v-if="step.kind === 'effect'">
      <UiSelect
        label="Effect"
        :options="TABLE_EFFECTS"
        :model-value="step.effect.kind"
        @update:model-value="set({ kind: 'effect', effect: makeEffect($event) })"
      />
      <UiNumber
        label="Effect value"
        hex
        :title="EFFECTS[step.effect.kind].help"
        :min="0"
        :max="16 ** EFFECTS[step.effect.kind].digits - 1"
        :model-value="step.effect.value"
        @update:model-value="set({ kind: 'effect', effect: makeEffect(step.effect.kind, $event) })"
      />
    </template>
    <template v-else>
      <UiNumber
        v-if="step.kind === 'pitch'"
        label="Frames to wait"
        :unit="step.delayFrames === 1 ? 'frame' : 'frames'"
        :min="0"
        :max="LIMITS.waveDelayFrames"
        :model-value="step.delayFrames"
        @update:model-value="set({ ...step, delayFrames: $event })"
      />
      <UiSegmented
        label="Kind of pitch"
        :options="MODES"
        :model-value="step.pitch.mode"
        @update:model-value="setPitch(inMode(step.pitch, $event, audition.note))"
      />
      <UiNumber
        v-if="step.pitch.mode === 'relative'"
        label="Semitones"
        unit="st"
        v-bind="LIMITS.relativeSemitones"
        :model-value="step.pitch.semitones"
        @update:model-value="setPitch({ mode: 'relative', semitones: $event })"
      />
      <UiSelect
        v-else-if="step.pitch.mode === 'fixed'"
        label="Fixed note"
        :options="NOTES"
        :model-value="step.pitch.note"
        @update:model-value="setPitch({ mode: 'fixed', note: $event })"
      />
    </template>
    <StepButtons v-model="selected" :table @edit="emit('edit', $event)" />
  </div>
  <p class="ui-hint">{{ words }}</p>
</template>

<style scoped>
strong {
  min-width: 44px;
  font-weight: 600;
}
</style>
