import type { RowPlace } from '@core/export/places'
import { focusScope } from '../commands/focus'
import { useEditorStore } from '../stores/editor'
import { useSongStore } from '../stores/song'

/** Shows a row in the pattern grid, ready to be edited. */
export function goToRow(place: RowPlace): void {
  const editor = useEditorStore()
  // A finding can outlive its subtune by a moment.
  if (place.subtune >= useSongStore().song.subtunes.length) return
  editor.view = 'patterns'
  editor.goTo(place)
  void focusScope('grid')
}
