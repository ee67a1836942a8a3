import * as z from 'zod'
import { type Effect, EFFECT_KINDS, EFFECTS, makeEffect, MAX_HALVINGS } from './effects'
import { type Instrument, MODULATION_SOURCES, MODULATION_TARGETS, type Restart } from './instrument'
import { LIMITS } from './limits'
import { fail, fields, flag, isWhole, list, matching, mustBe, oneOf, text, whole } from './schemaParts'
import type { SongTables } from './song'
import type { FilterStep, NamedTable, PulseStep, Table, WaveStep } from './tables'

const nybble = whole(15)
const byte = whole(255)
const unknownKind = { error: 'is of no known kind' }

export const noteSchema = whole(LIMITS.highestNote)

export const effectSchema: z.ZodType<Effect> = fields({ kind: oneOf(EFFECT_KINDS), value: whole(0xffff) }).superRefine(
  ({ kind, value }, context) => {
    if (makeEffect(kind, value).value !== value)
      fail(context, `${EFFECTS[kind].name} does not take the value ${value}. ${EFFECTS[kind].help}`)
  },
)

const pitch = z.discriminatedUnion(
  'mode',
  [
    fields({ mode: z.literal('keep') }),
    fields({ mode: z.literal('relative'), semitones: whole(LIMITS.relativeSemitones) }),
    fields({ mode: z.literal('fixed'), note: noteSchema }),
  ],
  unknownKind,
)

const tableEffect = effectSchema.superRefine(({ kind }, context) => {
  if (!EFFECTS[kind].inWaveTable) fail(context, `${EFFECTS[kind].name} cannot be used in a wave table`)
})

export const waveStepSchema: z.ZodType<WaveStep> = z.discriminatedUnion(
  'kind',
  [
    fields({ kind: z.literal('wave'), waveform: byte, pitch }),
    fields({ kind: z.literal('pitch'), delayFrames: whole(LIMITS.waveDelayFrames), pitch }),
    fields({ kind: z.literal('effect'), effect: tableEffect }),
  ],
  unknownKind,
)

const sweep = { kind: z.literal('sweep'), frames: whole(LIMITS.sweepFrames) }

export const pulseStepSchema: z.ZodType<PulseStep> = z.discriminatedUnion(
  'kind',
  [
    fields({ kind: z.literal('width'), width: whole(LIMITS.pulseWidth) }),
    fields({ ...sweep, speed: whole(LIMITS.pulseSpeed) }),
  ],
  unknownKind,
)

const cutoff = whole(LIMITS.cutoff)
const routing = matching<number | 'own'>('"own" or 0 to 15', (value) => value === 'own' || isWhole(value, 0, 15))

export const filterStepSchema: z.ZodType<FilterStep> = z.discriminatedUnion(
  'kind',
  [
    fields({ kind: z.literal('setup'), mode: whole(7), resonance: nybble, routing, cutoff: cutoff.nullable() }),
    fields({ kind: z.literal('cutoff'), cutoff }),
    fields({ ...sweep, speed: whole(LIMITS.cutoffSpeed) }),
  ],
  unknownKind,
)

export const loopSchema = matching<number | null>(
  'null or a place in the list, counted from 0',
  (value) => value === null || isWhole(value, 0, Infinity),
)

export function checkLoop(loopTo: number | null, length: number, context: z.RefinementCtx): void {
  if (loopTo !== null && loopTo >= length)
    fail(context, mustBe(length === 0 ? 'null' : `null or from 0 to ${length - 1}`, loopTo), ['loopTo'])
}

const checkTableLoop = ({ steps, loopTo }: Table<unknown>, context: z.RefinementCtx): void =>
  checkLoop(loopTo, steps.length, context)

export const tableSchema = <Step>(step: z.ZodType<Step>): z.ZodType<Table<Step>> =>
  fields({ steps: list(step, 0, LIMITS.tableSteps), loopTo: loopSchema }).superRefine(checkTableLoop)

export const namedTableSchema = <Step>(step: z.ZodType<Step>): z.ZodType<NamedTable<Step>> =>
  fields({ name: text, steps: list(step, 0, LIMITS.tableSteps), loopTo: loopSchema }).superRefine(checkTableLoop)

export const songTablesSchema: z.ZodType<SongTables> = fields({
  wave: list(namedTableSchema(waveStepSchema), 0, LIMITS.songTables),
  pulse: list(namedTableSchema(pulseStepSchema), 0, LIMITS.songTables),
  filter: list(namedTableSchema(filterStepSchema), 0, LIMITS.songTables),
})

export const envelopeSchema = fields({ attack: nybble, decay: nybble, sustain: nybble, release: nybble })

export const FIRST_FRAME_WORDS: readonly unknown[] = ['gateOn', 'gateOff', 'keep']

export const restartSchema = fields({
  mode: oneOf(['hard', 'soft', 'legato']),
  frames: whole(LIMITS.restartFrames),
  envelope: envelopeSchema,
  firstFrame: matching<Restart['firstFrame']>(
    'a byte, "gateOn", "gateOff" or "keep"',
    (value) => isWhole(value, 0, 255) || FIRST_FRAME_WORDS.includes(value),
  ),
})

const vibrato = fields({
  delayFrames: whole(LIMITS.vibratoDelayFrames),
  turnFrames: whole(LIMITS.vibratoTurnFrames),
  depth: byte,
  relative: flag,
}).superRefine(({ depth, relative }, context) => {
  if (relative && depth > MAX_HALVINGS) fail(context, mustBe(`at most ${MAX_HALVINGS} when relative`, depth), ['depth'])
})

export const instrumentSchema = fields({
  name: text,
  envelope: envelopeSchema,
  restart: restartSchema,
  vibrato,
  wave: tableSchema(waveStepSchema),
  pulse: tableSchema(pulseStepSchema),
  filter: tableSchema(filterStepSchema),
  modulation: fields({
    source: oneOf(MODULATION_SOURCES),
    target: oneOf(MODULATION_TARGETS),
    depth: whole(LIMITS.modulationDepth),
  }).nullable(),
}) satisfies z.ZodType<Instrument>
