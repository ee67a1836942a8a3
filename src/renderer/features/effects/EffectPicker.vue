<script setup lang="ts">
import { range } from '@core/common/numbers'
import { trackTakesEffect } from '@core/edit/cellsEntry'
import { writeCellsExtending } from '@core/edit/cellsExtend'
import { regionRowCount, regionTracks } from '@core/edit/selection'
import { type Effect, EFFECTS, formatEffect, makeEffect } from '@core/song'
import { describeEffect } from '@core/song/describe'
import { computed, ref, shallowRef, useId, watch } from 'vue'
import { useSongStore } from '../../stores/song'
import { UiButton, UiDialog, UiText } from '../../ui'
import { selectionOrCell } from '../grid/gridCommand'
import { useGrid } from '../grid/useGrid'
import EffectFields from './EffectFields.vue'
import { isPickerOpen } from './picker'
import { type EffectChoice, searchEffects } from './search'

const songs = useSongStore()
const grid = useGrid()
const listId = useId()
const query = ref('')
const chosen = shallowRef<EffectChoice>()
const effect = shallowRef<Effect>(makeEffect('slideUp'))

const choices = computed(() =>
  searchEffects(query.value).filter(({ effect }) => trackTakesEffect(songs.song, grid.cursor.track, effect.kind)),
)
const chosenIndex = computed(() => (chosen.value ? choices.value.indexOf(chosen.value) : -1))
const colorOf = ({ kind }: Effect): string => `var(--effect-${EFFECTS[kind].family})`

/** The effect that the cell has already keeps its value. */
function choose(choice: EffectChoice | undefined): void {
  const present = grid.cell.effect
  chosen.value = choice
  if (choice) effect.value = !choice.isPreset && present?.kind === choice.effect.kind ? present : choice.effect
}

function search(text: string): void {
  query.value = text
  choose(choices.value.at(0))
}

const step = (by: number): void => choose(choices.value.at((chosenIndex.value + by) % choices.value.length))

watch(isPickerOpen, (isOpen) => {
  if (!isOpen) return
  grid.leavePlayhead()
  query.value = ''
  choose(choices.value.find(({ effect }) => effect.kind === grid.cell.effect?.kind) ?? choices.value[0])
})
watch(
  [chosen, isPickerOpen],
  () => document.getElementById(`${listId}-${chosenIndex.value}`)?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)

function write(effect: Effect | null): void {
  const region = selectionOrCell()
  const writes = regionTracks(region)
    .filter((track) => !effect || trackTakesEffect(songs.song, track, effect.kind))
    .flatMap((track) =>
      range(regionRowCount(region)).map((offset) => ({ track, row: region.firstRow + offset, patch: { effect } })),
    )
  songs.edit(effect ? 'Set effect' : 'Clear effect', (song) => writeCellsExtending(song, region.subtune, writes))
  isPickerOpen.value = false
}

function onEnter(event: KeyboardEvent): void {
  if (!chosen.value || event.target instanceof HTMLButtonElement) return
  event.preventDefault()
  write(effect.value)
}
</script>

<template>
  <UiDialog v-model:open="isPickerOpen" title="Effect" :width="720" :height="520" flush>
    <div class="picker" @keydown.enter="onEnter">
      <div class="finder">
        <UiText
          :model-value="query"
          label="Search effects"
          placeholder="Search: minor, slide, tempo…"
          role="combobox"
          aria-expanded="true"
          :aria-controls="listId"
          :aria-activedescendant="chosen && `${listId}-${chosenIndex}`"
          data-autofocus
          @update:model-value="search"
          @keydown.down.prevent="step(1)"
          @keydown.up.prevent="step(-1)"
        />
        <ul :id="listId" role="listbox" aria-label="Effects" tabindex="-1">
          <li
            v-for="(choice, index) in choices"
            :id="`${listId}-${index}`"
            :key="choice.name"
            class="ui-menu-item"
            role="option"
            :aria-selected="choice === chosen"
            @mousedown.prevent="choice !== chosen && choose(choice)"
            @dblclick="write(effect)"
          >
            <span class="ui-mono letter" :style="{ color: colorOf(choice.effect) }">{{
              EFFECTS[choice.effect.kind].letter
            }}</span>
            <span class="ui-ellipsis">{{ choice.name }}</span>
          </li>
        </ul>
      </div>
      <div v-if="chosen" class="detail">
        <div class="result" role="status">
          <span class="ui-mono code" :style="{ color: colorOf(effect) }">{{ formatEffect(effect) }}</span>
          <span>{{ describeEffect(songs.song, effect) }}</span>
        </div>
        <EffectFields v-model="effect" />
        <p class="ui-hint help">
          To type it: {{ EFFECTS[effect.kind].letter }}, then the digits. {{ EFFECTS[effect.kind].help }}
        </p>
      </div>
      <p v-else class="detail ui-hint" role="status">No effect matches “{{ query }}”.</p>
    </div>
    <template #footer>
      <UiButton v-if="grid.cell.effect || grid.region" class="remove" variant="ghost" @click="write(null)"
        >Remove effect</UiButton
      >
      <UiButton @click="isPickerOpen = false">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!chosen" @click="write(effect)">{{
        grid.region ? 'Set in selection' : 'Set effect'
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.picker {
  display: grid;
  flex: 1;
  grid-template-columns: 264px minmax(0, 1fr);
  min-height: 0;
  border-top: 1px solid var(--border);
}
.finder {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 8px;
  min-height: 0;
  padding: 12px 12px 0;
  border-right: 1px solid var(--border);
}
ul {
  padding: 0 0 8px;
  overflow-y: auto;
  outline: none;
}
li:hover {
  background: var(--hover);
}
li[aria-selected='true'] {
  background: var(--accent-soft);
}
.letter {
  font-weight: 700;
}
.detail {
  display: flex;
  flex-direction: column;
  gap: 16px;
  padding: 12px 20px;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
.result {
  display: flex;
  flex: none;
  align-items: center;
  gap: 16px;
  min-height: 64px;
  padding: 8px 16px;
  border-radius: var(--radius);
  background: var(--bg);
}
.code {
  flex: none;
  font-size: 20px;
  font-weight: 600;
}
.help {
  margin-top: auto;
}
.remove {
  margin-right: auto;
}
</style>
