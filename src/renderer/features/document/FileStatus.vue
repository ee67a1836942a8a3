<script setup lang="ts">
import { computed } from 'vue'
import { useDocument } from '../../stores/document'
import { useSongStore } from '../../stores/song'

const file = useDocument()
const songs = useSongStore()
const state = computed(() => (songs.isDirty ? 'Edited' : file.place ? 'Saved' : ''))
</script>

<template>
  <p class="file" role="status" aria-label="Song file" :aria-busy="file.isBusy" :title="file.name">
    <span class="ui-ellipsis">{{ file.name }}</span>
    <span v-if="state" class="state" :class="{ edited: songs.isDirty }">{{ state }}</span>
  </p>
</template>

<style scoped>
.file {
  display: flex;
  gap: 8px;
  max-width: 220px;
  color: var(--text-dim);
}
.state {
  color: var(--text-muted);
}
.edited {
  color: var(--warning);
}
</style>
