<script setup lang="ts">
import { clamp, hex as toHex } from '@core/common/numbers'
import { computed, ref, useTemplateRef } from 'vue'
import { useControlLabel } from './field'

/** Typed, stepped with the arrows (Shift or the page keys: further), or dragged up and down. */
const props = withDefaults(
  defineProps<{
    modelValue: number
    min: number
    max: number
    step?: number
    /** Shows the value in hexadecimal, with as many digits as `max` has. */
    hex?: boolean
    decimals?: number
    unit?: string
    label?: string
    disabled?: boolean
  }>(),
  { step: 1, decimals: 0 },
)
/** `end` follows each finished change, such as a whole drag: the time to close an undo step. */
const emit = defineEmits<{ 'update:modelValue': [value: number]; end: [] }>()

const DRAG_THRESHOLD_PX = 3
const FULL_DRAG_PX = 400
const SLOWEST_DRAG_PX = 8

const name = useControlLabel(props)
const input = useTemplateRef('input')
const draft = ref<string | null>(null)
let drag: { startY: number; startValue: number; moved: boolean } | null = null

function format(value: number): string {
  if (!props.hex) return String(Number(value.toFixed(props.decimals)))
  return (value < 0 ? '-' : '') + toHex(Math.abs(value), props.max.toString(16).length)
}

const characters = computed(() => {
  const whole = Math.max(2, format(Math.trunc(props.min)).length, format(Math.trunc(props.max)).length)
  return whole + (props.decimals ? props.decimals + 1 : 0)
})

function set(value: number): void {
  const legal = clamp(Number(value.toFixed(props.decimals)), props.min, props.max)
  if (legal !== props.modelValue) emit('update:modelValue', legal)
}

function typedValue(): number {
  const text = draft.value?.trim() ?? ''
  const [, sign, prefix, digits] = /^([-+]?)(\$|0x)?([\da-f]+)$/i.exec(text) ?? []
  if (digits && (prefix || props.hex)) return parseInt(sign + digits, 16)
  const value = text === '' || props.hex ? NaN : Number(text.replace(',', '.'))
  return Number.isFinite(value) ? value : props.modelValue
}

function commit(): void {
  if (draft.value === null) return
  set(typedValue())
  draft.value = null
  emit('end')
}

function onKeyDown(event: KeyboardEvent): void {
  const far = props.hex ? 16 : 10
  const near = event.shiftKey ? far : 1
  const steps = { ArrowUp: near, ArrowDown: -near, PageUp: far, PageDown: -far }[event.key]
  if (steps && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault()
    set(typedValue() + steps * props.step)
    draft.value = null
  } else if (event.key === 'Enter') {
    commit()
    requestAnimationFrame(() => document.activeElement === input.value && input.value?.select())
  } else if (event.key === 'Escape' && draft.value !== null) {
    event.stopPropagation()
    draft.value = null
  }
}

function onPointerDown(event: PointerEvent): void {
  if (event.button !== 0 || (draft.value !== null && document.activeElement === input.value)) return
  event.preventDefault()
  drag = { startY: event.clientY, startValue: props.modelValue, moved: false }
  ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
}

function onPointerMove(event: PointerEvent): void {
  if (!drag) return
  const distance = drag.startY - event.clientY
  drag.moved ||= Math.abs(distance) > DRAG_THRESHOLD_PX
  const pixelsPerStep = Math.min(SLOWEST_DRAG_PX, (FULL_DRAG_PX * props.step) / (props.max - props.min))
  if (drag.moved) set(drag.startValue + Math.round(distance / pixelsPerStep) * props.step)
}

function onPointerUp(): void {
  if (drag?.moved) emit('end')
  else if (drag) {
    input.value?.focus()
    input.value?.select()
  }
  drag = null
}
</script>

<template>
  <span
    class="ui-input ui-number"
    :data-disabled="disabled || undefined"
    :aria-disabled="disabled || undefined"
    @pointerdown="onPointerDown"
    @pointermove="onPointerMove"
    @pointerup="onPointerUp"
    @pointercancel="onPointerUp"
  >
    <input
      ref="input"
      class="ui-mono"
      role="spinbutton"
      autocomplete="off"
      spellcheck="false"
      :style="{ width: `${characters}ch` }"
      :value="draft ?? format(modelValue)"
      :disabled="disabled"
      :aria-label="name"
      :aria-valuenow="modelValue"
      :aria-valuemin="min"
      :aria-valuemax="max"
      :aria-valuetext="hex ? format(modelValue) : undefined"
      :data-committed="draft === null || undefined"
      @input="draft = input!.value"
      @keydown="onKeyDown"
      @keyup="/^(Arrow|Page)(Up|Down)$/.test($event.key) && emit('end')"
      @blur="commit"
    />
    <span v-if="unit" class="unit">{{ unit }}</span>
  </span>
</template>

<style scoped>
.ui-number {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 4px;
  padding: 0 7px;
  cursor: ns-resize;
  touch-action: none;
}
.ui-number:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
input {
  flex: 1 1 auto;
  height: 100%;
  outline: none;
  font-size: 12px;
  text-align: right;
  cursor: inherit;
}
.unit {
  color: var(--text-muted);
  font-size: var(--text-small);
  white-space: nowrap;
}
</style>
