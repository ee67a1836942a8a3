import { clamp, range } from '@core/common/numbers'
import { layoutOf, readCell } from '@core/edit/cells'
import { lastColumnOf } from '@core/edit/cellsEntry'
import { type CellAddress, cornersOf, type Region, regionBetween } from '@core/edit/selection'
import { subtuneRowCount, trackCount } from '@core/song'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { type Cursor, type Selection, useEditorStore } from '../../stores/editor'
import { usePlayback } from '../../stores/playback'
import { useSongStore } from '../../stores/song'
import { TAIL_ROWS } from './geometry'
import { playheadRows } from './playheads'

/** The grid's own value, which counts for as long as the editor store still holds `published`. */
interface Overreach<Value> {
  readonly published: Value
  readonly value: Value
}

const resolve = <Value>(current: Value, own: Overreach<Value> | null): Value =>
  own && own.published === current ? own.value : current

/**
 * The cursor, the selection and the playheads as the grid shows them. Here they may go past the end of a track; the rest
 * of the editor is given the nearest rows that exist.
 */
export const useGrid = defineStore('grid', () => {
  const songs = useSongStore()
  const editor = useEditorStore()
  const playback = usePlayback()
  const ownCursor = shallowRef<Overreach<Cursor> | null>(null)
  const ownSelection = shallowRef<Overreach<Selection | null> | null>(null)
  const isReplacingInstrument = ref(false)
  /** Set when the user moved away from the playhead, so that the next play follows again. */
  let resumesFollow = false

  const layouts = computed(() =>
    range(trackCount(songs.song)).map((track) => layoutOf(songs.song, editor.subtune, track)),
  )
  const endRow = computed(() => subtuneRowCount(songs.song, editor.subtune))

  const inGrid = ({ track, row, column }: Cursor): Cursor => ({
    track: clamp(track, 0, layouts.value.length - 1),
    row: clamp(row, 0, endRow.value + TAIL_ROWS - 1),
    column,
  })
  const inTrack = (at: Cursor): Cursor => ({ ...at, row: Math.min(at.row, layouts.value[at.track].rowCount - 1) })

  /** A new object whenever the cursor is put somewhere, even where it was: the sign to bring it into sight. */
  const place = computed(() => resolve(editor.cursor, ownCursor.value))
  /** Its column may be a digit that this row's effect lacks, and is kept for the rows that have it. */
  const wanted = computed(() => inGrid(place.value))
  const address = computed<CellAddress>(() => ({
    subtune: editor.subtune,
    track: wanted.value.track,
    row: wanted.value.row,
  }))
  const cell = computed(() => readCell(songs.song, address.value))
  const cursor = computed<Cursor>(() => ({
    ...wanted.value,
    column: Math.min(wanted.value.column, lastColumnOf(cell.value)),
  }))

  const selection = computed(() => resolve(editor.selection, ownSelection.value))
  const region = computed(
    () =>
      selection.value && regionBetween(editor.subtune, inGrid(selection.value.anchor), inGrid(selection.value.head)),
  )

  const isHeard = computed(
    () => playback.isPlaying && playback.heard.isPlaying && playback.heard.subtune === editor.subtune,
  )
  const playheads = computed<readonly (number | null)[]>((shown) => {
    const rows = playheadRows(layouts.value, isHeard.value ? playback.heard.tracks.map(({ row }) => row) : [])
    // What is heard changes on every frame, and the grid need be drawn only when a row does.
    return shown?.length === rows.length && rows.every((row, track) => row === shown[track]) ? shown : rows
  })
  /** Null unless the cursor is following the music. */
  const followedRow = computed(() => (editor.follow ? playheads.value[wanted.value.track] : null))

  function put(to: Cursor): void {
    const value = inGrid(to)
    ownCursor.value = { published: inTrack(value), value }
    editor.cursor = ownCursor.value.published
  }

  function leavePlayhead(): void {
    if (followedRow.value === null) return
    editor.follow = false
    resumesFollow = true
  }

  function setSelection(anchor: Cursor, head: Cursor): void {
    const fits = [anchor, head].every(({ track, row }) => row < layouts.value[track].rowCount)
    const track = layouts.value[anchor.track].rowCount < layouts.value[head.track].rowCount ? head.track : anchor.track
    const published = fits
      ? { anchor, head }
      : { anchor: inTrack({ ...anchor, track }), head: inTrack({ ...head, track }) }
    ownSelection.value = { published, value: { anchor, head } }
    editor.selection = published
  }

  /** With `extend`, the selection stretches to the new place. Otherwise it goes. */
  function moveTo(change: Partial<Cursor>, extend = false): void {
    const to = inGrid({ ...wanted.value, ...change })
    if (to.row !== wanted.value.row) leavePlayhead()
    if (extend) setSelection(inGrid(selection.value?.anchor ?? cursor.value), to)
    else editor.selection = null
    put(to)
  }

  function select(selected: Region): void {
    const { anchor, head } = cornersOf(selected)
    setSelection(inGrid(anchor), inGrid(head))
  }

  /** Moves down by the edit step, unless the music is moving the cursor. */
  const advance = (column = wanted.value.column): void =>
    moveTo({ column, row: wanted.value.row + (followedRow.value === null ? editor.step : 0) })

  watch(followedRow, (row) => row !== null && put({ ...wanted.value, row }))
  watch(
    () => editor.follow,
    (follows) => (resumesFollow &&= !follows),
  )
  watch(
    () => playback.isPlaying,
    () => {
      if (resumesFollow) editor.follow = true
      resumesFollow = false
    },
  )

  return {
    layouts,
    endRow,
    place,
    cursor,
    address,
    cell,
    region,
    playheads,
    followedRow,
    isReplacingInstrument,
    moveTo,
    select,
    advance,
    leavePlayhead,
  }
})
