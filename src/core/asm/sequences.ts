// What expressions can do with strings and lists. A string result is the reason why there is no value.
import { ASSEMBLER_LIMITS } from './limits'
import {
  FITS_BYTE,
  GUESSED,
  INVALID,
  describeType,
  differ,
  integer,
  isFullyKnown,
  isNumber,
  makeList,
  makeNumber,
  sizeOf,
  truncate,
  type Value,
} from './values'

export function withinLimits(value: Value): Value | string {
  const { sequenceLength, listDepth } = ASSEMBLER_LIMITS
  if (sizeOf(value) > sequenceLength) return `A ${value.type} is limited to ${sequenceLength} items`
  if (value.type === 'list' && value.depth > listDepth) return `Lists can be nested only ${listDepth} deep`
  return value
}

export function combineSequences(symbol: string, a: Value, b: Value): Value | string {
  if (a.type === 'invalid' || b.type === 'invalid') return INVALID
  if (symbol === '+') {
    if (a.type === 'string' && b.type === 'string') return withinLimits({ type: 'string', text: a.text + b.text })
    if (a.type === 'list' && b.type === 'list') return withinLimits(makeList(a.items.concat(b.items)))
  }
  if ((symbol === '==' || symbol === '!=') && a.type === b.type) {
    if (!isFullyKnown(a) || !isFullyKnown(b)) return makeNumber('unknown', 0, GUESSED | FITS_BYTE)
    return integer(Number(differ(a, b) === (symbol === '!=')), FITS_BYTE)
  }
  return `"${symbol}" cannot be used on ${describeType(a)} and ${describeType(b)}`
}

/** A negative index counts from the end. */
export function itemAt(sequence: Value, position: Value, encoding: Uint8Array): Value | string {
  if (sequence.type === 'invalid' || position.type === 'invalid') return INVALID
  if (isNumber(sequence)) return 'Only a list or string defined above can be indexed'
  if (!isNumber(position)) return `An index must be a number, not ${describeType(position)}`
  if (position.type === 'unknown') return 'An index must be known from the lines above'
  const index = truncate(position).number
  const { length } = sequence.type === 'list' ? sequence.items : sequence.text
  if (index < -length || index >= length) return `Index ${index} is outside this ${sequence.type} of ${length}`
  const at = index < 0 ? index + length : index
  return sequence.type === 'list' ? sequence.items[at] : integer(encoding[sequence.text.charCodeAt(at)], FITS_BYTE)
}

function lengthOf(value: Value): Value | string {
  if (isNumber(value)) return value.type === 'invalid' ? value : 'len() needs a list or string defined above'
  return integer(value.type === 'list' ? value.items.length : value.text.length)
}

export const SEQUENCE_FUNCTIONS = new Map<string, (value: Value) => Value | string>([
  ['len', lengthOf],
  ['is_number', (value) => integer(Number(isNumber(value)), FITS_BYTE)],
  ['is_list', (value) => integer(Number(value.type === 'list'), FITS_BYTE)],
  ['is_string', (value) => integer(Number(value.type === 'string'), FITS_BYTE)],
])
