// ACME's operators on numbers: 64-bit integers that wrap round, and doubles.
import {
  FITS_BYTE,
  FORCE_ANY,
  GUESSED,
  float,
  fromBigInt,
  integer,
  low32Bits,
  makeNumber,
  toBigInt,
  truncate,
  type NumberValue,
} from './values'

/** A string is the reason why there is no result. */
type Result = NumberValue | string

export interface BinaryOperator {
  readonly symbol: string
  readonly priority: number
  readonly givesByte: boolean
  readonly apply: (a: NumberValue, b: NumberValue, hints: number) => Result
}

export interface UnaryOperator {
  readonly symbol: string
  readonly priority: number
  readonly givesByte: boolean
  readonly apply: (a: NumberValue, hints: number) => Result
}

type Apply = BinaryOperator['apply']
type OnDoubles = (a: number, b: number) => number
type OnBigInts = (a: bigint, b: bigint) => bigint

const anyFloat = (a: NumberValue, b: NumberValue): boolean => a.type === 'float' || b.type === 'float'
const is32Bits = (value: NumberValue): boolean => (value.number | 0) === value.number

/** `quick` serves while the operands have 32 bits and the result is exact in a double. */
function onIntegers(quick: OnDoubles, wide: OnBigInts): Apply {
  return (left, right, hints) => {
    const a = truncate(left)
    const b = truncate(right)
    const result = is32Bits(a) && is32Bits(b) ? quick(a.number, b.number) : NaN
    return Number.isSafeInteger(result) ? integer(result + 0, hints) : fromBigInt(wide(toBigInt(a), toBigInt(b)), hints)
  }
}

function orFloats(onFloats: OnDoubles, whole: Apply): Apply {
  return (a, b, hints) => (anyFloat(a, b) ? float(onFloats(a.number, b.number), hints) : whole(a, b, hints))
}

const onEither = (quick: OnDoubles, wide: OnBigInts): Apply => orFloats(quick, onIntegers(quick, wide))

function dividing(apply: Apply): Apply {
  return (a, b, hints) => (b.number === 0 ? 'Division by zero' : apply(a, b, hints))
}

function comparing(test: (a: number | bigint, b: number | bigint) => boolean): Apply {
  return (a, b, hints) =>
    integer(Number(anyFloat(a, b) ? test(a.number, b.number) : test(a.exact ?? a.number, b.exact ?? b.number)), hints)
}

function wrappingPower(base: bigint, exponent: bigint): bigint {
  let result = 1n
  for (; exponent > 0n; exponent >>= 1n, base = BigInt.asIntN(64, base * base)) {
    if (exponent & 1n) result = BigInt.asIntN(64, result * base)
  }
  return result
}

const wholePower = onIntegers((a, b) => Math.round(a ** b), wrappingPower)
const power = orFloats(Math.pow, (a, b, hints) =>
  b.number < 0 ? 'An integer cannot be raised to a negative power; make one side a float' : wholePower(a, b, hints),
)
const wholeQuotient = onIntegers(
  (a, b) => Math.trunc(a / b),
  (a, b) => a / b,
)
const quotient = dividing(orFloats((a, b) => a / b, wholeQuotient))
const truncatedQuotient: Apply = (a, b, hints) => {
  const result = quotient(a, b, hints)
  return typeof result === 'string' ? result : truncate(result)
}
const wholeRemainder = dividing(
  onIntegers(
    (a, b) => a % b,
    (a, b) => a % b,
  ),
)
const remainder: Apply = (a, b, hints) => wholeRemainder(a, truncate(b), hints)

/** Shifting a float scales it. Counts wrap as in ACME on x86: at 64 for an integer, at 32 for a float going right. */
function shifting(scale: (a: number, count: NumberValue) => number, whole: Apply): Apply {
  return (a, b, hints) => (a.type === 'float' ? float(scale(a.number, truncate(b)), hints) : whole(a, b, hints))
}

const shiftLeft = shifting(
  (a, count) => a * 2 ** count.number,
  onIntegers(
    (a, b) => a * 2 ** (b & 63),
    (a, b) => a << (b & 63n),
  ),
)
const shiftRight = shifting(
  (a, count) => a / (1 << low32Bits(count)),
  onIntegers(
    (a, b) => a >> Math.min(31, b & 63),
    (a, b) => a >> (b & 63n),
  ),
)
const shiftRightLogical = onIntegers(
  (a, b) => (a < 0 ? NaN : a >> Math.min(31, b & 63)),
  (a, b) => BigInt.asUintN(64, a) >> (b & 63n),
)

