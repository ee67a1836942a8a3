<script setup lang="ts">
import { chordTable } from '@core/edit/instrumentShapes'
import { chordOffsets, type Instrument, LIMITS, type Table, type WaveStep } from '@core/song'
import { CHORD_NAMES } from '@core/song/describe'
import { computed, ref } from 'vue'
import { useSongStore } from '../../../stores/song'
import { UiNumber, UiSelect } from '../../../ui'
import type { TableChange } from '../../instruments/useInstrument'
import { fittedToSong, libraryInstrument, type NeededInstrument } from '../../library/entries'
import { useAudition } from '../audition/useAudition'
import { capitalised } from '../words'
import { pitchOf } from './steps'

/** Chords and drums that replace the table in one click. */
const props = defineProps<{ table: Table<WaveStep> }>()
const emit = defineEmits<{ edit: [change: TableChange<WaveStep>]; drum: [drum: Instrument] }>()

const QUICK_CHORDS = { Major: 0x470, Minor: 0x370, Sus4: 0x570, Octave: 0xc00 }
const ALL_CHORDS = [...CHORD_NAMES].map(([value, name]) => ({ value, label: capitalised(name) }))
const DRUMS = { Kick: 'Kick', Snare: 'Snare', Tom: 'Mid tom', Hat: 'Tight hi-hat', Clap: 'Hand clap' } as const

const songs = useSongStore()
const audition = useAudition()
const lastFrames = ref(Math.ceil(songs.song.callsPerFrame))
const semitonesOf = (chord: number): number[] => chordOffsets(chord << 4)

/** The chord that the table's loop plays, if it has a name. */
const chord = computed(() => {
  const { steps, loopTo } = props.table
  const offsets = steps
    .slice(loopTo ?? steps.length)
    .map(pitchOf)
    .map((pitch) => (pitch.mode === 'relative' ? pitch.semitones : NaN))
  const played = String(offsets.sort((a, b) => a - b))
  return [...CHORD_NAMES.keys()].find((known) => String(semitonesOf(known)) === played)
})
const frames = computed(() => {
  const last = props.table.steps.at(-1)
  return chord.value === undefined ? lastFrames.value : last?.kind === 'pitch' ? last.delayFrames + 1 : 1
})

function setChord(value: number, framesEach = frames.value): void {
  lastFrames.value = framesEach
  emit('edit', (table) => chordTable(table, semitonesOf(value), framesEach))
  void audition.demonstrate()
}

function setDrum(name: NeededInstrument): void {
  emit('drum', fittedToSong(libraryInstrument(name), songs.song))
  void audition.demonstrate()
}
</script>

<template>
  <div class="designer-row">
    <div class="designer-chips" role="group" aria-label="Chords">
      <span class="ui-hint">Chords</span>
      <button
        v-for="(value, name) in QUICK_CHORDS"
        :key="name"
        type="button"
        class="designer-chip"
        :aria-pressed="chord === value"
        @mousedown.prevent
        @click="setChord(value)"
      >
        {{ name }}
      </button>
      <UiSelect
        class="more"
        label="More chords"
        placeholder="More…"
        :options="ALL_CHORDS"
        :model-value="chord ?? 0"
        @update:model-value="setChord"
      />
      <UiNumber
        v-if="chord !== undefined"
        label="Frames on each note of the chord"
        :unit="frames === 1 ? 'frame each' : 'frames each'"
        :min="1"
        :max="LIMITS.waveDelayFrames + 1"
        :model-value="frames"
        @update:model-value="setChord(chord, $event)"
      />
    </div>
    <div class="designer-chips drums" role="group" aria-label="Drums">
      <span class="ui-hint">Drums</span>
      <button
        v-for="(source, name) in DRUMS"
        :key="name"
        type="button"
        class="designer-chip"
        @mousedown.prevent
        @click="setDrum(source)"
      >
        {{ name }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.designer-chips {
  --control-height: 24px;
}
.drums {
  margin-left: auto;
}
</style>
