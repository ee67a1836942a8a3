import { clamp } from '@core/common/numbers'
import {
  acrossAllTracks,
  cellRegion,
  Column,
  fieldOfColumn,
  laneOf,
  patternRegion,
  type Region,
} from '@core/edit/selection'
import { nextTick, onScopeDispose, type Ref } from 'vue'
import { useCommands } from '../../stores/commands'
import type { Cursor } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { type Point, pointWithin } from '../../ui'
import { cursorAt, GUTTER_WIDTH } from './geometry'
import { useGrid } from './useGrid'
import type { Viewport } from './useViewport'

/** Pixels scrolled in a millisecond for each pixel that a drag is outside the grid. */
const AUTOSCROLL_RATE = 0.02
/** A drag this close to an edge scrolls too, since a full-screen window leaves no room beyond it. */
const EDGE_PX = 10

const laneAt = ({ track, column }: Cursor): number => laneOf(track, fieldOfColumn(column))

const contains = (region: Region | null, at: Cursor): boolean =>
  region !== null &&
  at.row >= region.firstRow &&
  at.row <= region.lastRow &&
  laneAt(at) >= region.firstLane &&
  laneAt(at) <= region.lastLane

/** Listeners for the scrolling element. A drag over the row numbers selects whole rows. */
export function usePointer(
  scroller: Readonly<Ref<HTMLElement | null>>,
  viewport: Viewport,
): Record<string, (event: PointerEvent) => void> {
  const grid = useGrid()
  const songs = useSongStore()
  const commands = useCommands()
  let drag: { start: Cursor; point: Point; isRows: boolean; lastMs: number; frame: number } | undefined

  const pointOf = (event: MouseEvent): Point => (scroller.value ? pointWithin(scroller.value, event) : { x: 0, y: 0 })
  const isOnScrollbar = ({ x, y }: Point): boolean => x >= viewport.size.value.width || y >= viewport.size.value.height

  function cursorOf({ x, y }: Point): Cursor {
    const { scroll, size, trackWidth } = viewport
    const left = clamp(x, GUTTER_WIDTH, size.value.width) + scroll.value.x
    return cursorAt(left, clamp(y, 0, size.value.height) + scroll.value.y, trackWidth.value, grid.layouts.length)
  }

  function stretch(): void {
    if (!drag) return
    const [{ start }, at] = [drag, cursorOf(drag.point)]
    if (drag.isRows) {
      const rows = { firstRow: Math.min(start.row, at.row), lastRow: Math.max(start.row, at.row) }
      grid.moveTo({ row: at.row })
      grid.select(acrossAllTracks(songs.song, { ...cellRegion(grid.address), ...rows }))
    } else if (grid.region || at.row !== start.row || laneAt(at) !== laneAt(start)) grid.moveTo(at, true)
  }

  function autoscroll(nowMs: number): void {
    if (!drag) return
    const { scroll, size } = viewport
    const { x, y } = drag.point
    const rate = AUTOSCROLL_RATE * Math.max(0, nowMs - drag.lastMs)
    const sideways = drag.isRows ? 0 : x - clamp(x, GUTTER_WIDTH, size.value.width - EDGE_PX)
    const down = y - clamp(y, EDGE_PX, size.value.height - EDGE_PX)
    if (grid.region && (sideways !== 0 || down !== 0)) {
      viewport.scrollTo(scroll.value.x + rate * sideways, scroll.value.y + rate * down)
      stretch()
    }
    drag.lastMs = nowMs
    drag.frame = requestAnimationFrame(autoscroll)
  }

  function endDrag(): void {
    if (drag) cancelAnimationFrame(drag.frame)
    drag = undefined
    void nextTick(() => (viewport.isHeld.value = drag !== undefined))
  }
  onScopeDispose(endDrag)

  return {
    pointerdown(event) {
      const point = pointOf(event)
      if (isOnScrollbar(point)) return point.y < viewport.size.value.height ? grid.leavePlayhead() : undefined
      if (event.button === 1) return
      const start = cursorOf(point)
      const isRows = point.x < GUTTER_WIDTH
      const opensMenu = event.button === 2 || event.ctrlKey
      viewport.isHeld.value = true
      grid.leavePlayhead()
      if (!opensMenu || !contains(grid.region, start)) grid.moveTo(isRows ? { row: start.row } : start, event.shiftKey)
      if (opensMenu || event.pointerType === 'touch') return endDrag()
      scroller.value?.setPointerCapture(event.pointerId)
      drag = { start, point, isRows, lastMs: event.timeStamp, frame: requestAnimationFrame(autoscroll) }
      if (isRows) stretch()
    },
    pointermove(event) {
      if (!drag) return
      drag.point = pointOf(event)
      stretch()
    },
    pointerup: endDrag,
    lostpointercapture: endDrag,
    dblclick(event) {
      const point = pointOf(event)
      if (isOnScrollbar(point)) return
      const pattern = patternRegion(songs.song, grid.address)
      if (point.x < GUTTER_WIDTH) grid.select(acrossAllTracks(songs.song, pattern))
      else if (grid.cursor.column >= Column.effect) void commands.run('effects.pick')
      else grid.select(pattern)
    },
  }
}
