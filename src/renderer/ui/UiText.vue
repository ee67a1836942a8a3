<script setup lang="ts">
import { LIMITS } from '@core/song'
import { useControlLabel } from './field'

const props = withDefaults(defineProps<{ label?: string; maxLength?: number; mono?: boolean }>(), {
  maxLength: LIMITS.textLength,
})
/** The model changes with every letter; `end` follows Enter or leaving the field. */
const emit = defineEmits<{ end: [] }>()
const model = defineModel<string>({ required: true })
const name = useControlLabel(props)
</script>

<template>
  <input
    v-model="model"
    type="text"
    class="ui-input ui-text"
    :class="{ 'ui-mono': mono }"
    :aria-label="name"
    :maxlength="maxLength"
    autocomplete="off"
    spellcheck="false"
    @blur="emit('end')"
    @keydown.enter="emit('end')"
  />
</template>

<style>
:where(.ui-text) {
  width: 100%;
  text-overflow: ellipsis;
}
</style>
