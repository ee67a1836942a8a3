<script setup lang="ts">
import { FileMusic } from '@lucide/vue'
import { useDocument } from '../../stores/document'
import { UiButton, UiDialog } from '../../ui'
import { isRecentShown } from './dialogs'
import FileList from './FileList.vue'

const file = useDocument()

function choose(id: string): void {
  isRecentShown.value = false
  void file.openRecent(id)
}
</script>

<template>
  <UiDialog v-model:open="isRecentShown" title="Open recent" :width="560">
    <FileList
      label="Recent files"
      :icon="FileMusic"
      :entries="file.recent"
      when-empty="Songs that you open or save will be listed here."
      @choose="choose"
    />
    <template v-if="file.recent.length > 0" #footer>
      <UiButton @click="file.clearRecent()">Clear the list</UiButton>
    </template>
  </UiDialog>
</template>
