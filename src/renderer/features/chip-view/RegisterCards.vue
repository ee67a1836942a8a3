<script setup lang="ts">
import { VOICES_PER_CHIP } from '@core/common/hardware'
import { hex, range } from '@core/common/numbers'
import { computed } from 'vue'
import { CHIP_REGISTERS } from '../../audio/heard'
import { usePlayback } from '../../stores/playback'
import { type ChipContext, filterLines, phaseText, voiceLines } from './words'

/** How long a register stays lit after a write. */
const GLOW_MS = 90

const props = defineProps<{ context: ChipContext; chipIndex: number }>()
const playback = usePlayback()

const cards = computed(() => {
  const { chip, firstVoice } = props.context
  const voices = range(VOICES_PER_CHIP).map((voice) => ({
    title: `Voice ${firstVoice + voice + 1}`,
    color: `var(--voice-${firstVoice + voice})`,
    state: `${phaseText(chip.envelopes[voice])} ${chip.envelopes[voice].level}`,
    lines: voiceLines(props.context, voice),
  }))
  return [
    ...voices,
    { title: 'Filter and readings', color: 'var(--accent)', state: '', lines: filterLines(props.context) },
  ]
})

const seen = range(CHIP_REGISTERS).map((register) => ({
  count: playback.writeCount(props.chipIndex, register),
  atMs: -Infinity,
}))
const isLit = computed(() => {
  const isSilent = props.context.chip.envelopes.every(({ level }) => level === 0) && !playback.heard.isPlaying
  return seen.map((last, register) => {
    const count = playback.writeCount(props.chipIndex, register)
    if (count !== last.count) Object.assign(last, { count, atMs: performance.now() })
    return !isSilent && performance.now() - last.atMs < GLOW_MS
  })
})
</script>

<template>
  <div class="cards">
    <div v-for="(card, index) in cards" :key="index" class="card" :style="{ '--color': card.color }">
      <div class="head">
        <h3 class="ui-heading">{{ card.title }}</h3>
        <span class="state">{{ card.state }}</span>
      </div>
      <div class="lines" role="table" :aria-label="`Registers: ${card.title}`">
        <div
          v-for="line in card.lines"
          :key="line.register"
          class="line"
          role="row"
          :title="`${line.name}: ${line.readings.flat().join(' ')}`"
        >
          <span class="address ui-mono" role="rowheader">{{ hex(context.chip.address + line.register, 4) }}</span>
          <span class="byte ui-mono" :class="{ lit: isLit[line.register] }" role="cell">
            {{ hex(context.chip.registers[line.register]) }}
          </span>
          <span class="readings ui-ellipsis" role="cell">
            <template v-for="([caption, reading], part) in line.readings" :key="part">
              <span v-if="caption" class="caption">{{ `${caption} ` }}</span>
              <span class="reading">{{ `${reading} ` }}</span>
            </template>
          </span>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.cards {
  display: grid;
  flex: none;
  grid-template-columns: repeat(3, minmax(0, 1fr)) minmax(0, 1.06fr);
  gap: 8px;
  font-size: 11.5px;
}
.card {
  --line-height: 18px;
  padding: 6px 4px 6px 10px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--surface);
}
.head {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  height: 22px;
  padding: 3px 6px 0 0;
}
h3 {
  color: var(--color);
}
.state,
.address,
.caption {
  color: var(--text-muted);
}
/* A set size keeps the layout of each frame's new text inside the card. */
.lines {
  display: grid;
  height: calc(8 * var(--line-height));
  contain: strict;
}
.line {
  display: flex;
  align-items: center;
  gap: 4px;
  min-width: 0;
}
.address {
  font-size: 10.5px;
}
.byte {
  padding: 0 3px;
  border-radius: 3px;
  color: var(--color);
  font-weight: 600;
}
.byte.lit {
  background: color-mix(in srgb, var(--color) 16%, transparent);
  color: var(--text);
}
.reading:not(:last-child) {
  margin-right: 3px;
}
@container chip-view (width < 740px) {
  .cards {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
  .card {
    --line-height: 15px;
  }
  .card:last-child {
    grid-column: 1 / -1;
  }
  .card:last-child .lines {
    grid-auto-flow: column;
    grid-template: repeat(2, 1fr) / 1fr 1.6fr 1fr 1fr;
    height: 34px;
  }
}
@container chip-view (width > 1200px) and (height > 900px) {
  .cards {
    font-size: 14px;
  }
  .card {
    --line-height: 26px;
  }
  .line {
    gap: 12px;
  }
  .address {
    font-size: 13px;
  }
}
</style>
