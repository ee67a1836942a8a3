<script setup lang="ts">
import { range } from '@core/common/numbers'
import { Play, Square, X } from '@lucide/vue'
import { computed } from 'vue'
import { usePlayback } from '../../stores/playback'
import { UiIconButton, UiSelect } from '../../ui'
import { tuneFileName } from './openTune'

const playback = usePlayback()
const isPlaying = computed(() => playback.mode === 'tune')
const credits = computed(() => [playback.tune?.psid.author, playback.tune?.psid.release].filter(Boolean).join(' · '))
const subtunes = computed(() => {
  const count = playback.tune?.psid.subtuneCount ?? 0
  return range(count).map((value) => ({ value, label: `Subtune ${value + 1} of ${count}` }))
})
const elapsed = computed(() => {
  const seconds = playback.heard.source === 'tune' ? Math.floor(playback.heard.seconds) : 0
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`
})

function play(subtune?: number): void {
  if (playback.tune) playback.playTune(playback.tune.file, subtune ?? playback.tune.subtune)
}
</script>

<template>
  <section v-if="playback.tune" aria-label="Tune">
    <UiIconButton v-if="isPlaying" :icon="Square" label="Stop the tune" @click="playback.stop()" />
    <UiIconButton v-else :icon="Play" label="Play the tune" @click="play()" />
    <p class="names ui-ellipsis">
      <strong>{{ playback.tune.psid.title || tuneFileName }}</strong>
      <span v-if="playback.tuneError" class="fault">{{ playback.tuneError.message }}</span>
      <span v-else>{{ credits }}</span>
    </p>
    <span class="ui-mono" role="timer" aria-label="Time in the tune">{{ elapsed }}</span>
    <UiSelect
      v-if="subtunes.length > 1"
      class="subtunes"
      label="Subtune of the tune"
      :options="subtunes"
      :model-value="playback.tune.subtune"
      @update:model-value="play"
    />
    <UiIconButton :icon="X" label="Close the tune" @click="playback.closeTune()" />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  margin: 0 12px 8px;
  padding: 4px;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  background: var(--accent-soft);
}
.names {
  flex: 1;
  color: var(--text-dim);
}
strong {
  margin-right: 12px;
  color: var(--text);
  font-weight: 650;
}
.names:has(.fault) {
  white-space: normal;
}
.fault {
  color: var(--danger);
}
.subtunes {
  flex: none;
}
</style>
