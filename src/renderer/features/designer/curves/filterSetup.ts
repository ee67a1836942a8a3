import { FilterMode } from '@core/common/hardware'
import type { FilterSetupStep, FilterStep, Table } from '@core/song'

export const PLAIN_SETUP: FilterSetupStep = {
  kind: 'setup',
  mode: FilterMode.lowPass,
  resonance: 8,
  routing: 'own',
  cutoff: null,
}

/** The setup step in force at step `index`, or else the table's first; -1 if it has none. */
export function setupIndexAt({ steps }: Table<FilterStep>, index: number): number {
  const before = steps.findLastIndex((step, at) => at <= index && step.kind === 'setup')
  return before >= 0 ? before : steps.findIndex((step) => step.kind === 'setup')
}