const BINARY_ROWS: [spellings: string, priority: number, apply: Apply, givesByte?: boolean][] = [
  ['^', 12, power],
  [
    '*',
    10,
    onEither(
      (a, b) => a * b,
      (a, b) => a * b,
    ),
  ],
  ['/', 10, quotient],
  ['div', 10, truncatedQuotient],
  ['% mod', 10, remainder],
  [
    '+',
    9,
    onEither(
      (a, b) => a + b,
      (a, b) => a + b,
    ),
  ],
  [
    '-',
    9,
    onEither(
      (a, b) => a - b,
      (a, b) => a - b,
    ),
  ],
  ['<< asl lsl', 8, shiftLeft],
  ['>> asr', 8, shiftRight],
  ['>>> lsr', 8, shiftRightLogical],
  ['<=', 6, comparing((a, b) => a <= b), true],
  ['<', 6, comparing((a, b) => a < b), true],
  ['>=', 6, comparing((a, b) => a >= b), true],
  ['>', 6, comparing((a, b) => a > b), true],
  ['!= <> ><', 5, comparing((a, b) => a !== b), true],
  ['== =', 4, comparing((a, b) => a === b), true],
  [
    '& and',
    3,
    onIntegers(
      (a, b) => a & b,
      (a, b) => a & b,
    ),
  ],
  [
    'xor eor',
    2,
    onIntegers(
      (a, b) => a ^ b,
      (a, b) => a ^ b,
    ),
  ],
  [
    '| or',
    1,
    onIntegers(
      (a, b) => a | b,
      (a, b) => a | b,
    ),
  ],
]

export const BINARY_OPERATORS = new Map<string, BinaryOperator>(
  BINARY_ROWS.flatMap(([spellings, priority, apply, givesByte = false]) => {
    const symbols = spellings.split(' ')
    return symbols.map((symbol) => [symbol, { symbol: symbols[0], priority, givesByte, apply }] as const)
  }),
)

function unary(symbol: string, priority: number, apply: UnaryOperator['apply'], givesByte = false): UnaryOperator {
  return { symbol, priority, givesByte, apply }
}

const byteOf = (symbol: string, shift: number): UnaryOperator =>
  unary(symbol, 7, (a, hints) => integer((low32Bits(truncate(a)) >> shift) & 0xff, hints), true)

export const NEGATE = unary('-', 11, (a, hints) =>
  a.exact === undefined ? makeNumber(a.type, 0 - a.number, hints) : fromBigInt(-a.exact, hints),
)
export const COMPLEMENT = unary('!', 13, (a, hints) => fromBigInt(~toBigInt(truncate(a)), hints))
export const PREFIX_OPERATORS = new Map(
  [COMPLEMENT, byteOf('<', 0), byteOf('>', 8), byteOf('^', 16)].map((operator) => [operator.symbol, operator]),
)

const FUNCTION_PRIORITY = 16

function trigonometric(symbol: string, calculate: (x: number) => number, limit = Infinity): UnaryOperator {
  return unary(symbol, FUNCTION_PRIORITY, (a, hints) =>
    Math.abs(a.number) > limit ? `${symbol}() needs a value from -1 to 1` : float(calculate(a.number), hints),
  )
}

export const NUMBER_FUNCTIONS = new Map(
  [
    trigonometric('sin', Math.sin),
    trigonometric('cos', Math.cos),
    trigonometric('tan', Math.tan),
    trigonometric('arcsin', Math.asin, 1),
    trigonometric('arccos', Math.acos, 1),
    trigonometric('arctan', Math.atan),
    unary('int', FUNCTION_PRIORITY, truncate),
    unary('float', FUNCTION_PRIORITY, (a) => float(a.number, a.hints)),
    unary('address', FUNCTION_PRIORITY, (a) => a),
    unary('addr', FUNCTION_PRIORITY, (a) => a),
  ].map((operator) => [operator.symbol, operator]),
)

const resultHints = (hints: number, givesByte: boolean): number =>
  givesByte ? (hints & GUESSED) | FITS_BYTE : hints & (GUESSED | FORCE_ANY)

export function applyBinary(operator: BinaryOperator, a: NumberValue, b: NumberValue): Result {
  const hints = resultHints(a.hints | b.hints, operator.givesByte)
  if (a.type === 'invalid' || b.type === 'invalid') return makeNumber('invalid', 0, hints)
  if (a.type === 'unknown' || b.type === 'unknown') return makeNumber('unknown', 0, hints)
  return operator.apply(a, b, hints)
}

export function applyUnary(operator: UnaryOperator, a: NumberValue): Result {
  const hints = resultHints(a.hints, operator.givesByte)
  return a.type === 'invalid' || a.type === 'unknown' ? makeNumber(a.type, 0, hints) : operator.apply(a, hints)
}
