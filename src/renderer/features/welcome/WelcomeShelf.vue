<script setup lang="ts">
import { FilePlus, FolderOpen, Play, X } from '@lucide/vue'
import GatebitMark from '../../app/GatebitMark.vue'
import { demoSongs } from '../../content'
import { useCommands } from '../../stores/commands'
import { useDocument } from '../../stores/document'
import { useEditorStore } from '../../stores/editor'
import { UiButton, UiIconButton } from '../../ui'
import { useWelcome } from './useWelcome'

const [welcome, commands, file, editor] = [useWelcome(), useCommands(), useDocument(), useEditorStore()]
</script>

<template>
  <section
    v-if="welcome.isShown && editor.view === 'patterns'"
    class="welcome"
    aria-labelledby="welcome-heading"
    @mousedown.prevent
  >
    <div class="top">
      <GatebitMark :size="44" />
      <div class="words">
        <h2 id="welcome-heading">Welcome to Gatebit</h2>
        <p class="ui-hint">
          <kbd>{{ commands.shortcutOf('help.reference') }}</kbd> shows the keys, and
          <kbd>{{ commands.shortcutOf('help.palette') }}</kbd> finds any command.
        </p>
      </div>
      <UiButton
        variant="primary"
        :icon="FilePlus"
        title="An empty song with instruments to begin with"
        @click="commands.run('file.new')"
      >
        New song
      </UiButton>
      <UiButton :icon="FolderOpen" title="A Gatebit, GoatTracker or MIDI file" @click="commands.run('file.open')"
        >Open a file…</UiButton
      >
      <UiIconButton :icon="X" label="Close the welcome" @click="welcome.close" />
    </div>
    <ul aria-label="Demo songs">
      <li v-for="(demo, index) in demoSongs" :key="demo.title">
        <button
          type="button"
          :aria-current="file.name === demo.title || undefined"
          :title="demo.description"
          :style="{ '--tint': `var(--pattern-${index})` }"
          @click="welcome.playDemo(demo)"
        >
          <span class="disc"><Play :size="12" aria-hidden="true" /></span>
          <span class="title ui-ellipsis">{{ demo.title }}</span>
          <span class="description ui-hint">{{ demo.description }}</span>
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.welcome {
  flex: none;
  max-height: 50%;
  padding: 10px 12px 12px;
  overflow-y: auto;
  border-top: 1px solid var(--border-strong);
  background: linear-gradient(120deg, var(--accent-soft), transparent 60%);
}
.top {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
}
.words {
  flex: 1 0 auto;
}
h2 {
  margin-bottom: 2px;
  font-size: var(--text-large);
  font-weight: 650;
}
ul {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(160px, 1fr));
  gap: 8px;
  margin-top: 10px;
  padding: 0;
  list-style: none;
}
li button {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-content: start;
  align-items: center;
  gap: 4px 8px;
  width: 100%;
  height: 100%;
  padding: 8px 10px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--bg);
  text-align: left;
}
li button:is(:hover, [aria-current]) {
  border-color: var(--tint);
}
.disc {
  display: grid;
  place-items: center;
  width: 22px;
  height: 22px;
  border-radius: 50%;
  background: var(--tint);
  color: var(--on-pattern);
}
.disc svg {
  fill: currentColor;
}
.title {
  font-weight: 600;
}
.description {
  display: -webkit-box;
  grid-column: span 2;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}
</style>
