// The song's named tables, and the effects in rows and wave steps that start them by number.
import { InputError } from '@core/common/errors'
import {
  type Effect,
  type Instrument,
  LIMITS,
  type NamedTable,
  type Song,
  type SongTables,
  type Table,
  type TableKind,
  type WaveStep,
} from '@core/song'
import { withPatternRows } from './cells'
import { TABLE_OF_EFFECT } from './cellsEntry'
import type { StepOf } from './tableSteps'

const NO_TABLES: SongTables = { wave: [], pulse: [], filter: [] }

/** Gives a table's new number. Numbers count from 1, and 0 stops the running table. */
type Renumber = (kind: TableKind, number: number) => number

function followEffect(effect: Effect, renumber: Renumber): Effect {
  const kind = TABLE_OF_EFFECT[effect.kind]
  const value = kind && effect.value > 0 ? renumber(kind, effect.value) : effect.value
  return value === effect.value ? effect : { ...effect, value }
}

function followSteps<Wave extends Table<WaveStep>>(table: Wave, renumber: Renumber): Wave {
  const steps = table.steps.map((step) => {
    if (step.kind !== 'effect') return step
    const effect = followEffect(step.effect, renumber)
    return effect === step.effect ? step : { ...step, effect }
  })
  return steps.every((step, index) => step === table.steps[index]) ? table : { ...table, steps }
}

function followInstrument(instrument: Instrument, renumber: Renumber): Instrument {
  const wave = followSteps(instrument.wave, renumber)
  return wave === instrument.wave ? instrument : { ...instrument, wave }
}

function withTable(tables: SongTables, kind: TableKind, index: number, table: NamedTable<unknown>): SongTables {
  if (index >= LIMITS.songTables) throw new InputError(`A song can have ${LIMITS.songTables} ${kind} tables at most.`)
  const list: readonly NamedTable<unknown>[] = tables[kind]
  return { ...tables, [kind]: list.toSpliced(index, 1, table) }
}

/** Puts it in place of table `index`, or after the last. */
export const placeSongTable = <Kind extends TableKind>(
  song: Song,
  kind: Kind,
  table: NamedTable<StepOf<Kind>>,
  index: number = song.tables[kind].length,
): Song =>
  JSON.stringify(table) === JSON.stringify(song.tables[kind][index])
    ? song
    : { ...song, tables: withTable(song.tables, kind, index, table) }

/** Effects that started it then stop the running table, which is what a missing table does. */
export function removeSongTable(song: Song, kind: TableKind, index: number): Song {
  const renumber: Renumber = (of, number) =>
    of !== kind || number <= index ? number : number === index + 1 ? 0 : number - 1
  const drafts = song.patterns.map(
    ({ rows }, pattern) =>
      [
        pattern,
        rows.map((row) => (row.effect ? { ...row, effect: followEffect(row.effect, renumber) } : row)),
      ] as const,
  )
  const tables: SongTables = { ...song.tables, [kind]: song.tables[kind].toSpliced(index, 1) }
  return {
    ...withPatternRows(song, new Map(drafts)),
    instruments: song.instruments.map((instrument) => followInstrument(instrument, renumber)),
    tables: { ...tables, wave: tables.wave.map((table) => followSteps(table, renumber)) },
  }
}

/** How many rows and wave steps start each table of this kind. */
export function songTableUses(song: Song, kind: TableKind): number[] {
  const uses = song.tables[kind].map(() => 0)
  const count: Renumber = (of, number) => {
    if (of === kind && number <= uses.length) uses[number - 1]++
    return number
  }
  for (const { rows } of song.patterns) for (const { effect } of rows) if (effect) followEffect(effect, count)
  for (const table of [...song.instruments.map(({ wave }) => wave), ...song.tables.wave]) followSteps(table, count)
  return uses
}

/** Copies the tables that the instrument starts from `source` to `target`, unless equal ones are there. */
export function adoptTables(
  target: SongTables,
  instrument: Instrument,
  source: SongTables,
): { instrument: Instrument; tables: SongTables } {
  const contentOf = ({ steps, loopTo }: Table<unknown>): string => JSON.stringify([steps, loopTo])
  let tables = target
  const adopted = followInstrument(instrument, (kind, number) => {
    const table = source[kind].at(number - 1)
    if (!table) return 0
    const known = tables[kind].findIndex((other) => contentOf(other) === contentOf(table))
    if (known >= 0) return known + 1
    tables = withTable(tables, kind, tables[kind].length, table)
    return tables[kind].length
  })
  return { instrument: adopted, tables }
}

/** The instrument as it leaves the song for a file or the clipboard. */
export const packInstrument = (song: Song, index: number): { instrument: Instrument; tables: SongTables } =>
  adoptTables(NO_TABLES, song.instruments[index], song.tables)
