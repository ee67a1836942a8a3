<script setup lang="ts">
import type { Component } from 'vue'

/** What a tab says before the song has anything for it. */
defineProps<{ icon: Component; title: string; lead: string; facts: readonly (readonly [string, string])[] }>()
</script>

<template>
  <div class="empty">
    <div class="middle">
      <span class="badge"><component :is="icon" :size="28" aria-hidden="true" /></span>
      <h2>{{ title }}</h2>
      <p class="lead">{{ lead }}</p>
      <div class="actions"><slot /></div>
      <dl>
        <div v-for="[name, text] in facts" :key="name">
          <dt>{{ name }}</dt>
          <dd class="ui-hint">{{ text }}</dd>
        </div>
      </dl>
    </div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  padding: 24px;
  overflow-y: auto;
  background: var(--bg);
}
.middle {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 12px;
  width: min(100%, 640px);
  margin: auto;
}
.badge {
  display: flex;
  padding: 16px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}
h2 {
  font-size: 18px;
  font-weight: 620;
}
.lead {
  max-width: 440px;
  color: var(--text-dim);
  text-align: center;
}
.actions {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: center;
  gap: 8px;
  margin: 4px 0 16px;
}
dl {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
  gap: 8px;
  width: 100%;
}
dl > div {
  padding: 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}
dt {
  margin-bottom: 4px;
  font-weight: 600;
}
</style>
