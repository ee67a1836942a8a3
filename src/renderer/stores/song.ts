import { InputError } from '@core/common/errors'
import { EMPTY_HISTORY, extendStep, type History, recordStep, redoStep, undoStep } from '@core/edit/history'
import { createSong, type Song } from '@core/song'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { type Place, useEditorStore } from './editor'
import { useMessages } from './messages'

interface Snapshot {
  readonly song: Song
  place: Place
}

export const useSongStore = defineStore('song', () => {
  const song = shallowRef<Song>(createSong())
  /** What the file holds; null for a song that is in no file and would be lost. */
  const savedSong = shallowRef<Song | null>(song.value)
  const history = shallowRef<History<Snapshot>>(EMPTY_HISTORY)
  /** Goes up with each `load`, which tells another song from an edit of this one. */
  const loadCount = shallowRef(0)
  let openMergeKey: string | undefined

  /**
   * The one way to change the song. Edits in a row with the same `mergeKey` make one undo step, until `endMerge`.
   * Returns whether anything changed.
   */
  function edit(label: string, change: (song: Song) => Song, { mergeKey }: { mergeKey?: string } = {}): boolean {
    const editor = useEditorStore()
    const before = { song: song.value, place: editor.place }
    let changed: Song
    try {
      changed = change(song.value)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      useMessages().report(error)
      return false
    }
    if (changed === song.value) return false
    const after: Snapshot = { song: changed, place: before.place }
    const merges = mergeKey !== undefined && mergeKey === openMergeKey
    history.value = merges ? extendStep(history.value, after) : recordStep(history.value, { label, before, after })
    openMergeKey = mergeKey
    song.value = changed
    // The caller may yet move the cursor to what it made, and that is where a redo should go.
    queueMicrotask(() => {
      if (song.value === changed) after.place = editor.place
    })
    return true
  }

  function endMerge(): void {
    openMergeKey = undefined
  }

  function load(loaded: Song, { dirty = false }: { dirty?: boolean } = {}): void {
    endMerge()
    useEditorStore().rewind()
    history.value = EMPTY_HISTORY
    savedSong.value = dirty ? null : loaded
    song.value = loaded
    loadCount.value++
  }

  function markSaved(saved: Song): void {
    endMerge()
    savedSong.value = saved
  }

  function travel(moved: { history: History<Snapshot>; state: Snapshot } | null): void {
    if (!moved) return
    endMerge()
    history.value = moved.history
    song.value = moved.state.song
    useEditorStore().restore(moved.state.place)
  }

  return {
    song,
    savedSong,
    loadCount,
    isDirty: computed(() => song.value !== savedSong.value),
    canUndo: computed(() => history.value.done !== null),
    canRedo: computed(() => history.value.undone !== null),
    undoLabel: computed(() => history.value.done?.step.label),
    redoLabel: computed(() => history.value.undone?.step.label),
    edit,
    endMerge,
    load,
    markSaved,
    undo: () => travel(undoStep(history.value)),
    redo: () => travel(redoStep(history.value)),
  }
})
