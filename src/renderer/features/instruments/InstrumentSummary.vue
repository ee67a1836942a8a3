<script setup lang="ts">
import { Control } from '@core/common/hardware'
import { mainWaveform, WAVEFORM_BITS } from '@core/edit/instrumentShapes'
import { withValue } from '@core/edit/tableCurves'
import { setStep } from '@core/edit/tableSteps'
import { formatInstrument, LIMITS } from '@core/song'
import { Plus, SlidersHorizontal } from '@lucide/vue'
import { computed } from 'vue'
import { WAVEFORMS } from '../../audio/registers'
import { useEditorStore } from '../../stores/editor'
import { UiButton, UiCommandButton, UiIconButton, UiNumber } from '../../ui'
import CurvePlot from '../designer/curves/CurvePlot.vue'
import { CURVE_SHAPES } from '../designer/curves/shapes'
import EnvelopePlot from '../designer/envelope/EnvelopePlot.vue'
import { ENVELOPE_PARTS } from '../designer/envelope/shape'
import WaveIcon from '../designer/wave/WaveIcon.vue'
import WaveStrip from '../designer/wave/WaveStrip.vue'
import { capitalised } from '../designer/words'
import { leaveField, leaveFieldOnEnter } from './gesture'
import { useInstrument } from './useInstrument'
import { useSounding } from './useSounding'

const editor = useEditorStore()
const instrument = useInstrument()
const sounding = useSounding()
const shown = computed(() => instrument.shown)
const main = computed(() => mainWaveform(shown.value.wave) & WAVEFORM_BITS)
const width = computed(() => shown.value.pulse.steps.find((step) => step.kind === 'width'))
const setup = computed(() => shown.value.filter.steps.find((step) => step.kind === 'setup'))

/** Every step with the main waveform gets the new one, so that an arpeggio or a drum keeps its shape. */
function swapWaveform(bit: number): void {
  const from = main.value
  instrument.changeTable('wave', ({ steps, loopTo }) => ({
    loopTo,
    steps: steps.some((step) => step.kind === 'wave')
      ? steps.map((step) =>
          step.kind === 'wave' && (step.waveform & WAVEFORM_BITS) === from
            ? { ...step, waveform: (step.waveform & ~WAVEFORM_BITS) | bit }
            : step,
        )
      : [{ kind: 'wave', waveform: bit | Control.gate, pitch: { mode: 'relative', semitones: 0 } }, ...steps],
  }))
}

function setWidth(value: number): void {
  const old = width.value!
  instrument.changeTable('pulse', (table) => setStep(table, table.steps.indexOf(old), withValue(old, value)))
}

function setFilter(changes: { cutoff?: number; resonance?: number }): void {
  const old = setup.value!
  instrument.changeTable('filter', (table) => setStep(table, table.steps.indexOf(old), { ...old, ...changes }))
}
</script>

