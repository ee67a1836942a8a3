<script setup lang="ts">
import type { Drop } from '@core/edit/arrangement'
import { gapNearRow } from '@core/edit/arrangementTracks'
import { computed, type CSSProperties } from 'vue'
import { useEditorStore } from '../../stores/editor'
import type { LaneGeometry } from './geometry'
import { useArrangement } from './useArrangement'

/** What moves over the lanes, as elements, so that the canvas under them can stay as it is. */
const props = defineProps<{ geometry: LaneGeometry; playheads: readonly (number | null)[]; drop: Drop | null }>()
const [editor, lanes] = [useEditorStore(), useArrangement()]

const at = (track: number, row: number): CSSProperties => ({
  width: `${props.geometry.x(track + 1) - props.geometry.x(track)}px`,
  transform: `translate(${props.geometry.x(track) - 1}px, ${props.geometry.y(row)}px)`,
})

const landings = computed(() => {
  const { drop } = props
  if (!drop) return []
  return lanes.section.spans.map(({ track }) => {
    const starts = lanes.startsOf(track + drop.trackOffset)
    return at(track + drop.trackOffset, starts[gapNearRow(starts, drop.row)])
  })
})
</script>

<template>
  <div class="mark cursor" :style="{ transform: `translateY(${geometry.y(editor.cursor.row)}px)` }" />
  <template v-for="(row, track) in playheads" :key="track">
    <div v-if="row !== null" class="mark playhead" :style="at(track, row)" />
  </template>
  <div v-for="(style, index) in landings" :key="index" class="mark landing" :style="style" />
</template>

<style scoped>
.mark {
  position: absolute;
  top: -1px;
  left: 0;
  pointer-events: none;
  will-change: transform;
}
.cursor {
  top: -5px;
  border: 5px solid transparent;
  border-left: 6px solid var(--accent);
}
.playhead {
  height: 2px;
  background: var(--playhead);
  box-shadow:
    0 1px var(--bg),
    0 -1px var(--bg);
}
.landing {
  top: -3px;
  height: 4px;
  border-radius: 2px;
  background: var(--text);
  box-shadow: 0 0 0 2px var(--accent);
}
</style>
