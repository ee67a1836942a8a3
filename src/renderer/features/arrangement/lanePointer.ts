import { clamp } from '@core/common/numbers'
import { changeEntries, type Drop, dropEntries } from '@core/edit/arrangement'
import { isSampleTrack, subtuneRowCount, voiceCount } from '@core/song'
import { type Ref, ref, shallowRef } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { type Point, pointWithin } from '../../ui'
import type { LaneGeometry } from './geometry'
import { type LanePlace, useArrangement } from './useArrangement'

/** What a press began. `move` is called only once the pointer has travelled. */
interface Gesture {
  move(point: Point, event: PointerEvent): void
  finish?(hasMoved: boolean): void
}

const DRAG_THRESHOLD_PX = 4
const EDGE_PX = 6
const MIN_EDGED_BLOCK_PX = 18
const SCROLL_MARGIN_PX = 16

export interface LanePointer {
  /** Where the dragged entries would land. */
  drop: Ref<Drop | null>
  isOnEdge: Ref<boolean>
  cancel(): void
  listeners: Record<'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel', (event: PointerEvent) => void>
}

export function useLanePointer(scroller: Readonly<Ref<HTMLElement | null>>, geometry: Ref<LaneGeometry>): LanePointer {
  const [songs, editor, playback, lanes] = [useSongStore(), useEditorStore(), usePlayback(), useArrangement()]
  const drop = shallowRef<Drop | null>(null)
  const isOnEdge = ref(false)
  let press: { gesture: Gesture; start: Point; latest: PointerEvent; hasMoved: boolean } | null = null

  function pointOf(event: PointerEvent): Point {
    const { x, y } = pointWithin(scroller.value!, event)
    return { x, y: y + scroller.value!.scrollTop }
  }

  const placeAt = ({ x, y }: Point): LanePlace => ({
    track: Math.max(0, geometry.value.trackAt(x)),
    row: geometry.value.rowAt(y),
  })

  function entryStartAt(point: Point): LanePlace {
    const place = placeAt(point)
    return { track: place.track, row: lanes.startsOf(place.track)[lanes.entryAt(place)] }
  }

  function partAt(point: Point): 'ruler' | 'nothing' | 'block' | 'edge' {
    if (geometry.value.trackAt(point.x) < 0) return 'ruler'
    const place = placeAt(point)
    if (lanes.tracks[place.track].entries.length === 0) return 'nothing'
    const entry = lanes.entryAt(place)
    const [top, bottom] = [entry, entry + 1].map((index) => geometry.value.y(lanes.startsOf(place.track)[index]))
    if (point.y >= bottom) return 'nothing'
    return bottom - top >= MIN_EDGED_BLOCK_PX && point.y >= bottom - EDGE_PX ? 'edge' : 'block'
  }

  function selectRows(start: Point): Gesture {
    const rowAt = (point: Point): number =>
      Math.min(placeAt(point).row, Math.max(0, subtuneRowCount(songs.song, editor.subtune) - 1))
    const select = (point: Point): void => {
      const rows = [rowAt(start), rowAt(point)]
      const { track } = editor.cursor
      const top = Math.min(...rows)
      const starts = lanes.startsOf(track)
      const entryTop = top < starts[starts.length - 1] ? starts[lanes.entryAt({ track, row: top })] : top
      lanes.selectSection(lanes.acrossVoices(entryTop, Math.max(...rows) + 1))
    }
    select(start)
    return {
      move: select,
      finish: (hasMoved) => !hasMoved && playback.isPlaying && playback.playFromRow(lanes.firstRow),
    }
  }

  function selectBlocks(start: Point, extend: boolean): Gesture {
    lanes.select(entryStartAt(start), { extend })
    return { move: (point) => lanes.select(entryStartAt(point), { extend: true }) }
  }

  function repeatBlock(start: Point): Gesture {
    const place = entryStartAt(start)
    lanes.select(place)
    const patternRows = songs.song.patterns[lanes.firstEntry!.pattern].rows.length
    return {
      move(point) {
        const repeat = Math.round((placeAt(point).row - place.row) / patternRows)
        lanes.edit('Repeat entry', (song, section) => changeEntries(song, section, () => ({ repeat })), 'repeat')
      },
    }
  }

  function moveBlocks(start: Point): Gesture {
    const grabbed = placeAt(start)
    if (lanes.contains(grabbed)) lanes.holdStill()
    else lanes.select(entryStartAt(start))
    const { firstRow, section } = lanes
    const [left, right] = [section.spans[0].track, section.spans[section.spans.length - 1].track]
    // The instrument column means something else on the sample track, so entries do not cross to it or from it.
    const [min, max] = isSampleTrack(songs.song, right) ? [0, 0] : [-left, voiceCount(songs.song) - 1 - right]
    return {
      move(point, event) {
        const { track, row } = placeAt(point)
        const trackOffset = clamp(track - grabbed.track, min, max)
        const copy = event.ctrlKey || event.altKey || event.metaKey
        // Moving down its own lane, a block leaves a gap that closes, so its foot says where it goes.
        const edge = trackOffset === 0 && !copy && row > grabbed.row ? lanes.endRow : firstRow
        drop.value = { trackOffset, row: edge + row - grabbed.row, copy }
      },
      finish(hasMoved) {
        const target = drop.value
        if (!hasMoved) lanes.select(entryStartAt(start))
        else if (target)
          lanes.arrange(target.copy ? 'Copy entries' : 'Move entries', (song, from) => dropEntries(song, from, target))
      },
    }
  }

  function scrollWhileHeld(): void {
    if (!press || !scroller.value) return
    const { y } = pointWithin(scroller.value, press.latest)
    const overshoot = y - clamp(y, SCROLL_MARGIN_PX, scroller.value.clientHeight - SCROLL_MARGIN_PX)
    if (overshoot !== 0 && press.hasMoved) {
      scroller.value.scrollTop += overshoot / 2
      press.gesture.move(pointOf(press.latest), press.latest)
    }
    requestAnimationFrame(scrollWhileHeld)
  }

  function pointerdown(event: PointerEvent): void {
    const start = pointOf(event)
    if (start.x >= scroller.value!.clientWidth || (event.target as Element).closest('button')) return
    const part = partAt(start)
    if (event.button !== 0) return void (lanes.contains(placeAt(start)) || lanes.select(entryStartAt(start)))
    let gesture: Gesture
    if (part === 'ruler') gesture = selectRows(start)
    else if (part === 'nothing' || event.shiftKey) gesture = selectBlocks(start, event.shiftKey)
    else gesture = part === 'edge' ? repeatBlock(start) : moveBlocks(start)
    press = { gesture, start, latest: event, hasMoved: false }
    scroller.value!.setPointerCapture(event.pointerId)
    scrollWhileHeld()
  }

  function pointermove(event: PointerEvent): void {
    const point = pointOf(event)
    if (!press) return void (isOnEdge.value = partAt(point) === 'edge')
    press.latest = event
    press.hasMoved ||= Math.hypot(point.x - press.start.x, point.y - press.start.y) > DRAG_THRESHOLD_PX
    if (press.hasMoved) press.gesture.move(point, event)
  }

  function cancel(): void {
    press = drop.value = null
    songs.endMerge()
  }

  function pointerup(): void {
    press?.gesture.finish?.(press.hasMoved)
    cancel()
  }

  return { drop, isOnEdge, cancel, listeners: { pointerdown, pointermove, pointerup, pointercancel: cancel } }
}
