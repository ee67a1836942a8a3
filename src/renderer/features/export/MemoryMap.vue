<script setup lang="ts">
import { computed } from 'vue'
import { formatRange, formatWord } from '../../build/figures'
import type { BuildReport } from '../../build/report'

const MEMORY_BYTES = 0x10000
const AREAS = [
  { name: '', title: 'Zero page, stack, system and screen', start: 0x0000, length: 0x0800, kind: 'rom' },
  { name: 'BASIC', title: 'BASIC ROM', start: 0xa000, length: 0x2000, kind: 'rom' },
  { name: 'I/O', title: 'I/O area', start: 0xd000, length: 0x1000, kind: 'io' },
  { name: 'KERNAL', title: 'KERNAL ROM', start: 0xe000, length: 0x2000, kind: 'rom' },
]
const TICKS = [0x0000, 0x2000, 0x4000, 0x6000, 0x8000, 0xa000, 0xc000, 0xe000]

const props = defineProps<{ report: BuildReport }>()

const music = computed(() => ({ start: props.report.tune.loadAddress, length: props.report.tune.bytes.length }))
/** Where LOAD puts a .prg, before it moves the music into place. */
const program = computed(() => {
  const { format, file } = props.report
  return format === 'prg' ? { start: file[0] | (file[1] << 8), length: file.length - 2 } : null
})
const words = computed(() => {
  const { start, length } = music.value
  const { zeroPage, zeroPageBytes } = props.report
  const roms = AREAS.filter((area) => area.name && start < area.start + area.length && start + length > area.start)
  return [
    `Music ${formatRange(start, length)}`,
    ...roms.map(({ title }) => `under the ${title}`),
    ...(zeroPageBytes > 0 ? [`zero page ${formatRange(zeroPage, zeroPageBytes, 2)}`] : []),
    ...(program.value ? [`loads at ${formatRange(program.value.start, program.value.length)}`] : []),
  ].join(', ')
})

const percent = (bytes: number): string => `${(100 * bytes) / MEMORY_BYTES}%`
const placed = ({ start, length }: { start: number; length: number }): Record<string, string> => ({
  left: percent(start),
  width: percent(length),
})
</script>

<template>
  <section>
    <div class="export-caption">
      <h3 class="ui-heading">Memory</h3>
      <span class="ui-hint">{{ words }}</span>
    </div>
    <div class="map" role="img" :aria-label="`Memory map. ${words}`">
      <span
        v-for="area in AREAS"
        :key="area.start"
        :class="area.kind"
        :style="placed(area)"
        :title="`${area.title}, ${formatRange(area.start, area.length)}`"
      >
        {{ area.name }}
      </span>
      <span v-if="program" class="program" :style="placed(program)" title="The program as it loads" />
      <span class="music" :style="placed(music)" title="The player and the song" />
    </div>
    <div class="ticks ui-mono" aria-hidden="true">
      <span v-for="tick in TICKS" :key="tick">{{ formatWord(tick) }}</span>
    </div>
  </section>
</template>

<style scoped>
.map {
  position: relative;
  height: 36px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--bg);
}
.map > span {
  position: absolute;
  inset-block: 0;
  min-width: 2px;
  color: var(--text-dim);
  font-size: 10px;
  font-weight: 600;
  line-height: 18px;
  text-align: center;
}
.rom {
  background: var(--hover);
}
.io {
  background: var(--record-soft);
}
.map > .music {
  top: 18px;
  border-radius: 2px 2px 0 0;
  background: var(--accent);
}
.map > .program {
  top: 10px;
  border: 1px dashed var(--accent);
  border-bottom: 0;
  background: var(--accent-soft);
}
.ticks {
  display: flex;
  color: var(--text-muted);
  font-size: 10px;
}
.ticks > span {
  flex: 1;
  padding: 2px 0 0 3px;
  border-left: 1px solid var(--border-strong);
}
</style>
