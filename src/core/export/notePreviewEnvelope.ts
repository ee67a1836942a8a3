// The envelope's course in time, as the chip's counters make it.
import { type Clock, ENVELOPE_PERIOD_CYCLES, TIMING } from '@core/common/hardware'
import type { Envelope } from '@core/song'

export const FULL_LEVEL = 255
export const sustainLevel = ({ sustain }: Envelope): number => 17 * sustain

/** A falling level takes this many periods for each step while it is above the first number. */
const SLOWDOWNS = [
  [93, 1],
  [54, 2],
  [26, 4],
  [14, 8],
  [6, 16],
  [0, 30],
] as const

/** The corners of a phase, joined by straight lines. Times count from its start. */
export type EnvelopeStretch = readonly { readonly ms: number; readonly level: number }[]

function fall(from: number, to: number, periodMs: number): EnvelopeStretch {
  const corners = [{ ms: 0, level: from }]
  for (const [floor, periods] of SLOWDOWNS) {
    const { ms, level } = corners[corners.length - 1]
    const end = Math.max(floor, to)
    if (end < level) corners.push({ ms: ms + (level - end) * periods * periodMs, level: end })
  }
  return corners
}

/** The release is from the sustain level, or from the full level if a note never rests above silence. */
export function envelopeCurve(
  envelope: Envelope,
  clock: Clock,
): Record<'attack' | 'decay' | 'release', EnvelopeStretch> {
  const periodMs = (rate: number): number => (1000 * ENVELOPE_PERIOD_CYCLES[rate]) / TIMING[clock].clockHz
  const sustain = sustainLevel(envelope)
  return {
    attack: [
      { ms: 0, level: 0 },
      { ms: FULL_LEVEL * periodMs(envelope.attack), level: FULL_LEVEL },
    ],
    decay: fall(FULL_LEVEL, sustain, periodMs(envelope.decay)),
    release: fall(sustain || FULL_LEVEL, 0, periodMs(envelope.release)),
  }
}

export const stretchMs = (stretch: EnvelopeStretch): number => stretch[stretch.length - 1].ms

export function levelAt(stretch: EnvelopeStretch, ms: number): number {
  const next = stretch.findIndex((corner, index) => index > 0 && corner.ms > ms)
  if (next < 0) return stretch[stretch.length - 1].level
  const [a, b] = [stretch[next - 1], stretch[next]]
  return a.level + ((b.level - a.level) * (ms - a.ms)) / (b.ms - a.ms)
}
