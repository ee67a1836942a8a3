<script setup lang="ts">
import { clamp } from '@core/common/numbers'
import type { InstrumentFile } from '@core/formats/instrumentFile'
import { formatInstrument } from '@core/song'
import { Play, Plus } from '@lucide/vue'
import { computed, onUnmounted, ref, useTemplateRef, watch } from 'vue'
import { libraryInstruments } from '../../content'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { UiButton, UiText } from '../../ui'
import { searchItems } from '../../ui/search'
import PianoKeys from '../designer/audition/PianoKeys.vue'
import { useAudition } from '../designer/audition/useAudition'
import NoteSound from '../designer/sound/NoteSound.vue'
import InstrumentThumb from '../instruments/InstrumentThumb.vue'
import { takeInstrument } from '../instruments/transfer'
import { fittedToSong } from './entries'

const emit = defineEmits<{ done: [] }>()

const ALL = 'All'
const CATEGORIES = [ALL, ...new Set(libraryInstruments.map(({ category }) => category))]
const [BASS_NOTE, USUAL_NOTE] = [24, 48]
const PAGE_ROWS = 8

const songs = useSongStore()
const editor = useEditorStore()
const audition = useAudition()
const list = useTemplateRef<HTMLElement>('list')
const query = ref('')
const category = ref(ALL)
const active = ref(0)
const added = ref('')

const found = computed(() =>
  searchItems(
    libraryInstruments,
    query.value,
    (entry) => `${entry.instrument.name} ${entry.category} ${entry.description}`,
  ),
)
const foundIn = (name: string): InstrumentFile[] =>
  found.value.filter((entry) => name === ALL || entry.category === name)
const entries = computed(() => foundIn(category.value))
const entry = computed(() => entries.value.at(active.value))
const fitted = computed(() => (entry.value ? fittedToSong(entry.value.instrument, songs.song) : null))

const noteBefore = audition.note
audition.latch = 'off'
watch([query, category], () => (active.value = 0), { flush: 'sync' })
watch(query, () => entries.value.length === 0 && (category.value = ALL))
watch(fitted, (instrument) => (audition.guest = instrument), { immediate: true, flush: 'sync' })
watch(
  () => entry.value?.category === 'Bass',
  (isBass) => (audition.note = isBass ? BASS_NOTE : USUAL_NOTE),
  { immediate: true, flush: 'sync' },
)
onUnmounted(() => {
  audition.letGo()
  if (audition.guest === fitted.value) audition.guest = null
  audition.note = noteBefore
})

function hear(index: number): void {
  active.value = clamp(index, 0, entries.value.length - 1)
  list.value?.children[active.value]?.scrollIntoView({ block: 'nearest' })
  audition.tap()
}

function take(index?: number): void {
  if (!entry.value || !fitted.value) return
  const packed = { instrument: fitted.value, tables: entry.value.tables }
  if (takeInstrument('Take an instrument from the library', packed, index))
    added.value = `“${fitted.value.name}” is now instrument ${formatInstrument(editor.instrument)}.`
}

function onKeyDown(event: KeyboardEvent): void {
  const offset = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_ROWS, PageUp: -PAGE_ROWS }[event.key]
  if (!entry.value || event.isComposing) return
  if (offset) hear(active.value + offset)
  else if (event.key === 'Enter') {
    take()
    if (!event.shiftKey) emit('done')
  } else return
  event.preventDefault()
}
</script>

<template>
  <div class="browser">
    <div class="categories" role="group" aria-label="Categories">
      <button
        v-for="name in CATEGORIES"
        :key="name"
        type="button"
        :aria-pressed="name === category"
        @mousedown.prevent
        @click="category = name"
      >
        {{ name }} <span class="ui-hint">{{ foundIn(name).length }}</span>
      </button>
    </div>
    <div class="results">
      <UiText
        v-model="query"
        data-autofocus
        role="combobox"
        label="Search the library"
        placeholder="Search; the arrows play, Enter adds"
        aria-controls="library-list"
        :aria-expanded="entries.length > 0"
        :aria-activedescendant="entry && `library-${active}`"
        @keydown="onKeyDown"
      />
      <div
        v-show="entry"
        id="library-list"
        ref="list"
        class="list"
        role="listbox"
        aria-label="Library instruments"
        @mousedown.prevent
      >
        <div
          v-for="(item, index) in entries"
          :id="`library-${index}`"
          :key="item.instrument.name"
          class="entry"
          role="option"
          :aria-selected="index === active"
          @click="hear(index)"
          @dblclick="take()"
        >
          <InstrumentThumb :instrument="item.instrument" />
          <div class="ui-ellipsis">
            {{ item.instrument.name }}
            <p class="ui-hint ui-ellipsis">{{ item.description }}</p>
          </div>
        </div>
      </div>
      <p v-if="!entry" class="ui-hint none">Nothing matches “{{ query }}”.</p>
    </div>
    <div class="details">
      <template v-if="entry">
        <div class="title">
          <h3 class="ui-ellipsis">{{ entry.instrument.name }}</h3>
          <UiButton :icon="Play" @click="audition.tap()">Play</UiButton>
        </div>
        <p class="about">{{ entry.description }}</p>
        <NoteSound class="sound" :played="audition.played" />
      </template>
    </div>
    <div class="bottom">
      <PianoKeys />
      <div class="designer-row">
        <p class="ui-hint" role="status">{{ added }}</p>
        <UiButton :disabled="!entry" @click="take(editor.instrument)"
          >Replace instrument {{ formatInstrument(editor.instrument) }}</UiButton
        >
        <UiButton variant="primary" :icon="Plus" :disabled="!entry" @click="take()">Add to the song</UiButton>
      </div>
    </div>
  </div>
</template>

<style scoped>
.browser {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) auto / 168px minmax(0, 1fr) 300px;
  height: 100%;
  min-height: 0;
  border-top: 1px solid var(--border);
}
.categories,
.results,
.details,
.bottom {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 12px;
}
.categories {
  gap: 2px;
  padding-inline: 8px;
  overflow-y: auto;
}
.categories button {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: space-between;
  height: 28px;
  padding: 0 8px;
  border-radius: var(--radius);
}
.results {
  padding-bottom: 0;
  border-inline: 1px solid var(--border);
}
.results > input {
  flex: none;
  width: 100%;
}
.list {
  margin-inline: -4px;
  overflow-y: auto;
}
.entry {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 4px 8px;
  border-radius: var(--radius);
  font-weight: 550;
  cursor: pointer;
}
.entry p {
  font-weight: 400;
}
.entry:hover,
.categories button:hover {
  background: var(--raised);
}
.entry[aria-selected='true'],
.categories button[aria-pressed='true'] {
  background: var(--accent-soft);
}
.none {
  margin: auto;
}
.title {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
h3 {
  font-size: var(--text-large);
  font-weight: 600;
}
.about {
  min-height: 54px;
  color: var(--text-dim);
}
.sound {
  flex: 1;
}
.bottom {
  grid-column: 1 / -1;
  gap: 12px;
  border-top: 1px solid var(--border);
}
.bottom p {
  flex: 1;
}
</style>
