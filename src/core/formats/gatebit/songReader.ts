import { encodeUtf8 } from '@core/common/text'
import { LIMITS, parseInstrument, parseNote, type Song } from '@core/song'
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
import { RowsReader } from './rowsReader'

const note = spelt(parseNote, noteSchema)
const chip = fields({ ...chipSchema.shape, address: spelt((line) => parseHex(line, 4), chipSchema.shape.address) })

const levelsLine = matching<string>(
  'hexadecimal digits',
  (line) => typeof line === 'string' && !/[^0-9a-f]/i.test(line),
)
const levels = list(levelsLine, 1, LIMITS.sampleLevels.max)
  .transform((lines): unknown => {
    const digits = lines.join('').slice(0, LIMITS.sampleLevels.max + 1)
    // The low four bits of a digit's code are its value, and those of a letter's are nine less.
    return encodeUtf8(digits).map((code) => (code & 0xf) + (code >> 6) * 9)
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

const storedSong = ({ schema: rows }: RowsReader): z.ZodType<Song> =>
  fields({
    ...songSchema.shape,
    chips: list(chip, 1, LIMITS.chips),
    tuning: fields({
      ...songSchema.shape.tuning.shape,
      scale: fields({ ...scaleSchema.shape, rootNote: note }).nullable(),
    }),
    subtunes: subtunesSchema(spelt(parseOrderEntry, orderEntrySchema)),
    patterns: numberedList(fields({ ...patternSchema.shape, rows }), 0, 1, LIMITS.patterns),
    instruments: numberedList(storedInstrument, 1, 1, LIMITS.instruments),
    tables: storedTables,
    samples: numberedList(fields({ ...sampleSchema.shape, levels }), 1, 0, LIMITS.samples),
    soundEffects: list(soundEffect, 0, LIMITS.soundEffects),
    customPlayer: fields({ ...customPlayerSchema.shape, files: playerFilesSchema(playerFile) }).nullable(),
  })

/** Gives a valid song, or throws an InputError with the line, column and place of the first fault. */
export function readGatebit(bytes: Uint8Array): Song {
  const reader = new RowsReader()
  const song = readStored(
    bytes,
    SONG_FORMAT,
    z.lazy(() => storedSong(reader)),
    referenceFault,
  )
  return { ...song, patterns: song.patterns.map((pattern) => ({ ...pattern, rows: reader.finish(pattern.rows) })) }
}
