import { expandRegion, reverseRegion, shrinkRegion, transposeRegion } from '@core/edit/block'
import { interpolateRegion } from '@core/edit/blockInterpolate'
import { type Region, regionRowCount } from '@core/edit/selection'
import type { Song } from '@core/song'
import {
  ArrowUpDown,
  ChevronDown,
  ChevronsDown,
  ChevronsUp,
  ChevronUp,
  FoldVertical,
  Replace,
  TrendingUp,
  UnfoldVertical,
} from '@lucide/vue'
import type { Command } from '../../commands/command'
import { editRegion, gridEdit, selectionOrHabit, selectionOrPattern } from './gridCommand'
import { useGrid } from './useGrid'

const transposeBy = (semitones: number) => (): void =>
  void editRegion('Transpose', selectionOrHabit(), (song, region) => transposeRegion(song, region, semitones))

/** The selection goes on covering the same music. */
function stretch(label: string, edit: (song: Song, region: Region) => Song, factor: number): void {
  const grid = useGrid()
  const region = selectionOrPattern()
  if (editRegion(label, region, edit) && grid.region)
    grid.select({ ...region, lastRow: region.firstRow + Math.ceil(factor * regionRowCount(region)) - 1 })
}

export const blockCommands: Command[] = [
  gridEdit('transpose', {
    id: 'grid.semitoneUp',
    title: 'Transpose up a semitone',
    icon: ChevronUp,
    keys: ['Mod+ArrowUp'],
    goatTrackerKeys: ['Shift+Q'],
    run: transposeBy(1),
  }),
  gridEdit('transpose', {
    id: 'grid.semitoneDown',
    title: 'Transpose down a semitone',
    icon: ChevronDown,
    keys: ['Mod+ArrowDown'],
    goatTrackerKeys: ['Shift+A'],
    run: transposeBy(-1),
  }),
  gridEdit('transpose', {
    id: 'grid.octaveUp',
    title: 'Transpose up an octave',
    icon: ChevronsUp,
    keys: ['Mod+Shift+ArrowUp'],
    goatTrackerKeys: ['Shift+W'],
    run: transposeBy(12),
  }),
  gridEdit('transpose', {
    id: 'grid.octaveDown',
    title: 'Transpose down an octave',
    icon: ChevronsDown,
    keys: ['Mod+Shift+ArrowDown'],
    goatTrackerKeys: ['Shift+S'],
    run: transposeBy(-12),
  }),
  gridEdit('block', {
    id: 'grid.interpolate',
    title: 'Interpolate',
    icon: TrendingUp,
    keys: ['Shift+U'],
    run: () => void editRegion('Interpolate', selectionOrPattern(), interpolateRegion),
  }),
  gridEdit('block', {
    id: 'grid.reverse',
    title: 'Reverse',
    icon: ArrowUpDown,
    keys: ['Shift+I'],
    run: () => void editRegion('Reverse', selectionOrPattern(), reverseRegion),
  }),
  gridEdit('block', {
    id: 'grid.expand',
    title: 'Expand to half speed',
    icon: UnfoldVertical,
    keys: ['Shift+P'],
    run: () => stretch('Expand', expandRegion, 2),
  }),
  gridEdit('block', {
    id: 'grid.shrink',
    title: 'Shrink to double speed',
    icon: FoldVertical,
    keys: ['Shift+O'],
    run: () => stretch('Shrink', shrinkRegion, 0.5),
  }),
  gridEdit('block', {
    id: 'grid.replaceInstrument',
    title: 'Replace instrument…',
    icon: Replace,
    keys: ['Shift+R'],
    run: () => void (useGrid().isReplacingInstrument = true),
  }),
]
