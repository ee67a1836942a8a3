<script setup lang="ts">
import { Search } from '@lucide/vue'
import { useCommands } from '../stores/commands'
import { useSongStore } from '../stores/song'
import GatebitMark from './GatebitMark.vue'
import MenuBar from './MenuBar.vue'

const commands = useCommands()
const songs = useSongStore()
</script>

<template>
  <div class="title-bar">
    <GatebitMark :size="22" class="mark" />
    <MenuBar />
    <p class="song ui-ellipsis">
      <span class="title">{{ songs.song.title }}</span>
      <span v-if="songs.song.title && songs.song.author"> · {{ songs.song.author }}</span>
    </p>
    <button type="button" class="search" @mousedown.prevent @click="commands.run('help.palette')">
      <Search :size="13" aria-hidden="true" />
      Find a command
      <span class="keys" aria-hidden="true">{{ commands.shortcutOf('help.palette') }}</span>
    </button>
  </div>
</template>

<style scoped>
.title-bar {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 32px;
  padding: 0 8px 0 8px;
  border-bottom: 1px solid var(--border);
  background: var(--bg);
}
.mark {
  margin-right: 4px;
}
.song {
  flex: 1;
  padding: 0 16px;
  color: var(--text-muted);
  text-align: center;
}
.title {
  color: var(--text-dim);
  font-weight: 600;
}
.search {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  height: 24px;
  padding: 0 8px;
  border-radius: var(--radius);
  background: var(--surface);
  color: var(--text-muted);
  font-size: 12px;
}
.search:hover {
  background: var(--hover);
  color: var(--text);
}
.keys {
  margin-left: 24px;
  font-size: var(--text-small);
}
</style>
