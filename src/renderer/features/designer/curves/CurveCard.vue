<script setup lang="ts" generic="Kind extends CurveKind">
import { closeLoop, type CurveKind, loopDrift } from '@core/edit/tableCurves'
import { setLoop, type StepOf } from '@core/edit/tableSteps'
import { createInstrument, EMPTY_TABLE, type Table } from '@core/song'
import { computed, ref } from 'vue'
import { useSongStore } from '../../../stores/song'
import { UiButton } from '../../../ui'
import type { TableChange } from '../../instruments/useInstrument'
import { fittedToSong } from '../../library/entries'
import { useAudition } from '../audition/useAudition'
import DesignerCard from '../DesignerCard.vue'
import TableText from '../table/TableText.vue'
import TableTools from '../table/TableTools.vue'
import { useSelectedStep } from '../table/useSelectedStep'
import CurvePlot from './CurvePlot.vue'
import CurveSteps from './CurveSteps.vue'
import { CURVE_SHAPES } from './shapes'

const props = defineProps<{ kind: Kind; table: Table<StepOf<Kind>>; playing: number | null; warning?: string }>()
const emit = defineEmits<{ edit: [change: TableChange<StepOf<Kind>>, isTyping?: boolean] }>()
defineSlots<{ default?(props: { selected: number }): unknown }>()

const WORDS = {
  pulse: {
    title: 'Pulse width',
    about: 'Hollow at 50%, thin near the ends.',
    empty: 'No steps: a note keeps the width that its voice had.',
  },
  filter: {
    title: 'Filter',
    about: 'The cutoff over time.',
    empty: 'No steps: the filter stays as the last filtered note left it. Bypass undoes that.',
  },
}

const songs = useSongStore()
const audition = useAudition()
const selected = useSelectedStep(() => props.table)
const isText = ref(false)
const isEmpty = computed(() => props.table.steps.length === 0)
const drift = computed(() => loopDrift(props.table))
const firstSweep = computed(() =>
  Math.max(
    0,
    props.table.steps.findIndex(({ kind }) => kind === 'sweep'),
  ),
)
const shapes = computed(() =>
  CURVE_SHAPES[props.kind].map(({ name, table }) => {
    const fitted: Table<StepOf<Kind>> = fittedToSong({ ...createInstrument(), [props.kind]: table }, songs.song)[
      props.kind
    ]
    return { name, table: fitted, isChosen: JSON.stringify(fitted) === JSON.stringify(props.table) }
  }),
)

function choose(shape: Table<StepOf<Kind>>): void {
  emit('edit', () => shape)
  void audition.demonstrate()
}

const close = (): void => emit('edit', (table) => closeLoop(props.kind, table) as Table<StepOf<Kind>>)
</script>

<template>
  <DesignerCard
    :title="WORDS[kind].title"
    :about="isEmpty ? WORDS[kind].empty : `${WORDS[kind].about} Double-click to add a point.`"
    :tint="kind"
  >
    <template #tools>
      <TableTools
        v-model:is-text="isText"
        :table
        :suggested-loop="firstSweep"
        @loop="emit('edit', (old) => setLoop(old, $event))"
      />
    </template>
    <div class="designer-chips" role="group" aria-label="Shapes">
      <button
        type="button"
        class="designer-chip"
        :aria-pressed="isEmpty"
        @mousedown.prevent
        @click="emit('edit', () => EMPTY_TABLE)"
      >
        None
      </button>
      <button
        v-for="shape in shapes"
        :key="shape.name"
        type="button"
        class="designer-chip"
        :aria-pressed="shape.isChosen"
        @mousedown.prevent
        @click="choose(shape.table)"
      >
        {{ shape.name }}
      </button>
    </div>
    <div v-if="!isEmpty || isText" class="body">
      <CurvePlot v-model="selected" class="picture" :kind :table :playing @edit="emit('edit', $event)" />
      <TableText v-if="isText" :kind :table @typed="emit('edit', () => $event, true)" />
      <CurveSteps v-else v-model="selected" :kind :table :playing @edit="emit('edit', $event)" />
      <slot v-if="!isEmpty" :selected />
    </div>
    <div v-if="drift !== 0" class="designer-row">
      <p class="designer-warning">
        Each round of the loop ends {{ Math.abs(drift) }} {{ drift > 0 ? 'higher' : 'lower' }}, so a long note wraps
        round.
      </p>
      <UiButton @click="close">Close the loop</UiButton>
    </div>
    <p v-if="warning" class="designer-warning">{{ warning }}</p>
  </DesignerCard>
</template>

<style scoped>
.body {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) 312px;
  gap: 12px;
}
.picture {
  min-height: calc(var(--picture-height) + 32px);
}
@container (width < 560px) {
  .body {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
