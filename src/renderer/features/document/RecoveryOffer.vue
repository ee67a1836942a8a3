<script setup lang="ts">
import { LifeBuoy, X } from '@lucide/vue'
import { UiButton, UiIconButton } from '../../ui'
import { useRecovery } from './recovery'
import { formatMoment } from './times'

const recovery = useRecovery()
</script>

<template>
  <!-- Not a dialog: the work stays safe until it is asked for, so nothing need be decided now. -->
  <section v-if="recovery.lost.length > 0" class="offer" aria-label="Unsaved work" aria-live="polite">
    <div class="top">
      <LifeBuoy :size="16" class="icon" aria-hidden="true" />
      <h2>Gatebit was closed with unsaved work</h2>
      <UiIconButton :icon="X" label="Ask again next time" small @click="recovery.putOff()" />
    </div>
    <ul>
      <li v-for="draft in recovery.lost" :key="draft.id">
        <div class="what">
          <p class="ui-ellipsis">{{ draft.name }}</p>
          <p class="ui-hint">{{ formatMoment(draft.savedAtMs) }}</p>
        </div>
        <UiButton variant="primary" @click="recovery.recover(draft)">Recover</UiButton>
        <UiButton @click="recovery.discard(draft)">Discard</UiButton>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.offer {
  position: fixed;
  z-index: 15;
  right: 16px;
  bottom: 44px;
  width: 380px;
  border: 1px solid var(--warning);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
}
.top,
li {
  display: flex;
  align-items: center;
  gap: 8px;
}
.top {
  padding: 12px 12px 4px 16px;
}
.icon {
  color: var(--warning);
}
h2 {
  flex: 1;
  font-size: inherit;
  font-weight: 600;
}
ul {
  max-height: 220px;
  padding: 0 16px 8px;
  overflow-y: auto;
}
li {
  padding: 8px 0;
}
li + li {
  border-top: 1px solid var(--border);
}
.what {
  flex: 1;
  min-width: 0;
}
</style>
