<script setup lang="ts">
import type { Table } from '@core/song'
import { TextCursorInput } from '@lucide/vue'
import { UiIconButton, UiNumber, UiToggle } from '../../../ui'

/** What every table has in its heading: the loop, and the switch to text. Steps are shown counted from 1. */
defineProps<{ table: Table<unknown>; suggestedLoop: number }>()
const emit = defineEmits<{ loop: [loopTo: number | null] }>()
const isText = defineModel<boolean>('isText', { required: true })
</script>

<template>
  <template v-if="table.steps.length > 0">
    <span v-if="table.steps.length > 4" class="ui-hint">{{ table.steps.length }} steps</span>
    <UiToggle
      label="Loop"
      :model-value="table.loopTo !== null"
      @update:model-value="emit('loop', $event ? suggestedLoop : null)"
    />
    <template v-if="table.loopTo !== null">
      <span class="ui-hint">from step</span>
      <UiNumber
        label="Loop from step"
        :min="1"
        :max="table.steps.length"
        :model-value="table.loopTo + 1"
        @update:model-value="emit('loop', $event - 1)"
      />
    </template>
  </template>
  <UiIconButton :icon="TextCursorInput" label="Edit as text" :pressed="isText" @click="isText = !isText" />
</template>

<style scoped>
span {
  white-space: nowrap;
}
</style>
