import type { Point } from '../../../ui'

/** The part of a plot that its values span. */
export interface Box {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
}

export const pathThrough = (points: readonly Point[]): string =>
  points.map(({ x, y }, index) => `${index === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('')

/** The area between the points and the level `y`. */
export const areaTo = (points: readonly Point[], y: number): string =>
  points.length === 0 ? '' : `${pathThrough(points)}V${y}H${points[0].x.toFixed(1)}Z`

/** Round times along an axis of `spanMs`, no nearer to each other than is readable. */
export function timeMarks(spanMs: number, widthPx: number): number[] {
  const MIN_GAP_PX = 64
  const least = (spanMs * MIN_GAP_PX) / Math.max(widthPx, MIN_GAP_PX)
  const decade = 10 ** Math.floor(Math.log10(least))
  const gap = decade * [1, 2, 5, 10].find((factor) => factor * decade >= least)!
  return Array.from({ length: Math.floor((0.95 * spanMs) / gap) }, (_, index) => (index + 1) * gap)
}
