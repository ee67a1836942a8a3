<script setup lang="ts">
import { FileDown } from '@lucide/vue'
import { ref } from 'vue'
import { droppedFiles } from '../../host/drops'
import { useDocument } from '../../stores/document'

const file = useDocument()
/** Entering one element is reported before leaving the last, so this counts both. */
const enteredElements = ref(0)

function onFiles(type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', handle: (data: DataTransfer) => void): void {
  const listener = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return
    // Left alone, a browser would show the file in place of the editor, and the code editor would paste its name.
    event.preventDefault()
    event.stopPropagation()
    handle(event.dataTransfer)
  }
  addEventListener(type, listener, { capture: true })
}

onFiles('dragenter', () => enteredElements.value++)
onFiles('dragleave', () => (enteredElements.value = Math.max(0, enteredElements.value - 1)))
onFiles('dragover', (data) => (data.dropEffect = 'copy'))
onFiles('drop', (data) => {
  enteredElements.value = 0
  for (const read of droppedFiles(data)) void file.openFile(read)
})
</script>

<template>
  <div v-if="enteredElements > 0" class="zone">
    <p><FileDown :size="20" aria-hidden="true" />Drop to open</p>
  </div>
</template>

<style scoped>
.zone {
  position: fixed;
  z-index: 50;
  inset: 8px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: var(--scrim);
  pointer-events: none;
}
p {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 16px 24px;
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  font-size: var(--text-large);
  font-weight: 600;
}
</style>
