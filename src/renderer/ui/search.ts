/** The items whose text has every word of the query. Those in which the words begin words, and early, come first. */
export function searchItems<Item>(items: readonly Item[], query: string, textOf: (item: Item) => string): Item[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean)
  const MID_WORD_PENALTY = 1000
  const costOf = (text: string, word: string): number => {
    const atWordStart = ` ${text}`.indexOf(` ${word}`)
    if (atWordStart >= 0) return atWordStart
    return text.includes(word) ? MID_WORD_PENALTY : Infinity
  }
  return items
    .map((item) => ({ item, cost: words.reduce((sum, word) => sum + costOf(textOf(item).toLowerCase(), word), 0) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost)
    .map(({ item }) => item)
}
