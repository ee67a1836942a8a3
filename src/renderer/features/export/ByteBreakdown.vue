<script setup lang="ts">
import type { Section } from '@core/export/binary'
import { computed } from 'vue'
import { counted, formatCount, formatRange } from '../../build/figures'
import type { BuildReport } from '../../build/report'

/** With a place in the theme's pattern colours. */
const PARTS: Record<Section['name'], [title: string, color: number]> = {
  code: ['Player code', 0],
  tracks: ['Patterns and order', 1],
  instruments: ['Instruments', 2],
  tables: ['Tables', 3],
  frequencies: ['Pitches', 4],
  effects: ['Effects', 5],
  samples: ['Samples', 6],
  soundEffects: ['Sound effects', 7],
  variables: ['Variables', 9],
  entries: ['Entry points', 11],
}

const props = defineProps<{ report: BuildReport }>()
const parts = computed(() =>
  props.report.sections
    .map(({ name, address, length }) => ({
      title: PARTS[name][0],
      color: `var(--pattern-${PARTS[name][1]})`,
      range: formatRange(address, length),
      length,
    }))
    .sort((a, b) => b.length - a.length),
)
</script>

<template>
  <section>
    <div class="export-caption">
      <h3 class="ui-heading">Bytes</h3>
      <span class="ui-hint">The .{{ report.format }} file has {{ counted(report.file.length, 'byte') }}</span>
    </div>
    <div class="bar" aria-hidden="true">
      <span
        v-for="{ title, color, range, length } in parts"
        :key="title"
        :style="{ flexGrow: length, background: color }"
        :title="`${title}, ${range}`"
      />
    </div>
    <ul aria-label="Bytes by part">
      <li v-for="{ title, color, range, length } in parts" :key="title" :title="range">
        <i :style="{ background: color }" />
        <span class="ui-ellipsis">{{ title }}</span>
        <span class="ui-mono count">{{ formatCount(length) }}</span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.bar {
  display: flex;
  gap: 1px;
  height: 12px;
  overflow: hidden;
  border-radius: 3px;
}
.bar > span {
  min-width: 2px;
}
ul {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 2px 24px;
  margin-top: 8px;
  padding: 0;
}
li {
  display: flex;
  align-items: center;
  gap: 6px;
  color: var(--text-dim);
}
i {
  flex: none;
  width: 8px;
  height: 8px;
  border-radius: 2px;
}
.count {
  margin-left: auto;
  color: var(--text);
  font-size: 11.5px;
}
</style>
