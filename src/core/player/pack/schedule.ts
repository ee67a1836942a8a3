// Chooses when rows are read, and works out what time that leaves each frame for calls and returns.
import {
  bestPolicy,
  type MeasuredRun,
  type ReadingFacts,
  type ReadPolicy,
  simulateReading,
  type TrackReads,
  trackReads,
} from './reading'
import { Slack } from './slack'
import type { TokenizedTracks } from './tokenizedTracks'

export interface Schedule {
  readonly policy: ReadPolicy
  readonly slack: Slack
}

export interface Allowance {
  /** So much must be left in `share` of the frames that read, even if that raises the peak, or nothing could be shared. */
  readonly cycles: number
  readonly share: number
}

function peakOf(loads: Uint16Array): number {
  let peak = 0
  for (let frame = 0; frame < loads.length; frame++) if (loads[frame] > peak) peak = loads[frame]
  return peak
}

function readsBySubtune(tokenized: TokenizedTracks, subtuneCount: number): TrackReads[][] {
  const { roots, rootPlaces, tokens } = tokenized
  const reads = Array.from({ length: subtuneCount }, (): TrackReads[] => [])
  for (const { subtune, track, intro, loop } of tokenized.tracks) {
    const [introTokens, loopTokens] = [intro, loop].map((root) => roots[root].map((symbol) => tokens[symbol]))
    const placeOf = (index: number): number =>
      index < introTokens.length ? rootPlaces[intro] + index : rootPlaces[loop] + index - introTokens.length
    reads[subtune][track] = trackReads(introTokens, loopTokens, placeOf)
  }
  return reads
}

export function planReading(
  tokenized: TokenizedTracks,
  runs: readonly MeasuredRun[],
  facts: ReadingFacts,
  allowance: Allowance,
): Schedule {
  const reads = readsBySubtune(tokenized, runs.length)
  const policy = bestPolicy(facts, (tried) =>
    Math.max(...runs.map((run, subtune) => peakOf(simulateReading(run, reads[subtune], tried, facts)))),
  )

  // Frames are numbered on through all subtunes.
  const { rootPlaces } = tokenized
  const framesAtPlace = Array.from({ length: rootPlaces.at(-1)! }, (): number[] => [])
  const loads = new Uint16Array(runs.reduce((sum, run) => sum + run.cycles.length, 0))
  const readingFrames: number[] = []
  runs.reduce((firstFrame, run, subtune) => {
    const own = simulateReading(run, reads[subtune], policy, facts, ({ places }, frame) => {
      readingFrames.push(firstFrame + frame)
      for (const place of places) framesAtPlace[place].push(firstFrame + frame)
    })
    loads.set(own, firstFrame)
    return firstFrame + own.length
  }, 0)
  // A return from a root's last phrase is taken where the loop begins.
  for (const { intro, loop } of tokenized.tracks)
    for (const root of [intro, loop]) framesAtPlace[rootPlaces[root + 1] - 1] = framesAtPlace[rootPlaces[loop]]

  const readingLoads = Int32Array.from(readingFrames, (frame) => loads[frame]).sort()
  const usualLoad = readingLoads[Math.floor(allowance.share * (readingLoads.length - 1))] ?? 0
  const ceiling = Math.max(peakOf(loads), usualLoad + allowance.cycles)
  return {
    policy,
    slack: new Slack(
      Int32Array.from(loads, (load) => ceiling - load),
      framesAtPlace,
    ),
  }
}
