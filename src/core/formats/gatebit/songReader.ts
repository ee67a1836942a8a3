import { LIMITS, parseInstrument, parseNote, parseRow, type Song } from '@core/song'
import {
  chipSchema,
  customPlayerSchema,
  levelsSchema,
  orderEntrySchema,
  patternSchema,
  playerFileSchema,
  playerFilesSchema,
  sampleSchema,
  scaleSchema,
  songSchema,
  soundEffectSchema,
  subtunesSchema,
} from '@core/song/schema'
import { noteSchema } from '@core/song/schemaInstrument'
import { fields, list, matching, spelt } from '@core/song/schemaParts'
import { referenceFault } from '@core/song/validate'
import * as z from 'zod'
import { readStored, SONG_FORMAT } from './container'
import { storedInstrument, storedTables } from './instrumentJson'
import { parseHex, parseOrderEntry } from './lines'
import { numberedList } from './numbered'

const note = spelt(parseNote, noteSchema)
const chip = fields({ ...chipSchema.shape, address: spelt((line) => parseHex(line, 4), chipSchema.shape.address) })

/** parseRow gives only valid rows, and its one empty row is shared by all. */
const pattern = fields({ ...patternSchema.shape, rows: list(spelt(parseRow, z.any()), 1, LIMITS.patternRows) })

const levelsLine = matching<string>(
  'hexadecimal digits',
  (line) => typeof line === 'string' && !/[^0-9a-f]/i.test(line),
)
const levels = list(levelsLine, 1, LIMITS.sampleLevels.max)
  .transform((lines): unknown => {
    const digits = lines.join('').slice(0, LIMITS.sampleLevels.max + 1)
    return Uint8Array.from(digits, (digit) => parseInt(digit, 16))
  })
  .pipe(levelsSchema)

const playerFile = matching<string[]>(
  'a list of lines of text',
  (lines) => Array.isArray(lines) && lines.every((line) => typeof line === 'string'),
)
  .transform((lines): unknown => lines.join('\n'))
  .pipe(playerFileSchema)

const soundEffect = fields({
  ...soundEffectSchema.shape,
  instrument: spelt(parseInstrument, soundEffectSchema.shape.instrument),
  note,
})

const storedSong: z.ZodType<Song> = fields({
  ...songSchema.shape,
  chips: list(chip, 1, LIMITS.chips),
  tuning: fields({
    ...songSchema.shape.tuning.shape,
    scale: fields({ ...scaleSchema.shape, rootNote: note }).nullable(),
  }),
  subtunes: subtunesSchema(spelt(parseOrderEntry, orderEntrySchema)),
  patterns: numberedList(pattern, 0, 1, LIMITS.patterns),
  instruments: numberedList(storedInstrument, 1, 1, LIMITS.instruments),
  tables: storedTables,
  samples: numberedList(fields({ ...sampleSchema.shape, levels }), 1, 0, LIMITS.samples),
  soundEffects: list(soundEffect, 0, LIMITS.soundEffects),
  customPlayer: fields({ ...customPlayerSchema.shape, files: playerFilesSchema(playerFile) }).nullable(),
})

/** Gives a valid song, or throws an InputError with the line, column and place of the first fault. */
export const readGatebit = (bytes: Uint8Array): Song => readStored(bytes, SONG_FORMAT, storedSong, referenceFault)
