// Finds the runs of tokens that are worth storing once, as phrases that the tracks and other phrases call.
import { findRepeats, type Repeat } from './repeats'

export interface PhraseCosts {
  /** The bytes of each token. Symbols from `tokenBytes.length` up are calls, to phrase 0 and so on. */
  readonly tokenBytes: readonly number[]
  /** What a phrase costs beyond its content. */
  readonly overheadBytes: number
  readonly maxPhrases: number
  /** So many phrases can be called with one byte; the others take two. */
  readonly shortCalls: number
  /** How many calls may be open at once. */
  readonly maxDepth: number
}

export interface Grammar {
  readonly roots: number[][]
  /** The most often called first. */
  readonly phrases: number[][]
}

/** Sorting the suffixes is the slow part, so each sort yields all phrases within this share of the best one's gain. */
const GOOD_ENOUGH = 0.85

class PhraseFinder {
  /** The roots, then the phrases. */
  private sequences: number[][]
  private readonly rootCount: number
  private readonly firstCall: number

  constructor(
    roots: readonly (readonly number[])[],
    private readonly costs: PhraseCosts,
  ) {
    this.sequences = roots.map((root) => [...root])
    this.rootCount = roots.length
    this.firstCall = costs.tokenBytes.length
  }

  run(): Grammar {
    while (this.addBestPhrases()) this.dropUnprofitable()
    this.keepPhrases(this.byUse())
    return { roots: this.sequences.slice(0, this.rootCount), phrases: this.sequences.slice(this.rootCount) }
  }

  private get phraseCount(): number {
    return this.sequences.length - this.rootCount
  }

  private callBytes(phrase: number): number {
    return phrase < this.costs.shortCalls ? 1 : 2
  }

  private bytesOf(symbol: number): number {
    return symbol < this.firstCall ? this.costs.tokenBytes[symbol] : this.callBytes(symbol - this.firstCall)
  }

  /** For each sequence, the most calls that are open while it runs, and the most that it opens itself. */
  private nesting(): { depths: number[]; heights: number[] } {
    const depths = this.sequences.map(() => 0)
    const heights = this.sequences.map(() => -1)
    const calleesFirst: number[] = []
    const callees = this.sequences.map((sequence) =>
      sequence.filter((symbol) => symbol >= this.firstCall).map((call) => call - this.firstCall + this.rootCount),
    )
    const visit = (sequence: number): number => {
      if (heights[sequence] < 0) {
        heights[sequence] = callees[sequence].reduce((height, callee) => Math.max(height, visit(callee) + 1), 0)
        calleesFirst.push(sequence)
      }
      return heights[sequence]
    }
    this.sequences.forEach((_, sequence) => visit(sequence))
    for (const caller of calleesFirst.reverse())
      for (const callee of callees[caller]) depths[callee] = Math.max(depths[callee], depths[caller] + 1)
    return { depths, heights }
  }

