import {
  BINARY_OPERATORS,
  COMPLEMENT,
  NEGATE,
  NUMBER_FUNCTIONS,
  PREFIX_OPERATORS,
  type BinaryOperator,
  type UnaryOperator,
} from '../arithmetic'
import { ASSEMBLER_LIMITS, STEPS } from '../limits'
import { SEQUENCE_FUNCTIONS } from '../sequences'
import { Fault, type Evaluator, type Expression, type Name } from '../syntax'
import { parseNumber, parsePrefixedNumber } from './number'
import * as operations from './operations'
import { isDigit, startsWord, type Scanner } from './scanner'

const LONGEST_OPERATOR = 3

export function parseExpression(scanner: Scanner): Expression {
  scanner.peek()
  const start = scanner.at
  const parser = new ExpressionParser(scanner)
  const evaluate = parser.above(0)
  const steps = 1 + STEPS.operator * parser.operators
  return { file: scanner.file, start, end: scanner.trimmedEnd(start), steps, evaluate }
}

class ExpressionParser {
  operators = 0

  constructor(private readonly scanner: Scanner) {}

  /** An operand and all that follows it through operators of more than this priority. */
  above(priority: number): Evaluator {
    const { scanner } = this
    scanner.peek()
    const start = scanner.at
    let left = this.operand()
    for (;;) {
      const next = scanner.peek()
      if (next === '' || next === ',' || next === ')') return left
      const before = scanner.at
      if (scanner.accept('[')) {
        const index = this.nested(0)
        scanner.expect(']')
        left = operations.indexed(scanner.span(start), left, index)
        continue
      }
      const operator = this.binaryOperator()
      if (!operator || operator.priority <= priority) {
        scanner.at = before
        return left
      }
      // Only the power groups to the right.
      const right = this.nested(operator.symbol === '^' ? operator.priority - 1 : operator.priority)
      left = operations.binary(scanner.span(start), operator, left, right)
    }
  }

  /** Counting what nests keeps both the parser and the closures within the stack. */
  private nested(priority: number): Evaluator {
    this.countOperator()
    return this.above(priority)
  }

  private countOperator(): void {
    const limit = ASSEMBLER_LIMITS.operatorsInExpression
    if (++this.operators <= limit) return
    throw new Fault(this.scanner.span(this.scanner.at), `An expression is limited to ${limit} operators and brackets`)
  }

  private binaryOperator(): BinaryOperator | undefined {
    const { scanner } = this
    const { text, at } = scanner
    if (startsWord(text.charCodeAt(at))) return BINARY_OPERATORS.get(scanner.wordHere().toLowerCase())
    for (let length = '<>=!'.includes(text[at]) ? LONGEST_OPERATOR : 1; length > 0; length--) {
      const symbol = text.slice(at, at + length)
      const operator = BINARY_OPERATORS.get(symbol)
      scanner.at = at + symbol.length
      if (operator) return operator
    }
    return undefined
  }

  private operand(): Evaluator {
    const { scanner } = this
    const first = scanner.peek()
    const start = scanner.at
    const code = first.charCodeAt(0)
    scanner.budget.spend(STEPS.parsedOperand)
    if (first === '$') return operations.constant(parsePrefixedNumber(scanner, 1, 16))
    if (isDigit(code) || (first === '.' && isDigit(scanner.text.charCodeAt(start + 1)))) {
      return operations.constant(parseNumber(scanner))
    }
    if (startsWord(code) || first === '.' || first === '@') return this.named(scanner.name())
    switch (first) {
      case '%':
        return operations.constant(parsePrefixedNumber(scanner, 1, 2))
      case '&':
        return this.afterAmpersand()
      case '*':
        scanner.at++
        return operations.programCounter
      case '(':
        return this.parenthesised()
      case '[':
        return this.list()
      case '"':
        return operations.constant({ type: 'string', text: scanner.quotedBytes() })
      case "'":
        return this.character()
      case '+':
        return operations.symbol(scanner.anonymousName())
      case '-':
        return this.afterMinus(scanner.anonymousName())
    }
    const prefix = PREFIX_OPERATORS.get(first)
    if (!prefix) throw scanner.expected('a value')
    scanner.at++
    return this.prefixed(start, prefix)
  }

  private prefixed(start: number, operator: UnaryOperator): Evaluator {
    const operand = this.nested(operator.priority)
    return operations.unary(this.scanner.span(start), operator, operand)
  }

  private named(name: Name): Evaluator {
    const { scanner } = this
    if (name.text.length === 3 && name.text.toLowerCase() === 'not') return this.prefixed(name.start, COMPLEMENT)
    if (scanner.text[scanner.at] !== '(') return operations.symbol(name)
    const onNumbers = NUMBER_FUNCTIONS.get(name.text.toLowerCase())
    if (onNumbers) return operations.unary(name, onNumbers, this.parenthesised())
    const onAnything = SEQUENCE_FUNCTIONS.get(name.text.toLowerCase())
    if (onAnything) return operations.call(name, this.parenthesised(), onAnything)
    throw new Fault(name, `Unknown function "${name.text}"`)
  }

  /** Minus signs are a backward label only where no value follows. */
  private afterMinus(signs: Name): Evaluator {
    if (',)'.includes(this.scanner.peek())) return operations.symbol(signs)
    if (signs.text.length % 2 === 1) return this.prefixed(signs.start, NEGATE)
    this.countOperator()
    return this.operand()
  }

  private afterAmpersand(): Evaluator {
    const { scanner } = this
    const start = scanner.at
    if (isDigit(scanner.text.charCodeAt(start + 1))) return operations.constant(parsePrefixedNumber(scanner, 1, 8))
    let levels = 0
    for (; scanner.accept('&'); levels++) this.countOperator()
    const name = scanner.accept('*') ? undefined : scanner.name()
    return operations.unrelocated(scanner.span(start), levels, name)
  }

  private parenthesised(): Evaluator {
    this.scanner.at++
    const inner = this.nested(0)
    this.scanner.expect(')')
    return inner
  }

  private list(): Evaluator {
    const { scanner } = this
    const start = scanner.at++
    this.countOperator()
    const items = scanner.peek() === ']' ? [] : scanner.commaSeparated(() => this.above(0))
    scanner.expect(']')
    return operations.list(scanner.span(start), items)
  }

  private character(): Evaluator {
    const start = this.scanner.at
    const text = this.scanner.quotedBytes()
    if (text.length === 1) return operations.character(text.charCodeAt(0))
    throw new Fault(this.scanner.span(start), 'Single quotes hold one character; text takes double quotes')
  }
}
