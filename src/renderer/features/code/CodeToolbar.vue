<script setup lang="ts">
import { STOCK_PLAYER } from '@core/player'
import { GitCompareArrows, RotateCcw } from '@lucide/vue'
import { useBuild } from '../../stores/build'
import { type Choice, useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { UiButton, UiCommandButton, UiSegmented } from '../../ui'
import { useCode } from './useCode'

const TARGETS = [
  { value: 'sidFile', label: '.sid', title: 'Show the lines as a .sid file assembles them' },
  { value: 'programmers', label: '.prg', title: 'Show the lines as a .prg, .bin or .asm file assembles them' },
] as const
const GOALS = [
  { value: 'size', label: 'Size', title: 'Optimise the export for size' },
  { value: 'speed', label: 'Speed', title: 'Optimise the export for speed' },
] as const

const [code, songs, build] = [useCode(), useSongStore(), useBuild()]

async function reset(): Promise<void> {
  const { file } = code
  // A stock file need not fit a player that reads another layout of the song.
  const fitsStock =
    songs.song.customPlayer?.dataFormat === STOCK_PLAYER.dataFormat && Object.hasOwn(STOCK_PLAYER.files, file)
  const oneFile: Choice[] = fitsStock && code.isChanged(file) ? [{ id: 'file', label: `Reset ${file}` }] : []
  const answer = await useMessages().ask({
    title: 'Go back to the stock player?',
    text: 'Your changes leave the song. Undo brings them back.',
    choices: [...oneFile, { id: 'all', label: 'Reset every file', danger: true }, { id: 'cancel', label: 'Cancel' }],
  })
  if (answer === 'file') code.resetFile(file)
  if (answer === 'all') code.resetAll()
}
</script>

<template>
  <div class="ui-panel-header">
    <UiSegmented v-model="code.target" label="Assembled as" :options="TARGETS" />
    <UiSegmented v-model="build.optimize" label="Optimised for" :options="GOALS" />
    <span class="state ui-ellipsis" :class="{ own: songs.song.customPlayer }" role="status">
      {{ songs.song.customPlayer ? 'This song has its own player' : 'Stock player. Your edits are saved in the song.' }}
    </span>
    <UiButton
      :variant="code.isComparing ? undefined : 'ghost'"
      :icon="GitCompareArrows"
      :aria-pressed="code.isComparing"
      :disabled="!code.isEditable(code.file)"
      title="Compare with the stock player"
      @click="code.isComparing = !code.isComparing"
    >
      Compare
    </UiButton>
    <UiButton variant="ghost" :icon="RotateCcw" :disabled="!songs.song.customPlayer" @click="reset">Reset…</UiButton>
    <UiCommandButton command="view.leftPanel" />
  </div>
</template>

<style scoped>
.ui-panel-header {
  gap: 8px;
  padding-left: 8px;
}
.state {
  flex: 1;
  margin-left: 4px;
  color: var(--text-muted);
}
.own {
  color: var(--warning);
}
.ui-button[aria-pressed='true'] {
  color: var(--accent);
}
</style>
