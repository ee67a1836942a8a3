import { assign } from '../assignment'
import { STEPS } from '../limits'
import { parseExpression } from '../parse/expression'
import type { Scanner } from '../parse/scanner'
import type { Span } from '../sourceFile'
import { describeScope } from '../symbols'
import { Fault, type Action, type Name } from '../syntax'
import { restOfStatement } from './conditions'
import { setting, type Directive } from './directive'

/** Reads on from just after the equals sign. */
export function parseAssignment(scanner: Scanner, name: Name, kind: 'constant' | 'variable', force: number): Action {
  const start = scanner.at
  try {
    const expression = parseExpression(scanner)
    scanner.expectEnd()
    return (assembler) => assign(assembler, name, kind, assembler.value(expression), force)
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault
    scanner.budget.spend(STEPS.parsingFault)
    // The symbol still exists, so that one slip does not show as an error at each of its uses.
    scanner.at = start
    scanner.skipStatement()
    return (assembler) => assign(assembler, name, kind, assembler.error(fault.span, fault.message))
  }
}

function parseSet(scanner: Scanner): Action {
  const name = scanner.name()
  const force = scanner.postfix()
  scanner.expect('=')
  return parseAssignment(scanner, name, 'variable', force)
}

function parseZone(scanner: Scanner, keyword: Span): Action {
  scanner.peek()
  const scope = describeScope('zone', scanner.wordHere(), keyword)
  const block = scanner.optionalBraces()
  return setting(block, (assembler) => {
    const { symbols } = assembler
    const outer = symbols.local
    symbols.openLocal(scope)
    assembler.noteScopes(keyword.file, keyword.file.lineAt(keyword.start))
    return () => {
      symbols.local = outer
      if (block) assembler.noteScopes(block.file, block.file.lineAt(block.end))
    }
  })
}

function parseAddress(scanner: Scanner): Action {
  const block = scanner.optionalBraces() ?? restOfStatement(scanner)
  return (assembler) => assembler.runBlock(block)
}

export const SYMBOL_DIRECTIVES: Directive[] = [
  ['set', 'NAME = VALUE', 'Give a symbol a value, even if it has another', parseSet],
  ['zone zn', '[TITLE] [{ … }]', 'Start a new scope for .local and anonymous labels', parseZone],
  ['address addr', 'NAME = VALUE | { … }', 'Mark symbols as addresses; changes no bytes', parseAddress],
]
