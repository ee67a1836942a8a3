<script setup lang="ts">
import { Column } from '@core/edit/selection'
import { computed } from 'vue'
import { useCellWords } from './useCellWords'
import { useGrid } from './useGrid'

const props = defineProps<{ isActive: boolean }>()
const grid = useGrid()
const words = useCellWords()

function columnName(column: number): string {
  if (column === Column.note) return 'note'
  if (column < Column.effect) return `instrument digit ${column - Column.instrument + 1}`
  return column === Column.effect ? 'effect' : `effect digit ${column - Column.effect}`
}

/** Silent while the cursor runs with the music. */
const spoken = computed(() => {
  if (!props.isActive || grid.followedRow !== null) return ''
  const { place, phrases } = words.value
  const content = phrases.map(({ text }) => text.replaceAll('#', ' sharp ')).join('. ')
  return `${place}, ${columnName(grid.cursor.column)}. ${content || 'Empty'}.`
})
</script>

<template>
  <p class="ui-hidden" aria-live="polite" aria-atomic="true">{{ spoken }}</p>
</template>
