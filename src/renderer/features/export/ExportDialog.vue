<script setup lang="ts">
import type { RowPlace } from '@core/export/places'
import { CircleAlert, Download, Info, ShieldCheck } from '@lucide/vue'
import { computed, ref, watch, watchEffect } from 'vue'
import { goToRow } from '../../build/goToRow'
import { useBuild } from '../../stores/build'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { UiButton, UiDialog, UiField, UiSegmented } from '../../ui'
import BuildOptions from './BuildOptions.vue'
import BuildSummary from './BuildSummary.vue'
import ByteBreakdown from './ByteBreakdown.vue'
import { choices, isExportOpen } from './choices'
import CycleGraph from './CycleGraph.vue'
import { EXPORT_FORMATS, FORMATS } from './formats'
import MemoryMap from './MemoryMap.vue'
import SoundOptions from './SoundOptions.vue'
import { useSaving } from './useSaving'

const FORMAT_OPTIONS = EXPORT_FORMATS.map((value) => ({ value, label: `.${value}`, title: FORMATS[value].name }))

const [songs, editor, build] = [useSongStore(), useEditorStore(), useBuild()]
const subtune = ref(0)
const { wavOptions, isSaving, progress, failure, save, cancel } = useSaving(subtune)
/** An earlier build's rows may no longer exist. */
const isOfThisSong = ref(false)
const report = computed(() => (isOfThisSong.value ? build.report : null))
const problem = computed(() => failure.value ?? (isOfThisSong.value ? build.refusal : null))
let chosenPlace: RowPlace | undefined

watchEffect(() => {
  build.inspectedFormat = !isExportOpen.value ? null : choices.format === 'wav' ? 'sid' : choices.format
})
watch([isExportOpen, () => songs.loadCount], () => {
  cancel()
  subtune.value = editor.subtune
  isOfThisSong.value = !build.isBusy
})
watch([() => build.isBusy, () => choices.format, isExportOpen], () => {
  isOfThisSong.value ||= !build.isBusy
  failure.value = null
})

async function exportNow(): Promise<void> {
  if (await save()) isExportOpen.value = false
}

function leaveFor(place: RowPlace): void {
  chosenPlace = place
  isExportOpen.value = false
}

function onClosed(): void {
  if (chosenPlace) goToRow(chosenPlace)
  chosenPlace = undefined
}
</script>

<template>
  <UiDialog v-model:open="isExportOpen" title="Export" :width="980" :height="660" flush @closed="onClosed">
    <div class="columns">
      <div class="options" :inert="isSaving">
        <UiField label="Format" :hint="FORMATS[choices.format].purpose">
          <UiSegmented v-model="choices.format" class="formats" :options="FORMAT_OPTIONS" />
        </UiField>
        <SoundOptions v-if="choices.format === 'wav'" v-model:subtune="subtune" :wav="wavOptions" />
        <BuildOptions v-else />
      </div>
      <div class="result" role="group" aria-label="The build" :aria-busy="build.isBusy">
        <p v-if="problem" class="note refusal" role="alert"><CircleAlert :size="15" />{{ problem }}</p>
        <template v-if="report">
          <p v-for="notice in report.notices" :key="notice" class="note" role="note"><Info :size="15" />{{ notice }}</p>
          <BuildSummary :report="report" />
          <MemoryMap :report="report" />
          <ByteBreakdown :report="report" />
          <CycleGraph v-model:subtune="subtune" :runs="report.subtunes" @go="leaveFor" />
        </template>
        <p v-else class="empty ui-hint">
          {{ build.isBusy ? 'Packing the song and playing it on the built-in C64…' : 'Nothing has been built.' }}
        </p>
      </div>
    </div>
    <template #footer>
      <div class="state" role="status">
        <template v-if="progress !== null">
          <progress aria-label="Rendering" :value="progress" />
          <span aria-hidden="true">{{ Math.floor(100 * progress) }}%</span>
        </template>
        <template v-else-if="build.isBusy">Building and verifying…</template>
        <template v-else-if="report && !songs.song.customPlayer">
          <ShieldCheck :size="15" />Verified: on the built-in C64 it plays exactly what you hear in the editor.
        </template>
        <template v-else-if="report">Built with the song’s own player.</template>
      </div>
      <UiButton v-if="isSaving" @click="cancel">Cancel</UiButton>
      <UiButton variant="primary" :icon="Download" :disabled="!report || build.isBusy || isSaving" @click="exportNow">
        Export .{{ choices.format }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 296px minmax(0, 1fr);
  min-height: 0;
  border-top: 1px solid var(--border);
}
.options,
.result {
  display: flex;
  flex-direction: column;
  gap: 16px;
  padding: 16px 20px;
  overflow-y: auto;
}
.options {
  border-right: 1px solid var(--border);
}
.options > :deep(*) {
  flex: none;
}
.options :deep(.export-fields) {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 16px 8px;
}
.options :deep(.ui-segmented),
.options :deep(.ui-segment),
.options :deep(.ui-select) {
  flex: 1;
  min-width: 0;
}
.options :deep(.ui-segment) {
  justify-content: center;
}
.result :deep(.export-caption) {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 16px;
  margin-bottom: 6px;
}
.note {
  display: flex;
  gap: 8px;
  padding: 8px 12px;
  border-radius: var(--radius);
  background: var(--raised);
  overflow-wrap: anywhere;
  user-select: text;
}
.note svg {
  margin-top: 1px;
  color: var(--warning);
}
.refusal {
  background: var(--record-soft);
}
.refusal svg {
  color: var(--danger);
}
.empty {
  margin: auto;
}
.state {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 8px;
  color: var(--text-dim);
  font-variant-numeric: tabular-nums;
}
.state svg {
  color: var(--ok);
}
progress {
  width: 256px;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  appearance: none;
}
progress::-webkit-progress-bar {
  background: var(--hover);
}
progress::-webkit-progress-value {
  background: var(--accent);
}
</style>
