<script setup lang="ts">
import { SliderRange, SliderRoot, SliderThumb, SliderTrack } from 'reka-ui'
import { useControlLabel } from './field'

const props = withDefaults(
  defineProps<{ min: number; max: number; step?: number; label?: string; valueText?: string; disabled?: boolean }>(),
  { step: 1 },
)
/** `end` follows a whole drag or a key press. */
const emit = defineEmits<{ end: [] }>()
const model = defineModel<number>({ required: true })
const name = useControlLabel(props)
</script>

<template>
  <SliderRoot
    class="ui-slider"
    :model-value="[model]"
    :min="min"
    :max="max"
    :step="step"
    :disabled="disabled"
    @update:model-value="model = $event?.[0] ?? model"
    @pointerup="emit('end')"
    @keyup="emit('end')"
  >
    <SliderTrack class="ui-slider-track"><SliderRange v-if="min >= 0" class="ui-slider-range" /></SliderTrack>
    <SliderThumb class="ui-slider-thumb" :aria-label="name" :aria-valuetext="valueText" />
  </SliderRoot>
</template>

<style>
.ui-slider {
  position: relative;
  display: flex;
  flex: 1;
  align-items: center;
  min-width: 64px;
  height: var(--control-height);
  cursor: pointer;
  touch-action: none;
}
.ui-slider[data-disabled] {
  opacity: 0.45;
}
.ui-slider-track {
  position: relative;
  flex: 1;
  height: 4px;
  border-radius: 2px;
  background: var(--border-strong);
}
.ui-slider-range {
  position: absolute;
  height: 100%;
  border-radius: 2px;
  background: var(--accent);
}
.ui-slider-thumb {
  width: 14px;
  height: 14px;
  border: 2px solid var(--surface);
  border-radius: 50%;
  background: var(--accent);
}
</style>
