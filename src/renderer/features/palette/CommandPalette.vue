<script setup lang="ts">
import { Check } from '@lucide/vue'
import { computed } from 'vue'
import { type Command, isEnabled } from '../../commands/command'
import { listSections, sectionOf } from '../../commands/sections'
import { useCommands } from '../../stores/commands'
import { UiDialog, UiSearchList } from '../../ui'
import { isShown, recentIds } from './palette'

const KEPT_RECENT = 6

const commands = useCommands()
let chosen: string | undefined

const offered = computed(() => {
  const rank = ({ id }: Command): number => (recentIds.value.includes(id) ? recentIds.value.indexOf(id) : KEPT_RECENT)
  return listSections(commands.all)
    .flatMap((section) => section.commands)
    .filter((command) => command.id !== 'help.palette' && isEnabled(command))
    .sort((a, b) => rank(a) - rank(b))
})

function choose({ id }: Command): void {
  chosen = id
  recentIds.value = [id, ...recentIds.value.filter((other) => other !== id)].slice(0, KEPT_RECENT)
  isShown.value = false
}

/** Once the focus is back where it was, the command acts as its key would. */
function runChosen(): void {
  if (chosen) void commands.run(chosen)
  chosen = undefined
}
</script>

<template>
  <UiDialog v-model:open="isShown" title="Find a command" :width="600" :height="480" flush @closed="runChosen">
    <UiSearchList
      v-slot="{ item }"
      label="What do you want to do?"
      :items="offered"
      :text-of="(command) => `${command.title} ${sectionOf(command)}`"
      @choose="choose"
    >
      <span class="ui-menu-icon" aria-hidden="true">
        <Check v-if="item.checked?.()" :size="14" />
        <component :is="item.icon" v-else-if="item.icon" :size="14" />
      </span>
      <span class="ui-ellipsis">{{ item.title }}</span>
      <span class="ui-hint section">{{ sectionOf(item) }}</span>
      <kbd v-if="commands.shortcutOf(item.id)">{{ commands.shortcutOf(item.id) }}</kbd>
    </UiSearchList>
  </UiDialog>
</template>

<style scoped>
.section {
  margin-right: auto;
}
</style>
