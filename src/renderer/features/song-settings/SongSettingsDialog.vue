<script setup lang="ts">
import { AudioWaveform, Cpu, Gauge, History } from '@lucide/vue'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { ref } from 'vue'
import { useSongStore } from '../../stores/song'
import { UiButton, UiDialog } from '../../ui'
import ChipSettings from './ChipSettings.vue'
import QuirkSettings from './QuirkSettings.vue'
import { isShown } from './settings'
import TextSettings from './TextSettings.vue'
import TimingSettings from './TimingSettings.vue'
import TuningSettings from './TuningSettings.vue'

const PAGES = [
  { title: 'General', icon: Cpu, parts: [TextSettings, ChipSettings] },
  { title: 'Timing', icon: Gauge, parts: [TimingSettings] },
  { title: 'Tuning', icon: AudioWaveform, parts: [TuningSettings] },
  { title: 'GoatTracker', icon: History, parts: [QuirkSettings] },
]

const songs = useSongStore()
const page = ref(PAGES[0].title)
</script>

<template>
  <UiDialog v-model:open="isShown" title="Song settings" :width="720" :height="600" flush>
    <!-- A new press or another field begins a new undo step. -->
    <TabsRoot
      v-model="page"
      class="pages"
      orientation="vertical"
      @pointerdown.capture="songs.endMerge"
      @focusout="songs.endMerge"
    >
      <TabsList class="list" aria-label="Song settings">
        <TabsTrigger v-for="{ title, icon } in PAGES" :key="title" class="ui-menu-item tab" :value="title">
          <component :is="icon" :size="14" aria-hidden="true" /> {{ title }}
        </TabsTrigger>
      </TabsList>
      <TabsContent v-for="{ title, parts } in PAGES" :key="title" class="page" :value="title" tabindex="-1">
        <component :is="part" v-for="(part, index) in parts" :key="index" />
      </TabsContent>
    </TabsRoot>
    <template #footer>
      <p class="ui-hint note">Changes are heard at once, and can be undone.</p>
      <UiButton variant="primary" @click="isShown = false">Done</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.pages {
  display: flex;
  flex: 1;
  min-height: 0;
  border-top: 1px solid var(--border);
}
.pages :deep(.list) {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 2px;
  width: 152px;
  padding: 12px;
  border-right: 1px solid var(--border);
}
.tab {
  min-height: 30px;
  color: var(--text-dim);
  font-weight: 500;
}
.tab:hover {
  background: var(--hover);
}
.tab:focus-visible {
  outline: 2px solid var(--accent);
}
.tab[data-state='active'] {
  background: var(--accent-soft);
  color: var(--accent);
}
.pages :deep(.page:not([hidden])) {
  display: grid;
  flex: 1;
  align-content: start;
  gap: 18px;
  min-width: 0;
  padding: 16px 20px;
  overflow-y: auto;
  outline: none;
}
.pages :deep(.fields) {
  display: flex;
  flex-wrap: wrap;
  gap: 12px 24px;
}
.pages :deep(section) {
  display: grid;
  gap: 8px;
}
.note {
  margin-right: auto;
}
</style>
