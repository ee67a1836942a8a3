/**
 * Sequences of symbols: first the roots, which are the tracks, then the phrases. A symbol below `firstCall` is a
 * token, and the others call phrase 0 and so on.
 */
export class Grammar {
  sequences: number[][]
  readonly rootCount: number

  constructor(
    roots: readonly (readonly number[])[],
    readonly firstCall: number,
  ) {
    this.sequences = roots.map((root) => [...root])
    this.rootCount = roots.length
  }

  get roots(): number[][] {
    return this.sequences.slice(0, this.rootCount)
  }

  get phrases(): number[][] {
    return this.sequences.slice(this.rootCount)
  }

  get phraseCount(): number {
    return this.sequences.length - this.rootCount
  }

  /** The sequence that a symbol calls; negative for a token. */
  calleeOf(symbol: number): number {
    return symbol < this.firstCall ? -1 : symbol - this.firstCall + this.rootCount
  }

  /** For each sequence, the most calls that are open while it runs, and the most that it opens itself. */
  nesting(): { depths: number[]; heights: number[] } {
    const depths = this.sequences.map(() => 0)
    const heights = this.sequences.map(() => -1)
    const calleesFirst: number[] = []
    const callees = this.sequences.map((sequence) =>
      sequence.filter((symbol) => symbol >= this.firstCall).map((call) => this.calleeOf(call)),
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

  /**
   * Plays every root through. Tokens get places in that order, with one place more after each root. Returns the
   * places at which each sequence begins, and how many tokens it stands for.
   */
  expand(onCall: (firstPlace: number, placeAfter: number, endsPhrase: boolean) => void): {
    starts: number[][]
    lengths: number[]
  } {
    const starts = this.sequences.map((): number[] => [])
    const lengths = this.sequences.map(() => 0)
    const play = (index: number, start: number): number => {
      const sequence = this.sequences[index]
      let place = start
      starts[index].push(start)
      for (let at = 0; at < sequence.length; at++)
        if (sequence[at] < this.firstCall) place++
        else
          onCall(
            place,
            (place = play(this.calleeOf(sequence[at]), place)),
            index >= this.rootCount && at === sequence.length - 1,
          )
      lengths[index] = place - start
      return place
    }
    for (let root = 0, place = 0; root < this.rootCount; root++) place = play(root, place) + 1
    return { starts, lengths }
  }

  /** How often each phrase's call stands in the sequences. */
  useCounts(): number[] {
    const uses = Array<number>(this.phraseCount).fill(0)
    for (const sequence of this.sequences)
      for (const symbol of sequence) if (symbol >= this.firstCall) uses[symbol - this.firstCall]++
    return uses
  }

  /** Puts a phrase's content in place of its calls. The phrases after it move down a number. */
  inline(phrase: number): void {
    const call = this.firstCall + phrase
    const [content] = this.sequences.splice(this.rootCount + phrase, 1)
    this.sequences = this.sequences.map((sequence) =>
      sequence
        .flatMap((symbol) => (symbol === call ? content : symbol))
        .map((symbol) => (symbol > call ? symbol - 1 : symbol)),
    )
  }
}
