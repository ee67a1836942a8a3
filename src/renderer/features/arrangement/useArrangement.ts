import { clamp } from '@core/common/numbers'
import type { Arranged, EntryClip } from '@core/edit/arrangement'
import { entryAtRow, entryStarts, type Section, sectionBetween, sectionOfRows } from '@core/edit/arrangementTracks'
import { type Song, subtuneRowCount } from '@core/song'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'

export interface LanePlace {
  readonly track: number
  readonly row: number
}

interface Held {
  readonly anchor: LanePlace
  readonly head: LanePlace
  readonly section: Section
  /** Entry numbers mean something only in the order lists that they were taken from. */
  readonly tracks: unknown
}

const USUAL_BLOCK_PX = 56
const ROW_PX = { min: 0.02, max: 8 }

export type ArrangementDialog = 'pattern' | 'subtunes' | 'cleanup'

/** What is selected in the lanes: the entry under the editor's cursor, unless others were picked there. */
export const useArrangement = defineStore('arrangement', () => {
  const [songs, editor] = [useSongStore(), useEditorStore()]
  const tracks = computed(() => songs.song.subtunes[editor.subtune].tracks)
  const picked = shallowRef<Held | null>(null)
  const held = computed(() => {
    const isCurrent = picked.value?.tracks === tracks.value && picked.value.section.subtune === editor.subtune
    return isCurrent ? picked.value : null
  })
  const clip = shallowRef<EntryClip | null>(null)
  const dialog = ref<ArrangementDialog | null>(null)
  const rowPx = ref(1)

  const startsOf = (track: number): readonly number[] => entryStarts(songs.song, tracks.value[track])
  const entryAt = ({ track, row }: LanePlace): number => entryAtRow(startsOf(track), row)
  const head = computed<LanePlace>(() => held.value?.head ?? editor.cursor)

  /** Keeps its identity while the cursor moves within an entry, so that the lanes are not drawn again. */
  const section = computed<Section>((before) => {
    const now = held.value?.section ?? sectionBetween(songs.song, editor.subtune, editor.cursor, editor.cursor)
    return before && JSON.stringify(before) === JSON.stringify(now) ? before : now
  })
  /** None in a lane that has no entries. */
  const firstEntry = computed(() => {
    const span = section.value.spans.find(({ first, last }) => last >= first)
    return span && tracks.value[span.track].entries[span.first]
  })
  const firstRow = computed(() => Math.min(...section.value.spans.map(({ track, first }) => startsOf(track)[first])))
  const endRow = computed(() => Math.max(...section.value.spans.map(({ track, last }) => startsOf(track)[last + 1])))

  function contains(place: LanePlace): boolean {
    const entry = entryAt(place)
    return section.value.spans.some(
      ({ track, first, last }) => track === place.track && entry >= first && entry <= last,
    )
  }

  function hold(
    anchor: LanePlace,
    to: LanePlace,
    chosen = sectionBetween(songs.song, editor.subtune, anchor, to),
  ): void {
    picked.value = { anchor, head: to, section: chosen, tracks: tracks.value }
  }

  /** Keeps the selection still while the cursor follows the song. */
  const holdStill = (): void => hold(held.value?.anchor ?? head.value, head.value, section.value)

  function select(place: LanePlace, { extend = false } = {}): void {
    const anchor = extend ? (held.value?.anchor ?? editor.cursor) : place
    editor.goTo(place)
    hold(anchor, place)
  }

  /** Leaves the cursor alone if it is in the section already. */
  function selectSection(chosen: Section): void {
    const [top, bottom] = [chosen.spans[0], chosen.spans[chosen.spans.length - 1]]
    const start = { track: top.track, row: startsOf(top.track)[top.first] }
    const end = { track: bottom.track, row: startsOf(bottom.track)[Math.max(0, bottom.last)] }
    hold(start, end, chosen)
    if (contains(editor.cursor)) return
    const { track, first } = chosen.spans.find((span) => span.track === editor.cursor.track) ?? top
    editor.goTo({ track, row: startsOf(track)[first] })
    hold(start, end, chosen)
  }

  /** Every voice's entries beside the selected ones. */
  const acrossVoices = (top = firstRow.value, bottom = endRow.value): Section =>
    sectionOfRows(songs.song, editor.subtune, [...tracks.value.keys()], top, bottom)

  /** For edits that leave the entries where they are. */
  function edit(label: string, change: (song: Song, section: Section) => Song, mergeKey?: string): void {
    const chosen = section.value
    if (songs.edit(label, (song) => change(song, chosen), { mergeKey })) selectSection(chosen)
  }

  /** For edits that make or move entries, which are then selected. */
  function arrange(label: string, change: (song: Song, section: Section) => Arranged): void {
    let result = section.value
    const changed = songs.edit(label, (song) => {
      const arranged = change(song, result)
      result = arranged.section
      return arranged.song
    })
    if (changed) selectSection(result)
  }

  function zoomBy(factor: number): void {
    rowPx.value = clamp(rowPx.value * factor, ROW_PX.min, ROW_PX.max)
  }

  /** The song's usual pattern gets room for its label and its notes, and more in a short song. */
  function zoomToSuit(): void {
    const entries = tracks.value.flatMap((track) => track.entries)
    const usualRows =
      entries.reduce((sum, { pattern }) => sum + songs.song.patterns[pattern].rows.length, 0) / entries.length
    if (entries.length === 0) return
    const isShort = subtuneRowCount(songs.song, editor.subtune) <= 4 * usualRows
    rowPx.value = Math.min(ROW_PX.max, ((isShort ? 1.5 : 1) * USUAL_BLOCK_PX) / usualRows)
  }
  watch([() => songs.loadCount, () => editor.subtune], zoomToSuit, { immediate: true })

  watch(
    () => editor.cursor,
    (cursor) => {
      const isInUse = dialog.value !== null || document.activeElement?.closest('.arrangement, [role=menu]')
      if (held.value && !isInUse && !contains(cursor)) picked.value = null
    },
  )

  const selection = { head, section, firstEntry, firstRow, endRow, contains, acrossVoices }
  const actions = { select, selectSection, holdStill, edit, arrange, zoomBy }
  return { tracks, clip, dialog, rowPx, startsOf, entryAt, ...selection, ...actions }
})
