<script setup lang="ts">
import { range } from '@core/common/numbers'
import { LIMITS, type Table, type WaveStep } from '@core/song'
import { Repeat } from '@lucide/vue'
import { computed, onActivated, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue'
import { WAVEFORMS } from '../../../audio/registers'
import type { TableChange } from '../../instruments/useInstrument'
import { capitalised } from '../words'
import { OWN_PITCH, pitchOf, pitchScale, stepAt, waveformAt } from './steps'
import { COLUMN_PX, useLaneInput } from './useLaneInput'
import WaveColumn from './WaveColumn.vue'

/** Time runs to the right, a frame a step. Only the columns in sight are drawn. `source` counts from 1. */
const props = defineProps<{ table: Table<WaveStep>; playing: number | null; source: number }>()
const emit = defineEmits<{ edit: [change: TableChange<WaveStep>] }>()
const selected = defineModel<number>({ required: true })

const scroller = useTemplateRef<HTMLElement>('scroller')
const element = useTemplateRef<HTMLElement>('columns')
const listeners = useLaneInput({ table: () => props.table, selected, element, edit: (change) => emit('edit', change) })

const sight = ref({ left: 0, width: 0 })
function measure(): void {
  if (scroller.value) sight.value = { left: scroller.value.scrollLeft, width: scroller.value.clientWidth }
}
const observer = new ResizeObserver(measure)
onMounted(() => observer.observe(scroller.value!))
onActivated(measure)
onUnmounted(() => observer.disconnect())

const count = computed(() =>
  Math.min(LIMITS.tableSteps, Math.max(props.table.steps.length + 1, Math.floor(sight.value.width / COLUMN_PX))),
)
const first = computed(() => Math.max(0, Math.floor(sight.value.left / COLUMN_PX) - 1))
const drawn = computed(() =>
  range(Math.max(0, Math.min(count.value - first.value, Math.ceil(sight.value.width / COLUMN_PX) + 3))).map(
    (at) => first.value + at,
  ),
)
const scale = computed(() => pitchScale(props.table))

watch(
  selected,
  (index) => {
    const { left, width } = sight.value
    scroller.value?.scrollTo({ left: Math.min(index * COLUMN_PX, Math.max(left, (index + 1) * COLUMN_PX - width)) })
    measure()
  },
  { flush: 'post' },
)
</script>

<template>
  <div class="lane" :style="{ '--column-width': `${COLUMN_PX}px` }">
    <div class="names" aria-hidden="true">
      <span>Step</span>
      <span>Loop</span>
      <span class="pitch">Pitch</span>
      <span v-for="name in WAVEFORMS" :key="name" :style="{ color: `var(--wave-${name})` }">{{
        capitalised(name)
      }}</span>
      <span class="gate" title="While the gate is open the note is held; closing it starts the release">Gate</span>
      <span :title="`Restarts the wave with each cycle of voice ${source}`"
        >Sync <small>voice {{ source }}</small></span
      >
      <span :title="`Multiplies the triangle by voice ${source}, for bells and metal`"
        >Ring <small>voice {{ source }}</small></span
      >
      <span title="Stops the oscillator and resets it">Test</span>
      <span title="The control register in hexadecimal, W and a number for a wait, or an effect">Code</span>
    </div>
    <div ref="scroller" class="scroller" @scroll="measure">
      <div
        ref="columns"
        class="columns"
        :style="{ width: `${count * COLUMN_PX}px`, paddingLeft: `${first * COLUMN_PX}px` }"
        v-on="listeners"
      >
        <WaveColumn
          v-for="index in drawn"
          :key="index"
          :index
          :step="stepAt(table, index)"
          :is-blank="index >= table.steps.length"
          :waveform="waveformAt(table, index)"
          :height="scale.heightOf(pitchOf(stepAt(table, index)))"
          :root-height="scale.heightOf(OWN_PITCH)"
          :is-selected="index === selected && index < table.steps.length"
          :is-playing="index === playing"
          :is-looped="index >= (table.loopTo ?? Infinity) && index < table.steps.length"
        />
        <span
          v-if="table.loopTo !== null"
          class="handle"
          role="img"
          aria-label="Loop handle"
          data-row="loop"
          :data-step="table.loopTo"
          :style="{ left: `${table.loopTo * COLUMN_PX}px` }"
        >
          <Repeat :size="10" :stroke-width="3" aria-hidden="true" />
        </span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.lane {
  --lane-rows: 20px 14px calc(var(--picture-height) - 36px) 22px repeat(4, 20px) 20px repeat(3, 16px) 24px;
  display: flex;
  min-width: 0;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 6px;
  background: var(--bg);
}
@media (height < 800px) {
  .lane {
    --lane-rows: 16px 14px 40px 18px repeat(4, 16px) 18px repeat(3, 14px) 20px;
  }
}
.names {
  display: grid;
  flex: none;
  grid-template-rows: var(--lane-rows);
  align-items: center;
  padding: 0 8px;
  color: var(--text-dim);
  font-size: var(--text-small);
  line-height: 1;
  white-space: nowrap;
}
.pitch {
  grid-row: span 2;
}
.gate {
  padding-top: 4px;
}
small {
  color: var(--text-muted);
  font-size: 10px;
}
.scroller {
  flex: 1;
  min-width: 0;
  overflow: auto hidden;
}
.columns {
  position: relative;
  display: flex;
  touch-action: pan-y;
}
.handle {
  position: absolute;
  top: 20px;
  display: grid;
  place-items: center;
  width: 22px;
  height: 14px;
  border-radius: 7px;
  background: var(--tint);
  color: var(--bg);
  cursor: ew-resize;
}
</style>
