<script setup lang="ts">
import { hex } from '@core/common/numbers'
import { FileAudio } from '@lucide/vue'
import { computed } from 'vue'
import { usePlayback } from '../../stores/playback'
import { UiButton, UiSegmented } from '../../ui'
import PaddleKnob from '../playback/PaddleKnob.vue'
import { chooseTune } from './openTune'
import RegisterCards from './RegisterCards.vue'
import { useShownChips } from './shownChips'
import SignalFlow from './SignalFlow.vue'
import SpectrumPlot from './SpectrumPlot.vue'
import TuneBar from './TuneBar.vue'

const SOURCES = { song: 'Playing the song', export: 'Playing the export', tune: 'Playing a .sid file' }

const chosen = defineModel<number>('chosen', { required: true })
const playback = usePlayback()
const chips = useShownChips()
const chipCount = computed(() => chips.value.length)
const options = computed(() =>
  Array.from({ length: chipCount.value }, (_, value) => ({ value, label: `Chip ${value + 1}` })),
)
const index = computed({
  get: () => Math.min(chosen.value, chipCount.value - 1),
  set: (value) => (chosen.value = value),
})
const shown = computed(() => chips.value[index.value])
</script>

<template>
  <div class="live">
    <div class="top">
      <UiSegmented v-if="chipCount > 1" v-model="index" label="Chip" :options="options" />
      <h2>MOS {{ shown.chip.model }}</h2>
      <span class="facts ui-mono">${{ hex(shown.chip.address, 4) }} · {{ shown.clock.toUpperCase() }}</span>
      <span class="source ui-ellipsis" :class="{ playing: playback.heard.isPlaying }">
        {{ playback.heard.isPlaying ? SOURCES[playback.heard.source] : 'Play, jam, or drop a .sid file here' }}
      </span>
      <UiButton :icon="FileAudio" @mousedown.prevent @click="chooseTune">Open .sid…</UiButton>
    </div>
    <TuneBar />
    <div class="body" tabindex="0" role="region" aria-label="The chip, live">
      <SignalFlow class="flow" :context="shown" />
      <RegisterCards :context="shown" :chip-index="index" />
      <div class="output">
        <SpectrumPlot class="spectrum" />
        <div class="paddles" role="group" aria-label="Paddles">
          <h3 class="ui-heading">Paddles</h3>
          <PaddleKnob axis="x" />
          <PaddleKnob axis="y" />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.live {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.top {
  display: flex;
  flex: none;
  align-items: center;
  gap: 12px;
  height: 42px;
  padding: 0 12px;
  white-space: nowrap;
}
h2 {
  font-size: var(--text-large);
  font-weight: 650;
}
.facts {
  color: var(--text-dim);
  font-size: 12px;
}
.source {
  flex: 1;
  color: var(--text-muted);
  text-align: right;
}
.source.playing {
  color: var(--ok);
}
.body {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-height: 0;
  padding: 0 12px 12px;
  overflow-y: auto;
}
.flow {
  flex: 2 0 186px;
}
.output {
  display: flex;
  flex: 1 0 104px;
  gap: 8px;
  min-height: 0;
}
.spectrum,
.paddles {
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--surface);
}
.spectrum {
  flex: 1;
}
.paddles {
  display: grid;
  grid-template: auto 1fr / auto auto;
  align-items: center;
  gap: 0 12px;
  padding: 8px 12px;
}
.paddles h3 {
  grid-column: span 2;
}
</style>
