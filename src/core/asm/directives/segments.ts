import { STEPS } from '../limits'
import { parseExpression } from '../parse/expression'
import type { Scanner } from '../parse/scanner'
import type { Span } from '../sourceFile'
import { Fault, type Action } from '../syntax'
import { formatAddress } from '../values'
import { byteValue } from './data'
import { setting, type Directive } from './directive'

const ALLOWS_UNDOCUMENTED = new Map([
  ['6502', false],
  ['6510', true],
  ['nmos6502', true],
])

/** `* = ADDRESS` */
export function parseOrigin(scanner: Scanner): Action {
  scanner.at++
  scanner.expect('=')
  const expression = parseExpression(scanner)
  const modifiers = new Set<string>()
  while (scanner.accept(',')) {
    const modifier = scanner.keyword(['overlay', 'invisible'])
    if (!modifier) throw scanner.expected('overlay or invisible')
    modifiers.add(modifier)
  }
  return (assembler) => {
    const { output } = assembler
    const address = assembler.integerNow(expression) ?? output.pc
    if (address < 0 || address > 0xffff) assembler.error(expression, `${address} is not an address from $0000 to $FFFF`)
    assembler.spend(STEPS.segment)
    assembler.endSegment()
    assembler.segment = expression
    if (output.startSegment(address & 0xffff, !modifiers.has('invisible')) && !modifiers.has('overlay')) {
      assembler.warn(
        expression,
        `This segment starts inside another, at ${formatAddress(output.cursor)}, and overwrites it`,
      )
    }
  }
}

function parsePseudoPc(scanner: Scanner): Action {
  const expression = parseExpression(scanner)
  const block = scanner.braces()
  return (assembler) => {
    const { output } = assembler
    output.relocated((assembler.integerNow(expression) ?? output.pc) | 0, () => assembler.runBlock(block))
  }
}

function parseInitialMemory(scanner: Scanner, keyword: Span): Action {
  const expression = parseExpression(scanner)
  return (assembler) => {
    if (assembler.pass > 1) return
    if (assembler.emptyByte !== undefined) assembler.warn(keyword, 'Only the first !initmem counts')
    else if (assembler.integerNow(expression) !== undefined) assembler.emptyByte = byteValue(assembler, expression)
  }
}

function parseXor(scanner: Scanner): Action {
  const expression = parseExpression(scanner)
  return setting(scanner.optionalBraces(), (assembler) => {
    const { output } = assembler
    const outer = output.xor
    output.xor ^= byteValue(assembler, expression)
    return () => (output.xor = outer)
  })
}

function parseProcessor(scanner: Scanner): Action {
  if (scanner.peek() === '') throw scanner.expected('6502, 6510 or nmos6502')
  const start = scanner.at
  const name = scanner.wordHere()
  const allows = ALLOWS_UNDOCUMENTED.get(name.toLowerCase())
  if (allows === undefined)
    throw new Fault(scanner.span(start), `!cpu ${name} is not supported; use 6502, 6510 or nmos6502`)
  return setting(scanner.optionalBraces(), (assembler) => {
    const outer = assembler.allowsUndocumented
    assembler.allowsUndocumented = allows
    return () => (assembler.allowsUndocumented = outer)
  })
}

export const SEGMENT_DIRECTIVES: Directive[] = [
  ['pseudopc', 'ADDRESS { … }', 'Assemble a block to run at another address', parsePseudoPc],
  ['initmem', 'VALUE', 'The byte for gaps between segments', parseInitialMemory],
  ['xor', 'VALUE [{ … }]', 'XOR all output with a value', parseXor],
  ['cpu', '6502 | 6510 [{ … }]', 'Choose the processor; 6510 allows the undocumented instructions', parseProcessor],
]
