<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { nextTick, onUnmounted } from 'vue'
import { focusScope, isFocusLost } from '../commands/focus'
import UiIconButton from './UiIconButton.vue'

/**
 * Sizes are in pixels; without a `height` it fits its content. Buttons go in the `footer` slot.
 * The focus starts on the element marked `data-autofocus`. `flush` takes away the padding.
 */
withDefaults(defineProps<{ title: string; description?: string; width?: number; height?: number; flush?: boolean }>(), {
  width: 480,
})
const open = defineModel<boolean>('open', { required: true })
/** `closed` comes when the focus is back where it was. */
const emit = defineEmits<{ closed: [] }>()

let opener: Element | null = null

/** A dialog is closed by its model, or by taking it away whole; either way it is in the page until the next tick. */
async function restoreFocus(event?: Event): Promise<void> {
  event?.preventDefault()
  const before = opener
  opener = null
  if (!before) return
  await nextTick()
  if (isFocusLost() && before instanceof HTMLElement) before.focus({ preventScroll: true })
  if (isFocusLost()) await focusScope('grid')
  emit('closed')
}
onUnmounted(restoreFocus)

function focusFirst(event: Event): void {
  opener = document.activeElement
  const dialog = event.target as HTMLElement
  const first = dialog.querySelector<HTMLElement>('[data-autofocus]') ?? dialog
  event.preventDefault()
  first.focus()
  if (first instanceof HTMLInputElement) first.select()
}
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="ui-dialog-scrim ui-popup">
        <DialogContent
          class="ui-dialog"
          :style="{ width: `${width}px`, height: height && `${height}px` }"
          v-bind="description ? {} : { 'aria-describedby': undefined }"
          @open-auto-focus="focusFirst"
          @close-auto-focus="restoreFocus"
        >
          <div class="ui-dialog-header">
            <div>
              <DialogTitle class="ui-dialog-title">{{ title }}</DialogTitle>
              <DialogDescription v-if="description" class="ui-dialog-description">{{ description }}</DialogDescription>
            </div>
            <UiIconButton :icon="X" label="Close" @click="open = false" />
          </div>
          <div v-if="$slots.default" class="ui-dialog-body" :class="{ flush }"><slot /></div>
          <div v-if="$slots.footer" class="ui-dialog-footer"><slot name="footer" /></div>
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.ui-dialog-scrim {
  position: fixed;
  inset: 0;
  z-index: 20;
  display: flex;
  align-items: center;
  justify-content: center;
  padding: 24px;
  background: var(--scrim);
}
.ui-dialog {
  display: flex;
  flex-direction: column;
  max-width: 100%;
  max-height: 100%;
  overflow: hidden;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius-large);
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
}
.ui-dialog-header {
  display: flex;
  justify-content: space-between;
  gap: 16px;
  padding: 16px 12px 12px 20px;
}
.ui-dialog-title {
  font-size: var(--text-large);
  font-weight: 600;
  line-height: var(--control-height);
  overflow-wrap: anywhere;
}
.ui-dialog-description {
  color: var(--text-dim);
  overflow-wrap: anywhere;
  white-space: pre-line;
}
.ui-dialog-body {
  flex: 1;
  min-height: 0;
  padding: 4px 20px 20px;
  overflow: auto;
}
.ui-dialog-body.flush {
  display: flex;
  flex-direction: column;
  padding: 0;
}
.ui-dialog-footer {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
}
</style>
