<script setup lang="ts">
import { Check } from '@lucide/vue'
import { DropdownMenuCheckboxItem, DropdownMenuItem, DropdownMenuSeparator } from 'reka-ui'
import { computed } from 'vue'
import { isEnabled } from '../commands/command'
import { useCommands } from '../stores/commands'

/** The rows of any kind of menu, from command ids; `-` is a line. Unknown ids are left out. */
const props = defineProps<{ ids: readonly string[] }>()
const emit = defineEmits<{ choose: [id: string] }>()
const commands = useCommands()

const rows = computed(() => {
  const known = props.ids.filter((id) => id === '-' || commands.find(id))
  const isNeeded = (id: string, index: number): boolean =>
    id !== '-' || (known.slice(0, index).some((other) => other !== '-') && (known[index + 1] ?? '-') !== '-')
  return known.filter(isNeeded).map((id) => commands.find(id))
})
</script>

<template>
  <template v-for="(command, index) in rows" :key="command?.id ?? index">
    <DropdownMenuSeparator v-if="!command" class="ui-menu-separator" />
    <component
      :is="command.checked ? DropdownMenuCheckboxItem : DropdownMenuItem"
      v-else
      class="ui-menu-item"
      v-bind="command.checked && { modelValue: command.checked() }"
      :disabled="!isEnabled(command)"
      @select="emit('choose', command.id)"
    >
      <span class="ui-menu-icon" aria-hidden="true">
        <Check v-if="command.checked?.()" :size="14" />
        <component :is="command.icon" v-else-if="command.icon && !command.checked" :size="14" />
      </span>
      {{ command.title }}
      <span class="ui-menu-keys" aria-hidden="true">{{ commands.shortcutOf(command.id) }}</span>
    </component>
  </template>
</template>
