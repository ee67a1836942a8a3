<script setup lang="ts">
import { computed } from 'vue'
import { formatCount, formatLines } from '../../build/figures'
import type { BuildReport } from '../../build/report'
import { useSongStore } from '../../stores/song'

const props = defineProps<{ report: BuildReport }>()
const songs = useSongStore()

const figures = computed(() => {
  const { tune, peakCycles, meanCycles, zeroPageBytes } = props.report
  const lines = (cycles: number): string[] => [formatLines(cycles, songs.song.clock), 'lines']
  return [
    ['Player and song', formatCount(tune.bytes.length), 'bytes'],
    [`Peak, ${formatCount(peakCycles)} cycles`, ...lines(peakCycles)],
    [`Mean, ${formatCount(meanCycles)} cycles`, ...lines(meanCycles)],
    ['Zero page', String(zeroPageBytes), 'bytes'],
  ]
})
</script>

<template>
  <dl>
    <div v-for="([name, value, unit], index) in figures" :key="index">
      <dt class="ui-hint ui-ellipsis">{{ name }}</dt>
      <dd>
        <b>{{ value }}</b> {{ unit }}
      </dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 8px;
}
dl > div {
  padding: 8px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--bg);
}
dd {
  color: var(--text-dim);
}
b {
  color: var(--text);
  font-size: 18px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
}
</style>
