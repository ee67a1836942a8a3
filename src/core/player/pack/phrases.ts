// Finds the runs of tokens that are worth storing once, as phrases that the tracks and other phrases call.
// It is greedy: the run that saves most bytes goes first, at those of its places whose frames have time for the call.
import { Grammar } from './grammar'
import { findRepeats } from './repeats'
import type { Slack } from './slack'

export interface PhraseCosts {
  /** The bytes of each token. */
  readonly tokenBytes: readonly number[]
  readonly maxPhrases: number
  /** So many phrases can be called with one byte; the others take two. */
  readonly shortCalls: number
  /** How many calls may be open at once. */
  readonly maxDepth: number
  readonly callCycles: number
  readonly returnCycles: number
  /** Without it, calls may fall anywhere. */
  readonly slack?: Slack
}

/** A phrase's return and its address in the table. */
const OVERHEAD_BYTES = 3
/** Sorting the suffixes is the slow part, so each sort yields all phrases within this share of the best one's gain. */
const GOOD_ENOUGH = 0.8
/** How many symbols a run may give up at either end, to move its call or return to a quieter frame. */
const MAX_TRIM = 4

const callBytes = (costs: PhraseCosts, phrase: number): number => (phrase < costs.shortCalls ? 1 : 2)

const symbolBytes = (costs: PhraseCosts, symbol: number): number =>
  costs.tokenBytes[symbol] ?? callBytes(costs, symbol - costs.tokenBytes.length)

const savedBytes = (contentBytes: number, uses: number, bytesPerCall: number): number =>
  (uses - 1) * contentBytes - uses * bytesPerCall - OVERHEAD_BYTES

/** A run of the text: `length` symbols from `skip` after each of `starts`. */
interface Run {
  readonly starts: Int32Array
  readonly skip: number
  readonly length: number
}

/** One search of the grammar as it stands, laid out as one text in which each sequence ends with a symbol of its own. */
class Round {
  private readonly text: Int32Array
  private readonly firstEnd: number
  private readonly sequenceCount: number
  /** For each position in the text: its sequence, the bytes before it, and its sequence's tokens before it. */
  private readonly owners: Int32Array
  private readonly bytesBefore: Int32Array
  private readonly tokensBefore: Int32Array
  private readonly sequencePlaces: number[][]
  private readonly taken: Uint8Array
  private readonly calls = new Map<number, { symbol: number; length: number }>()
  private nesting: ReturnType<Grammar['nesting']>

  constructor(
    private readonly grammar: Grammar,
    private readonly costs: PhraseCosts,
  ) {
    const { slack, callCycles, returnCycles } = costs
    slack?.reset()
    const { starts, lengths } = grammar.expand((firstPlace, placeAfter, endsPhrase) => {
      slack?.spend(firstPlace, callCycles)
      if (!endsPhrase) slack?.spend(placeAfter, returnCycles)
    })
    slack?.keep()
    this.sequencePlaces = starts
    this.nesting = grammar.nesting()
    this.sequenceCount = grammar.sequences.length
    this.firstEnd = grammar.firstCall + grammar.phraseCount
    const size = grammar.sequences.reduce((sum, sequence) => sum + sequence.length + 1, 0)
    this.text = new Int32Array(size)
    this.owners = new Int32Array(size)
    this.tokensBefore = new Int32Array(size)
    this.bytesBefore = new Int32Array(size + 1)
    this.taken = new Uint8Array(size)
    let at = 0
    grammar.sequences.forEach((sequence, index) => {
      let tokens = 0
      for (const symbol of [...sequence, this.firstEnd + index]) {
        this.text[at] = symbol
        this.owners[at] = index
        this.tokensBefore[at] = tokens
        this.bytesBefore[at + 1] = this.bytesBefore[at++] + symbolBytes(costs, symbol)
        tokens += symbol < grammar.firstCall ? 1 : lengths[grammar.calleeOf(symbol)]
      }
    })
  }

  /** Returns whether there were any worth adding. */
  addBestPhrases(): boolean {
    const { order, repeats } = findRepeats(this.text, this.firstEnd + this.sequenceCount)
    const hopes = repeats
      .map((repeat) => {
        const { first, last, length, span } = repeat
        return {
          repeat,
          gain: this.gainOf(order[first], length, Math.min(last - first, Math.floor(span / length)) + 1),
        }
      })
      .filter(({ gain }) => gain > 0)
      .sort((a, b) => b.gain - a.gain)
    const contenders: { run: Run; gain: number }[] = []
    let wanted = 1
    for (const { repeat, gain: hope } of hopes) {
      if (hope < wanted) break
      const starts = order.slice(repeat.first, repeat.last + 1).sort()
      const contender = this.bestTrim({ starts, skip: 0, length: repeat.length }, wanted)
      wanted = Math.max(wanted, contender.gain * GOOD_ENOUGH)
      contenders.push(contender)
    }
    for (const { run, gain } of contenders.sort((a, b) => b.gain - a.gain))
      if (gain >= wanted && this.grammar.phraseCount < this.costs.maxPhrases && this.tryOut(run) >= gain) this.add(run)
    return this.calls.size > 0
  }

