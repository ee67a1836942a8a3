import { clamp } from '@core/common/numbers'
import { computed, type ComputedRef, onActivated, type Ref, shallowRef, watch } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import type { CanvasSize, Point } from '../../ui'
import { GUTTER_WIDTH, ROW_HEIGHT, TAIL_ROWS, trackLeft, trackWidthFor } from './geometry'
import { useGrid } from './useGrid'

/** Rows kept in sight beyond the cursor, so that what comes next can be read. */
const LOOK_AHEAD_ROWS = 6

export interface Viewport {
  readonly scroll: Readonly<Ref<Point>>
  /** Without the scrollbars. */
  readonly size: Readonly<Ref<CanvasSize>>
  readonly content: ComputedRef<CanvasSize>
  readonly trackWidth: ComputedRef<number>
  /** While set, the pointer is moving the cursor and the view must not chase it. */
  readonly isHeld: Ref<boolean>
  scrollTo(x: number, y: number): void
  showTrack(track: number): void
  onScroll(): void
}

/** Which part of the grid is in sight. The platform does the scrolling, of an empty element as large as the subtune. */
export function useViewport(scroller: Readonly<Ref<HTMLElement | null>>): Viewport {
  const grid = useGrid()
  const songs = useSongStore()
  const editor = useEditorStore()
  const scroll = shallowRef<Point>({ x: 0, y: 0 })
  const size = shallowRef<CanvasSize>({ width: 0, height: 0 })
  const isHeld = shallowRef(false)
  const trackWidth = computed(() => trackWidthFor(size.value.width, grid.layouts.length))
  const content = computed(() => ({
    width: trackLeft(grid.layouts.length, trackWidth.value),
    height: (grid.endRow + TAIL_ROWS) * ROW_HEIGHT,
  }))

  function setScroll(x: number, y: number): void {
    if (Math.abs(x - scroll.value.x) >= 1 || Math.abs(y - scroll.value.y) >= 1)
      scroll.value = { x: Math.round(x), y: Math.round(y) }
  }

  const scrollTo = (x: number, y: number): void =>
    setScroll(
      clamp(x, 0, Math.max(0, content.value.width - size.value.width)),
      clamp(y, 0, Math.max(0, content.value.height - size.value.height)),
    )

  function leftShowing(track: number): number {
    const [left, right] = [track, track + 1].map((edge) => trackLeft(edge, trackWidth.value))
    return clamp(scroll.value.x, right - size.value.width, left - GUTTER_WIDTH)
  }

  /** A cursor that follows the music or has jumped far away is centred. */
  function topShowing(row: number): number {
    const { height } = size.value
    const top = row * ROW_HEIGHT
    const margin = Math.min(LOOK_AHEAD_ROWS * ROW_HEIGHT, height / 3)
    const nearest = clamp(scroll.value.y, top + ROW_HEIGHT + margin - height, top - margin)
    const isCentred = grid.followedRow !== null || Math.abs(nearest - scroll.value.y) > height / 2
    return ROW_HEIGHT * Math.round((isCentred ? top - height / 2 : nearest) / ROW_HEIGHT)
  }

  function moveScrollbars(): void {
    const { x, y } = scroll.value
    const element = scroller.value
    if (element && (Math.abs(element.scrollLeft - x) >= 1 || Math.abs(element.scrollTop - y) >= 1))
      element.scrollTo(x, y)
  }

  watch(scroller, (element, _, onCleanup) => {
    if (!element) return
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.height > 0) size.value = { width: contentRect.width, height: contentRect.height }
    })
    observer.observe(element)
    onCleanup(() => observer.disconnect())
  })
  watch(content, () => scrollTo(scroll.value.x, scroll.value.y))
  // An undo or a new song may leave the cursor where it was, and must still bring it into sight.
  const sources = [
    () => grid.place,
    () => songs.song.patterns,
    () => editor.subtune,
    () => size.value.height > 0,
  ] as const
  watch(sources, ([{ track, row }], [last]) => {
    if (isHeld.value || size.value.height === 0) return
    // Following leaves the user free to look at other voices.
    const isOnlyFollowing = grid.followedRow !== null && track === last.track
    scrollTo(isOnlyFollowing ? scroll.value.x : leftShowing(track), topShowing(row))
  })
  watch(scroll, moveScrollbars, { flush: 'post' })
  // An element forgets its scroll position while another view is shown.
  onActivated(moveScrollbars)

  return {
    scroll,
    size,
    content,
    trackWidth,
    isHeld,
    scrollTo,
    showTrack: (track) => scrollTo(leftShowing(track), scroll.value.y),
    onScroll: () => scroller.value && setScroll(scroller.value.scrollLeft, scroller.value.scrollTop),
  }
}
