<script setup lang="ts">
import { changeChip, setSampleTrack } from '@core/edit/songSettings'
import { TriangleAlert } from '@lucide/vue'
import { useAudioSettings } from '../../audio/settings'
import { useSongStore } from '../../stores/song'
import { UiButton, UiToggle } from '../../ui'

const songs = useSongStore()
const { volumeClickBoost } = useAudioSettings()

const addTrack = (): boolean => songs.edit('Add the sample track', (song) => setSampleTrack(song, true))
const use6581 = (): boolean => songs.edit('Change the chip', (song) => changeChip(song, 0, { model: '6581' }))
</script>

<template>
  <div v-if="!songs.song.hasSampleTrack" class="notice" role="note" aria-label="No sample track">
    <TriangleAlert :size="15" aria-hidden="true" />
    <p>The song has no sample track, so it cannot play these samples.</p>
    <UiButton @click="addTrack">Add the track</UiButton>
  </div>
  <div v-if="songs.song.chips[0].model === '8580'" class="notice" role="note" aria-label="8580 warning">
    <TriangleAlert :size="15" aria-hidden="true" />
    <p>
      An unmodified 8580 barely plays samples.
      <span class="ui-hint">The boost helps only here and in a WAV.</span>
    </p>
    <UiButton @click="use6581">Use a 6581</UiButton>
    <UiToggle v-model="volumeClickBoost" label="Click boost" />
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 12px;
  padding: 4px 12px;
  border: 1px solid color-mix(in srgb, var(--warning) 45%, transparent);
  border-radius: var(--radius-large);
  background: color-mix(in srgb, var(--warning) 7%, var(--bg));
}
svg {
  color: var(--warning);
}
p {
  flex: 1 1 200px;
}
p span {
  display: block;
}
</style>
