// From tokens to the player's tracks: phrases, then bytes.
import { range } from '@core/common/numbers'
import { type Listing, refuseOver, trackMask } from './listing'
import { findPhrases } from './phrases'
import { type MeasuredRun, readAlways, type ReadingFacts, writePolicy } from './reading'
import { planReading } from './schedule'
import type { Slack } from './slack'
import type { TokenizedTracks } from './tokenizedTracks'
import { TrackBytes } from './trackBytes'

export type Optimize = 'size' | 'speed'

/** Track starts and phrases are both numbered by a byte. */
const MAX_NUMBERS = 256

/** What rows.asm takes, by how many calls may be open at once. Its stack has room for three. */
const CALL_COSTS = [
  { supportBytes: 0, callCycles: 0, returnCycles: 0 },
  { supportBytes: 37, callCycles: 64, returnCycles: 46 },
  { supportBytes: 63, callCycles: 75, returnCycles: 57 },
  { supportBytes: 69, callCycles: 75, returnCycles: 57 },
]

/** The share of reading frames that are left time for a return and a call. More makes tracks smaller and the peak higher. */
const GOALS: Readonly<Record<Optimize, { maxDepth: number; share: number }>> = {
  size: { maxDepth: 3, share: 0.7 },
  speed: { maxDepth: 1, share: 0.3 },
}

/** Below this, the code for deep calls can cost more than they save, and trying again is quick. */
const SMALL_TRACKS_BYTES = 800
/** Tracks that take more are packed as tightly as can be, whatever the peak, so that the song still fits in memory. */
const ROOMY_TRACKS_BYTES = 24_000

function withPhrases({ codes, tokens, roots, tracks }: TokenizedTracks, maxDepth: number, slack?: Slack): Packing {
  const grammar = findPhrases(roots, {
    ...CALL_COSTS[maxDepth],
    tokenBytes: tokens.map((token) => codes.bytesOf(token).length),
    maxPhrases: MAX_NUMBERS - new Set(tracks.map(({ loop }) => loop)).size,
    shortCalls: codes.shortCalls,
    maxDepth,
    slack,
  })
  const bytes = new TrackBytes(grammar, tracks, tokens, codes)
  return { callDepth: maxDepth, bytes, cost: bytes.byteCount + CALL_COSTS[maxDepth].supportBytes }
}

interface Packing {
  readonly callDepth: number
  readonly bytes: TrackBytes
  readonly cost: number
}

const tightest = (tokenized: TokenizedTracks, packing: Packing): Packing =>
  packing.cost > ROOMY_TRACKS_BYTES ? withPhrases(tokenized, GOALS.size.maxDepth) : packing

function bestPacking(tokenized: TokenizedTracks, maxDepth: number, slack: Slack): Packing {
  const deepest = withPhrases(tokenized, maxDepth, slack)
  if (deepest.cost >= SMALL_TRACKS_BYTES) return tightest(tokenized, deepest)
  const shallower = range(maxDepth).map((depth) => withPhrases(tokenized, depth, slack))
  return [...shallower, deepest].sort((a, b) => a.cost - b.cost)[0]
}

/** Without `runs` this makes a quick draft, by which to measure them. */
export function packTracks(
  tokenized: TokenizedTracks,
  facts: ReadingFacts,
  optimize: Optimize,
  runs: readonly MeasuredRun[] | null,
  listing: Listing,
): void {
  refuseOver(MAX_NUMBERS, tokenized.tracks.length, 'order lists in all', 'Remove some subtunes.')
  const { maxDepth, share } = GOALS[optimize]
  const { callCycles, returnCycles } = CALL_COSTS[maxDepth]
  const schedule = runs && planReading(tokenized, runs, facts, { cycles: callCycles + returnCycles, share })
  const { callDepth, bytes } = schedule
    ? bestPacking(tokenized, maxDepth, schedule.slack)
    : tightest(tokenized, withPhrases(tokenized, 0))
  writePolicy(schedule?.policy ?? readAlways(facts), facts, listing)
  listing.set({ USES_SEAMS: trackMask(tokenized.seamMask), CALL_DEPTH: callDepth })
  tokenized.codes.write(listing)
  bytes.write(listing)
}
