import { cellRegion, patternRegion, type Region } from '@core/edit/selection'
import type { Song } from '@core/song'
import type { Command } from '../../commands/command'
import { useCommands } from '../../stores/commands'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { useGrid } from './useGrid'

export const isGridShown = (): boolean => useEditorStore().view === 'patterns'

/** Jam mode protects the song from stray keys. */
export const canEditGrid = (): boolean => isGridShown() && useEditorStore().isEditing

/** A command that changes the pattern. */
export const gridEdit = (group: string, command: Command): Command => ({
  menu: 'pattern',
  group,
  scope: 'grid',
  enabled: canEditGrid,
  ...command,
})

export const selectionOrPattern = (): Region =>
  useGrid().region ?? patternRegion(useSongStore().song, useGrid().address)

export const selectionOrCell = (): Region => useGrid().region ?? cellRegion(useGrid().address)

/** With nothing selected, GoatTracker's block keys act on the whole pattern. */
export const selectionOrHabit = (): Region =>
  useCommands().preset === 'goattracker' ? selectionOrPattern() : selectionOrCell()

export const editRegion = (label: string, region: Region, edit: (song: Song, region: Region) => Song): boolean =>
  useSongStore().edit(label, (song) => edit(song, region))
