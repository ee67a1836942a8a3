import { clamp } from '@core/common/numbers'
import { useArrangement } from './useArrangement'

const PAGE_ENTRIES = 8
const MOVES: Record<string, [tracks: number, entries: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  PageUp: [0, -PAGE_ENTRIES],
  PageDown: [0, PAGE_ENTRIES],
  Home: [0, -Infinity],
  End: [0, Infinity],
}

/** The arrows walk from entry to entry; with Shift they select. */
export function moveInLanes(event: KeyboardEvent): void {
  const move = MOVES[event.key]
  if (!move || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  const lanes = useArrangement()
  const track = clamp(lanes.head.track + move[0], 0, lanes.tracks.length - 1)
  const entry = clamp(
    lanes.entryAt({ track, row: lanes.head.row }) + move[1],
    0,
    lanes.tracks[track].entries.length - 1,
  )
  const row = move[1] === 0 ? lanes.head.row : lanes.startsOf(track)[Math.max(0, entry)]
  lanes.select({ track, row }, { extend: event.shiftKey })
}
