// Where a player's cycles go, by address and by line of source.
import type { SourceMapEntry } from '@core/asm'
import { songTiming } from '@core/sequencer'
import type { Binary } from './binary'
import { type ByLine, linesOf, SourceLines } from './profileLines'
import { BinaryCaller } from './runner'
import { SilentChips } from './trace'

export interface Cost {
  /** For each play call, over the whole subtune. */
  mean: number
  /** In the subtune's heaviest call. */
  peak: number
}

export interface Profile {
  /** A macro call has the cycles of all that it expands to, and so have the macro's own lines. */
  readonly lines: ByLine<Cost>
  /** Here a macro's cycles count only for the file that calls it, so the files add up to the total. */
  readonly files: ReadonlyMap<string, Cost>
  /** Without the JSR that calls play, and without the sample interrupt. */
  readonly total: Cost
}

const noCost = (): Cost => ({ mean: 0, peak: 0 })

function start(binary: Binary, subtune: number): BinaryCaller {
  const { chips, clock } = binary.song
  const models = chips.map(({ model }) => model)
  return new BinaryCaller(binary, subtune, new SilentChips(models, clock))
}

function cyclesByAddress(binary: Binary, subtune: number): { all: Uint32Array; peak: Uint32Array; calls: number } {
  const calls = songTiming(binary.song, subtune).twicePlayedFrames + 1
  const whole = start(binary, subtune)
  const all = whole.caller.startProfile()
  const cycles = new Uint32Array(calls).map(() => whole.play())
  const peakCall = cycles.reduce((heaviest, count, call) => (count > cycles[heaviest] ? call : heaviest), 0)

  const again = start(binary, subtune)
  for (let call = 0; call < peakCall; call++) again.play()
  const peak = again.caller.startProfile()
  again.play()
  return { all, peak, calls }
}

/** Plays the subtune until its loop has come twice. Throws a `TuneError` if the player hangs or crashes. */
export function profileBinary(binary: Binary, subtune: number): Profile {
  const { all, peak, calls } = cyclesByAddress(binary, subtune)
  const within = (counts: Uint32Array, { runAddress, length }: SourceMapEntry): number =>
    counts.subarray(runAddress, runAddress + length).reduce((sum, count) => sum + count, 0)
  const lines = new SourceLines(noCost)
  const files = new Map<string, Cost>()
  const total = noCost()
  for (const entry of binary.assembly.sourceMap) {
    const spent = { mean: within(all, entry) / calls, peak: within(peak, entry) }
    if (spent.mean === 0) continue
    const places = linesOf(entry)
    const { file } = places.at(-1)!
    if (!files.has(file)) files.set(file, noCost())
    for (const cost of [total, files.get(file)!, ...places.map((place) => lines.at(place))]) {
      cost.mean += spent.mean
      cost.peak += spent.peak
    }
  }
  return { lines: lines.byFile, files, total }
}
