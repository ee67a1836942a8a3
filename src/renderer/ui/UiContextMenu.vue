<script setup lang="ts">
import { ContextMenuContent, ContextMenuPortal, ContextMenuRoot, ContextMenuTrigger } from 'reka-ui'
import { useMenuChoice } from './menuChoice'
import UiMenuItems from './UiMenuItems.vue'

/** Gives the one element in its slot a context menu of command ids, with `-` for a line. */
defineProps<{ commands: readonly string[] }>()
const menu = useMenuChoice()
</script>

<template>
  <ContextMenuRoot :modal="false" @update:open="$event && menu.rememberFocus()">
    <ContextMenuTrigger as-child><slot /></ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent class="ui-menu ui-popup" :collision-padding="8" @close-auto-focus="menu.onClosed">
        <UiMenuItems :ids="commands" @choose="menu.choose" />
      </ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
</template>
