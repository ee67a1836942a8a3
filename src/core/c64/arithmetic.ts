/** The 6502's status register, and its rarer arithmetic. Each function returns the new status * 256 + the result. */

export const CARRY = 0x01
export const ZERO = 0x02
export const NO_IRQ = 0x04
export const DECIMAL = 0x08
export const BREAK = 0x10
export const ALWAYS_SET = 0x20
export const OVERFLOW = 0x40
export const NEGATIVE = 0x80

const signAndZero = (byte: number): number => (byte & NEGATIVE) | (byte === 0 ? ZERO : 0)

const outcome = (status: number, flags: number, result: number): number =>
  (((status & ~(NEGATIVE | OVERFLOW | ZERO | CARRY)) | flags) << 8) | (result & 0xff)

/** Z comes from the binary sum; N and V are taken between the two digit corrections. */
export function addDecimal(a: number, value: number, status: number): number {
  const carry = status & CARRY
  let low = (a & 0x0f) + (value & 0x0f) + carry
  if (low > 9) low = ((low + 6) & 0x0f) + 0x10
  let sum = (a & 0xf0) + (value & 0xf0) + low
  const flags = ((a + value + carry) & 0xff ? 0 : ZERO) | (sum & NEGATIVE) | (((a ^ sum) & (value ^ sum) & 0x80) >> 1)
  if (sum >= 0xa0) sum += 0x60
  return outcome(status, flags | (sum > 0xff ? CARRY : 0), sum)
}

/** All the flags come from the binary difference. */
export function subtractDecimal(a: number, value: number, status: number): number {
  const borrow = ~status & CARRY
  const binary = a - value - borrow
  let low = (a & 0x0f) - (value & 0x0f) - borrow
  if (low < 0) low = ((low - 6) & 0x0f) - 0x10
  const difference = (a & 0xf0) - (value & 0xf0) + low
  const flags = signAndZero(binary & 0xff) | (((a ^ binary) & (a ^ value) & 0x80) >> 1) | (binary < 0 ? 0 : CARRY)
  return outcome(status, flags, difference < 0 ? difference - 0x60 : difference)
}

/** ARR: AND, then a rotation that passes through the adder, which sets C and V and corrects decimal digits. */
export function andRotate(a: number, value: number, status: number): number {
  const masked = a & value
  let result = (masked >> 1) | ((status & CARRY) << 7)
  const flags = signAndZero(result) | ((result ^ masked) & OVERFLOW)
  if (!(status & DECIMAL)) return outcome(status, flags | (masked >> 7), result)
  if ((masked & 0x0f) + (masked & 0x01) > 5) result = (result & 0xf0) | ((result + 6) & 0x0f)
  const carries = (masked & 0xf0) + (masked & 0x10) > 0x50
  return outcome(status, flags | (carries ? CARRY : 0), carries ? result + 0x60 : result)
}