<template>
  <section
    class="summary"
    aria-label="Chosen instrument"
    @pointerdown.capture="leaveField"
    @keydown.enter="leaveFieldOnEnter"
  >
    <div class="ui-panel-header">
      <span class="number ui-mono">{{ formatInstrument(editor.instrument) }}</span>
      <h2 class="name ui-ellipsis">{{ shown.name || 'Unnamed' }}</h2>
      <UiCommandButton command="instrument.hold" />
      <UiCommandButton command="instrument.compare" />
      <UiIconButton :icon="SlidersHorizontal" label="Open in the designer" @click="editor.view = 'instrument'" />
    </div>
    <div class="parts" :inert="instrument.isComparing">
      <div class="part tint-envelope">
        <EnvelopePlot class="picture" compact />
        <div class="numbers">
          <label v-for="part in ENVELOPE_PARTS" :key="part" class="grow" :title="capitalised(part)">
            {{ part[0].toUpperCase() }}
            <UiNumber
              class="grow"
              :label="capitalised(part)"
              :min="0"
              :max="15"
              :model-value="shown.envelope[part]"
              @update:model-value="instrument.changePart('envelope', { [part]: $event })"
            />
          </label>
        </div>
      </div>
      <div class="numbers tint-wave">
        <WaveStrip class="grow" :table="shown.wave" :playing="sounding.waveStep" @click="editor.view = 'instrument'" />
        <div class="waveforms" role="group" aria-label="Main waveform">
          <button
            v-for="name in WAVEFORMS"
            :key="name"
            type="button"
            :style="{ '--tint': `var(--wave-${name})` }"
            :title="capitalised(name)"
            :aria-label="capitalised(name)"
            :aria-pressed="(main & Control[name]) !== 0"
            @mousedown.prevent
            @click="swapWaveform(Control[name])"
          >
            <WaveIcon :waveform="name" />
          </button>
        </div>
      </div>
      <div class="part tint-pulse" :class="{ empty: shown.pulse.steps.length === 0 }">
        <div class="numbers">
          <h3 class="ui-heading">Pulse</h3>
          <label v-if="width">
            Width
            <UiNumber
              label="Pulse width"
              hex
              :min="0"
              :max="LIMITS.pulseWidth"
              :model-value="width.width"
              @update:model-value="setWidth"
            />
          </label>
          <UiButton
            v-if="shown.pulse.steps.length === 0"
            variant="ghost"
            :icon="Plus"
            @click="instrument.changeTable('pulse', () => CURVE_SHAPES.pulse[0].table)"
          >
            Add a pulse width
          </UiButton>
        </div>
        <CurvePlot
          v-if="shown.pulse.steps.length > 0"
          class="picture"
          kind="pulse"
          compact
          :table="shown.pulse"
          :playing="sounding.pulseStep"
          @edit="instrument.changeTable('pulse', $event)"
        />
      </div>
      <div class="part tint-filter" :class="{ empty: shown.filter.steps.length === 0 }">
        <div class="numbers">
          <h3 class="ui-heading">Filter</h3>
          <label v-if="setup && setup.cutoff !== null">
            Cutoff
            <UiNumber
              label="Cutoff"
              hex
              :min="0"
              :max="LIMITS.cutoff"
              :model-value="setup.cutoff"
              @update:model-value="setFilter({ cutoff: $event })"
            />
          </label>
          <label v-if="setup">
            Res.
            <UiNumber
              label="Resonance"
              :min="0"
              :max="15"
              :model-value="setup.resonance"
              @update:model-value="setFilter({ resonance: $event })"
            />
          </label>
          <UiButton
            v-if="shown.filter.steps.length === 0"
            variant="ghost"
            :icon="Plus"
            @click="instrument.changeTable('filter', () => CURVE_SHAPES.filter[0].table)"
          >
            Add a filter
          </UiButton>
        </div>
        <CurvePlot
          v-if="shown.filter.steps.length > 0"
          class="picture"
          kind="filter"
          compact
          :table="shown.filter"
          :playing="sounding.filterStep"
          @edit="instrument.changeTable('filter', $event)"
        />
      </div>
    </div>
  </section>
</template>

<style scoped>
.summary {
  display: flex;
  flex: 0 1 clamp(370px, 52vh, 560px);
  flex-direction: column;
  min-height: 0;
  border-top: 1px solid var(--border);
}
.number {
  color: var(--instrument);
}
.name {
  flex: 1;
  padding-left: 6px;
  font-size: inherit;
  font-weight: 600;
}
.parts {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  padding: 8px;
  overflow-y: auto;
}
.part {
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
  gap: 4px;
}
.empty {
  flex-grow: 0;
  justify-content: center;
}
/* In a tall panel an empty part takes a share, so that the other pictures keep their shape. */
@media (height >= 860px) {
  .empty {
    flex-grow: 0.5;
    padding: 0 4px;
    border: 1px dashed var(--border);
    border-radius: 6px;
  }
}
.picture {
  flex: 1 0 44px;
}
.tint-envelope {
  flex-grow: 1.2;
}
.numbers,
label {
  display: flex;
  align-items: center;
  gap: 8px;
  min-width: 0;
  --control-height: 24px;
}
label {
  gap: 4px;
  color: var(--text-muted);
  font-size: 11.5px;
}
label > :deep(span) {
  color: var(--text);
}
.numbers > h3 {
  margin-right: auto;
  padding-left: 4px;
  color: var(--tint);
}
.numbers .grow {
  flex: 1;
}
.waveforms {
  display: flex;
  gap: 2px;
}
.waveforms button {
  display: grid;
  place-items: center;
  width: 28px;
  height: 28px;
  border-radius: var(--radius);
  background: var(--raised);
  color: var(--text-muted);
}
.waveforms button:hover {
  color: var(--text);
}
.waveforms [aria-pressed='true'],
.waveforms [aria-pressed='true']:hover {
  background: var(--tint);
  color: var(--bg);
}
</style>
