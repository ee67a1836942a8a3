import { clamp, hex } from '@core/common/numbers'
import { placeSongTable, removeSongTable, songTableUses } from '@core/edit/tablesOfSong'
import type { StepOf } from '@core/edit/tableSteps'
import { createInstrument, type NamedTable, TABLE_KINDS, type TableKind } from '@core/song'
import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useMessages } from '../../stores/messages'
import { useSongStore } from '../../stores/song'
import { CURVE_SHAPES } from '../designer/curves/shapes'
import { capitalised, counted } from '../designer/words'
import { gestureKey } from '../instruments/gesture'
import type { TableChange } from '../instruments/useInstrument'

export interface TablePlace {
  readonly kind: TableKind
  readonly index: number
}

const NEW_TABLES = {
  wave: createInstrument().wave,
  pulse: CURVE_SHAPES.pulse[0].table,
  filter: CURVE_SHAPES.filter[0].table,
}

/** The song table that is being edited. */
export const useSongTable = defineStore('songTable', () => {
  const songs = useSongStore()
  const wanted = shallowRef<TablePlace>({ kind: 'wave', index: 0 })
  /** The wanted table, or the nearest that the song has. */
  const place = computed<TablePlace | undefined>(() => {
    const { tables } = songs.song
    const kind = [wanted.value.kind, ...TABLE_KINDS].find((each) => tables[each].length > 0)
    return (
      kind && { kind, index: kind === wanted.value.kind ? clamp(wanted.value.index, 0, tables[kind].length - 1) : 0 }
    )
  })
  const table = computed(() => place.value && songs.song.tables[place.value.kind][place.value.index])

  function add(kind: TableKind, copy?: NamedTable<StepOf<TableKind>>): void {
    const index = songs.song.tables[kind].length
    const added = copy ?? { name: `${capitalised(kind)} ${index + 1}`, ...NEW_TABLES[kind] }
    if (songs.edit(`Add a ${kind} table`, (song) => placeSongTable(song, kind, added))) wanted.value = { kind, index }
  }

  function change<Kind extends TableKind>(kind: Kind, how: TableChange<StepOf<Kind>>, isTyping = false): void {
    const { index } = place.value!
    const old: NamedTable<StepOf<Kind>> = songs.song.tables[kind][index]
    songs.edit(`Change the ${kind} table`, (song) => placeSongTable(song, kind, { ...old, ...how(old) }, index), {
      mergeKey: gestureKey(`song ${kind} table ${index}`, isTyping),
    })
  }

  async function remove(): Promise<void> {
    const { kind, index } = place.value!
    const uses = songTableUses(songs.song, kind)[index]
    const question = {
      title: `Delete ${kind} table ${hex(index + 1)}?`,
      text: `It is started by ${counted(uses, 'effect')}, which will then stop the running table instead.`,
      choices: [
        { id: 'cancel', label: 'Keep it' },
        { id: 'delete', label: 'Delete', danger: true },
      ],
    }
    if (uses === 0 || (await useMessages().ask(question)) === 'delete')
      songs.edit(`Delete the ${kind} table`, (song) => removeSongTable(song, kind, index))
  }

  const rename = (name: string): void => change(place.value!.kind, (old) => ({ ...old, name }), true)

  return { wanted, place, table, add, change, rename, remove }
})