  private addBestPhrases(): boolean {
    const { overheadBytes, maxPhrases, maxDepth } = this.costs
    if (this.phraseCount >= maxPhrases || maxDepth === 0) return false
    // One text of all sequences, each ended by a symbol of its own.
    const firstEnd = this.firstCall + this.phraseCount
    const text = new Int32Array(this.sequences.reduce((sum, sequence) => sum + sequence.length + 1, 0))
    const owners = new Int32Array(text.length)
    let filled = 0
    this.sequences.forEach((sequence, index) => {
      text.set(sequence, filled)
      owners.fill(index, filled, (filled += sequence.length + 1))
      text[filled - 1] = firstEnd + index
    })
    const bytesBefore = new Int32Array(text.length + 1)
    text.forEach((symbol, at) => (bytesBefore[at + 1] = bytesBefore[at] + this.bytesOf(symbol)))
    const { depths, heights } = this.nesting()
    const { order, repeats } = findRepeats(text, firstEnd + this.sequences.length)

    const gainOf = (at: number, length: number, count: number): number =>
      (count - 1) * (bytesBefore[at + length] - bytesBefore[at]) -
      count * this.callBytes(this.phraseCount) -
      overheadBytes
    const taken = new Uint8Array(text.length)
    const placesOf = (repeat: Repeat, length: number): number[] => {
      let height = 1
      for (const symbol of text.subarray(order[repeat.first], order[repeat.first] + length))
        if (symbol >= this.firstCall) height = Math.max(height, heights[symbol - this.firstCall + this.rootCount] + 2)
      const places: number[] = []
      let free = 0
      for (const at of order.slice(repeat.first, repeat.last + 1).sort()) {
        if (at < free || depths[owners[at]] + height > maxDepth || taken.subarray(at, at + length).includes(1)) continue
        places.push(at)
        free = at + length
      }
      return places
    }

    const candidates = repeats
      .map((repeat) => {
        const { length } = repeat
        const count = Math.min(repeat.last - repeat.first + 1, Math.floor(repeat.span / length) + 1)
        return { repeat, length, gain: gainOf(order[repeat.first], length, count) }
      })
      .filter(({ gain }) => gain > 0)
      .sort((a, b) => b.gain - a.gain)
    let bestGain = 0
    const contenders = []
    for (const candidate of candidates) {
      if (candidate.gain < bestGain * GOOD_ENOUGH) break
      const { repeat, length } = candidate
      candidate.gain = gainOf(order[repeat.first], length, placesOf(repeat, length).length)
      bestGain = Math.max(bestGain, candidate.gain)
      contenders.push(candidate)
    }
    if (bestGain <= 0) return false

    const calls = new Map<number, { symbol: number; length: number }>()
    const oldCount = this.sequences.length
    for (const { repeat, length, gain } of contenders.sort((a, b) => b.gain - a.gain)) {
      if (gain < bestGain * GOOD_ENOUGH || this.phraseCount >= maxPhrases) break
      const places = placesOf(repeat, length)
      if (gainOf(order[repeat.first], length, places.length) < gain) continue
      const call = { symbol: this.firstCall + this.phraseCount, length }
      this.sequences.push(Array.from(text.subarray(places[0], places[0] + length)))
      for (const at of places) {
        calls.set(at, call)
        taken.fill(1, at, at + length)
      }
      // New calls can deepen other sequences, so the rest of this round must be judged by the new nesting.
      this.rewrite(text, firstEnd, calls, oldCount)
      const nesting = this.nesting()
      Object.assign(depths, nesting.depths)
      Object.assign(heights, nesting.heights)
    }
    return true
  }

  private rewrite(
    text: Int32Array,
    firstEnd: number,
    calls: Map<number, { symbol: number; length: number }>,
    count: number,
  ): void {
    for (let index = 0, at = 0; index < count; index++, at++) {
      const sequence: number[] = (this.sequences[index] = [])
      while (text[at] < firstEnd) {
        const call = calls.get(at)
        sequence.push(call?.symbol ?? text[at])
        at += call?.length ?? 1
      }
    }
  }

  private useCounts(): number[] {
    const uses = Array<number>(this.phraseCount).fill(0)
    for (const sequence of this.sequences)
      for (const symbol of sequence) if (symbol >= this.firstCall) uses[symbol - this.firstCall]++
    return uses
  }

  private byUse(): number[] {
    const uses = this.useCounts()
    return uses.map((_, phrase) => phrase).sort((a, b) => uses[b] - uses[a])
  }

  /** Later phrases take calls and content from earlier ones, which may then cost more than they save. */
  private dropUnprofitable(): void {
    const uses = this.useCounts()
    const phrases = this.sequences.slice(this.rootCount)
    const useless = phrases.findIndex((content, phrase) => {
      const bytes = content.reduce((sum, symbol) => sum + this.bytesOf(symbol), 0)
      return (uses[phrase] - 1) * bytes - uses[phrase] * this.callBytes(phrase) - this.costs.overheadBytes < 0
    })
    if (useless < 0) return
    const call = this.firstCall + useless
    this.sequences = this.sequences.map((sequence) =>
      sequence.includes(call) ? sequence.flatMap((symbol) => (symbol === call ? phrases[useless] : symbol)) : sequence,
    )
    this.keepPhrases(phrases.map((_, phrase) => phrase).filter((phrase) => phrase !== useless))
    this.dropUnprofitable()
  }

  /** Renumbers the phrases to this order. */
  private keepPhrases(kept: number[]): void {
    const calls: number[] = []
    kept.forEach((phrase, place) => (calls[phrase] = this.firstCall + place))
    this.sequences = [
      ...this.sequences.slice(0, this.rootCount),
      ...kept.map((phrase) => this.sequences[this.rootCount + phrase]),
    ].map((sequence) => sequence.map((symbol) => (symbol < this.firstCall ? symbol : calls[symbol - this.firstCall])))
  }
}

export const findPhrases = (roots: readonly (readonly number[])[], costs: PhraseCosts): Grammar =>
  new PhraseFinder(roots, costs).run()
