<script setup lang="ts">
import type { RowPlace } from '@core/export/places'
import type { Entry } from '@core/export/songCheckFindings'
import { SlidersHorizontal } from '@lucide/vue'
import { computed, ref } from 'vue'
import { counted } from '../../build/figures'
import { goToRow } from '../../build/goToRow'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { trackName, UiIconButton } from '../../ui'

const FIRST_PLACES = 3

const props = defineProps<{ entry: Entry }>()
const [songs, editor] = [useSongStore(), useEditorStore()]
const showsAll = ref(false)
const places = computed(() => (showsAll.value ? props.entry.places : props.entry.places.slice(0, FIRST_PLACES)))
const unlisted = computed(() => props.entry.placeCount - places.value.length)

const placeName = ({ subtune, track, row }: RowPlace): string =>
  `${songs.song.subtunes.length > 1 ? `Subtune ${subtune + 1}, ` : ''}${trackName(songs.song, track)}, row ${row}`

const isHere = ({ subtune, track, row }: RowPlace): boolean =>
  subtune === editor.subtune && track === editor.cursor.track && row === editor.cursor.row

function editInstrument(instrument: number): void {
  editor.instrument = instrument
  editor.view = 'instrument'
}
</script>

<template>
  <li :aria-label="entry.subject">
    <div class="subject">
      <b class="ui-ellipsis">{{ entry.subject }}</b>
      <span class="ui-hint">{{ counted(entry.placeCount, 'row') }}</span>
      <UiIconButton
        v-if="entry.instrument !== undefined"
        :icon="SlidersHorizontal"
        label="Edit the instrument"
        small
        @click="editInstrument(entry.instrument)"
      />
    </div>
    <p>{{ entry.advice }}</p>
    <div class="places">
      <button
        v-for="place in places"
        :key="placeName(place)"
        type="button"
        :aria-current="isHere(place)"
        @click="goToRow(place)"
      >
        {{ placeName(place) }}
      </button>
      <button v-if="entry.places.length > FIRST_PLACES" type="button" class="more" @click="showsAll = !showsAll">
        {{ showsAll ? 'Fewer' : `${unlisted} more` }}
      </button>
      <span v-if="showsAll && unlisted > 0" class="ui-hint">{{ unlisted }} more are not listed.</span>
    </div>
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  padding: 8px 0;
  border-top: 1px solid var(--border);
}
.subject,
.places {
  display: flex;
  align-items: center;
  gap: 8px;
  white-space: nowrap;
}
b {
  font-weight: 600;
}
p {
  color: var(--text-dim);
}
.places {
  flex-wrap: wrap;
  gap: 4px;
  margin-top: 2px;
}
.places button {
  height: 24px;
  padding: 0 8px;
  border-radius: var(--radius);
  background: var(--raised);
  font-size: 11.5px;
  font-variant-numeric: tabular-nums;
}
.places .more {
  background: none;
  color: var(--accent);
}
.places button:hover {
  background: var(--hover);
}
.places [aria-current='true'] {
  box-shadow: inset 0 0 0 1px var(--accent);
}
</style>
