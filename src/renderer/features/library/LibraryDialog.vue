<script setup lang="ts">
import { UiDialog } from '../../ui'
import { isLibraryOpen } from './entries'
import LibraryBrowser from './LibraryBrowser.vue'
</script>

<template>
  <UiDialog v-model:open="isLibraryOpen" title="Instrument library" :width="920" :height="640" flush>
    <LibraryBrowser @done="isLibraryOpen = false" />
  </UiDialog>
</template>
