<script setup lang="ts">
import { addSubtune, duplicateSubtune, moveSubtune, nameSubtune, removeSubtune } from '@core/edit/subtunes'
import { LIMITS, type Song, subtuneRowCount } from '@core/song'
import { ArrowDown, ArrowUp, CopyPlus, Plus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { UiButton, UiDialog, UiIconButton, UiText } from '../../ui'
import { counted } from './describe'
import { useArrangement } from './useArrangement'

const [songs, editor, lanes] = [useSongStore(), useEditorStore(), useArrangement()]
const count = computed(() => songs.song.subtunes.length)
const isFull = computed(() => count.value >= LIMITS.subtunes)

const show = (subtune: number): void => editor.goTo({ subtune, track: 0, row: 0 })

/** Makes the edit, and then shows the subtune that it is about. */
function change(label: string, shown: number, edit: (song: Song) => Song): void {
  if (songs.edit(label, edit)) show(shown)
}

const add = (): void => change('Add subtune', count.value, (song) => addSubtune(song, editor.subtune))
const duplicate = (index: number): void =>
  change('Duplicate subtune', count.value, (song) => duplicateSubtune(song, index))
const move = (from: number, to: number): void => change('Move subtune', to, (song) => moveSubtune(song, from, to))
const remove = (index: number): void =>
  change('Delete subtune', editor.subtune - Number(index < editor.subtune), (song) => removeSubtune(song, index))
const rename = (index: number, name: string): void =>
  void songs.edit('Name subtune', (song) => nameSubtune(song, index, name), { mergeKey: `subtune ${index}` })
</script>

<template>
  <UiDialog
    v-if="lanes.dialog === 'subtunes'"
    open
    title="Subtunes"
    description="Pieces in one file that share its instruments and patterns, such as a game’s title, levels and jingles."
    :width="560"
    @update:open="lanes.dialog = null"
  >
    <ol>
      <li v-for="(subtune, index) in songs.song.subtunes" :key="index">
        <button
          type="button"
          class="number ui-mono"
          :aria-label="`Show subtune ${index + 1}`"
          :aria-pressed="index === editor.subtune"
          @click="show(index)"
        >
          {{ index + 1 }}
        </button>
        <UiText
          :label="`Name of subtune ${index + 1}`"
          placeholder="Unnamed"
          :model-value="subtune.name"
          @update:model-value="rename(index, $event)"
          @end="songs.endMerge"
        />
        <span class="length ui-hint">{{ counted(subtuneRowCount(songs.song, index), 'row') }}</span>
        <UiIconButton
          :icon="ArrowUp"
          :label="`Move subtune ${index + 1} up`"
          :disabled="index === 0"
          @click="move(index, index - 1)"
        />
        <UiIconButton
          :icon="ArrowDown"
          :label="`Move subtune ${index + 1} down`"
          :disabled="index === count - 1"
          @click="move(index, index + 1)"
        />
        <UiIconButton
          :icon="CopyPlus"
          :label="`Duplicate subtune ${index + 1}`"
          :disabled="isFull"
          @click="duplicate(index)"
        />
        <UiIconButton
          :icon="Trash2"
          :label="`Delete subtune ${index + 1}`"
          :disabled="count === 1"
          @click="remove(index)"
        />
      </li>
    </ol>
    <template #footer>
      <UiButton class="add" :icon="Plus" :disabled="isFull" @click="add">Add a subtune</UiButton>
      <UiButton variant="primary" @click="lanes.dialog = null">Done</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
ol {
  display: grid;
  gap: 6px;
  padding: 0;
}
li {
  display: flex;
  align-items: center;
  gap: 2px;
}
.number {
  flex: none;
  width: 32px;
  height: var(--control-height);
  margin-right: 6px;
  border-radius: var(--radius);
  outline-offset: 1px;
  background: var(--raised);
  font-weight: 600;
}
.number[aria-pressed='true'] {
  background: var(--accent);
  color: var(--on-accent);
}
.length {
  flex: none;
  width: 84px;
  padding-right: 8px;
  text-align: right;
}
.add {
  margin-right: auto;
}
</style>
