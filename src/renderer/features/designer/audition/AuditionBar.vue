<script setup lang="ts">
import { range } from '@core/common/numbers'
import { formatNote, voiceCount } from '@core/song'
import { computed } from 'vue'
import { useSongStore } from '../../../stores/song'
import { UiSegmented, UiSelect } from '../../../ui'
import PianoKeys from './PianoKeys.vue'
import { useAudition } from './useAudition'

const LATCHES = [
  { value: 'off', label: 'Touch', title: 'A note sounds while its key is down' },
  { value: 'hold', label: 'Hold', title: 'Keeps a note sounding while you change the instrument' },
  { value: 'repeat', label: 'Repeat', title: 'Plays a note over and over, for drums and plucks' },
] as const
const AUTOMATIC = -1

const songs = useSongStore()
const audition = useAudition()
const voices = computed(() => [
  { value: AUTOMATIC, label: audition.wantedVoice === null ? `Auto: voice ${audition.voice + 1}` : 'Auto' },
  ...range(voiceCount(songs.song)).map((value) => ({ value, label: `Voice ${value + 1}` })),
])
const company = computed(() => {
  const first = audition.voice - audition.played.voice + 1
  return audition.companions
    .map(({ instrument, voice }) => `“${instrument.name}” on voice ${first + voice}`)
    .join(' and ')
})
</script>

<template>
  <div class="bar" role="group" aria-label="Try the sound">
    <div class="controls">
      <UiSegmented v-model="audition.latch" label="How the note is played" :options="LATCHES" />
      <span class="note ui-mono">{{ formatNote(audition.note) }}</span>
      <UiSelect
        label="Voice to try it on"
        :options="voices"
        :model-value="audition.wantedVoice === null ? AUTOMATIC : audition.voice"
        @update:model-value="audition.wantedVoice = $event === AUTOMATIC ? null : $event"
      />
      <p class="ui-hint ui-ellipsis" :title="company">
        {{ company ? `Tried with ${company}` : 'The letter keys play too' }}
      </p>
      <slot />
    </div>
    <PianoKeys />
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 6px;
  padding: 6px 8px 8px;
  border-top: 1px solid var(--border);
}
.controls {
  display: flex;
  align-items: center;
  gap: 8px;
}
.note {
  color: var(--accent);
  white-space: nowrap;
}
p {
  flex: 1;
}
@container designer (width < 640px) {
  p {
    visibility: hidden;
  }
}
@container designer (width < 540px) {
  .controls {
    flex-wrap: wrap;
  }
  p {
    display: none;
  }
}
</style>
