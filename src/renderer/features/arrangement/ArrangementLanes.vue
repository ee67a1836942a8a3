<script setup lang="ts">
import { insertEmptyPatterns } from '@core/edit/arrangement'
import { subtuneRowCount } from '@core/song'
import { Plus } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { pointWithin, trackColorIndex, trackName, UiContextMenu, useCanvas, useThemeColors } from '../../ui'
import { drawLanes } from './drawLanes'
import { useDrawnSong } from './drawnSong'
import { describeSelection } from './describe'
import { FOOT_PX, LaneGeometry, RULER_PX } from './geometry'
import { moveInLanes } from './laneKeys'
import LaneMarks from './LaneMarks.vue'
import { useLanePointer } from './lanePointer'
import { useArrangement } from './useArrangement'

// prettier-ignore
const MENU = [
  'editPattern', 'playLoop', 'choosePattern', '-', 'insert', 'insertAll', 'duplicate', 'duplicateUnique', '-', 'cut', 'copy', 'paste',
  'delete', '-', 'makeUnique', 'spellOut', 'split', 'join', '-', 'loopHere', 'loopAllHere', 'stopVoice', 'stopSong',
].map((id) => (id === '-' ? id : `arrange.${id}`))
const REVEAL_MARGIN_PX = 120

const [songs, editor, playback, lanes] = [useSongStore(), useEditorStore(), usePlayback(), useArrangement()]
const [commands, colors] = [useCommands(), useThemeColors()]
const scroller = useTemplateRef<HTMLElement>('scroller')
const scrollTop = ref(0)
const hasFocus = ref(false)
const drawnSong = useDrawnSong()

const { size } = useCanvas(useTemplateRef('canvas'), (context, canvasSize) => {
  const scene = { song: drawnSong.value, section: lanes.section, chosenPattern: lanes.firstEntry?.pattern }
  drawLanes(
    context,
    { ...scene, geometry: geometry.value, scrollTop: scrollTop.value, colors: colors.value },
    canvasSize,
  )
})
const geometry = computed((): LaneGeometry => new LaneGeometry(size.value.width, lanes.tracks.length, lanes.rowPx))
const endY = computed(() => geometry.value.y(subtuneRowCount(songs.song, editor.subtune)))
const { drop, isOnEdge, cancel, listeners } = useLanePointer(scroller, geometry)

const description = computed(() => describeSelection(songs.song, lanes.section))
const playheads = computed<(number | null)[]>((before) => {
  const { heard, isPlaying } = playback
  const rows = isPlaying && heard.subtune === editor.subtune ? heard.tracks.map(({ row }) => row) : []
  return before?.length === rows.length && rows.every((row, track) => row === before[track]) ? before : rows
})

/** Scrolls by a third of the view or more, so that a moving row does not redraw the lanes at every step. */
function reveal(row: number | null | undefined): void {
  if (typeof row !== 'number' || !scroller.value || drop.value) return
  const y = geometry.value.y(row)
  const { height } = size.value
  if (y < scrollTop.value || y > scrollTop.value + height - Math.min(REVEAL_MARGIN_PX, height / 4))
    scroller.value.scrollTop = y - height / 3
}
const isFollowing = computed(() => playback.isPlaying && editor.follow)
/** What was just clicked is in view, and must not move from under the pointer. */
const isPointing = ref(false)
watch(
  () => (isFollowing.value && !hasFocus.value ? playheads.value[editor.cursor.track] : lanes.head.row),
  (row) => isPointing.value || reveal(row),
  { flush: 'post' },
)

async function zoomWithWheel(event: WheelEvent): Promise<void> {
  if (!event.ctrlKey && !event.metaKey) return
  event.preventDefault()
  const { y } = pointWithin(scroller.value!, event)
  const row = geometry.value.rowAt(y + scrollTop.value)
  lanes.zoomBy(2 ** (-event.deltaY / 400))
  await nextTick()
  scroller.value!.scrollTop = geometry.value.y(row) - y
}

function selectLane(track: number): void {
  const last = lanes.tracks[track].entries.length - 1
  lanes.selectSection({ subtune: editor.subtune, spans: [{ track, first: 0, last }] })
  scroller.value?.focus()
}

