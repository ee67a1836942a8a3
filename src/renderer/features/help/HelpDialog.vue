<script setup lang="ts">
import { Keyboard } from '@lucide/vue'
import { ref } from 'vue'
import { useCommands } from '../../stores/commands'
import { UiButton, UiDialog, UiSegmented, UiText } from '../../ui'
import EffectReference from './EffectReference.vue'
import KeyReference from './KeyReference.vue'
import { isShown } from './shown'

const PAGES = [
  { value: 'keys', label: 'Keys' },
  { value: 'effects', label: 'Effects' },
]

const commands = useCommands()
const page = ref('keys')
const query = ref('')
</script>

<template>
  <UiDialog v-model:open="isShown" title="Keys and effects" :width="960" :height="720" flush>
    <div class="tools">
      <UiSegmented v-model="page" label="Page" :options="PAGES" />
      <UiText v-model="query" label="Search" placeholder="Search" data-autofocus />
      <UiButton :icon="Keyboard" @click="commands.run('help.changeKeys')">Change keys…</UiButton>
    </div>
    <div :key="page" class="page" tabindex="0" role="region" aria-label="Reference">
      <component :is="page === 'keys' ? KeyReference : EffectReference" :query />
    </div>
  </UiDialog>
</template>

<style scoped>
.tools {
  display: flex;
  gap: 12px;
  padding: 0 20px 12px;
  border-bottom: 1px solid var(--border);
}
.page {
  flex: 1;
  padding: 16px 20px;
  overflow-y: auto;
  outline-offset: -2px;
  user-select: text;
}
.page :deep(table) {
  width: 100%;
  margin-bottom: 20px;
  border-collapse: collapse;
}
.page :deep(caption) {
  padding-bottom: 4px;
  text-align: left;
}
.page :deep(:is(th, td)) {
  padding: 4px 0;
  border-top: 1px solid var(--border);
  vertical-align: baseline;
}
.page :deep(th) {
  font-weight: inherit;
  text-align: left;
}
</style>
