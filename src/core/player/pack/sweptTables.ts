// Pulse and filter tables as the player reads them; voice.asm and filter.asm describe the columns.
import { range } from '@core/common/numbers'
import type { FilterStep, PulseStep, SweepStep } from '@core/song'
import type { Listing } from './listing'
import { type PoolRow, RowPool } from './rowPool'
import type { Usage } from './usage'

const SET_WIDTH = 0x90
const FILTER_SETUP = 0x80
const OWN_VOICE = 0x02
const SETS_CUTOFF = 0x01

/** The frames of each row that a sweep needs. */
const sweepParts = ({ frames }: SweepStep, maxFrames: number): number[] =>
  range(Math.ceil(frames / maxFrames)).map((part) => Math.min(maxFrames, frames - part * maxFrames))

function pulseRows(step: PulseStep): PoolRow[] {
  if (step.kind === 'width') return [[SET_WIDTH | (step.width >> 8), step.width & 0xff]]
  return sweepParts(step, 128).map((frames) => [frames - 1, step.speed & 0xff])
}

const filterRow = (kind: number, amount: number, routing = 0): PoolRow => [
  kind,
  (amount >> 3) & 0xff,
  amount & 7,
  routing,
]

function filterRows(step: FilterStep): PoolRow[] {
  if (step.kind === 'sweep') return sweepParts(step, 127).map((frames) => filterRow(frames, step.speed))
  if (step.kind === 'cutoff') return [filterRow(0, step.cutoff)]
  const { mode, resonance, routing, cutoff } = step
  const kind = FILTER_SETUP | (mode << 4) | (routing === 'own' ? OWN_VOICE : 0) | (cutoff === null ? 0 : SETS_CUTOFF)
  return [filterRow(kind, cutoff ?? 0, (resonance << 4) | (routing === 'own' ? 0 : routing))]
}

export function packPulseTables(usage: Usage, listing: Listing): RowPool<PulseStep> {
  const pool = new RowPool(
    usage.all((track) => track.pulseTables),
    pulseRows,
  )
  pool.write(listing, 'tables', 'pulse', ['Kinds', 'Values'])
  return pool
}

export function packFilterTables(usage: Usage, listing: Listing): RowPool<FilterStep> {
  const pool = new RowPool(
    usage.all((track) => track.filterTables),
    filterRows,
  )
  pool.write(listing, 'tables', 'filter', ['Kinds', 'Values', 'Fines', 'Routings'])
  return pool
}
