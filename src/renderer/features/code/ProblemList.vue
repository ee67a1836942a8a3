<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { counted, formatRange } from '../../build/figures'
import { isShellFile, useCode } from './useCode'

const ICONS = { error: CircleAlert, warning: TriangleAlert, notice: Info }
/** One mistake in a macro can make a thousand complaints. */
const MAX_SHOWN = 50

const code = useCode()

const summary = computed(() => {
  const assembly = code.listingOf(code.file)?.assembly
  if (!assembly) return 'Assembling…'
  const { bytes, origin } = assembly
  const what = isShellFile(code.file) ? 'The program' : 'The player with its song'
  return `No problems. ${what} is ${counted(bytes.length, 'byte')}, at ${formatRange(origin, bytes.length)}.`
})
</script>

<template>
  <div class="problems" role="log" aria-label="Problems" :aria-busy="code.isAssembling">
    <component
      :is="file ? 'button' : 'p'"
      v-for="({ severity, message, file, line, column }, index) in code.problems.slice(0, MAX_SHOWN)"
      :key="index"
      :class="severity"
      @click="file && code.show({ file, line, column })"
    >
      <component :is="ICONS[severity]" :size="13" role="img" :aria-label="severity" />
      <span class="message">{{ message }}</span>
      <span v-if="file" class="place ui-mono">{{ file }}:{{ line }}</span>
    </component>
    <p v-if="code.problems.length > MAX_SHOWN">And {{ code.problems.length - MAX_SHOWN }} more.</p>
    <p v-if="code.problems.length === 0" class="fine">
      <CircleCheck v-if="code.report" :size="13" aria-hidden="true" />{{ summary }}
    </p>
  </div>
</template>

<style scoped>
.problems {
  max-height: 112px;
  overflow-y: auto;
  border-top: 1px solid var(--border);
  font-size: 12px;
}
.problems > * {
  display: flex;
  gap: 8px;
  width: 100%;
  padding: 5px 12px;
  text-align: left;
}
button:hover {
  background: var(--hover);
}
svg {
  margin-top: 2px;
  color: var(--warning);
}
.error svg {
  color: var(--danger);
}
.fine svg {
  color: var(--ok);
}
.message {
  flex: 1;
  overflow-wrap: anywhere;
}
.fine,
.place {
  color: var(--text-dim);
}
.place {
  font-size: 11px;
}
</style>
