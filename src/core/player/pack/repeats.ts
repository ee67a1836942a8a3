/** A run of symbols that stands in a text more than once, at `order[first]` to `order[last]`. */
export interface Repeat {
  readonly length: number
  readonly first: number
  readonly last: number
  /** From the earliest place to the latest, which bounds how many fit without overlapping. */
  readonly span: number
}

/** The text's suffixes in sorted order, by prefix doubling with counting sorts. Symbols are below `alphabetSize`. */
function sortSuffixes(text: Int32Array, alphabetSize: number): { order: Int32Array; rank: Int32Array } {
  const count = text.length
  const order = new Int32Array(count)
  const bySecondHalf = order.map((_, index) => index)
  const starts = new Int32Array(Math.max(alphabetSize, count) + 1)
  let rank = text.slice()
  let nextRank = new Int32Array(count)
  for (let half = 0, rankCount = alphabetSize; ; half = half * 2 || 1) {
    starts.fill(0, 0, rankCount + 1)
    for (let at = 0; at < count; at++) starts[rank[at] + 1]++
    for (let value = 1; value <= rankCount; value++) starts[value] += starts[value - 1]
    for (let index = 0; index < count; index++) order[starts[rank[bySecondHalf[index]]]++] = bySecondHalf[index]
    rankCount = 0
    for (let index = 0; index < count; index++) {
      const at = order[index]
      const before = order[index - 1]
      // The text ends in a symbol of its own, so suffixes that rank alike both reach past `half`.
      if (index === 0 || rank[at] !== rank[before] || rank[at + half] !== rank[before + half]) rankCount++
      nextRank[at] = rankCount - 1
    }
    ;[rank, nextRank] = [nextRank, rank]
    if (rankCount === count) return { order, rank }
    const next = half * 2 || 1
    let filled = 0
    for (let at = Math.max(0, count - next); at < count; at++) bySecondHalf[filled++] = at
    for (let index = 0; index < count; index++) if (order[index] >= next) bySecondHalf[filled++] = order[index] - next
  }
}

/** How many symbols each sorted suffix shares with the one before it (Kasai's method). */
function sharedLengths(text: Int32Array, order: Int32Array, rank: Int32Array): Int32Array {
  const shared = new Int32Array(text.length + 1)
  for (let at = 0, length = 0; at < text.length; at++, length = Math.max(0, length - 1)) {
    if (rank[at] === 0) continue
    const before = order[rank[at] - 1]
    while (text[at + length] === text[before + length]) length++
    shared[rank[at]] = length
  }
  return shared
}

/** Every run that cannot be made longer without losing a place. The text's last symbol must stand only there. */
export function findRepeats(text: Int32Array, alphabetSize: number): { order: Int32Array; repeats: Repeat[] } {
  const { order, rank } = sortSuffixes(text, alphabetSize)
  const shared = sharedLengths(text, order, rank)
  const repeats: Repeat[] = []
  const open = [{ length: 0, first: 0, earliest: 0, latest: 0 }]
  for (let index = 1; index <= text.length; index++) {
    let first = index - 1
    let earliest = order[first]
    let latest = earliest
    for (let top = open[open.length - 1]; ; top = open[open.length - 1]) {
      if (shared[index] > top.length) {
        open.push({ length: shared[index], first, earliest, latest })
        break
      }
      earliest = top.earliest = Math.min(top.earliest, earliest)
      latest = top.latest = Math.max(top.latest, latest)
      if (shared[index] === top.length) break
      first = open.pop()!.first
      repeats.push({ length: top.length, first, last: index - 1, span: latest - earliest })
    }
  }
  return { order, repeats }
}
