// A vibrato in Hz and cents. It moves by one step on each frame, and turns after `turnFrames` + 2 of them.
import { clamp } from '@core/common/numbers'
import type { PreviewSetting } from '@core/export/notePreview'
import { callsPerSecond, frequencyTable, hasVibrato, LIMITS, MAX_HALVINGS, type Vibrato } from '@core/song'

export const sweepFrames = ({ turnFrames }: Vibrato): number => turnFrames + 2
export const turnFramesFor = (sweep: number): number => clamp(Math.round(sweep) - 2, 0, LIMITS.vibratoTurnFrames)
export const vibratoHz = (setting: PreviewSetting, vibrato: Vibrato): number =>
  callsPerSecond(setting) / (2 * sweepFrames(vibrato))

/** Gives how far a vibrato goes to each side of this note. */
export function centsMeter({ tuning, clock }: PreviewSetting, note: number): (vibrato: Vibrato) => number {
  const frequencies = frequencyTable(tuning, clock)
  return (vibrato) => {
    const step = vibrato.relative ? (frequencies[note + 1] - frequencies[note]) >> vibrato.depth : vibrato.depth
    return 1200 * Math.log2(1 + (step * sweepFrames(vibrato)) / 2 / frequencies[note])
  }
}

/** The depth that comes nearest to so many cents, and is still a vibrato. */
export function withCents(vibrato: Vibrato, cents: number, centsOf: (vibrato: Vibrato) => number): Vibrato {
  const candidates = Array.from({ length: vibrato.relative ? MAX_HALVINGS + 1 : 256 }, (_, depth) => ({
    ...vibrato,
    depth,
  }))
  const miss = (candidate: Vibrato): number => Math.abs(centsOf(candidate) - cents)
  return candidates.filter(hasVibrato).reduce((best, candidate) => (miss(candidate) < miss(best) ? candidate : best))
}

export const USUAL_VIBRATO = { hz: 6, cents: 25, delaySeconds: 0.25 }

/** An instrument that never had a vibrato is offered a singer's rate and delay. */
export function withUsualTiming(setting: PreviewSetting, vibrato: Vibrato): Vibrato {
  if (hasVibrato(vibrato) || vibrato.delayFrames + vibrato.turnFrames > 0) return vibrato
  const { hz, delaySeconds } = USUAL_VIBRATO
  const perSecond = callsPerSecond(setting)
  return {
    ...vibrato,
    delayFrames: Math.round(delaySeconds * perSecond),
    turnFrames: turnFramesFor(perSecond / (2 * hz)),
  }
}
