import { assign } from '../assignment'
import { parseExpression } from '../parse/expression'
import type { Scanner } from '../parse/scanner'
import { Fault, type Action, type Block, type Expression, type Name } from '../syntax'
import { integer } from '../values'
import { parseCondition, type Condition } from './conditions'
import { countNow } from './data'
import type { Directive } from './directive'

const always: Condition = () => true

function parseFor(scanner: Scanner): Action {
  const counter = scanner.name()
  const force = scanner.postfix()
  if (!force && scanner.keyword(['in'])) return forEachItem(counter, parseExpression(scanner), scanner.braces())
  if (!scanner.accept(',')) throw scanner.expected('"," or "in"')
  const first = parseExpression(scanner)
  const last = scanner.accept(',') ? parseExpression(scanner) : undefined
  const body = scanner.braces()
  return (assembler) => {
    if (!last) assembler.warn(first, 'This is the old form of !for; write "!for NAME, FIRST, LAST"')
    const from = last ? assembler.integerNow(first) : 1
    const to = last ? assembler.integerNow(last) : countNow(assembler, first)
    if (from === undefined || to === undefined) return
    const step = last && to < from ? -1 : 1
    for (let value = from; value !== to + step; value += step) {
      assign(assembler, counter, 'variable', integer(value), force)
      assembler.runBlock(body)
    }
    assign(assembler, counter, 'variable', integer(last ? to + step : to), force)
  }
}

function forEachItem(variable: Name, expression: Expression, body: Block): Action {
  return (assembler) => {
    const sequence = assembler.value(expression)
    if (sequence.type === 'invalid') return
    if (sequence.type !== 'list' && sequence.type !== 'string')
      throw new Fault(expression, 'Expected a list or string defined above')
    for (const item of sequence.type === 'list' ? sequence.items : sequence.text) {
      const value = typeof item === 'string' ? integer(assembler.encoding[item.charCodeAt(0)]) : item
      assign(assembler, variable, 'variable', value)
      assembler.runBlock(body)
    }
  }
}

function repeat(before: Condition, body: Block, after: Condition): Action {
  return (assembler) => {
    while (before(assembler)) {
      assembler.runBlock(body)
      if (!after(assembler)) return
    }
  }
}

function parseLoopCondition(scanner: Scanner): Condition {
  const keyword = scanner.keyword(['while', 'until'])
  return keyword ? parseCondition(scanner, keyword === 'while') : always
}

const parseDo = (scanner: Scanner): Action =>
  repeat(parseLoopCondition(scanner), scanner.braces(), parseLoopCondition(scanner))

const parseWhile = (scanner: Scanner): Action =>
  repeat(scanner.peek() === '{' ? always : parseCondition(scanner), scanner.braces(), always)

export const LOOP_DIRECTIVES: Directive[] = [
  ['for', 'NAME, FIRST, LAST { … } | NAME in LIST { … }', 'Assemble a block once for each value', parseFor],
  ['while', 'CONDITION { … }', 'Repeat a block while a value is not 0', parseWhile],
  [
    'do',
    '[while | until CONDITION] { … } [while | until CONDITION]',
    'Repeat a block, testing before or after it',
    parseDo,
  ],
]
