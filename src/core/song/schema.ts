// The shape and ranges of a song. What one part says about another is checked in validate.ts.
import * as z from 'zod'
import { LIMITS } from './limits'
import { checkLoop, effectSchema, instrumentSchema, loopSchema, noteSchema, songTablesSchema } from './schemaInstrument'
import { fail, fields, flag, isWhole, list, matching, oneOf, real, shorten, text, textUpTo, whole } from './schemaParts'
import type { Note, OrderEntry, Row, Song, Subtune } from './song'
import type { Scale } from './tuning'

/** Eighty octaves either way: no scale needs more, and no pitch overflows. */
export const MAX_SCALE_CENTS = 96_000
const MAX_TRACKS = LIMITS.chips * 3 + 1

const instrumentIndex = whole(LIMITS.instruments - 1)

export const rowSchema: z.ZodType<Row> = fields({
  note: matching<Note | null>(
    `a note from 0 to ${LIMITS.highestNote}, "off", "on" or null`,
    (value) => value === null || value === 'off' || value === 'on' || isWhole(value, 0, LIMITS.highestNote),
  ),
  instrument: instrumentIndex.nullable(),
  effect: effectSchema.nullable(),
})

export const patternSchema = fields({
  name: text,
  color: whole(LIMITS.patternColors - 1).nullable(),
  rows: list(rowSchema, 1, LIMITS.patternRows),
})

export const orderEntrySchema: z.ZodType<OrderEntry> = fields({
  pattern: whole(LIMITS.patterns - 1),
  transpose: whole({ min: -LIMITS.transpose, max: LIMITS.transpose }),
  repeat: whole({ min: 1, max: LIMITS.repeat }),
})

export function subtunesSchema(entry: z.ZodType<OrderEntry>): z.ZodType<Subtune[]> {
  const track = fields({ entries: list(entry, 0, LIMITS.orderEntries), loopTo: loopSchema }).superRefine(
    ({ entries, loopTo }, context) => checkLoop(loopTo, entries.length, context),
  )
  const tempo = list(whole(LIMITS.tempoFrames), 2, 2).transform(([first, second]) => [first, second] as const)
  return list(fields({ name: text, tempo, tracks: list(track, 1, MAX_TRACKS) }), 1, LIMITS.subtunes)
}

export const chipSchema = fields({
  model: oneOf(['6581', '8580']),
  address: whole(0xffff),
  pan: real({ min: -1, max: 1 }),
  voice3Off: flag,
})

export const scaleSchema = fields({
  name: text,
  cents: list(real({ min: -MAX_SCALE_CENTS, max: MAX_SCALE_CENTS }), 1, LIMITS.scaleDegrees),
  rootNote: noteSchema,
}) satisfies z.ZodType<Scale>

const { min: minLevels, max: maxLevels } = LIMITS.sampleLevels

export const levelsSchema = matching<Uint8Array>(
  `${minLevels} to ${maxLevels} levels from 0 to 15`,
  (value) =>
    value instanceof Uint8Array && isWhole(value.length, minLevels, maxLevels) && value.every((level) => level <= 15),
)

export const sampleSchema = fields({ name: text, rateHz: real(LIMITS.sampleRateHz), levels: levelsSchema })

export const soundEffectSchema = fields({
  name: text,
  instrument: instrumentIndex,
  note: noteSchema,
  priority: whole(LIMITS.soundEffectPriority),
  heldFrames: whole(LIMITS.soundEffectHeldFrames),
  releaseFrames: whole(LIMITS.soundEffectReleaseFrames),
})

export const playerFileSchema = textUpTo(LIMITS.playerFileLength)

export const playerFilesSchema = (content: z.ZodType<string>): z.ZodType<Record<string, string>> =>
  matching<Record<string, unknown>>(
    'an object of files by name',
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  )
    .superRefine((files, context) => {
      const names = Object.keys(files)
      if (names.length > LIMITS.playerFiles)
        fail(context, `must hold at most ${LIMITS.playerFiles}, not ${names.length}`)
      const badName = names.find((name) => !isWhole(name.length, 1, LIMITS.textLength) || name === '__proto__')
      if (badName !== undefined) fail(context, `"${shorten(badName)}" cannot be the name of a file`)
    })
    .pipe(z.record(z.string(), content))

export const customPlayerSchema = fields({
  dataFormat: whole({ min: 1, max: 0xffff }),
  files: playerFilesSchema(playerFileSchema),
})

export const songSchema = fields({
  title: text,
  author: text,
  release: text,
  clock: oneOf(['pal', 'ntsc']),
  chips: list(chipSchema, 1, LIMITS.chips),
  callsPerFrame: matching<number>(
    `0.5 or a whole number from 1 to ${LIMITS.callsPerFrame}`,
    (value) => value === 0.5 || isWhole(value, 1, LIMITS.callsPerFrame),
  ),
  tuning: fields({ a4Hz: real(LIMITS.a4Hz), scale: scaleSchema.nullable() }),
  rowsPerBeat: whole({ min: 1, max: LIMITS.rowsPerBeat }),
  beatsPerBar: whole({ min: 1, max: LIMITS.beatsPerBar }),
  quirks: fields({ skipPulseSteps: flag, skipEffectSteps: flag, inheritTimers: flag, envelopeBeforeGate: flag }),
  subtunes: subtunesSchema(orderEntrySchema),
  patterns: list(patternSchema, 1, LIMITS.patterns),
  instruments: list(instrumentSchema, 1, LIMITS.instruments),
  tables: songTablesSchema,
  hasSampleTrack: flag,
  samples: list(sampleSchema, 0, LIMITS.samples),
  soundEffects: list(soundEffectSchema, 0, LIMITS.soundEffects),
  customPlayer: customPlayerSchema.nullable(),
}) satisfies z.ZodType<Song>
