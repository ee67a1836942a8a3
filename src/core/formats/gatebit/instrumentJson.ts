// Instruments and tables as they are stored, in songs and in instrument files alike.
import { hex } from '@core/common/numbers'
import {
  EMPTY_TABLE,
  type Instrument,
  LIMITS,
  type NamedTable,
  NO_VIBRATO,
  type SongTables,
  type Table,
} from '@core/song'
import {
  envelopeSchema,
  filterStepSchema,
  FIRST_FRAME_WORDS,
  instrumentSchema,
  namedTableSchema,
  pulseStepSchema,
  restartSchema,
  tableSchema,
  waveStepSchema,
} from '@core/song/schemaInstrument'
import { fields, spelt } from '@core/song/schemaParts'
import type * as z from 'zod'
import {
  formatEnvelope,
  formatFilterStep,
  formatPulseStep,
  formatWaveStep,
  parseEnvelope,
  parseFilterStep,
  parseHex,
  parsePulseStep,
  parseWaveStep,
} from './lines'
import { numberedList, withNumbers } from './numbered'

export const NO_TABLES: SongTables = { wave: [], pulse: [], filter: [] }

const tableJson = <Step>({ steps, loopTo }: Table<Step>, format: (step: Step) => string): object => ({
  loopTo,
  steps: steps.map(format),
})

const ownTableJson = <Step>(table: Table<Step>, format: (step: Step) => string): object | undefined =>
  table.steps.length === 0 ? undefined : tableJson(table, format)

export function instrumentJson(instrument: Instrument): object {
  const { name, envelope, restart, wave, pulse, filter, modulation } = instrument
  const { delayFrames, turnFrames, depth, relative } = instrument.vibrato
  return {
    name,
    envelope: formatEnvelope(envelope),
    restart: {
      mode: restart.mode,
      frames: restart.frames,
      envelope: formatEnvelope(restart.envelope),
      firstFrame: typeof restart.firstFrame === 'number' ? hex(restart.firstFrame) : restart.firstFrame,
    },
    vibrato: delayFrames || turnFrames || depth || relative ? { delayFrames, turnFrames, depth, relative } : undefined,
    wave: ownTableJson(wave, formatWaveStep),
    pulse: ownTableJson(pulse, formatPulseStep),
    filter: ownTableJson(filter, formatFilterStep),
    modulation: modulation
      ? { source: modulation.source, target: modulation.target, depth: modulation.depth }
      : undefined,
  }
}

const namedTablesJson = <Step>(tables: readonly NamedTable<Step>[], format: (step: Step) => string): object[] =>
  withNumbers(tables, 1, (table) => ({ name: table.name, ...tableJson(table, format) }))

export const tablesJson = ({ wave, pulse, filter }: SongTables): object => ({
  wave: namedTablesJson(wave, formatWaveStep),
  pulse: namedTablesJson(pulse, formatPulseStep),
  filter: namedTablesJson(filter, formatFilterStep),
})

const envelope = spelt(parseEnvelope, envelopeSchema)
const waveStep = spelt(parseWaveStep, waveStepSchema)
const pulseStep = spelt(parsePulseStep, pulseStepSchema)
const filterStep = spelt(parseFilterStep, filterStepSchema)
const firstFrame = spelt(
  (line) => (FIRST_FRAME_WORDS.includes(line) ? line : parseHex(line, 2)),
  restartSchema.shape.firstFrame,
)

export const storedInstrument: z.ZodType<Instrument> = fields({
  ...instrumentSchema.shape,
  envelope,
  restart: fields({ ...restartSchema.shape, envelope, firstFrame }),
  vibrato: instrumentSchema.shape.vibrato.default(NO_VIBRATO),
  wave: tableSchema(waveStep).default(EMPTY_TABLE),
  pulse: tableSchema(pulseStep).default(EMPTY_TABLE),
  filter: tableSchema(filterStep).default(EMPTY_TABLE),
  modulation: instrumentSchema.shape.modulation.default(null),
})

const tables: z.ZodType<SongTables> = fields({
  wave: numberedList(namedTableSchema(waveStep), 1, 0, LIMITS.songTables),
  pulse: numberedList(namedTableSchema(pulseStep), 1, 0, LIMITS.songTables),
  filter: numberedList(namedTableSchema(filterStep), 1, 0, LIMITS.songTables),
})

export const storedTables = tables.default(NO_TABLES)
