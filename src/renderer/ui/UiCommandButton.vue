<script setup lang="ts">
import { CircleDot } from '@lucide/vue'
import { type Component, computed } from 'vue'
import { isEnabled } from '../commands/command'
import { useCommands } from '../stores/commands'
import UiIconButton from './UiIconButton.vue'

/** An icon button that takes its name, key and state from the command table. */
const props = defineProps<{ command: string; icon?: Component; label?: string; small?: boolean }>()
const commands = useCommands()
const found = computed(() => commands.find(props.command))
</script>

<template>
  <UiIconButton
    v-if="found"
    :icon="icon ?? found.icon ?? CircleDot"
    :label="label ?? found.title"
    :shortcut="commands.shortcutOf(command)"
    :pressed="found.checked?.()"
    :disabled="!isEnabled(found)"
    :small="small"
    @click="commands.run(command)"
  />
</template>
