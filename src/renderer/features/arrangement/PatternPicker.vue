<script setup lang="ts">
import { changeEntries } from '@core/edit/arrangement'
import { useSongStore } from '../../stores/song'
import { patternColorIndex, patternLabel, patternNumber, UiDialog, UiSearchList } from '../../ui'
import { counted, describePlays } from './describe'
import { sketchOf } from './patternSketch'
import { useArrangement } from './useArrangement'

const [songs, lanes] = [useSongStore(), useArrangement()]

/** The notes as strokes in a box of 100 by 16, with time running to the right. */
function strokesOf(index: number): string {
  const pattern = songs.song.patterns[index]
  const scale = 100 / pattern.rows.length
  return sketchOf(pattern)
    .notes.map(({ row, rowCount, height }) => `M${row * scale} ${15 - 14 * height}h${0.8 * rowCount * scale}`)
    .join('')
}

function choose(pattern: number): void {
  lanes.edit('Choose pattern', (song, section) => changeEntries(song, section, () => ({ pattern })))
  lanes.dialog = null
}
</script>

<template>
  <UiDialog
    v-if="lanes.dialog === 'pattern'"
    open
    title="Choose the pattern"
    :width="560"
    :height="520"
    flush
    @update:open="lanes.dialog = null"
  >
    <UiSearchList
      v-slot="{ item }"
      label="Number or name"
      :items="[...songs.song.patterns.keys()]"
      :text-of="
        (index) => `${patternLabel(songs.song, index)} ${describePlays(songs.song, index).replace(/^played.*/, '')}`
      "
      :start="lanes.firstEntry?.pattern"
      @choose="choose"
    >
      <span class="number ui-mono" :style="{ background: `var(--pattern-${patternColorIndex(songs.song, item)})` }">
        {{ patternNumber(item) }}
      </span>
      <svg viewBox="0 0 100 16" aria-hidden="true"><path :d="strokesOf(item)" /></svg>
      <span class="ui-ellipsis">{{ songs.song.patterns[item].name }}</span>
      <span class="ui-menu-keys">
        {{ counted(songs.song.patterns[item].rows.length, 'row') }}, {{ describePlays(songs.song, item) }}
      </span>
    </UiSearchList>
  </UiDialog>
</template>

<style scoped>
.number {
  padding: 0 6px;
  border-radius: 3px;
  color: var(--on-pattern);
  font-size: 11.5px;
  font-weight: 700;
}
svg {
  flex: none;
  width: 125px;
  border-radius: 3px;
  background: var(--bg);
  stroke: var(--text-dim);
  stroke-width: 1.5;
}
</style>
