<script setup lang="ts">
import { type GoatTrackerSettings, importGoatTracker } from '@core/formats/goattracker'
import { reactive } from 'vue'
import { UiField, UiNumber, UiSegmented, UiSelect } from '../../ui'
import { CLOCKS, counted, MODELS, SPEEDS } from './choices'
import ImportDialog from './ImportDialog.vue'

const props = defineProps<{ fileName: string; bytes: Uint8Array; guessed: GoatTrackerSettings }>()

const settings = reactive({ ...props.guessed })
const speeds = [{ value: 0.5, label: '½×' }, ...SPEEDS]
</script>

<template>
  <ImportDialog
    v-slot="{ song }"
    :file-name
    :width="520"
    description="GoatTracker does not store these settings with a song. They are guessed from its title where it gives a hint."
    :convert="() => importGoatTracker(bytes, { ...settings })"
  >
    <div v-if="song" class="song">
      <p class="title">{{ song.title || 'No title' }}</p>
      <p v-if="song.author || song.release">{{ [song.author, song.release].filter(Boolean).join(' · ') }}</p>
      <p class="ui-hint">
        {{ counted(song.chips.length, 'chip') }} · {{ counted(song.subtunes.length, 'subtune') }} ·
        {{ counted(song.patterns.length, 'pattern') }} · {{ counted(song.instruments.length, 'instrument') }}
      </p>
    </div>
    <div class="fields">
      <UiField label="Speed" hint="If the preview drags, try a higher one.">
        <UiSelect v-model="settings.callsPerFrame" :options="speeds" class="speed" />
      </UiField>
      <UiField label="Chip" hint="Filters sound very different on the two.">
        <UiSegmented v-model="settings.model" :options="MODELS" />
      </UiField>
      <UiField label="Hard restart" hint="The ADSR before a note, usually 0F00.">
        <UiNumber v-model="settings.hardRestart" :min="0" :max="0xffff" hex />
      </UiField>
      <UiField label="Machine" hint="NTSC plays about 20% faster.">
        <UiSegmented v-model="settings.clock" :options="CLOCKS" />
      </UiField>
    </div>
  </ImportDialog>
</template>

<style scoped>
.song {
  padding: 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--bg);
  color: var(--text-dim);
  overflow-wrap: anywhere;
}
.title {
  color: var(--text);
  font-weight: 600;
}
.fields {
  display: grid;
  grid-template-columns: 1.15fr 1fr;
  gap: 16px 12px;
}
:deep(.speed) {
  width: 80px;
}
</style>
