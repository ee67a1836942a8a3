import { changeInstrument } from '@core/edit/instruments'
import { withPulseWidthIfNeeded } from '@core/edit/instrumentShapes'
import type { StepOf } from '@core/edit/tableSteps'
import type { Instrument, Table, TableKind } from '@core/song'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { useEditorStore } from '../../stores/editor'
import { useSongStore } from '../../stores/song'
import { gestureKey } from './gesture'

export type TableChange<Step> = (table: Table<Step>) => Table<Step>

/** The version that each edited instrument descends from: it tells which saved one it is, wherever it has moved. */
const origins = new WeakMap<Instrument, Instrument>()
const originOf = (instrument: Instrument): Instrument => origins.get(instrument) ?? instrument

export const noteSuccessor = (old: Instrument, successor: Instrument): void =>
  void origins.set(successor, originOf(old))

/** The chosen instrument: what the panel and the designer show, and the way to change it. */
export const useInstrument = defineStore('instrument', () => {
  const songs = useSongStore()
  const editor = useEditorStore()
  const edited = computed(() => songs.song.instruments[editor.instrument] ?? songs.song.instruments[0])
  /** For an instrument that is in no saved file, the version that came into the song. */
  const saved = computed(() => {
    const origin = originOf(edited.value)
    return songs.savedSong?.instruments.find((other) => originOf(other) === origin) ?? origin
  })
  const hasChanged = computed(() => JSON.stringify(saved.value) !== JSON.stringify(edited.value))
  const isComparing = ref(false)
  const isRenaming = ref(false)
  watch([edited, saved], () => (isComparing.value = false), { flush: 'sync' })

  /** One gesture's changes under one label are one undo step. */
  function change(label: string, how: (instrument: Instrument) => Instrument, isTyping = false): void {
    const index = editor.instrument
    songs.edit(
      label,
      (song) => {
        const changed = { ...how(song.instruments[index]) }
        noteSuccessor(song.instruments[index], changed)
        return changeInstrument(song, index, changed)
      },
      { mergeKey: gestureKey(`${label} ${index}`, isTyping) },
    )
  }

  const changePart = <Part extends 'envelope' | 'vibrato' | 'restart'>(
    part: Part,
    changes: Partial<Instrument[Part]>,
  ): void => change(`Change the ${part}`, (old) => ({ ...old, [part]: { ...old[part], ...changes } }))

  function changeTable<Kind extends TableKind>(kind: Kind, how: TableChange<StepOf<Kind>>, isTyping = false): void {
    const changeOf = (old: Instrument): Instrument => {
      const changed = { ...old, [kind]: how(old[kind]) }
      // One that already relies on the width of the note before is left so.
      return kind === 'wave' && withPulseWidthIfNeeded(old) === old ? withPulseWidthIfNeeded(changed) : changed
    }
    change(`Change the ${kind} table`, changeOf, isTyping)
  }

  return {
    edited,
    saved,
    shown: computed(() => (isComparing.value ? saved.value : edited.value)),
    hasChanged,
    isComparing,
    isRenaming,
    change,
    changePart,
    changeTable,
    rename: (name: string) => change('Rename the instrument', (old) => ({ ...old, name }), true),
  }
})
