// Pulse and filter tables as curves over time, and the edits that dragging their points makes.
import { clamp, range } from '@core/common/numbers'
import { type FilterStep, LIMITS, type PulseStep, stepAfter, type SweepStep, type Table } from '@core/song'
import { insertStep, setStep } from './tableSteps'

export type CurveKind = 'pulse' | 'filter'
export type CurveStep = PulseStep | FilterStep

export const CURVE_LIMITS = {
  pulse: { max: LIMITS.pulseWidth, speed: LIMITS.pulseSpeed },
  filter: { max: LIMITS.cutoff, speed: LIMITS.cutoffSpeed },
} as const

/** One run of one step. `from` and `to` are the values before and after it. */
export interface Segment {
  readonly step: number
  readonly startFrame: number
  readonly frames: number
  readonly from: number
  readonly to: number
  /** Added on each frame; null for a step that is no sweep. */
  readonly speed: number | null
}

/** The value that a step sets, if it sets one. */
export const valueOfStep = (step: CurveStep): number | null =>
  step.kind === 'sweep' ? null : step.kind === 'width' ? step.width : step.cutoff

export const withValue = <Step extends CurveStep>(step: Step, value: number): Step =>
  step.kind === 'width' ? { ...step, width: value } : { ...step, cutoff: value }

/** Each step once, and then the loop until `untilFrame`. The register is taken to hold 0 before. */
export function curveSegments(kind: CurveKind, table: Table<CurveStep>, untilFrame = 0): Segment[] {
  const segments: Segment[] = []
  let [startFrame, from] = [0, 0]
  let index = table.steps.length > 0 ? 0 : null
  while (index !== null && (segments.length < table.steps.length || startFrame < untilFrame)) {
    const step: CurveStep = table.steps[index]
    const { frames, speed } = step.kind === 'sweep' ? step : { frames: 1, speed: null }
    const to = valueOfStep(step) ?? (from + frames * (speed ?? 0)) & CURVE_LIMITS[kind].max
    segments.push({ step: index, startFrame, frames, from, to, speed })
    startFrame += frames
    from = to
    index = stepAfter(table, index)
  }
  return segments
}

/** The value after each frame of the segment. */
export const segmentValues = (kind: CurveKind, { frames, from, to, speed }: Segment): number[] =>
  speed === null ? [to] : range(frames).map((frame) => (from + (frame + 1) * speed) & CURVE_LIMITS[kind].max)

/** How far each round of the loop ends from where it began. A loop that sets a value cannot drift. */
export function loopDrift({ steps, loopTo }: Table<CurveStep>): number {
  const loop = loopTo === null ? [] : steps.slice(loopTo)
  if (loop.some((step) => valueOfStep(step) !== null)) return 0
  return loop.reduce((sum, step) => sum + (step.kind === 'sweep' ? step.frames * step.speed : 0), 0)
}

/** The sweep that covers exactly `distance` in the time nearest to `wantedFrames`, if there is one. */
function exactSweep(kind: CurveKind, distance: number, wantedFrames: number): SweepStep | undefined {
  const { min, max } = CURVE_LIMITS[kind].speed
  const stretch = ({ frames }: SweepStep): number => Math.abs(Math.log(frames / wantedFrames))
  return range(LIMITS.sweepFrames.max)
    .map((index): SweepStep => ({ kind: 'sweep', frames: index + 1, speed: distance / (index + 1) + 0 }))
    .filter(({ speed }) => Number.isInteger(speed) && speed >= min && speed <= max)
    .sort((a, b) => stretch(a) - stretch(b))[0]
}

