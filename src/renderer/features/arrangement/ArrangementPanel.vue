<script setup lang="ts">
import { computed } from 'vue'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { UiButton, UiCommandButton, UiMenuButton, UiSelect } from '../../ui'
import ArrangementLanes from './ArrangementLanes.vue'
import EntryInspector from './EntryInspector.vue'
import { useArrangement } from './useArrangement'

// prettier-ignore
const MENU = [
  'insertAll', 'duplicateUnique', 'delete', '-', 'split', 'join', '-', 'loopHere', 'loopAllHere', 'stopVoice', 'stopSong',
  '-', 'zoomIn', 'zoomOut', '-', 'cleanUp',
].map((id) => (id === '-' ? id : `arrange.${id}`))

const [songs, editor, lanes] = [useSongStore(), useEditorStore(), useArrangement()]
const subtunes = computed(() =>
  songs.song.subtunes.map(({ name }, index, { length }) => ({
    value: index,
    label: name ? `${index + 1} · ${name}` : `Subtune ${index + 1}${length > 1 ? ` of ${length}` : ''}`,
  })),
)
</script>

<template>
  <section class="arrangement" aria-labelledby="arrangement-heading">
    <div class="ui-panel-header">
      <h2 id="arrangement-heading" class="ui-heading">Arrangement</h2>
      <UiCommandButton command="arrange.insert" />
      <UiCommandButton command="arrange.duplicate" />
      <UiMenuButton label="More arrangement commands" :commands="MENU" />
    </div>
    <div class="subtune">
      <UiSelect
        label="Subtune"
        :options="subtunes"
        :model-value="editor.subtune"
        @update:model-value="editor.goTo({ subtune: $event, track: 0, row: 0 })"
      />
      <UiCommandButton command="arrange.subtunes" />
    </div>
    <ArrangementLanes />
    <EntryInspector v-if="lanes.firstEntry" :entry="lanes.firstEntry" />
    <div v-else class="empty">
      <p class="ui-hint">This lane has no patterns.</p>
      <UiButton @click="useCommands().run('arrange.insert')">Give it one</UiButton>
    </div>
  </section>
</template>

<style scoped>
.arrangement {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow: hidden auto;
}
.subtune {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 4px;
  padding: 6px 6px 6px 12px;
}
.empty {
  display: grid;
  flex: none;
  place-content: center;
  gap: 8px;
  height: 144px;
  border-top: 1px solid var(--border);
}
</style>
