<script setup lang="ts" generic="Step">
import { insertStep, moveStep, removeStep } from '@core/edit/tableSteps'
import { LIMITS, type Table } from '@core/song'
import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, CopyPlus, Trash2 } from '@lucide/vue'
import { UiIconButton } from '../../../ui'
import type { TableChange } from '../../instruments/useInstrument'

defineProps<{ table: Table<Step>; vertical?: boolean }>()
const emit = defineEmits<{ edit: [change: TableChange<Step>] }>()
const selected = defineModel<number>({ required: true })

function move(by: number): void {
  const from = selected.value
  emit('edit', (table) => moveStep(table, from, from + by))
  selected.value = from + by
}

function duplicate(): void {
  const at = selected.value
  emit('edit', (table) => insertStep(table, at + 1, table.steps[at]))
  selected.value = at + 1
}
</script>

<template>
  <div class="buttons">
    <UiIconButton
      :icon="vertical ? ArrowUp : ArrowLeft"
      label="Move the step earlier"
      :disabled="selected === 0"
      @click="move(-1)"
    />
    <UiIconButton
      :icon="vertical ? ArrowDown : ArrowRight"
      label="Move the step later"
      :disabled="selected >= table.steps.length - 1"
      @click="move(1)"
    />
    <UiIconButton
      :icon="CopyPlus"
      label="Duplicate the step"
      :disabled="table.steps.length >= LIMITS.tableSteps"
      @click="duplicate"
    />
    <UiIconButton :icon="Trash2" label="Delete the step" @click="emit('edit', (old) => removeStep(old, selected))" />
  </div>
</template>

<style scoped>
.buttons {
  display: flex;
  margin-left: auto;
}
</style>
