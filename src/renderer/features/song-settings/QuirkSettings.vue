<script setup lang="ts">
import type { Quirks } from '@core/song'
import { UiToggle } from '../../ui'
import { useSongValue } from './settings'

const WORDS: Record<keyof Quirks, [label: string, hint: string]> = {
  skipPulseSteps: [
    'Pulse sweeps rest once a row',
    'They move a little more slowly and less evenly, and the C64 saves some time on its busiest frame.',
  ],
  skipEffectSteps: [
    'Slides and vibrato rest once a row',
    'They pause on the first frame of each row, so their speed depends on the tempo.',
  ],
  inheritTimers: [
    'A note inherits the timing of the one before',
    'The earlier instrument decides how far ahead the restart begins, and a wave table’s wait carries over.',
  ],
  envelopeBeforeGate: [
    'The envelope is written before the gate opens',
    'A fault of the chip then holds most fast attacks back by 33 ms.',
  ],
}

const quirks = (Object.keys(WORDS) as (keyof Quirks)[]).map((name) => ({
  label: WORDS[name][0],
  hint: WORDS[name][1],
  isOn: useSongValue(
    `Switch “${WORDS[name][0]}”`,
    (song) => song.quirks[name],
    (song, value) => ({ ...song, quirks: { ...song.quirks, [name]: value } }),
  ),
}))
</script>

<template>
  <p class="intro">
    GoatTracker’s player has habits that its songs were composed around. An import sets these to match, so that the song
    sounds as it did.
  </p>
  <div v-for="{ label, hint, isOn } in quirks" :key="label">
    <UiToggle v-model="isOn.value" :label />
    <p class="ui-hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.intro {
  color: var(--text-dim);
}
.ui-hint {
  margin-left: 36px;
}
</style>
