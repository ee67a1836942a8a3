<script setup lang="ts">
import {
  mergeEqualPatterns,
  removeUnusedInstruments,
  removeUnusedPatterns,
  removeUnusedSamples,
  removeUnusedTables,
} from '@core/edit/cleanup'
import type { Song } from '@core/song'
import { computed, reactive } from 'vue'
import { useSongStore } from '../../stores/song'
import { UiButton, UiDialog, UiToggle } from '../../ui'
import { useArrangement } from './useArrangement'

const [songs, lanes] = [useSongStore(), useArrangement()]

/** In this order, since what goes in one step can leave more unused for the next. */
const steps = reactive([
  { label: 'Patterns that no subtune plays', clean: removeUnusedPatterns, isChosen: true },
  { label: 'Copies of a pattern, which become uses of the first', clean: mergeEqualPatterns, isChosen: false },
  { label: 'Instruments that nothing names', clean: removeUnusedInstruments, isChosen: true },
  { label: 'Tables that no effect starts', clean: removeUnusedTables, isChosen: true },
  { label: 'Samples that no pattern names', clean: removeUnusedSamples, isChosen: true },
])

const partCount = ({ patterns, instruments, samples, tables }: Song): number =>
  [patterns, instruments, samples, ...Object.values(tables)].reduce((sum, list) => sum + list.length, 0)

const plan = computed(() => {
  let { song } = songs
  const counts = steps.map(({ clean, isChosen }) => {
    const cleaned = clean(song)
    const count = partCount(song) - partCount(cleaned)
    if (isChosen) song = cleaned
    return count
  })
  return { song, counts }
})

function cleanUp(): void {
  songs.edit('Remove what is unused', () => plan.value.song)
  lanes.dialog = null
}
</script>

<template>
  <UiDialog
    v-if="lanes.dialog === 'cleanup'"
    open
    title="Remove what is unused"
    description="The song will sound the same. What stays is numbered afresh, and Undo brings everything back."
    @update:open="lanes.dialog = null"
  >
    <div v-for="(step, index) in steps" :key="step.label" class="step">
      <UiToggle v-model="step.isChosen" :label="step.label" />
      <span :class="{ 'ui-hint': plan.counts[index] === 0 }">{{ plan.counts[index] || 'none' }}</span>
    </div>
    <template #footer>
      <UiButton @click="lanes.dialog = null">Cancel</UiButton>
      <UiButton variant="primary" :disabled="plan.song === songs.song" @click="cleanUp">Remove</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.step {
  display: flex;
  align-items: center;
  justify-content: space-between;
  min-height: 30px;
}
</style>
