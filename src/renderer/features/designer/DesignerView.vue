<script setup lang="ts">
import { formatInstrument } from '@core/song'
import { useTemplateRef } from 'vue'
import { panels } from '../../app/layout'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { UiCommandButton, UiSegmented, UiText } from '../../ui'
import { leaveField, leaveFieldOnEnter } from '../instruments/gesture'
import { useInstrument } from '../instruments/useInstrument'
import SongTables from '../song-tables/SongTables.vue'
import { showsSongTables } from '../song-tables/shown'
import AuditionBar from './audition/AuditionBar.vue'
import { useAudition } from './audition/useAudition'
import InstrumentCards from './InstrumentCards.vue'
import NoteSound from './sound/NoteSound.vue'

const PARTS = {
  envelope: 'Envelope',
  wave: 'Wave',
  pulse: 'Pulse',
  filter: 'Filter',
  start: 'Start',
  modulation: 'Modulation',
}

const songs = useSongStore()
const editor = useEditorStore()
const instrument = useInstrument()
const audition = useAudition()
const page = useTemplateRef<HTMLElement>('page')

function goTo(part: string): void {
  const card = page.value?.querySelector<HTMLElement>(`[data-part=${part}]`)
  if (card) page.value?.scrollTo({ top: card.offsetTop - 8 })
}
</script>

<template>
  <div class="designer" @pointerdown.capture="leaveField" @keydown.enter="leaveFieldOnEnter">
    <div class="top">
      <template v-if="!showsSongTables">
        <span class="number ui-mono">{{ formatInstrument(editor.instrument) }}</span>
        <UiText
          class="name"
          label="Instrument name"
          placeholder="Unnamed"
          :model-value="instrument.edited.name"
          @update:model-value="instrument.rename"
          @end="songs.endMerge()"
        />
        <p v-if="instrument.isComparing" class="designer-warning ui-ellipsis" role="status">
          The saved version. Choose A to go on editing.
        </p>
        <nav v-else aria-label="Parts of the instrument">
          <button
            v-for="(name, part) in PARTS"
            :key="part"
            type="button"
            :class="`tint-${part}`"
            @mousedown.prevent
            @click="goTo(part)"
          >
            {{ name }}
          </button>
        </nav>
      </template>
      <p v-else class="ui-hint ui-ellipsis">
        Tables that the effects 8, 9 and A start, in the middle of any instrument’s note.
      </p>
      <UiSegmented
        class="subject"
        label="What to design"
        :options="[
          { value: 'instrument', label: 'Instrument' },
          { value: 'tables', label: 'Song tables' },
        ]"
        :model-value="showsSongTables ? 'tables' : 'instrument'"
        @update:model-value="showsSongTables = $event === 'tables'"
      />
    </div>
    <SongTables v-if="showsSongTables" class="page" />
    <div
      v-else
      ref="page"
      class="page"
      :class="{ comparing: instrument.isComparing }"
      :tabindex="instrument.isComparing ? 0 : undefined"
    >
      <NoteSound v-if="!panels.right.value.isShown" class="sound" :played="audition.played" />
      <InstrumentCards />
    </div>
    <AuditionBar>
      <template v-if="!showsSongTables">
        <UiSegmented
          label="Version to hear"
          :options="[
            { value: 'edited', label: 'A: now', title: 'The instrument as it is now' },
            {
              value: 'saved',
              label: 'B: saved',
              title: 'The instrument as it was last saved',
              disabled: !instrument.hasChanged,
            },
          ]"
          :model-value="instrument.isComparing ? 'saved' : 'edited'"
          @update:model-value="instrument.isComparing = $event === 'saved'"
        />
        <UiCommandButton command="instrument.revert" />
      </template>
    </AuditionBar>
  </div>
</template>

<style scoped>
.designer {
  --picture-height: clamp(96px, 12vh, 170px);
  display: flex;
  flex-direction: column;
  container: designer / inline-size;
}
.top {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  padding: 6px 8px 6px 12px;
  border-bottom: 1px solid var(--border);
}
.number {
  color: var(--instrument);
  font-size: var(--text-large);
}
.top > .name {
  flex: 0 1 220px;
  min-width: 80px;
  font-weight: 600;
}
nav {
  display: flex;
}
nav button {
  height: var(--control-height);
  padding: 0 7px;
  border-radius: var(--radius);
  color: var(--tint);
  font-size: 11.5px;
  font-weight: 550;
}
nav button:hover {
  background: var(--raised);
}
.subject {
  margin-left: auto;
}
.page {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-height: 0;
  padding: 8px;
  overflow-y: auto;
  background: var(--bg);
}
.comparing {
  background: color-mix(in srgb, var(--warning) 18%, var(--bg));
}
.page > .sound {
  flex: 0 0 var(--picture-height);
  flex-direction: row;
}
@media (height < 800px) {
  .designer {
    --picture-height: 72px;
  }
}
@container designer (width >= 1500px) {
  .page {
    --picture-height: max(96px, 7.5vh);
  }
}
@container designer (width < 680px) or (width >= 1500px) {
  nav {
    display: none;
  }
}
</style>
