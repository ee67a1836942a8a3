<script setup lang="ts">
import { Ellipsis } from '@lucide/vue'
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui'
import type { Component } from 'vue'
import { useMenuChoice } from './menuChoice'
import UiIconButton from './UiIconButton.vue'
import UiMenuItems from './UiMenuItems.vue'

/** An icon button that opens a menu of command ids, with `-` for a line. */
defineProps<{ commands: readonly string[]; label: string; icon?: Component }>()
const menu = useMenuChoice()
</script>

<template>
  <DropdownMenuRoot :modal="false" @update:open="$event && menu.rememberFocus()">
    <DropdownMenuTrigger as-child><UiIconButton :icon="icon ?? Ellipsis" :label="label" /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="ui-menu ui-popup"
        align="start"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus="menu.onClosed"
      >
        <UiMenuItems :ids="commands" @choose="menu.choose" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
