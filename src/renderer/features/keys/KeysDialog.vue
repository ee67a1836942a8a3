<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Command } from '../../commands/command'
import { type KeyPreset, rivalsFor } from '../../commands/keymap'
import { useCommands } from '../../stores/commands'
import { UiButton, UiDialog, UiField, UiSegmented, UiText, UiToggle } from '../../ui'
import KeyRow from './KeyRow.vue'
import { useMatchingSections } from './matchingSections'
import { isShown } from './shown'

const PRESETS: { value: KeyPreset; label: string }[] = [
  { value: 'gatebit', label: 'Gatebit' },
  { value: 'goattracker', label: 'GoatTracker' },
]

const commands = useCommands()
const query = ref('')
const onlyConflicts = ref(false)

const hasConflict = (command: Command): boolean =>
  commands.keysOf(command.id).some((key) => rivalsFor(commands.all, commands.keymap, command, key).length > 0)
const conflicting = computed(() => commands.all.filter(hasConflict))
const sections = useMatchingSections(
  query,
  (command) => !onlyConflicts.value || conflicting.value.length === 0 || conflicting.value.includes(command),
)
</script>

<template>
  <UiDialog v-model:open="isShown" title="Change keys" :width="720" :height="640" flush>
    <div class="tools">
      <UiText v-model="query" label="Search commands and keys" placeholder="Search commands and keys" data-autofocus />
      <UiField label="Preset" inline class="preset"
        ><UiSegmented v-model="commands.preset" :options="PRESETS"
      /></UiField>
    </div>
    <div class="list">
      <template v-for="section in sections" :key="section.title">
        <h3 class="ui-heading">{{ section.title }}</h3>
        <ul>
          <KeyRow v-for="command in section.commands" :key="command.id" :command />
        </ul>
      </template>
      <p v-if="sections.length === 0" class="ui-hint none">Nothing matches “{{ query }}”.</p>
    </div>
    <template #footer>
      <div class="summary" role="status">
        <UiToggle
          v-if="conflicting.length > 0"
          v-model="onlyConflicts"
          :label="`Show only the ${conflicting.length} commands in conflict`"
        />
        <span v-else class="ui-hint">No conflicts</span>
      </div>
      <UiButton :disabled="Object.keys(commands.userKeys).length === 0" @click="commands.userKeys = {}"
        >Forget my changes</UiButton
      >
      <UiButton variant="primary" @click="isShown = false">Done</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.tools {
  display: flex;
  gap: 20px;
  padding: 0 20px 12px;
  border-bottom: 1px solid var(--border);
}
.preset {
  flex: none;
}
.list {
  flex: 1;
  padding: 0 12px 12px;
  overflow-y: auto;
}
h3,
.none {
  padding: 16px 8px 4px;
}
ul {
  padding: 0;
  list-style: none;
}
.summary {
  margin-right: auto;
  color: var(--warning);
}
</style>
