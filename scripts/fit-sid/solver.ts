import { clamp, range } from '@core/common/numbers'

/** Gaps well above this count for little more, so that a few odd patches do not lead the fit. */
const ROBUST_GAP = 1

/** A tiny step that changes a gap by more has met a patch that is chaotic, whose slope says nothing. */
const MAX_CHANGE = 0.5

const costOf = (gaps: Float64Array): number => gaps.reduce((sum, gap) => sum + Math.log(gap ** 2 + ROBUST_GAP ** 2), 0)

/** Gauss-Jordan elimination of a positive definite system whose rows end in their right-hand side. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivot, column) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[column] / pivot[column]
      pivot.forEach((value, index) => (row[index] -= factor * value))
    }
  })
  return rows.map((row, index) => row[rows.length] / row[index])
}

/** Levenberg-Marquardt over the `free` indexes of `start`. It yields each improvement. */
export function* descend(
  start: readonly number[],
  free: readonly number[],
  gapsOf: (values: readonly number[]) => Float64Array,
): Generator<{ values: readonly number[]; gaps: Float64Array }, void> {
  let values = start
  let gaps = gapsOf(values)
  let caution = 0.01
  for (;;) {
    yield { values, gaps }
    const slopes = free.map((index) => {
      const step = 3e-4 + 5e-3 * Math.abs(values[index])
      return gapsOf(values.with(index, values[index] + step)).map(
        (gap, i) => clamp(gap - gaps[i], -MAX_CHANGE, MAX_CHANGE) / step,
      )
    })
    const weights = gaps.map((gap) => 1 / (gap ** 2 + ROBUST_GAP ** 2))
    const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, x, i) => sum + x * b[i] * weights[i], 0)
    const normal = slopes.map((slope) => [...slopes.map((other) => dot(slope, other)), -dot(slope, gaps)])
    for (; ; caution *= 4) {
      if (caution > 1000) return
      const damped = normal.map((row, index) => row.with(index, (row[index] + 100) * (1 + caution) - 100 + 1e-3))
      const steps = solve(damped)
      const tried = range(values.length).map((index) => values[index] + (steps[free.indexOf(index)] ?? 0))
      const triedGaps = gapsOf(tried)
      if (!(costOf(triedGaps) < costOf(gaps))) continue
      values = tried
      gaps = triedGaps
      caution /= 8
      break
    }
  }
}
