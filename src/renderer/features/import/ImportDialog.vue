<script setup lang="ts">
import { InputError } from '@core/common/errors'
import type { Song } from '@core/song'
import { CircleAlert, Play, Square } from '@lucide/vue'
import { computed, nextTick } from 'vue'
import { UiButton, UiDialog } from '../../ui'
import type { Conversion } from './request'
import { usePreview } from './usePreview'

/** What the import dialogs share. `convert` runs again whenever a choice that it reads changes. */
const props = defineProps<{
  fileName: string
  description: string
  width: number
  convert: () => Conversion
}>()
const emit = defineEmits<{ answer: [song: Song | null] }>()

const outcome = computed((): Partial<Conversion> & { fault?: string } => {
  try {
    return props.convert()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { fault: `This cannot be imported: ${error.message}` }
  }
})
const isPreviewing = usePreview(() => outcome.value.song)

function accept(): void {
  if (outcome.value.song) emit('answer', outcome.value.song)
}

function onEnter({ target }: KeyboardEvent): void {
  // A field takes in what was typed on the same key.
  if (target instanceof Element && target.matches('input, [role=radio]')) void nextTick(accept)
}
</script>

<template>
  <UiDialog open :title="`Import ${fileName}`" :description :width @update:open="emit('answer', null)">
    <div class="body" @keydown.enter="onEnter">
      <slot :song="outcome.song" />
      <p v-if="outcome.fault" class="fault" role="alert">
        <CircleAlert :size="16" aria-hidden="true" />{{ outcome.fault }}
      </p>
      <section v-else-if="outcome.notices?.length" aria-label="What changes">
        <h3 class="ui-heading">What changes</h3>
        <ul class="notices" tabindex="0">
          <li v-for="notice in outcome.notices" :key="notice">{{ notice }}</li>
        </ul>
      </section>
    </div>
    <template #footer>
      <UiButton
        class="preview"
        :icon="isPreviewing ? Square : Play"
        :disabled="!outcome.song"
        @mousedown.prevent
        @click="isPreviewing = !isPreviewing"
      >
        {{ isPreviewing ? 'Stop' : 'Preview' }}
      </UiButton>
      <UiButton variant="primary" :disabled="!outcome.song" data-autofocus @click="accept">Import</UiButton>
      <UiButton @click="emit('answer', null)">Cancel</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.body {
  display: flex;
  flex-direction: column;
  gap: 16px;
}
.preview {
  min-width: 92px;
  margin-right: auto;
}
.fault {
  display: flex;
  gap: 8px;
  color: var(--danger);
}
.notices {
  max-height: 104px;
  margin-top: 8px;
  padding: 8px 12px 8px 28px;
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--bg);
  color: var(--text-dim);
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
