<script setup lang="ts">
import { toRef } from 'vue'
import { formatKey } from '../../commands/keys'
import { placeOf } from '../../commands/sections'
import { useCommands } from '../../stores/commands'
import { useMatchingSections } from '../keys/matchingSections'
import NoteKeys from './NoteKeys.vue'

const props = defineProps<{ query: string }>()
const commands = useCommands()
const sections = useMatchingSections(toRef(props, 'query'), ({ id }) => commands.keysOf(id).length > 0)
</script>

<template>
  <NoteKeys v-if="!query" />
  <div class="columns">
    <table v-for="section in sections" :key="section.title">
      <caption class="ui-heading">
        {{
          section.title
        }}
      </caption>
      <tbody>
        <tr v-for="command in section.commands" :key="command.id" :data-command="command.id">
          <th scope="row">
            <span>{{ command.title }}</span>
            <span v-if="command.menu" class="ui-hint place">{{ placeOf(command) }}</span>
          </th>
          <td>
            <kbd v-for="key in commands.keysOf(command.id)" :key="key">{{ formatKey(key) }}</kbd>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-if="sections.length === 0" class="ui-hint">No key matches “{{ query }}”.</p>
</template>

<style scoped>
.columns {
  columns: 380px;
  column-gap: 40px;
}
table {
  break-inside: avoid;
}
td {
  text-align: right;
}
kbd {
  display: inline-block;
  margin-left: 4px;
}
.place {
  margin-left: 6px;
}
</style>
