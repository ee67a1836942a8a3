<script setup lang="ts">
import { MenubarContent, MenubarMenu, MenubarPortal, MenubarRoot, MenubarTrigger } from 'reka-ui'
import { computed } from 'vue'
import { buildMenus, type Menu } from '../commands/menus'
import { useCommands } from '../stores/commands'
import { useMenuChoice } from '../ui/menuChoice'
import UiMenuItems from '../ui/UiMenuItems.vue'

const commands = useCommands()
const choice = useMenuChoice()
const menus = computed(() => buildMenus(commands.all))
const idsOf = ({ groups }: Menu): string[] => groups.flatMap((group) => ['-', ...group.map(({ id }) => id)])
</script>

<template>
  <MenubarRoot class="menu-bar" aria-label="Menus" loop @pointerdown.capture="choice.rememberFocus">
    <MenubarMenu v-for="menu in menus" :key="menu.id" :value="menu.id">
      <MenubarTrigger class="menu-title">{{ menu.title }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent
          class="ui-menu ui-popup"
          :side-offset="2"
          :collision-padding="8"
          @close-auto-focus="choice.onClosed"
        >
          <UiMenuItems :ids="idsOf(menu)" @choose="choice.choose" />
        </MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style scoped>
.menu-bar {
  display: flex;
}
.menu-bar :deep(.menu-title) {
  height: 24px;
  padding: 0 8px;
  border-radius: var(--radius);
  color: var(--text-dim);
}
.menu-bar :deep(.menu-title:is(:hover, [data-state='open'])) {
  background: var(--hover);
  color: var(--text);
}
</style>
