// JSON laid out for people and for git: a list has one item a line, and an object of plain values stays on one.

const INDENT = '  '
const SHORT_ITEM_LENGTH = 200

/** Text that is already JSON. */
export class Verbatim {
  constructor(readonly json: string) {}
}

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Unlike join, concatenation does not copy long texts, which would otherwise happen at every level of nesting. */
const chain = (items: readonly string[], separator: string): string =>
  items.every((item) => item.length < SHORT_ITEM_LENGTH)
    ? items.join(separator)
    : items.reduce((text, item) => text + separator + item)

/** Fields that are undefined are left out. `depth` is how far the value's first line is indented. */
export function formatJson(value: unknown, depth = 0): string {
  if (value instanceof Verbatim) return value.json
  if (!isNested(value)) return JSON.stringify(value)
  const inner = `\n${INDENT.repeat(depth + 1)}`
  const outer = `\n${INDENT.repeat(depth)}`
  if (Array.isArray(value)) {
    const items = value.map((item) => formatJson(item, depth + 1))
    return items.length === 0 ? '[]' : `[${inner}${chain(items, `,${inner}`)}${outer}]`
  }
  const entries = Object.entries(value).filter(([, field]) => field !== undefined)
  const items = entries.map(([key, field]) => `${JSON.stringify(key)}: ${formatJson(field, depth + 1)}`)
  if (items.length === 0) return '{}'
  return entries.some(([, field]) => isNested(field))
    ? `{${inner}${chain(items, `,${inner}`)}${outer}}`
    : `{ ${items.join(', ')} }`
}

/** Formats each immutable part once, so that saving after an edit costs little more than the edit. */
export function formattedOnce<Part extends object>(
  depth: number,
  toJson: (part: Part) => unknown,
): (part: Part) => Verbatim {
  const known = new WeakMap<Part, Verbatim>()
  return (part) => {
    const formatted = known.get(part) ?? new Verbatim(formatJson(toJson(part), depth))
    known.set(part, formatted)
    return formatted
  }
}
