<script setup lang="ts">
import { Pencil } from '@lucide/vue'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { UiButton, UiCommandButton, UiField, UiSelect } from '../../ui'
import { quantiseRows } from './recording'
import { useNoteEntry } from './useNoteEntry'

const TOOLS = [
  ['grid.keyOff', 'grid.tie', 'effects.pick'],
  ['grid.insertRow', 'grid.deleteRow'],
  ['grid.semitoneDown', 'grid.semitoneUp', 'grid.octaveDown', 'grid.octaveUp'],
  ['grid.interpolate', 'grid.reverse', 'grid.expand', 'grid.shrink'],
]
const GRIDS = [
  { value: 0, label: 'Off', hint: 'uses note delay' },
  { value: 1, label: '1 row' },
  { value: 2, label: '2 rows' },
  { value: 4, label: '4 rows' },
  { value: 8, label: '8 rows' },
] as const

const editor = useEditorStore()
const commands = useCommands()
const entry = useNoteEntry()
</script>

<template>
  <div class="tools" role="group" aria-label="Pattern tools">
    <div class="commands">
      <div v-for="group in TOOLS" :key="group[0]" class="group">
        <UiCommandButton v-for="id in group" :key="id" :command="id" />
      </div>
    </div>
    <span v-if="entry.isRecording" class="recording" title="Notes that you play are written where the music is"
      >Recording</span
    >
    <template v-if="!editor.isEditing">
      <span class="ui-hint ui-ellipsis">Keys only play</span>
      <UiButton
        :icon="Pencil"
        :title="commands.shortcutOf('jam.toggleEditing')"
        @mousedown.prevent
        @click="commands.run('jam.toggleEditing')"
        >Start editing</UiButton
      >
    </template>
    <UiField v-else label="Quantise" inline>
      <UiSelect v-model="quantiseRows" class="quantise" :options="GRIDS" />
    </UiField>
    <UiCommandButton command="midi.settings" />
  </div>
</template>

<style scoped>
.tools {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: var(--header-height);
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
}
/* Groups that do not fit wrap out of sight. The Pattern menu has them all. */
.commands {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  height: var(--control-height);
  overflow: clip;
}
.group {
  display: flex;
}
.group + .group {
  margin-left: 4px;
  padding-left: 4px;
  border-left: 1px solid var(--border);
}
.recording {
  padding: 2px 8px;
  border-radius: 10px;
  background: var(--record-soft);
  color: var(--record);
  font-size: var(--text-small);
  font-weight: 600;
}
:deep(.quantise) {
  width: 84px;
}
</style>
