// Edits of any table's list of steps. The loop stays with the step that it was on.
import { InputError } from '@core/common/errors'
import { type Instrument, LIMITS, type Table, type TableKind } from '@core/song'

export type StepOf<Kind extends TableKind> = Instrument[Kind]['steps'][number]

export const setStep = <Step>(table: Table<Step>, index: number, step: Step): Table<Step> => ({
  steps: table.steps.with(index, step),
  loopTo: table.loopTo,
})

export function insertStep<Step>({ steps, loopTo }: Table<Step>, index: number, step: Step): Table<Step> {
  if (steps.length >= LIMITS.tableSteps) throw new InputError(`A table can have ${LIMITS.tableSteps} steps at most.`)
  return { steps: steps.toSpliced(index, 0, step), loopTo: loopTo !== null && loopTo >= index ? loopTo + 1 : loopTo }
}

export function removeStep<Step>(table: Table<Step>, index: number): Table<Step> {
  const steps = table.steps.toSpliced(index, 1)
  const loopTo = table.loopTo !== null && table.loopTo > index ? table.loopTo - 1 : table.loopTo
  return { steps, loopTo: loopTo !== null && loopTo < steps.length ? loopTo : null }
}

/** The loop keeps its place, so that steps can be moved in and out of it. */
export const moveStep = <Step>(table: Table<Step>, from: number, to: number): Table<Step> =>
  to < 0 || to >= table.steps.length
    ? table
    : { steps: table.steps.toSpliced(from, 1).toSpliced(to, 0, table.steps[from]), loopTo: table.loopTo }

export const setLoop = <Step>({ steps }: Table<Step>, loopTo: number | null): Table<Step> => ({ steps, loopTo })
