import { branch, implied, withOperand, type Forms } from '../instruction'
import { OPERAND_SYNTAX, type AddressingMode, type OpcodeFacts } from '../opcodes'
import type { Span } from '../sourceFile'
import { Fault, type Action, type Expression } from '../syntax'
import { FORCE_16, FORCE_8 } from '../values'
import { parseExpression } from './expression'
import type { Scanner } from './scanner'

type Shape = keyof typeof SHAPES

/** How an operand is written, and the modes that this can mean: with one byte, and with two. */
const SHAPES = {
  '#n': ['immediate', undefined],
  address: ['zeroPage', 'absolute'],
  'address,x': ['zeroPageX', 'absoluteX'],
  'address,y': ['zeroPageY', 'absoluteY'],
  '(address)': [undefined, 'indirect'],
  '(address,x)': ['indirectX', undefined],
  '(address),y': ['indirectY', undefined],
  '(address),x': [undefined, undefined],
  '(address,y)': [undefined, undefined],
} as const satisfies Record<string, readonly (AddressingMode | undefined)[]>

/** Reads on from just after the mnemonic. */
export function parseInstruction(scanner: Scanner, facts: OpcodeFacts, mnemonic: Span): Action {
  const { modes } = facts
  if (modes.relative) return branch(modes.relative, parseExpression(scanner))
  const postfix = scanner.postfix()
  if (scanner.peek() === '') {
    if (modes.implied && !postfix) return implied(modes.implied)
    throw new Fault(mnemonic, `${facts.mnemonic} needs an operand: ${listOperands(facts)}`)
  }

  const [shape, operand] = parseOperand(scanner)
  const [short, long] = SHAPES[shape]
  const forms: Forms = { short: short && modes[short], long: long && modes[long] }
  const either = forms.short ?? forms.long
  if (!either) {
    throw new Fault(
      scanner.span(mnemonic.start),
      `${facts.mnemonic} cannot take ${shape}; it takes ${listOperands(facts)}`,
    )
  }
  const forced = postfix === FORCE_8 ? forms.short : postfix === FORCE_16 ? forms.long : undefined
  if (postfix && !forced) {
    throw new Fault(
      scanner.span(mnemonic.start),
      `${facts.mnemonic} ${shape} has no form of the width that the postfix asks for`,
    )
  }
  const run = withOperand(forms, forced, operand, shape[0] === '(')
  if (!either.undocumented) return run
  return (assembler) => {
    if (!assembler.allowsUndocumented) assembler.error(mnemonic, needs6510(`${facts.mnemonic} with an operand`))
    run(assembler)
  }
}

export const needs6510 = (what: string): string => `${what} is undocumented: put "!cpu 6510" above to allow it`

function parseOperand(scanner: Scanner): [Shape, Expression] {
  if (scanner.accept('#')) return ['#n', parseExpression(scanner)]
  if (scanner.peek() === '[') throw scanner.expected('an operand ([address] is for the 65816)')
  const start = scanner.at
  if (scanner.accept('(')) {
    const pointer = parseExpression(scanner)
    const inside = parseIndex(scanner)
    scanner.expect(')')
    if (inside) return [`(address${inside})`, pointer]
    if (scanner.peek() === '' || scanner.peek() === ',') return [`(address)${parseIndex(scanner)}`, pointer]
    // The brackets were only the start of a sum.
    scanner.at = start
  }
  const address = parseExpression(scanner)
  return [`address${parseIndex(scanner)}`, address]
}

function parseIndex(scanner: Scanner): '' | ',x' | ',y' {
  if (!scanner.accept(',')) return ''
  const register = scanner.keyword(['x', 'y'])
  if (!register) throw scanner.expected('x or y')
  return `,${register}`
}

function listOperands({ modes, undocumented }: OpcodeFacts): string {
  const usual = (Object.keys(modes) as AddressingMode[]).filter((mode) => modes[mode]?.undocumented === undocumented)
  return usual.map((mode) => OPERAND_SYNTAX[mode] || 'no operand').join(' | ')
}