  private gainOf(at: number, length: number, uses: number): number {
    const contentBytes = this.bytesBefore[at + length] - this.bytesBefore[at]
    return savedBytes(contentBytes, uses, callBytes(this.costs, this.grammar.phraseCount))
  }

  /** The positions at which the run can become a call. With `slack`, their cycles are spent. */
  private positionsOf({ starts, skip, length }: Run, slack: Slack | undefined): number[] {
    const { text, owners, taken, tokensBefore, grammar, costs } = this
    const { depths, heights } = this.nesting
    let height = 1
    for (let at = starts[0] + skip; at < starts[0] + skip + length; at++)
      if (text[at] >= grammar.firstCall) height = Math.max(height, heights[grammar.calleeOf(text[at])] + 2)
    const isAffordable = (at: number): boolean => {
      if (!slack) return true
      const { mark } = slack
      const fits = this.sequencePlaces[owners[at]].every(
        (place) =>
          slack.spend(place + tokensBefore[at], costs.callCycles) &&
          slack.spend(place + tokensBefore[at + length], costs.returnCycles),
      )
      if (!fits) slack.undo(mark)
      return fits
    }
    const positions: number[] = []
    let free = 0
    for (const start of starts) {
      const at = start + skip
      if (at < free || depths[owners[at]] + height > costs.maxDepth) continue
      if ((this.calls.size > 0 && taken.subarray(at, at + length).includes(1)) || !isAffordable(at)) continue
      positions.push(at)
      free = at + length
    }
    return positions
  }

  private tryOut(run: Run, slack = this.costs.slack): number {
    const uses = this.positionsOf(run, slack).length
    slack?.undo(0)
    return this.gainOf(run.starts[0] + run.skip, run.length, uses)
  }

  private bestTrim(whole: Run, wanted: number): { run: Run; gain: number } {
    const unhindered = this.gainOf(whole.starts[0], whole.length, this.positionsOf(whole, undefined).length)
    if (unhindered < wanted) return { run: whole, gain: 0 }
    let best = { run: whole, gain: this.tryOut(whole) }
    for (let skip = 0; skip <= MAX_TRIM; skip++)
      for (let length = whole.length - skip; length >= Math.max(2, whole.length - skip - MAX_TRIM); length--) {
        // Each symbol given up costs at least a byte.
        if (unhindered - (whole.length - length) < Math.max(wanted, best.gain + 1)) break
        const run = { ...whole, skip, length }
        const gain = this.tryOut(run)
        if (gain > best.gain) best = { run, gain }
      }
    return best
  }

  private add(run: Run): void {
    const { grammar, text, calls } = this
    const positions = this.positionsOf(run, this.costs.slack)
    this.costs.slack?.keep()
    const call = { symbol: grammar.firstCall + grammar.phraseCount, length: run.length }
    grammar.sequences.push(Array.from(text.subarray(positions[0], positions[0] + run.length)))
    for (const at of positions) {
      calls.set(at, call)
      this.taken.fill(1, at, at + run.length)
    }
    for (const index of new Set(positions.map((at) => this.owners[at]))) {
      const sequence: number[] = (grammar.sequences[index] = [])
      for (let at = this.owners.indexOf(index); text[at] < this.firstEnd; at += calls.get(at)?.length ?? 1)
        sequence.push(calls.get(at)?.symbol ?? text[at])
    }
    // New calls can deepen other sequences, and the rest of the round is judged by that.
    this.nesting = grammar.nesting()
  }
}

/** Later phrases take calls and content from earlier ones, which may then cost more than they save. */
function dropUnprofitable(grammar: Grammar, costs: PhraseCosts): void {
  const uses = grammar.useCounts()
  const useless = grammar.phrases.findIndex((content, phrase) => {
    const contentBytes = content.reduce((sum, symbol) => sum + symbolBytes(costs, symbol), 0)
    return savedBytes(contentBytes, uses[phrase], callBytes(costs, phrase)) < 0
  })
  if (useless < 0) return
  grammar.inline(useless)
  dropUnprofitable(grammar, costs)
}

export function findPhrases(roots: readonly (readonly number[])[], costs: PhraseCosts): Grammar {
  const grammar = new Grammar(roots, costs.tokenBytes.length)
  while (costs.maxDepth > 0 && grammar.phraseCount < costs.maxPhrases && new Round(grammar, costs).addBestPhrases())
    dropUnprofitable(grammar, costs)
  return grammar
}
