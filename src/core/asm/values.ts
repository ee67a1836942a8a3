import { hex } from '../common/numbers'

// A number carries hints about its width, which choose between zero-page and absolute addressing.
/** Set by a postfix (+1, +2, +3) or by leading zeros. The widest wins. */
export const FORCE_8 = 1
export const FORCE_16 = 2
export const FORCE_24 = 4
export const FORCE_ANY = FORCE_8 | FORCE_16 | FORCE_24
/** It depends on a symbol that was once used before it had a value, so an earlier pass had to guess its width. */
export const GUESSED = 8
/** Whatever it turns out to be, it is a byte: `<x`, `>x`, a comparison. */
export const FITS_BYTE = 16

export interface NumberValue {
  /** 'unknown' may be known in a later pass; 'invalid' comes from an error that has been reported. */
  readonly type: 'integer' | 'float' | 'unknown' | 'invalid'
  readonly number: number
  readonly hints: number
  /** Integers have 64 bits. This is set for those that `number` can only round. */
  readonly exact: bigint | undefined
}

export interface StringValue {
  readonly type: 'string'
  /** One byte a character, not yet converted to any encoding. */
  readonly text: string
}

export interface ListValue {
  readonly type: 'list'
  readonly items: readonly Value[]
  /** Counting the contents of the lists and strings within. */
  readonly size: number
  readonly depth: number
}

export type Value = NumberValue | StringValue | ListValue

export const makeNumber = (type: NumberValue['type'], number: number, hints: number, exact?: bigint): NumberValue => ({
  type,
  number,
  hints,
  exact,
})

export const integer = (number: number, hints = 0): NumberValue => makeNumber('integer', number, hints)
export const float = (number: number, hints = 0): NumberValue => makeNumber('float', number, hints)
export const UNKNOWN = makeNumber('unknown', 0, GUESSED)
export const INVALID = makeNumber('invalid', 0, 0)

export const isNumber = (value: Value): value is NumberValue => value.type !== 'string' && value.type !== 'list'
export const isKnown = (value: Value): boolean => value.type !== 'unknown' && value.type !== 'invalid'

export const withHints = (value: NumberValue, hints: number): NumberValue =>
  hints === value.hints ? value : makeNumber(value.type, value.number, hints, value.exact)

export function fromBigInt(wide: bigint, hints = 0): NumberValue {
  const wrapped = BigInt.asIntN(64, wide)
  const number = Number(wrapped)
  return makeNumber('integer', number, hints, Number.isSafeInteger(number) ? undefined : wrapped)
}

export const toBigInt = (whole: NumberValue): bigint => whole.exact ?? BigInt(whole.number)

/** Rounds a float towards zero. One that no integer can hold becomes the lowest, as it does in ACME on x86. */
export function truncate(value: NumberValue): NumberValue {
  if (value.type !== 'float') return value
  const whole = Math.trunc(value.number) + 0
  if (Number.isSafeInteger(whole)) return integer(whole, value.hints)
  return fromBigInt(Math.abs(whole) < 2 ** 63 ? BigInt(whole) : 1n << 63n, value.hints)
}

export const low32Bits = (whole: NumberValue): number =>
  whole.exact === undefined ? whole.number | 0 : Number(BigInt.asIntN(32, whole.exact))

export function sizeOf(value: Value): number {
  if (value.type === 'list') return value.size
  return value.type === 'string' ? value.text.length : 0
}

export function makeList(items: readonly Value[]): ListValue {
  let size = items.length
  let depth = 1
  for (const item of items) {
    size += sizeOf(item)
    if (item.type === 'list') depth = Math.max(depth, item.depth + 1)
  }
  return { type: 'list', items, size, depth }
}

/** Whether two values are known to differ. What is still unknown differs from no number. */
export function differ(a: Value, b: Value): boolean {
  if (a.type === 'invalid' || b.type === 'invalid') return false
  if (a.type === 'string') return b.type !== 'string' || a.text !== b.text
  if (a.type === 'list') {
    if (b.type !== 'list' || a.items.length !== b.items.length) return true
    return a.items.some((item, index) => differ(item, b.items[index]))
  }
  if (!isNumber(b)) return true
  return isKnown(a) && isKnown(b) && (a.number !== b.number || (a.type === b.type && a.exact !== b.exact))
}

export const isFullyKnown = (value: Value): boolean =>
  value.type === 'list' ? value.items.every(isFullyKnown) : isKnown(value)

export const describeType = (value: Value): string => (isNumber(value) ? 'a number' : `a ${value.type}`)

export const formatAddress = (address: number): string => `$${hex(address, 4)}`

export function formatValue(value: Value): string {
  if (value.type === 'string') return value.text
  if (value.type === 'list') return `[${value.items.map(formatValue).join(', ')}]`
  if (!isKnown(value)) return '(unknown)'
  if (value.type === 'float' || value.exact !== undefined || value.number < 10) return `${value.exact ?? value.number}`
  return `${value.number} ($${hex(value.number)})`
}
