import { InputError } from '@core/common/errors'
import { type Effect, type EffectKind, makeEffect, RELATIVE_SPEED, type Row, type Song, isMotion } from '@core/song'
import { changeRegion } from './cells'
import type { Region } from './selection'

/** Effects whose value is several numbers, each of which moves on its own. */
const PART_MASKS: Partial<Record<EffectKind, readonly number[]>> = {
  vibrato: [0xff00, 0x00ff],
  swing: [0xff00, 0x00ff],
  attackDecay: [0xf0, 0x0f],
  sustainRelease: [0xf0, 0x0f],
  chord: [0xf000, 0x0f00, 0x00f0, 0x000f],
}
/** Bits that are switches, which keep the first value's setting. */
const SWITCH_MASKS: Partial<Record<EffectKind, number>> = { filterRouting: 0x0f, waveform: 0xff }

const between = (from: number, to: number, share: number): number => Math.round(from + (to - from) * share)

function effectBetween({ kind, value }: Effect, to: number, share: number): Effect {
  const switches = SWITCH_MASKS[kind] ?? 0
  const parts = (PART_MASKS[kind] ?? [0xffff & ~switches]).map((mask) => {
    const unit = mask & -mask
    return between((value & mask) / unit, (to & mask) / unit, share) * unit
  })
  return makeEffect(
    kind,
    parts.reduce((sum, part) => sum + part, value & switches),
  )
}

const areAlike = (a: Effect, b: Effect): boolean =>
  a.kind === b.kind && !(isMotion(a.kind) && (a.value ^ b.value) & RELATIVE_SPEED)

/** Calls `fill` for the rows strictly between the first and the last that pass `isEnd`. */
function ramp(
  rows: readonly Row[],
  isEnd: (row: Row) => boolean,
  fill: (row: Row, first: Row, last: Row, share: number) => Row,
): Row[] | null {
  const [start, end] = [rows.findIndex(isEnd), rows.findLastIndex(isEnd)]
  if (end - start < 2) return null
  return rows.map((row, index) =>
    index > start && index < end ? fill(row, rows[start], rows[end], (index - start) / (end - start)) : row,
  )
}

function rampEffects(rows: readonly Row[]): Row[] | null {
  const first = rows.find((row) => row.effect)?.effect
  if (!first) return null
  return ramp(
    rows,
    ({ effect }) => effect !== null && areAlike(first, effect),
    (row, _, last, share) =>
      row.effect && row.effect.kind !== first.kind
        ? row
        : { ...row, effect: effectBetween(first, (last.effect ?? first).value, share) },
  )
}

const rampNumbers = (rows: readonly Row[], field: 'note' | 'instrument'): Row[] | null =>
  ramp(
    rows,
    (row) => typeof row[field] === 'number',
    (row, first, last, share) => ({ ...row, [field]: between(Number(first[field]), Number(last[field]), share) }),
  )

/**
 * Fills the rows between the first and last value of each track. If the effect column is selected, it is the effects
 * (others in between are kept); notes and instruments only where it is not, so that a sweep never overwrites a melody.
 */
export function interpolateRegion(song: Song, region: Region): Song {
  let hasRamp = false
  const next = changeRegion(song, region, (rows, fields) => {
    const filled = fields.includes('effect')
      ? rampEffects(rows)
      : rampNumbers(rows, fields.includes('note') ? 'note' : 'instrument')
    hasRamp ||= filled !== null
    return filled ?? []
  })
  if (hasRamp) return next
  throw new InputError(
    'To interpolate, select two effects of the same kind with rows between them, or two notes without the effect column.',
  )
}
