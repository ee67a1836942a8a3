<script setup lang="ts">
import { namingFile } from '@core/common/errors'
import { range } from '@core/common/numbers'
import { parseScala } from '@core/formats/scala'
import { formatNote, LIMITS, type Scale } from '@core/song'
import { withoutExtension } from '@host/names'
import { FolderOpen } from '@lucide/vue'
import { computed } from 'vue'
import { host } from '../../host'
import { UiButton, UiField, UiNumber, UiSelect } from '../../ui'
import { useSongValue } from './settings'

const NOTES = range(LIMITS.highestNote + 1).map((value) => ({ value, label: formatNote(value) }))
const EQUAL_CENTS = range(12).map((index) => 100 * (index + 1))

const a4Hz = useSongValue(
  'Change tuning',
  (song) => song.tuning.a4Hz,
  (song, value) => ({ ...song, tuning: { ...song.tuning, a4Hz: value } }),
)
const scale = useSongValue<Scale | null>(
  'Change scale',
  (song) => song.tuning.scale,
  (song, value) => ({ ...song, tuning: { ...song.tuning, scale: value } }),
)
const cents = computed(() => scale.value?.cents ?? EQUAL_CENTS)
const period = computed(() => cents.value[cents.value.length - 1])

async function loadScale(): Promise<void> {
  const file = await host.chooseFile([{ name: 'Scala scale', extensions: ['scl'] }])
  if (!file) return
  const loaded = namingFile(file.name, () => parseScala(file.bytes))
  scale.value = { ...loaded, name: loaded.name || withoutExtension(file.name).slice(0, LIMITS.textLength) }
}
</script>

<template>
  <UiField label="Pitch of A-4"><UiNumber v-model="a4Hz" v-bind="LIMITS.a4Hz" :decimals="2" unit="Hz" /></UiField>
  <section>
    <h3 class="ui-heading">Scale</h3>
    <div class="scale">
      <p class="name">{{ scale ? scale.name || 'Unnamed scale' : 'Twelve equal semitones' }}</p>
      <p class="ui-hint">{{ cents.length }} degrees, repeating at {{ Number(period.toFixed(1)) }} cents</p>
      <svg role="img" aria-label="The scale’s degrees, over equal semitones">
        <line
          v-for="at in EQUAL_CENTS"
          :key="at"
          class="equal"
          :x1="`${(100 * at) / period}%`"
          :x2="`${(100 * at) / period}%`"
          y1="26"
          y2="36"
        />
        <line
          v-for="(at, index) in [0, ...cents]"
          :key="index"
          :x1="`${(100 * at) / period}%`"
          :x2="`${(100 * at) / period}%`"
          y2="24"
        />
      </svg>
    </div>
    <div class="actions">
      <UiButton :icon="FolderOpen" @click="loadScale">Load a Scala file…</UiButton>
      <template v-if="scale">
        <UiButton @click="scale = null">Equal semitones</UiButton>
        <UiField label="Root" inline class="root">
          <UiSelect
            class="ui-mono"
            :options="NOTES"
            :model-value="scale.rootNote"
            @update:model-value="scale = { ...scale, rootNote: $event }"
          />
        </UiField>
      </template>
    </div>
    <p class="ui-hint">
      Each note of the tracker plays one degree. The root keeps the pitch that it has in equal semitones.
    </p>
  </section>
</template>

<style scoped>
.scale {
  padding: 12px 16px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--bg);
}
.name {
  font-weight: 600;
  overflow-wrap: anywhere;
}
svg {
  display: block;
  width: 100%;
  height: 36px;
  margin-top: 12px;
  overflow: visible;
  stroke: var(--accent);
  stroke-width: 2;
}
.equal {
  stroke: var(--border-strong);
}
.actions {
  display: flex;
  gap: 8px;
}
.root {
  margin-left: auto;
}
</style>
