import { clamp } from '@core/common/numbers'
import { trackLayout } from '@core/song'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useSongStore } from './song'

export interface Cursor {
  readonly track: number
  /** Within the track's layout. */
  readonly row: number
  readonly column: number
}

export interface Selection {
  readonly anchor: Cursor
  readonly head: Cursor
}

/** What the user is looking at: undo brings it back. */
export interface Place {
  readonly view: string
  readonly subtune: number
  readonly cursor: Cursor
  readonly selection: Selection | null
  readonly instrument: number
  readonly sample: number
}

export const MAX_OCTAVE = 7
export const MAX_STEP_ROWS = 64
const START: Cursor = { track: 0, row: 0, column: 0 }

/** `cursor` and `selection` are immutable: assign new ones. */
export const useEditorStore = defineStore('editor', () => {
  const songs = useSongStore()
  const subtune = ref(0)
  const cursor = shallowRef(START)
  const selection = shallowRef<Selection | null>(null)
  const instrument = ref(0)
  const sample = ref(0)
  const octave = ref(4)
  const step = ref(1)
  const isEditing = ref(true)
  const follow = ref(true)
  /** The centre's tab. With an unknown id the first is shown. */
  const view = ref('patterns')

  const place = computed<Place>(() => ({
    view: view.value,
    subtune: subtune.value,
    cursor: cursor.value,
    selection: selection.value,
    instrument: instrument.value,
    sample: sample.value,
  }))

  function inRange(wanted: Cursor): Cursor {
    const { tracks } = songs.song.subtunes[subtune.value]
    const track = clamp(wanted.track, 0, tracks.length - 1)
    const row = clamp(wanted.row, 0, Math.max(0, trackLayout(songs.song, tracks[track]).rowCount - 1))
    return track === wanted.track && row === wanted.row ? wanted : { ...wanted, track, row }
  }

  function keepInRange(): void {
    const { subtunes, instruments, samples } = songs.song
    subtune.value = clamp(subtune.value, 0, subtunes.length - 1)
    instrument.value = clamp(instrument.value, 0, instruments.length - 1)
    sample.value = clamp(sample.value, 0, Math.max(0, samples.length - 1))
    cursor.value = inRange(cursor.value)
    if (!selection.value) return
    const [anchor, head] = [inRange(selection.value.anchor), inRange(selection.value.head)]
    if (anchor !== selection.value.anchor || head !== selection.value.head) selection.value = { anchor, head }
  }
  watch([() => songs.song, subtune], keepInRange, { flush: 'sync' })

  function goTo(target: { subtune?: number; track: number; row: number }): void {
    selection.value = null
    subtune.value = target.subtune ?? subtune.value
    const column = target.track === cursor.value.track ? cursor.value.column : 0
    cursor.value = inRange({ track: target.track, row: target.row, column })
  }

  function restore(wanted: Place): void {
    view.value = wanted.view
    subtune.value = wanted.subtune
    cursor.value = wanted.cursor
    selection.value = wanted.selection
    instrument.value = wanted.instrument
    sample.value = wanted.sample
    keepInRange()
  }

  /** Goes to the start, which every song has. */
  function rewind(): void {
    restore({ view: view.value, subtune: 0, cursor: START, selection: null, instrument: 0, sample: 0 })
  }

  const state = { subtune, cursor, selection, instrument, sample, octave, step, isEditing, follow, view }
  return { ...state, place, goTo, restore, rewind }
})
