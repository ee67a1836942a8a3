// The closures that an expression is built from.
import { applyBinary, applyUnary, type BinaryOperator, type UnaryOperator } from '../arithmetic'
import type { Assembler } from '../assembler'
import { STEPS } from '../limits'
import { combineSequences, itemAt, withinLimits } from '../sequences'
import type { Span } from '../sourceFile'
import type { Evaluator, Name } from '../syntax'
import { FITS_BYTE, describeType, integer, isNumber, makeList, sizeOf, type Value } from '../values'

const orError = (assembler: Assembler, span: Span, result: Value | string): Value =>
  typeof result === 'string' ? assembler.error(span, result) : result

export const constant =
  (value: Value): Evaluator =>
  () =>
    value

export const symbol =
  (name: Name): Evaluator =>
  (assembler) =>
    assembler.read(name)

export const programCounter: Evaluator = ({ output }) => integer(output.pc)

export const character =
  (code: number): Evaluator =>
  ({ encoding }) =>
    integer(encoding[code], FITS_BYTE)

export function binary(span: Span, operator: BinaryOperator, left: Evaluator, right: Evaluator): Evaluator {
  return (assembler) => {
    const a = left(assembler)
    const b = right(assembler)
    if (!isNumber(a) || !isNumber(b)) {
      assembler.spend(sizeOf(a) + sizeOf(b))
      return orError(assembler, span, combineSequences(operator.symbol, a, b))
    }
    if (operator.symbol === '^' && b.number > 8) assembler.spend(STEPS.power)
    else if (Math.abs(a.number) + Math.abs(b.number) > 2 ** 31) assembler.spend(STEPS.wideOperator)
    return orError(assembler, span, applyBinary(operator, a, b))
  }
}

export function unary(span: Span, operator: UnaryOperator, operand: Evaluator): Evaluator {
  return call(span, operand, (value) =>
    isNumber(value) ? applyUnary(operator, value) : `"${operator.symbol}" cannot be used on ${describeType(value)}`,
  )
}

export function call(span: Span, argument: Evaluator, apply: (value: Value) => Value | string): Evaluator {
  return (assembler) => orError(assembler, span, apply(argument(assembler)))
}

export function list(span: Span, items: readonly Evaluator[]): Evaluator {
  return (assembler) => {
    assembler.spend(items.length)
    return orError(assembler, span, withinLimits(makeList(items.map((item) => item(assembler)))))
  }
}

export function indexed(span: Span, sequence: Evaluator, index: Evaluator): Evaluator {
  return (assembler) => orError(assembler, span, itemAt(sequence(assembler), index(assembler), assembler.encoding))
}

/** `&label`, or `&*` without a name: the address outside as many !pseudopc blocks as there are ampersands. */
export function unrelocated(span: Span, levels: number, name: Name | undefined): Evaluator {
  return (assembler) => {
    const value = name ? assembler.read(name) : programCounter(assembler)
    if (value.type === 'invalid') return value
    let { relocation } = name ? assembler.symbols.entry(name) : assembler.output
    let offset = 0
    for (let level = 0; level < levels && isNumber(value); level++) {
      if (!relocation) return assembler.error(span, 'Each "&" needs a !pseudopc block around a label defined above')
      offset += relocation.offset
      relocation = relocation.outer
    }
    if (!isNumber(value)) return assembler.error(span, '"&" needs a label')
    return integer((value.number - offset) & 0xffff, value.hints)
  }
}
