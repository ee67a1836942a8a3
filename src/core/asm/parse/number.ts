import { Fault } from '../syntax'
import { FORCE_16, FORCE_24, float, fromBigInt, integer, withHints, type NumberValue } from '../values'
import { isDigit, type Scanner } from './scanner'

const DIGITS_IN_A_BYTE: Record<number, number> = { 2: 8, 8: 3, 16: 2 }
const RADIX_NAMES: Record<number, string> = { 2: 'binary', 8: 'octal', 16: 'hexadecimal' }

/** 16 or more for what is no digit. Binary numbers may be drawn with . and #. */
function digitValue(code: number, radix: number): number {
  if (isDigit(code)) return code - 0x30
  if (radix === 2) return code === 0x2e ? 0 : code === 0x23 ? 1 : 16
  return (code | 0x20) >= 0x61 ? (code | 0x20) - 0x61 + 10 : 16
}

function readDigits(scanner: Scanner, radix: number): NumberValue {
  const { text, at: start } = scanner
  let number = 0
  for (let digit; (digit = digitValue(text.charCodeAt(scanner.at), radix)) < radix; scanner.at++) {
    number = number * radix + digit
  }
  if (Number.isSafeInteger(number)) return integer(number)
  // Every radix is even, so digits before the last 64 cannot reach the 64 bits that are kept.
  let wide = 0n
  for (let at = Math.max(start, scanner.at - 64); at < scanner.at; at++) {
    wide = wide * BigInt(radix) + BigInt(digitValue(text.charCodeAt(at), radix))
  }
  return fromBigInt(wide)
}

/** A whole list of plain bytes, as most data is, or else undefined with nothing read. It needs no expressions. */
export function parsePlainBytes(scanner: Scanner): number[] | undefined {
  const start = scanner.at
  const bytes: number[] = []
  do {
    const radix = scanner.accept('$') ? 16 : 10
    const digitsStart = scanner.at
    const { number } = readDigits(scanner, radix)
    if (scanner.at === digitsStart || number > 0xff || number < 0) break
    bytes.push(number)
    if (scanner.peek() === '') return bytes
  } while (scanner.accept(','))
  scanner.at = start
  return undefined
}

/** A number after $, %, &, 0x or 0b. Leading zeros ask for a wider address. */
export function parsePrefixedNumber(scanner: Scanner, prefixLength: number, radix: number): NumberValue {
  const start = scanner.at
  scanner.at += prefixLength
  const value = readDigits(scanner, radix)
  const digits = scanner.at - start - prefixLength
  if (digits === 0) throw new Fault(scanner.span(start), `Expected ${RADIX_NAMES[radix]} digits`)
  if (digits > 2 * DIGITS_IN_A_BYTE[radix]) return value.number < 0x10000 ? withHints(value, FORCE_24) : value
  return digits > DIGITS_IN_A_BYTE[radix] && value.number < 0x100 ? withHints(value, FORCE_16) : value
}

/** A number that starts with a digit or a decimal point. */
export function parseNumber(scanner: Scanner): NumberValue {
  const { text } = scanner
  if (text.startsWith('0x', scanner.at)) return parsePrefixedNumber(scanner, 2, 16)
  if (text.startsWith('0b', scanner.at)) return parsePrefixedNumber(scanner, 2, 2)
  const whole = readDigits(scanner, 10)
  if (text[scanner.at] !== '.') return whole
  // Digit by digit rather than correctly rounded: the last bit can decide a byte of a sine table.
  let number = whole.number
  let divisor = 1
  while (isDigit(text.charCodeAt(++scanner.at))) {
    number = 10 * number + (text.charCodeAt(scanner.at) - 0x30)
    divisor *= 10
  }
  return float(number / divisor)
}
