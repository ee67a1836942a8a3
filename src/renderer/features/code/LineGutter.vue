<script setup lang="ts">
import { hex, range } from '@core/common/numbers'
import { computed } from 'vue'
import { counted, formatCycles, formatWord } from '../../build/figures'
import { zoom } from '../../ui'
import { LINE_HEIGHT } from './editor/options'
import { useCode } from './useCode'

/** An instruction's worth. Where there are more, their number is shown instead. */
const SHOWN_BYTES = 3

/** The editor's scroll position and height, in pixels of the layout. */
const props = defineProps<{ top: number; height: number }>()
const code = useCode()

const lineHeight = computed(() => Math.round(LINE_HEIGHT * zoom.value) / zoom.value)
const costs = computed(() => code.profile?.lines.get(code.file))
const dearest = computed(() =>
  [...(costs.value?.values() ?? [])].reduce((most, cost) => Math.max(most, cost[code.costKind]), 1),
)

const rows = computed(() => {
  const lines = code.listingOf(code.file)?.lines.get(code.file)
  const first = Math.floor(props.top / lineHeight.value) + 1
  return range(Math.ceil(props.height / lineHeight.value) + 1).flatMap((index) => {
    const line = first + index
    const listed = lines?.get(line)
    if (!listed) return []
    const { address, bytes, byteCount } = listed
    const cost = costs.value?.get(line)
    const cycles = cost?.[code.costKind] ?? 0
    const allBytes = bytes.map((byte) => hex(byte)).join(' ') + (byteCount > bytes.length ? ' …' : '')
    const time = cost && `\n${formatCycles(cost.mean)} cycles a call, and ${cost.peak} in the heaviest`
    return {
      line,
      address: hex(address, 4),
      bytes: byteCount > SHOWN_BYTES || byteCount > bytes.length ? `${byteCount} B` : allBytes,
      cycles: cycles > 0 ? formatCycles(cycles) : '',
      title: `Line ${line}: ${counted(byteCount, 'byte')} from ${formatWord(address)}\n${allBytes}${time ?? ''}`,
      style: { top: `${(line - 1) * lineHeight.value - props.top}px`, '--share': `${(100 * cycles) / dearest.value}%` },
    }
  })
})
</script>

<template>
  <ul class="ui-mono" aria-label="Address, bytes and cycles of each line" :aria-busy="code.isAssembling">
    <li v-for="{ line, address, bytes, cycles, title, style } in rows" :key="line" :title :style>
      <span>{{ address }}</span>
      <span class="bytes">{{ bytes }}</span>
      <span class="cycles">{{ cycles }}</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  position: relative;
  width: 144px;
  padding: 0;
  overflow: hidden;
  border-right: 1px solid var(--border);
  background: var(--bg);
  color: var(--text-muted);
  font-size: 10.5px;
}
ul[aria-busy='true'] li {
  opacity: 0.4;
}
li {
  position: absolute;
  display: grid;
  grid-template-columns: 34px 1fr 42px;
  width: 100%;
  padding-left: 8px;
  line-height: 18px;
  white-space: nowrap;
}
.bytes {
  color: var(--text-dim);
}
.cycles {
  padding-right: 4px;
  background: linear-gradient(to left, var(--selection) var(--share), transparent 0) center / 100% 14px no-repeat;
  color: var(--text);
  text-align: right;
}
</style>
