<script setup lang="ts">
import { CircleAlert, Info, X } from '@lucide/vue'
import { useMessages } from '../stores/messages'
import { UiIconButton } from '../ui'

const messages = useMessages()
</script>

<template>
  <!-- A live region stays readable behind a dialog, and a click on it must not close that dialog. -->
  <section class="messages" aria-label="Messages" aria-live="polite" @pointerdown.stop>
    <div
      v-for="{ id, kind, text } in messages.shown"
      :key="id"
      class="message"
      :class="kind"
      :role="kind === 'error' ? 'alert' : 'status'"
    >
      <component :is="kind === 'error' ? CircleAlert : Info" :size="16" class="icon" aria-hidden="true" />
      <p>{{ text }}</p>
      <UiIconButton :icon="X" label="Dismiss" small @click="messages.dismiss(id)" />
    </div>
  </section>
</template>

<style scoped>
.messages {
  position: fixed;
  z-index: 40;
  bottom: 40px;
  left: 50%;
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: 8px;
  width: min(560px, 90%);
  translate: -50%;
  pointer-events: none;
}
.message {
  display: flex;
  gap: 10px;
  padding: 10px 8px 10px 12px;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  background: var(--raised);
  box-shadow: var(--shadow);
  pointer-events: auto;
}
.error {
  border-color: var(--danger);
}
.icon {
  margin-top: 2px;
  color: var(--accent);
}
.error .icon {
  color: var(--danger);
}
p {
  line-height: 20px;
  overflow-wrap: anywhere;
  white-space: pre-line;
  user-select: text;
}
</style>
