import { Dice } from './randomSong'

type Choices = Record<string, readonly unknown[]>
type Combination<Of extends Choices> = { [Key in keyof Of]: Of[Key][number] }

/** A few combinations in which each value of each option meets each value of every other. */
export function pairwise<Of extends Choices>(choices: Of) {
  const keys = Object.keys(choices)
  const pairsOf = (picks: number[]) =>
    picks.flatMap((pick, a) => picks.slice(a + 1).map((other, b) => `${a}=${pick} ${a + 1 + b}=${other}`))
  const sizes = keys.map((key) => choices[key].length)
  const pairCount = sizes.reduce(
    (sum, size, a) => sum + size * sizes.slice(a + 1).reduce((rest, other) => rest + other, 0),
    0,
  )
  const dice = new Dice(1)
  const covered = new Set<string>()
  const combinations: Combination<Of>[] = []
  while (covered.size < pairCount) {
    const [{ picks, news }] = dice
      .list(200, 200, () => sizes.map((size) => dice.between(0, size - 1)))
      .map((picks) => ({ picks, news: pairsOf(picks).filter((pair) => !covered.has(pair)) }))
      .sort((a, b) => b.news.length - a.news.length)
    for (const pair of news) covered.add(pair)
    if (news.length > 0)
      combinations.push(
        Object.fromEntries(keys.map((key, index) => [key, choices[key][picks[index]]])) as Combination<Of>,
      )
  }
  return combinations
}