function appendPatterns(): void {
  const spans = lanes.tracks.map(({ entries }, track) => ({
    track,
    first: entries.length - 1,
    last: entries.length - 1,
  }))
  lanes.arrange('Add patterns', (song) => insertEmptyPatterns(song, { subtune: editor.subtune, spans }))
}

function onEscape(event: KeyboardEvent): void {
  if (!drop.value) return
  event.preventDefault()
  cancel()
}
</script>

<template>
  <div class="heads" :style="{ paddingLeft: `${RULER_PX}px` }">
    <button
      v-for="(_, track) in lanes.tracks"
      :key="track"
      type="button"
      tabindex="-1"
      :class="{ muted: playback.muted[track] }"
      :style="{ width: `${geometry.laneWidth}px`, color: `var(--voice-${trackColorIndex(songs.song, track)})` }"
      :aria-label="`Select the lane of ${trackName(songs.song, track)}`"
      @click="selectLane(track)"
    >
      {{ geometry.laneWidth >= 52 ? trackName(songs.song, track) : trackName(songs.song, track).match(/\d+$|^S/)?.[0] }}
    </button>
  </div>
  <UiContextMenu :commands="MENU">
    <div class="frame">
      <div
        ref="scroller"
        class="scroller"
        :class="{ edge: isOnEdge, dragging: drop, copying: drop?.copy }"
        data-key-scope="arrangement"
        role="application"
        aria-label="Lanes"
        aria-describedby="lane-selection"
        tabindex="0"
        v-on="listeners"
        @pointerdown.capture="isPointing = true"
        @click="isPointing = false"
        @pointerleave="isPointing = false"
        @scroll="scrollTop = scroller!.scrollTop"
        @wheel="zoomWithWheel"
        @keydown.capture="isPointing = false"
        @keydown="moveInLanes"
        @keydown.esc="onEscape"
        @dblclick.self="commands.run('arrange.editPattern')"
        @focus="hasFocus = true"
        @blur="hasFocus = false"
      >
        <canvas ref="canvas" aria-hidden="true" />
        <div class="extent" :style="{ height: `${endY + FOOT_PX}px` }">
          <LaneMarks :geometry="geometry" :playheads="playheads" :drop="drop" />
          <button
            type="button"
            class="append"
            :style="{ top: `${endY + 24}px`, left: `${RULER_PX}px` }"
            title="Add a new pattern to the end of every voice"
            @mousedown.prevent
            @click="appendPatterns"
          >
            <Plus :size="13" aria-hidden="true" /> Add patterns
          </button>
        </div>
      </div>
      <p id="lane-selection" class="ui-hidden" :aria-live="hasFocus ? 'polite' : 'off'">
        {{ description }}
      </p>
    </div>
  </UiContextMenu>
</template>

<style scoped>
.heads {
  display: flex;
  flex: none;
  height: 22px;
  border-block: 1px solid var(--border);
}
.heads button {
  padding-right: 2px;
  font-size: var(--text-small);
  font-weight: 600;
  white-space: nowrap;
}
.heads button:hover {
  background: var(--hover);
}
.heads .muted {
  text-decoration: line-through;
}
.frame {
  position: relative;
  flex: 1;
  min-height: 96px;
  background: var(--bg);
}
.frame:has(.scroller:focus)::after {
  content: '';
  position: absolute;
  inset: 0;
  border: 1px solid var(--accent);
  pointer-events: none;
}
.scroller {
  position: absolute;
  inset: 0;
  overflow: hidden scroll;
  outline: none;
}
.edge {
  cursor: row-resize;
}
.dragging {
  cursor: grabbing;
}
.copying {
  cursor: copy;
}
canvas {
  position: sticky;
  top: 0;
  float: left;
  width: 100%;
  height: 100%;
  margin-right: -100%;
  pointer-events: none;
}
.extent {
  position: relative;
  pointer-events: none;
}
.append {
  position: absolute;
  right: 6px;
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 4px;
  height: 26px;
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius);
  background: var(--bg);
  color: var(--text-muted);
  font-size: 11.5px;
  pointer-events: auto;
}
.append:hover {
  border-color: var(--accent);
  color: var(--accent);
}
</style>
