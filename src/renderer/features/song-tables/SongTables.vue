<script setup lang="ts">
import { hex } from '@core/common/numbers'
import { playsPulse } from '@core/edit/instrumentShapes'
import { songTableUses } from '@core/edit/tablesOfSong'
import { createInstrument, EFFECTS, TABLE_KINDS } from '@core/song'
import { CopyPlus, Plus, Trash2 } from '@lucide/vue'
import { computed, watchEffect } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { UiButton, UiIconButton, UiText } from '../../ui'
import { useAudition } from '../designer/audition/useAudition'
import CurveCard from '../designer/curves/CurveCard.vue'
import FilterSetup from '../designer/curves/FilterSetup.vue'
import WaveCard from '../designer/wave/WaveCard.vue'
import { capitalised, counted } from '../designer/words'
import { useInstrument } from '../instruments/useInstrument'
import { useSounding } from '../instruments/useSounding'
import { isLibraryOpen } from '../library/entries'
import { useSongTable } from './useSongTable'

const songs = useSongStore()
const editor = useEditorStore()
const instrument = useInstrument()
const audition = useAudition()
const chosen = useSongTable()
const sounding = useSounding()
const playing = computed(() => (chosen.place ? sounding.songTableStep(chosen.place.kind, chosen.place.index) : null))
const tables = computed(() => songs.song.tables)
const uses = computed(() => (chosen.place ? songTableUses(songs.song, chosen.place.kind)[chosen.place.index] : 0))
const effectOf = (kind: (typeof TABLE_KINDS)[number], index: number): string =>
  EFFECTS[`${kind}Table`].letter + hex(index + 1)

/** The chosen instrument with this table in place of its own; for a pulse table, one that has a pulse wave. */
const tried = computed(() => {
  if (!chosen.place || !chosen.table) return null
  const { kind } = chosen.place
  const base = kind === 'pulse' && !playsPulse(instrument.edited) ? createInstrument() : instrument.edited
  return { ...base, [kind]: chosen.table }
})
watchEffect((onCleanup) => {
  if (editor.view !== 'instrument' || isLibraryOpen.value) return
  const guest = (audition.guest = tried.value)
  onCleanup(() => void (audition.guest === guest && (audition.guest = null)))
})
</script>

<template>
  <div>
    <div class="lists">
      <section
        v-for="kind in TABLE_KINDS"
        :key="kind"
        class="list"
        :class="`tint-${kind}`"
        :aria-label="`${capitalised(kind)} tables`"
      >
        <div class="head">
          <h2 class="ui-heading">{{ kind }} tables</h2>
          <UiIconButton :icon="Plus" :label="`New ${kind} table`" @click="chosen.add(kind)" />
        </div>
        <div v-if="tables[kind].length > 0" class="items">
          <button
            v-for="({ name }, index) in tables[kind]"
            :key="index"
            type="button"
            :aria-pressed="chosen.place?.kind === kind && chosen.place.index === index"
            @click="chosen.wanted = { kind, index }"
          >
            <span class="code ui-mono">{{ effectOf(kind, index) }}</span>
            <span class="ui-ellipsis">{{ name || 'Unnamed' }}</span>
          </button>
        </div>
        <p v-else class="ui-hint">None yet. The effect {{ effectOf(kind, 0) }} would start the first.</p>
      </section>
    </div>
    <template v-if="chosen.place && chosen.table">
      <div class="designer-row">
        <UiText
          class="name"
          label="Table name"
          placeholder="Unnamed"
          :model-value="chosen.table.name"
          @update:model-value="chosen.rename"
          @end="songs.endMerge()"
        />
        <p class="ui-hint ui-ellipsis">
          Effect {{ effectOf(chosen.place.kind, chosen.place.index) }} starts it, in {{ counted(uses, 'place') }}. Tried
          on “{{ tried?.name }}”.
        </p>
        <UiButton :icon="CopyPlus" aria-label="Duplicate the table" @click="chosen.add(chosen.place.kind, chosen.table)"
          >Duplicate</UiButton
        >
        <UiButton :icon="Trash2" aria-label="Delete the table" @click="chosen.remove">Delete</UiButton>
      </div>
      <WaveCard
        v-if="chosen.place.kind === 'wave'"
        :table="tables.wave[chosen.place.index]"
        :playing
        @edit="(change, isTyping) => chosen.change('wave', change, isTyping)"
        @drum="chosen.change('wave', () => $event.wave)"
      />
      <CurveCard
        v-else-if="chosen.place.kind === 'pulse'"
        class="curve"
        kind="pulse"
        :table="tables.pulse[chosen.place.index]"
        :playing
        @edit="(change, isTyping) => chosen.change('pulse', change, isTyping)"
      />
      <CurveCard
        v-else
        v-slot="{ selected }"
        class="curve"
        kind="filter"
        :table="tables.filter[chosen.place.index]"
        :playing
        @edit="(change, isTyping) => chosen.change('filter', change, isTyping)"
      >
        <FilterSetup :table="tables.filter[chosen.place.index]" :selected @edit="chosen.change('filter', $event)" />
      </CurveCard>
    </template>
    <div v-else class="empty">
      <h2>This song has no tables of its own</h2>
      <p class="ui-hint">
        An instrument’s tables start with each of its notes. A song table starts wherever a row asks for it: a filter
        sweep over eight bars, or a chord in the middle of a note.
      </p>
      <div class="designer-row">
        <UiButton v-for="kind in TABLE_KINDS" :key="kind" :icon="Plus" @click="chosen.add(kind)"
          >{{ capitalised(kind) }} table</UiButton
        >
      </div>
    </div>
  </div>
</template>

<style scoped>
.lists {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 8px;
}
.list {
  padding: 4px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
.head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding-left: 8px;
}
.head h2,
.code {
  color: var(--tint);
}
.list > p {
  padding: 0 8px 6px;
}
.items {
  max-height: calc(var(--picture-height) - 8px);
  overflow-y: auto;
}
.items button {
  display: flex;
  align-items: center;
  gap: 8px;
  width: 100%;
  height: 24px;
  padding: 0 8px;
  border-radius: var(--radius);
}
.items button:hover {
  background: var(--raised);
}
.items button[aria-pressed='true'] {
  background: var(--accent-soft);
}
.designer-row {
  flex-wrap: nowrap;
  gap: 8px;
}
.designer-row > .name {
  flex: 0 0 200px;
  font-weight: 600;
}
.designer-row > p {
  flex: 1;
}
.curve {
  flex: 1 0 auto;
  max-height: 640px;
}
.empty {
  display: grid;
  justify-items: center;
  gap: 12px;
  max-width: 420px;
  margin: auto;
  text-align: center;
}
.empty h2 {
  font-size: var(--text-large);
  font-weight: 600;
}
</style>
