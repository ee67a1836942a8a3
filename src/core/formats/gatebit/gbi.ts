import { type Instrument, type SongTables, TABLE_KINDS } from '@core/song'
import { fields, text } from '@core/song/schemaParts'
import { INSTRUMENT_FORMAT, readStored, writeStored } from './container'
import { instrumentJson, NO_TABLES, storedInstrument, storedTables, tablesJson } from './instrumentJson'

export interface InstrumentFile {
  readonly instrument: Instrument
  /** The tables that the instrument's effect steps start, numbered as those steps count them. */
  readonly tables: SongTables
  readonly category: string
  readonly description: string
}

const storedFile = fields({
  category: text.default(''),
  description: text.default(''),
  instrument: storedInstrument,
  tables: storedTables,
})

export const readGbi = (bytes: Uint8Array): InstrumentFile => readStored(bytes, INSTRUMENT_FORMAT, storedFile)

/** The text of a .gbi file. */
export function writeInstrument(file: Pick<InstrumentFile, 'instrument'> & Partial<InstrumentFile>): string {
  const { instrument, tables = NO_TABLES, category, description } = file
  return writeStored(INSTRUMENT_FORMAT, {
    category: category || undefined,
    description: description || undefined,
    instrument: instrumentJson(instrument),
    tables: TABLE_KINDS.some((kind) => tables[kind].length > 0) ? tablesJson(tables) : undefined,
  })
}
