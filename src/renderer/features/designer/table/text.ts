// A table as the lines that a .gbi file has, with the line "loop" where it repeats from.
import { InputError } from '@core/common/errors'
import type { StepOf } from '@core/edit/tableSteps'
import * as lines from '@core/formats/gatebit/lines'
import { LIMITS, type Table, type TableKind } from '@core/song'
import { filterStepSchema, pulseStepSchema, waveStepSchema } from '@core/song/schemaInstrument'
import { describeFault } from '@core/song/validate'
import type { ZodType } from 'zod'

const LOOP = 'loop'

const NOTATIONS: {
  [Kind in TableKind]: { format(step: StepOf<Kind>): string; parse(line: string): StepOf<Kind>; schema: ZodType }
} = {
  wave: { format: lines.formatWaveStep, parse: lines.parseWaveStep, schema: waveStepSchema },
  pulse: { format: lines.formatPulseStep, parse: lines.parsePulseStep, schema: pulseStepSchema },
  filter: { format: lines.formatFilterStep, parse: lines.parseFilterStep, schema: filterStepSchema },
}

export const tableText = <Kind extends TableKind>(kind: Kind, { steps, loopTo }: Table<StepOf<Kind>>): string =>
  steps.map((step, index) => (index === loopTo ? `${LOOP}\n` : '') + NOTATIONS[kind].format(step)).join('\n')

export function parseStep<Kind extends TableKind>(kind: Kind, line: string): StepOf<Kind> {
  const step = NOTATIONS[kind].parse(line)
  const fault = NOTATIONS[kind].schema.safeParse(step).error?.issues[0]
  if (fault) throw new InputError(describeFault(fault))
  return step
}

/** Throws an InputError that names the line. */
export function parseTable<Kind extends TableKind>(kind: Kind, text: string): Table<StepOf<Kind>> {
  const steps: StepOf<Kind>[] = []
  let loopTo: number | null = null
  for (const [index, line] of text.split(/\r\n?|\n/).entries())
    try {
      if (line.trim() === '') continue
      if (line.trim().toLowerCase() !== LOOP) steps.push(parseStep(kind, line))
      else if (loopTo === null) loopTo = steps.length
      else throw new InputError('a table has one loop at most')
      if (steps.length > LIMITS.tableSteps) throw new InputError(`a table has ${LIMITS.tableSteps} steps at most`)
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${index + 1}: ${error.message}`) : error
    }
  if (loopTo === steps.length) throw new InputError(`“${LOOP}” goes above the steps that repeat`)
  return { steps, loopTo }
}
