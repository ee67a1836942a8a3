export interface TextChange {
  /** Offsets in the old text. */
  readonly start: number
  readonly end: number
  readonly text: string
}

/** The one stretch of `before` that has to be replaced to give `after`. */
export function changeBetween(before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length)
  let start = 0
  while (start < shorter && before[start] === after[start]) start++
  let tail = 0
  while (tail < shorter - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) }
}
