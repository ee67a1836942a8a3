import type { Assembler } from '../assembler'
import { STEPS } from '../limits'
import { parseExpression } from '../parse/expression'
import type { Scanner } from '../parse/scanner'
import { Halt, type Action, type Block } from '../syntax'
import { formatValue, sizeOf } from '../values'
import type { Directive, DirectiveParser } from './directive'

/** Undefined after an error. */
export type Condition = (assembler: Assembler) => boolean | undefined

const TESTS = ['if', 'ifdef', 'ifndef'] as const
type Test = (typeof TESTS)[number]

export function parseCondition(scanner: Scanner, wanted = true): Condition {
  const expression = parseExpression(scanner)
  return (assembler) => {
    const value = assembler.integerNow(expression)
    return value === undefined ? undefined : (value !== 0) === wanted
  }
}

function parseTest(scanner: Scanner, test: Test): Condition {
  if (test === 'if') return parseCondition(scanner)
  const name = scanner.name()
  return (assembler) => {
    assembler.spend(1)
    const entry = assembler.symbols.find(name)
    if (entry) assembler.symbols.noteUse(name, entry)
    return (entry?.value !== undefined && entry.value.type !== 'unknown') === (test === 'ifdef')
  }
}

export function restOfStatement(scanner: Scanner): Block {
  const start = scanner.at
  scanner.skipStatement()
  return { file: scanner.file, start, end: scanner.at, inBraces: scanner.block.inBraces }
}

function parseIf(scanner: Scanner, first: Test): Action {
  const branches: { condition: Condition; block: Block }[] = []
  for (let test: Test | undefined = first; ; test = scanner.keyword(TESTS)) {
    scanner.budget.spend(STEPS.parsedStatement)
    const condition = test ? parseTest(scanner, test) : () => true
    const isBare = first !== 'if' && branches.length === 0 && scanner.peek() !== '{'
    branches.push({ condition, block: isBare ? restOfStatement(scanner) : scanner.braces() })
    if (!test || !scanner.keyword(['else'])) break
  }
  return (assembler) => {
    let isSettled = false
    for (const { condition, block } of branches) {
      // ACME works out even the conditions after the one that held, and source that passes here should pass there.
      const isMet = condition(assembler)
      if (isMet && !isSettled) assembler.runBlock(block)
      isSettled ||= isMet !== false
    }
  }
}

function message(severity: 'warning' | 'error' | 'serious'): DirectiveParser {
  return (scanner, keyword) => {
    const parts = scanner.commaSeparated(parseExpression)
    const span = scanner.span(keyword.start)
    return (assembler) => {
      const texts = parts.map((part) => {
        const value = assembler.value(part)
        assembler.spend(4 * (1 + sizeOf(value)))
        return formatValue(value)
      })
      if (severity === 'serious') throw new Halt(texts.join(''))
      if (severity === 'error') assembler.error(span, texts.join(''))
      else assembler.warn(span, texts.join(''))
    }
  }
}

export const CONDITION_DIRECTIVES: Directive[] = [
  ['if', 'CONDITION { … } [else { … }]', 'Assemble a block if a value is not 0', (scanner) => parseIf(scanner, 'if')],
  [
    'ifdef',
    'NAME { … } [else { … }]',
    'Assemble a block if a symbol has a value',
    (scanner) => parseIf(scanner, 'ifdef'),
  ],
  [
    'ifndef',
    'NAME { … } [else { … }]',
    'Assemble a block if a symbol has no value',
    (scanner) => parseIf(scanner, 'ifndef'),
  ],
  ['warn', '"TEXT", VALUE, …', 'Show a warning', message('warning')],
  ['error', '"TEXT", VALUE, …', 'Report an error', message('error')],
  ['serious', '"TEXT", VALUE, …', 'Report an error and stop', message('serious')],
]
