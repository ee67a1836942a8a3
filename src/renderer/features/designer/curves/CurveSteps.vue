<script setup lang="ts" generic="Kind extends CurveKind">
import {
  CURVE_LIMITS,
  type CurveKind,
  curveSegments,
  type CurveStep,
  sweepBetween,
  valueOfStep,
  withValue,
} from '@core/edit/tableCurves'
import { insertStep, setStep, type StepOf } from '@core/edit/tableSteps'
import { LIMITS, type Table } from '@core/song'
import { Plus } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { UiButton, UiNumber } from '../../../ui'
import type { TableChange } from '../../instruments/useInstrument'
import StepButtons from '../table/StepButtons.vue'
import { PLAIN_SETUP } from './filterSetup'
import { useCurveWords } from './useCurveWords'

/** The numbers of a pulse or filter table, a step a line. */
const props = defineProps<{ kind: Kind; table: Table<StepOf<Kind>>; playing: number | null }>()
const emit = defineEmits<{ edit: [change: TableChange<StepOf<Kind>>] }>()
const selected = defineModel<number>({ required: true })

const NAMES = { width: 'Width', cutoff: 'Cutoff', setup: 'Setup', sweep: 'Sweep' }
const NEW_SWEEP_FRAMES = 24

const describe = useCurveWords()
const list = useTemplateRef<HTMLElement>('list')
const limits = computed(() => CURVE_LIMITS[props.kind])
const segments = computed(() => curveSegments(props.kind, props.table))
const steps = computed((): readonly CurveStep[] => props.table.steps)
const kinds = computed(() =>
  props.kind === 'pulse' ? (['sweep', 'width'] as const) : (['sweep', 'cutoff', 'setup'] as const),
)

const set = (index: number, step: CurveStep): void =>
  emit('edit', (table) => setStep(table, index, step as StepOf<Kind>))

function add(kind: CurveStep['kind']): void {
  const { max } = limits.value
  const at = Math.min(selected.value + 1, steps.value.length)
  const value = segments.value[at - 1]?.to ?? (max + 1) / 2
  const step: CurveStep = {
    sweep: sweepBetween(props.kind, value, value + (value < max / 2 ? max : -max) / 3, NEW_SWEEP_FRAMES),
    width: { kind: 'width', width: value } as const,
    cutoff: { kind: 'cutoff', cutoff: value } as const,
    setup: { ...(steps.value.findLast((other) => other.kind === 'setup') ?? PLAIN_SETUP), cutoff: value },
  }[kind]
  emit('edit', (table) => insertStep(table, at, step as StepOf<Kind>))
  selected.value = at
}

watch(
  selected,
  (index) => {
    const [frame, row] = [list.value, list.value?.children[index]]
    if (!frame || !(row instanceof HTMLElement)) return
    frame.scrollTop = Math.min(
      row.offsetTop,
      Math.max(frame.scrollTop, row.offsetTop + row.offsetHeight - frame.clientHeight),
    )
  },
  { flush: 'post' },
)
</script>

<template>
  <div class="steps">
    <div class="frame" :style="{ '--rows': steps.length }">
      <div ref="list" class="list">
        <div
          v-for="(step, index) in steps"
          :key="index"
          class="step"
          :class="{ selected: index === selected, looped: index >= (table.loopTo ?? Infinity) }"
          role="group"
          :aria-label="`Step ${index + 1}`"
          :aria-current="index === playing ? 'step' : undefined"
          @pointerdown="selected = index"
          @focusin="selected = index"
        >
          <span class="number ui-mono">{{ index + 1 }}</span>
          <span class="name">{{ NAMES[step.kind] }}</span>
          <template v-if="step.kind === 'sweep'">
            <UiNumber
              label="Change on each frame"
              title="Change on each frame"
              v-bind="limits.speed"
              :model-value="step.speed"
              @update:model-value="set(index, { ...step, speed: $event })"
            />
            <span class="ui-hint">×</span>
            <UiNumber
              label="Frames"
              title="Frames"
              v-bind="LIMITS.sweepFrames"
              :model-value="step.frames"
              @update:model-value="set(index, { ...step, frames: $event })"
            />
          </template>
          <UiNumber
            v-else-if="valueOfStep(step) !== null"
            :label="kind === 'pulse' ? 'Width' : 'Cutoff'"
            hex
            unit="hex"
            :min="0"
            :max="limits.max"
            :model-value="valueOfStep(step)!"
            @update:model-value="set(index, withValue(step, $event))"
          />
          <UiButton v-else variant="ghost" @click="set(index, withValue(step, segments[index].to))"
            >Set a cutoff too</UiButton
          >
          <span class="result designer-reading">{{ describe(kind, segments[index].to) }}</span>
        </div>
      </div>
    </div>
    <div class="buttons">
      <UiButton
        v-for="added in kinds"
        :key="added"
        variant="ghost"
        :icon="Plus"
        :aria-label="`Add a ${added} step`"
        :disabled="steps.length >= LIMITS.tableSteps"
        @click="add(added)"
      >
        {{ NAMES[added] }}
      </UiButton>
      <StepButtons v-model="selected" :table vertical @edit="emit('edit', $event)" />
    </div>
  </div>
</template>

<style scoped>
.steps {
  display: flex;
  flex-direction: column;
  gap: 4px;
  --control-height: 24px;
}
.frame {
  position: relative;
  /* Half a row shows that a long list goes on. */
  flex: 1 0 calc(28px * clamp(4, var(--rows), 6.5));
}
.list {
  position: absolute;
  inset: 0;
  overflow-y: auto;
}
.step {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 28px;
  padding: 0 8px 0 2px;
  border-left: 2px solid transparent;
}
.looped {
  border-color: var(--tint);
}
.selected {
  background: var(--row-cursor);
}
[aria-current] {
  background: var(--playhead-soft);
}
.number {
  min-width: 22px;
  border-radius: 3px;
  color: var(--text-muted);
  font-size: 10.5px;
  text-align: center;
}
[aria-current] .number {
  background: var(--playhead);
  color: var(--on-pattern);
}
.name {
  width: 46px;
  color: var(--text-dim);
}
.result {
  margin-left: auto;
}
.buttons {
  display: flex;
}
.steps > .buttons > button {
  gap: 2px;
  padding: 0 6px 0 2px;
  font-size: 11.5px;
}
</style>
