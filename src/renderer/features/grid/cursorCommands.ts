import { acrossAllTracks, patternRegion, type Region } from '@core/edit/selection'
import type { Command } from '../../commands/command'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import * as go from './navigation'
import { useGrid } from './useGrid'

const move = (name: string, words: string, keys: string[], target: go.Move): Command => ({
  id: `grid.${name}`,
  title: `Go ${words}`,
  scope: 'grid',
  keys,
  run: () => useGrid().moveTo(target()),
})

/** A move, and the same with Shift, which selects. */
const moveAndSelect = (name: string, words: string, key: string, target: go.Move, selectTarget = target): Command[] => [
  move(name, words, [key], target),
  {
    id: `grid.${name}Selecting`,
    title: `Select ${words}`,
    scope: 'grid',
    keys: [`Shift+${key}`],
    run: () => useGrid().moveTo(selectTarget(), true),
  },
]

const covers = (outer: Region | null, inner: Region): boolean =>
  outer !== null &&
  outer.firstRow <= inner.firstRow &&
  outer.lastRow >= inner.lastRow &&
  outer.firstLane <= inner.firstLane &&
  outer.lastLane >= inner.lastLane

/** The pattern, then its rows in every voice, then the whole subtune. */
function selectMore(): void {
  const grid = useGrid()
  const { song } = useSongStore()
  const pattern = patternRegion(song, grid.address)
  const voices = acrossAllTracks(song, pattern)
  const sizes = [pattern, voices, { ...voices, firstRow: 0, lastRow: grid.endRow - 1 }]
  grid.select(sizes.find((size) => !covers(grid.region, size)) ?? pattern)
}

export const cursorCommands: Command[] = [
  ...moveAndSelect('up', 'up a row', 'ArrowUp', () => go.byRows(-1)),
  ...moveAndSelect('down', 'down a row', 'ArrowDown', () => go.byRows(1)),
  ...moveAndSelect(
    'left',
    'left',
    'ArrowLeft',
    () => go.byColumns(-1),
    () => go.byFields(-1),
  ),
  ...moveAndSelect(
    'right',
    'right',
    'ArrowRight',
    () => go.byColumns(1),
    () => go.byFields(1),
  ),
  ...moveAndSelect('barUp', 'up a bar', 'PageUp', () => go.byBars(-1)),
  ...moveAndSelect('barDown', 'down a bar', 'PageDown', () => go.byBars(1)),
  ...moveAndSelect('patternStart', 'to the pattern’s start', 'Home', go.patternStart),
  ...moveAndSelect('patternEnd', 'to the pattern’s end', 'End', go.patternEnd),
  ...moveAndSelect('songStart', 'to the song’s start', 'Mod+Home', () => ({ row: 0 })),
  ...moveAndSelect('songEnd', 'to the song’s end', 'Mod+End', go.songEnd),
  { ...move('nextPattern', 'to the next pattern', ['Mod+ArrowRight'], go.nextPattern), goatTrackerKeys: ['>'] },
  { ...move('previousPattern', 'back a pattern', ['Mod+ArrowLeft'], go.patternStart), goatTrackerKeys: ['<'] },
  { ...move('nextVoice', 'to the next voice', ['Tab'], () => go.byTracks(1)), goatTrackerKeys: ['`'] },
  { ...move('previousVoice', 'to the previous voice', ['Shift+Tab'], () => go.byTracks(-1)), goatTrackerKeys: ['~'] },
  {
    id: 'grid.selectAll',
    title: 'Select pattern, all voices, whole song',
    menu: 'edit',
    group: 'select',
    scope: 'grid',
    keys: ['Mod+A'],
    goatTrackerKeys: ['Shift+L', 'Mod+A'],
    run: selectMore,
  },
  {
    id: 'grid.selectNothing',
    title: 'Select nothing',
    menu: 'edit',
    group: 'select',
    scope: 'grid',
    keys: ['Escape'],
    enabled: () => useEditorStore().selection !== null,
    run: () => useGrid().moveTo({}),
  },
]
