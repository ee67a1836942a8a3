<script setup lang="ts">
import { computed, onDeactivated, ref, useId, useTemplateRef } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useMessages } from '../../stores/messages'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { UiContextMenu, useCanvas, useThemeColors } from '../../ui'
import CellAnnouncer from './CellAnnouncer.vue'
import { awaitPasteEvent } from './clipboard'
import { GUTTER_WIDTH, trackLeft } from './geometry'
import GridToolbar from './GridToolbar.vue'
import { paintGrid } from './paint'
import { typeKey } from './typing'
import { useGrid } from './useGrid'
import { usePointer } from './usePointer'
import { useViewport } from './useViewport'
import VoiceHeader from './VoiceHeader.vue'

const CONTEXT_MENU = [
  ['jam.toggleEditing'],
  ['grid.cut', 'grid.copy', 'grid.paste', 'grid.mixPaste', 'grid.clear'],
  ['effects.pick', 'grid.keyOff', 'grid.tie', 'grid.pickInstrument'],
  ['grid.insertRow', 'grid.deleteRow'],
  ['grid.semitoneUp', 'grid.semitoneDown', 'grid.octaveUp', 'grid.octaveDown'],
  ['grid.interpolate', 'grid.reverse', 'grid.expand', 'grid.shrink', 'grid.replaceInstrument'],
].flatMap((group) => ['-', ...group])

const songs = useSongStore()
const editor = useEditorStore()
const playback = usePlayback()
const messages = useMessages()
const grid = useGrid()
const colors = useThemeColors()
const scroller = useTemplateRef('scroller')
const viewport = useViewport(scroller)
const { scroll, size, content, trackWidth } = viewport
const pointer = usePointer(scroller, viewport)
const hasFocus = ref(false)
const helpId = useId()

useCanvas(useTemplateRef('canvas'), (pen, canvasSize) =>
  paintGrid(pen, {
    ...canvasSize,
    song: songs.song,
    subtune: editor.subtune,
    layouts: grid.layouts,
    endRow: grid.endRow,
    scroll: scroll.value,
    trackWidth: trackWidth.value,
    colors: colors.value,
    cursor: grid.cursor,
    region: grid.region,
    playheads: grid.playheads,
    muted: playback.muted,
    isEditing: editor.isEditing,
    hasFocus: hasFocus.value,
  }),
)

const scrollLeft = computed(() => scroll.value.x)
const trackCount = computed(() => grid.layouts.length)

const isInSight = (track: number): boolean =>
  editor.view === 'patterns' &&
  trackLeft(track + 1, trackWidth.value) > scrollLeft.value + GUTTER_WIDTH &&
  trackLeft(track, trackWidth.value) < scrollLeft.value + size.value.width

/** Tab moves between voices, so it leaves the grid only straight after an Escape that had no selection to drop. */
let isTabFree = false

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Tab' && isTabFree) event.stopPropagation()
  if (event.key !== 'Shift') isTabFree = event.key === 'Escape' && editor.selection === null
  awaitPasteEvent(event)
  try {
    typeKey(event)
  } catch (error) {
    messages.report(error)
  }
}

function onWheel({ deltaX, deltaY, shiftKey }: WheelEvent): void {
  if (!shiftKey && Math.abs(deltaY) > Math.abs(deltaX)) grid.leavePlayhead()
}

onDeactivated(() => (hasFocus.value = false))
</script>

<template>
  <div class="pattern-view">
    <GridToolbar />
    <div class="headers" :style="{ paddingLeft: `${GUTTER_WIDTH}px` }">
      <div class="voices">
        <VoiceHeader
          v-for="(_, track) in trackCount"
          :key="track"
          :track="track"
          :is-in-sight="isInSight(track)"
          :style="{ width: `${trackWidth}px`, translate: `${-scrollLeft}px` }"
          @focusin="viewport.showTrack(track)"
        />
      </div>
    </div>
    <UiContextMenu :commands="CONTEXT_MENU">
      <div class="body">
        <canvas ref="canvas" aria-hidden="true" />
        <div
          ref="scroller"
          class="scroller"
          tabindex="0"
          role="application"
          aria-label="Pattern grid"
          :aria-describedby="helpId"
          data-key-scope="grid"
          v-on="pointer"
          @keydown="onKeyDown"
          @scroll.passive="viewport.onScroll"
          @wheel.passive="onWheel"
          @focus="hasFocus = true"
          @blur="hasFocus = false"
        >
          <div :style="{ width: `${content.width}px`, height: `${content.height}px` }" />
        </div>
      </div>
    </UiContextMenu>
    <p :id="helpId" hidden>
      Arrow keys move, and select with Shift. Letter keys play notes. Press Escape and then Tab to leave the grid.
    </p>
    <CellAnnouncer :is-active="hasFocus" />
  </div>
</template>

<style scoped>
.pattern-view {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  height: 100%;
  background: var(--surface);
}
.headers {
  flex: none;
  border-bottom: 1px solid var(--border);
}
.voices {
  display: flex;
  overflow: clip;
}
.body {
  position: relative;
  flex: 1;
  contain: strict;
  background: var(--bg);
}
canvas,
.scroller {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
/* The solid cursor shows the focus. */
.scroller {
  overflow: auto scroll;
  outline: none;
  overflow-anchor: none;
  overscroll-behavior: none;
}
</style>
