<script setup lang="ts" generic="Kind extends TableKind">
import { InputError } from '@core/common/errors'
import type { StepOf } from '@core/edit/tableSteps'
import type { Table, TableKind } from '@core/song'
import { ref, watch } from 'vue'
import { useSongStore } from '../../../stores/song'
import { capitalised } from '../words'
import { parseTable, tableText } from './text'

/** The table follows the text whenever that can be read. */
const props = defineProps<{ kind: Kind; table: Table<StepOf<Kind>> }>()
const emit = defineEmits<{ typed: [table: Table<StepOf<Kind>>] }>()

const EXAMPLES = {
  wave: ['41 +7', '81 C-6', 'wait 2 +0', 'effect 6A8', 'loop'],
  pulse: ['width 800', 'sweep +16 x40', 'loop'],
  filter: ['low resonance F routing own', 'cutoff 200', 'sweep -8 x40', 'loop'],
}

const songs = useSongStore()
const text = ref('')
const fault = ref('')
let typed: string | undefined

watch(
  () => tableText(props.kind, props.table),
  (now) => {
    if (now !== typed) [text.value, fault.value] = [now, '']
    typed = undefined
  },
  { immediate: true },
)

function onInput(): void {
  try {
    const table = parseTable(props.kind, text.value)
    typed = tableText(props.kind, table)
    fault.value = ''
    emit('typed', table)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    fault.value = error.message
  }
}
</script>

<template>
  <div class="text">
    <textarea
      v-model="text"
      class="ui-input ui-mono"
      spellcheck="false"
      wrap="off"
      :aria-label="`${capitalised(kind)} table as text`"
      :aria-invalid="fault !== ''"
      @input="onInput"
      @blur="songs.endMerge()"
    />
    <p class="designer-warning" role="status">{{ fault }}</p>
    <p v-if="!fault" class="ui-hint">
      A step a line, such as <code v-for="example in EXAMPLES[kind]" :key="example" class="ui-mono">{{ example }}</code>
    </p>
  </div>
</template>

<style scoped>
.text {
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
}
textarea.ui-input {
  flex: 1 0 96px;
  padding: 6px 8px;
  font-size: 12px;
  resize: none;
}
p:empty {
  position: absolute;
}
code {
  display: inline-block;
  margin: 0 0 2px 4px;
  padding: 0 4px;
  border-radius: 3px;
  background: var(--raised);
  color: var(--text-dim);
  font-size: var(--text-small);
}
</style>
