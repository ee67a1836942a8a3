<script setup lang="ts">
import { replaceInstrumentInRegion, replaceInstrumentInSong } from '@core/edit/block'
import { formatInstrument, isSampleTrack } from '@core/song'
import { computed, ref, watch } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { UiButton, UiDialog, UiField, UiSegmented, UiSelect } from '../../ui'
import { selectionOrPattern } from './gridCommand'
import { useGrid } from './useGrid'

const ANY = -1

const songs = useSongStore()
const editor = useEditorStore()
const messages = useMessages()
const grid = useGrid()
const from = ref(ANY)
const to = ref(0)
const scope = ref<'region' | 'song'>('region')

const instruments = computed(() =>
  songs.song.instruments.map(({ name }, value) => ({ value, label: `${formatInstrument(value)} ${name}` })),
)
const scopes = computed(() => [
  { value: 'region' as const, label: grid.region ? 'The selection' : 'This pattern' },
  { value: 'song' as const, label: 'The whole song' },
])

watch(
  () => grid.isReplacingInstrument,
  () => {
    const here = isSampleTrack(songs.song, grid.cursor.track) ? null : grid.cell.instrument
    from.value = here !== null && here < instruments.value.length ? here : ANY
    to.value = editor.instrument
    scope.value = 'region'
  },
)

function replace(): void {
  const old = from.value === ANY ? null : from.value
  const hasChanged = songs.edit('Replace instrument', (song) =>
    scope.value === 'song'
      ? replaceInstrumentInSong(song, old, to.value)
      : replaceInstrumentInRegion(song, selectionOrPattern(), old, to.value),
  )
  if (!hasChanged) messages.info('There was nothing to replace.')
  grid.isReplacingInstrument = false
}
</script>

<template>
  <UiDialog v-model:open="grid.isReplacingInstrument" title="Replace instrument" :width="380">
    <div class="fields">
      <UiField label="Replace">
        <UiSelect
          v-model="from"
          class="wide"
          :options="[{ value: ANY, label: 'Any instrument' }, ...instruments]"
          data-autofocus
        />
      </UiField>
      <UiField label="With"><UiSelect v-model="to" class="wide" :options="instruments" /></UiField>
      <UiField label="In"><UiSegmented v-model="scope" :options="scopes" /></UiField>
    </div>
    <template #footer>
      <UiButton @click="grid.isReplacingInstrument = false">Cancel</UiButton>
      <UiButton variant="primary" @click="replace">Replace</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: 12px;
}
.fields :deep(.wide) {
  flex: 1;
}
</style>
