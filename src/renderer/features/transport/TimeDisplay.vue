<script setup lang="ts">
import { startTempo } from '@core/edit/subtunes'
import { beatsPerMinute } from '@core/song'
import { computed, shallowRef, watch } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { useSubtuneSeconds } from './length'

const [songs, editor, playback] = [useSongStore(), useEditorStore(), usePlayback()]
const lengthSeconds = useSubtuneSeconds()

const clock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds) % 60).padStart(2, '0')}`
const elapsed = computed(() => {
  const seconds = playback.heard.isPlaying ? playback.heard.seconds : 0
  return `${clock(seconds)}.${Math.floor(seconds * 10) % 10}`
})

/** The lengths of the last two rows heard, so that a swing shows as one steady tempo. */
const heardFrames = shallowRef<readonly number[]>([])
watch(
  () => (playback.isPlaying ? playback.heard.tracks[editor.cursor.track]?.row : null) ?? null,
  (row) => {
    const rowFrames = row === null ? 0 : playback.heard.tracks[editor.cursor.track].rowFrames
    heardFrames.value = rowFrames > 0 ? [...heardFrames.value.slice(-1), rowFrames] : []
  },
)
const bpm = computed(() => {
  const [first, second] = heardFrames.value.length === 2 ? heardFrames.value : startTempo(songs.song, editor.subtune)
  return beatsPerMinute(songs.song, (first + second) / 2).toFixed(1)
})
</script>

<template>
  <div class="display ui-mono" :class="{ playing: playback.heard.isPlaying }">
    <span role="timer" aria-label="Time">
      <span class="figure elapsed">{{ elapsed }}</span>
      <span class="unit"> / {{ lengthSeconds === null ? '-:--' : clock(Math.round(lengthSeconds)) }}</span>
    </span>
    <span class="tempo" role="group" aria-label="Beats a minute">
      <span class="figure">{{ bpm }}</span>
      <span class="unit"> BPM</span>
    </span>
  </div>
</template>

<style scoped>
.display {
  display: flex;
  flex: none;
  align-items: center;
  gap: 12px;
  height: 32px;
  padding: 0 12px;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--bg);
  white-space: pre;
}
.figure {
  display: inline-block;
  min-width: 5ch;
  font-size: 15px;
  font-weight: 500;
  text-align: right;
}
.playing .elapsed {
  color: var(--ok);
}
.unit {
  color: var(--text-muted);
  font-size: var(--text-small);
}
.tempo {
  padding-left: 12px;
  border-left: 1px solid var(--border);
}
</style>