/** Makes the loop end where it began: by its last sweep where that can be, or else with sweeps after it. */
export function closeLoop(kind: CurveKind, table: Table<CurveStep>): Table<CurveStep> {
  const drift = loopDrift(table)
  if (drift === 0) return table
  const index = table.steps.length - 1
  const last = table.steps[index]
  const travelled = last.kind === 'sweep' ? last.frames * last.speed : 0
  const wantedFrames = last.kind === 'sweep' ? last.frames : 1
  const isWayBack = last.kind === 'sweep' && index !== table.loopTo
  const mended = isWayBack && exactSweep(kind, travelled - drift, wantedFrames)
  if (mended) return setStep(table, index, mended)
  const { max } = CURVE_LIMITS[kind].speed
  const frames = Math.min(Math.ceil(Math.abs(drift) / max), LIMITS.sweepFrames.max)
  const most: SweepStep = { kind: 'sweep', frames, speed: clamp(Math.trunc(-drift / frames), -max, max) }
  const exact = exactSweep(kind, -drift, wantedFrames)
  const longer = insertStep(table, index + 1, exact ?? most)
  const left = loopDrift(longer)
  if (left === 0 || Math.abs(left) > max) return longer
  return insertStep(longer, index + 2, { kind: 'sweep', frames: 1, speed: -left })
}

/** The sweep that comes nearest to `to` without passing either end of the register. */
export function sweepBetween(kind: CurveKind, from: number, to: number, wantedFrames: number): SweepStep {
  const { max, speed } = CURVE_LIMITS[kind]
  const frames = clamp(Math.round(wantedFrames), LIMITS.sweepFrames.min, LIMITS.sweepFrames.max)
  const inRange = clamp(Math.round((to - from) / frames), Math.ceil(-from / frames), Math.floor((max - from) / frames))
  return { kind: 'sweep', frames, speed: clamp(inRange, speed.min, speed.max) + 0 }
}

/** The last point of a closed loop snaps shut within this part of the range. */
const SNAP_FRACTION = 0.08

/** Puts the end of step `index` at this frame and value. A loop that was closed stays so, unless its end is pulled away. */
export function movePoint(
  kind: CurveKind,
  table: Table<CurveStep>,
  index: number,
  point: { frame: number; value: number },
): Table<CurveStep> {
  const { max } = CURVE_LIMITS[kind]
  const value = clamp(Math.round(point.value), 0, max)
  const step = table.steps[index]
  if (step.kind !== 'sweep') return setStep(table, index, withValue(step, value))
  const { startFrame, from, to } = curveSegments(kind, table)[index]
  const moved = setStep(table, index, sweepBetween(kind, from, value, point.frame - startFrame))
  const isPulledAway = index === table.steps.length - 1 && Math.abs(value - to) > SNAP_FRACTION * max
  if (loopDrift(table) !== 0 || isPulledAway || table.steps.length === LIMITS.tableSteps) return moved
  const closed = closeLoop(kind, moved)
  return closed.steps.length === moved.steps.length ? closed : moved
}

/** Adds a point: after the last, or by splitting the sweep that runs at that frame. Also gives its step. */
export function addPoint(
  kind: CurveKind,
  table: Table<CurveStep>,
  { frame, value }: { frame: number; value: number },
): { table: Table<CurveStep>; step: number } {
  const segments = curveSegments(kind, table)
  const endOf = (segment?: Segment): number => (segment ? segment.startFrame + segment.frames : 0)
  const split = segments.find((segment) => segment.frames > 1 && frame < endOf(segment))
  if (!split) {
    const last = segments.at(-1)
    const sweep = sweepBetween(kind, last?.to ?? 0, value, frame - endOf(last))
    return { table: insertStep(table, segments.length, sweep), step: segments.length }
  }
  const first = sweepBetween(kind, split.from, value, Math.min(frame - split.startFrame, split.frames - 1))
  const second = sweepBetween(kind, split.from + first.frames * first.speed, split.to, split.frames - first.frames)
  const longer = insertStep(setStep(table, split.step, first), split.step + 1, second)
  return { table: loopDrift(table) === 0 ? closeLoop(kind, longer) : longer, step: split.step }
}
