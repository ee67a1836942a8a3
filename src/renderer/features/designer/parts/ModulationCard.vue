<script setup lang="ts">
import { playsPulse } from '@core/edit/instrumentShapes'
import { changeChip } from '@core/edit/songSettings'
import { LIMITS, type Modulation } from '@core/song'
import { computed } from 'vue'
import { useSongStore } from '../../../stores/song'
import { UiField, UiNumber, UiSegmented, UiToggle } from '../../../ui'
import { useInstrument } from '../../instruments/useInstrument'
import PaddleKnob from '../../playback/PaddleKnob.vue'
import { useAudition } from '../audition/useAudition'
import DesignerCard from '../DesignerCard.vue'
import { modulationWords, SOURCES, TARGETS, USUAL_DEPTHS } from './modulation'
import ModulationPlot from './ModulationPlot.vue'

const USES = [
  { name: 'Vibrato', about: 'Voice 3 sways the pitch', source: 'osc3', target: 'pitch' },
  { name: 'Tremolo', about: 'Voice 3 sways the volume', source: 'osc3', target: 'volume' },
  { name: 'Wah', about: 'Voice 3 sways the cutoff', source: 'osc3', target: 'cutoff' },
  { name: 'Filter envelope', about: 'Voice 3’s envelope opens it', source: 'env3', target: 'cutoff' },
  { name: 'Pulse knob', about: 'A paddle sets the pulse width', source: 'paddleX', target: 'pulse' },
  { name: 'Filter knob', about: 'A paddle opens the filter', source: 'paddleX', target: 'cutoff' },
] as const

const songs = useSongStore()
const instrument = useInstrument()
const audition = useAudition()
const modulation = computed(() => instrument.shown.modulation)
const warning = computed(() => {
  const { filter } = instrument.shown
  const target = modulation.value?.target
  if (target === 'cutoff' && filter.steps.length === 0)
    return 'This instrument sets no filter, so the cutoff is heard only if the song does.'
  if (target === 'volume' && songs.song.hasSampleTrack)
    return 'The sample track has the first chip’s volume, so that cannot be modulated.'
  return target === 'pulse' && !playsPulse(instrument.shown)
    ? 'No step of the wave table plays the pulse wave.'
    : undefined
})

const set = (changed: Modulation | null): void =>
  instrument.change('Change the modulation', (old) => ({ ...old, modulation: changed }))
const route = ({ source, target }: Omit<Modulation, 'depth'>): void =>
  set({ source, target, depth: USUAL_DEPTHS[target] })
const setVoice3Off = (voice3Off: boolean): boolean =>
  songs.edit('Switch voice 3', (song) => changeChip(song, audition.chipIndex, { voice3Off }))
</script>

<template>
  <DesignerCard title="Modulation" about="From voice 3 or a paddle" tint="modulation">
    <template #tools>
      <UiToggle
        label="On"
        aria-label="Modulation on"
        :model-value="modulation !== null"
        @update:model-value="$event ? route(USES[0]) : set(null)"
      />
    </template>
    <template v-if="modulation">
      <UiField label="From" inline>
        <UiSegmented
          class="wide"
          label="Source"
          :options="SOURCES"
          :model-value="modulation.source"
          @update:model-value="set({ ...modulation, source: $event })"
        />
      </UiField>
      <UiField label="To" inline>
        <UiSegmented
          class="wide"
          label="Target"
          :options="TARGETS"
          :model-value="modulation.target"
          @update:model-value="route({ ...modulation, target: $event })"
        />
      </UiField>
      <ModulationPlot class="picture" :modulation @depth="set({ ...modulation, depth: $event })" />
      <p class="ui-hint">{{ modulationWords(modulation, songs.song.clock) }}</p>
      <p v-if="warning" class="designer-warning">{{ warning }}</p>
    </template>
    <div v-else class="uses">
      <button v-for="use in USES" :key="use.name" type="button" @click="route(use)">
        <strong>{{ use.name }}</strong> <span class="ui-hint">{{ use.about }}</span>
      </button>
    </div>
    <div class="designer-row">
      <UiField v-if="modulation" label="Depth" inline>
        <UiNumber
          v-bind="LIMITS.modulationDepth"
          :model-value="modulation.depth"
          @update:model-value="set({ ...modulation, depth: $event })"
        />
      </UiField>
      <UiToggle
        :label="songs.song.chips.length > 1 ? `Voice 3 of chip ${audition.chipIndex + 1} off` : 'Voice 3 off'"
        title="For the whole song: keeps voice 3 out of the mix, unless it is filtered, so that it only modulates"
        :model-value="audition.chip.voice3Off"
        @update:model-value="setVoice3Off"
      />
      <PaddleKnob
        v-if="modulation?.source.startsWith('paddle')"
        class="knob"
        :axis="modulation.source === 'paddleX' ? 'x' : 'y'"
      />
    </div>
  </DesignerCard>
</template>

<style scoped>
.picture {
  flex: 1 0 calc(var(--picture-height) - 24px);
}
:deep(.inline > .caption) {
  flex: none;
  width: 32px;
}
.wide {
  flex: 1;
}
.knob {
  margin-left: auto;
}
.uses {
  display: grid;
  flex: 1;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}
.uses button {
  display: flex;
  flex-direction: column;
  justify-content: center;
  gap: 2px;
  padding: 8px 12px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--bg);
  text-align: left;
}
.uses button:hover {
  border-color: var(--tint);
}
strong {
  color: var(--tint);
  font-weight: 600;
}
</style>
