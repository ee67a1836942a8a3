<script setup lang="ts">
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed, watch } from 'vue'
import { focusScope, isFocusLost } from '../commands/focus'
import { useCommands } from '../stores/commands'
import { useEditorStore } from '../stores/editor'
import { useSongStore } from '../stores/song'
import { UiCommandButton } from '../ui'
import type { View } from './feature'
import { features, views } from './features'

const editor = useEditorStore()
const songs = useSongStore()
const commands = useCommands()
const shelves = features.flatMap((feature) => feature.shelves ?? [])
const shown = computed<View | undefined>(() => views.find(({ id }) => id === editor.view) ?? views[0])

const stepTitle = (verb: string, label?: string): string => (label ? `${verb}: ${label}` : verb)

/** A click does not take the focus from the grid, and so the tab strip does not notice it by itself. */
function choose(view: string, event: MouseEvent): void {
  editor.view = view
  if (event.detail > 0) focusScope('grid')
}

// A tab that goes takes the focus with it.
watch(shown, () => isFocusLost() && focusScope('grid'), { flush: 'post' })
</script>

<template>
  <main>
    <TabsRoot class="strip" :model-value="shown?.id" @update:model-value="editor.view = String($event)">
      <TabsList class="tabs" aria-label="Views">
        <TabsTrigger
          v-for="view in views"
          :key="view.id"
          class="tab"
          :value="view.id"
          aria-controls="centre-view"
          :title="`${view.title} ${commands.shortcutOf(`view.${view.id}`)}`"
          @mousedown.prevent
          @click="choose(view.id, $event)"
        >
          <component :is="view.icon" :size="14" aria-hidden="true" />
          <span>{{ view.title }}</span>
        </TabsTrigger>
      </TabsList>
      <UiCommandButton command="edit.undo" :title="stepTitle('Undo', songs.undoLabel)" />
      <UiCommandButton command="edit.redo" :title="stepTitle('Redo', songs.redoLabel)" />
    </TabsRoot>
    <div id="centre-view" class="view" role="tabpanel" :aria-label="shown?.title">
      <KeepAlive><component :is="shown.component" v-if="shown" :key="shown.id" /></KeepAlive>
    </div>
    <component :is="shelf" v-for="(shelf, index) in shelves" :key="index" />
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.strip {
  display: flex;
  flex: none;
  align-items: center;
  gap: 2px;
  height: var(--header-height);
  padding: 0 6px 0 4px;
  border-bottom: 1px solid var(--border);
  container-type: inline-size;
}
.tabs {
  display: flex;
  flex: 1;
  height: 100%;
  min-width: 0;
  overflow: auto hidden;
  scrollbar-width: none;
}
.tab {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 0 12px;
  outline-offset: -3px;
  color: var(--text-muted);
  font-weight: 550;
}
.tab:hover {
  color: var(--text);
}
.tab[data-state='active'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
.tab[data-state='active'] svg {
  color: var(--accent);
}
@container (width < 650px) {
  .tab {
    padding: 0 8px;
  }
  .tab[data-state='inactive'] span {
    display: none;
  }
}
/* Its one child fills it. */
.view {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
  overflow: hidden;
}
</style>
