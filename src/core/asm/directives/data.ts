import type { Assembler } from '../assembler'
import { MEMORY_BYTES } from '../output'
import { parseExpression } from '../parse/expression'
import { parsePlainBytes } from '../parse/number'
import type { Scanner } from '../parse/scanner'
import { Fault, type Action, type Expression } from '../syntax'
import { integer, low32Bits, truncate, type Value } from '../values'
import type { Directive, DirectiveParser } from './directive'

const NOP = 0xea

export interface Layout {
  readonly bytes: number
  readonly isBigEndian?: boolean
  /** Set where strings of any length may stand: their characters are XORed with it. */
  readonly textXor?: number
}

export function writeValue(assembler: Assembler, expression: Expression, value: Value, layout: Layout): void {
  const { output, encoding } = assembler
  const { bytes, isBigEndian, textXor } = layout
  if (value.type === 'list') {
    assembler.spend(value.items.length)
    for (const item of value.items) writeValue(assembler, expression, item, layout)
  } else if (value.type === 'string') {
    if (textXor === undefined && value.text.length > 1)
      assembler.error(expression, 'For more than one character use !text')
    for (let index = 0; index < value.text.length; index++) {
      const code = encoding[value.text.charCodeAt(index)]
      if (textXor === undefined) writeValue(assembler, expression, integer(code), layout)
      else output.write(code ^ textXor)
    }
    assembler.spend(value.text.length)
  } else {
    const whole = truncate(value)
    assembler.checkFits(expression, whole, bytes)
    const bits = low32Bits(whole)
    for (let index = 0; index < bytes; index++) output.write(bits >> (8 * (isBigEndian ? bytes - 1 - index : index)))
  }
}

function numbers(bytes: number, isBigEndian = false): DirectiveParser {
  const layout = { bytes, isBigEndian }
  return (scanner) => {
    const plain = bytes === 1 ? parsePlainBytes(scanner) : undefined
    if (plain) return ({ output }) => output.writeAll(plain)
    const expressions = scanner.commaSeparated(parseExpression)
    return (assembler) => {
      for (const expression of expressions) writeValue(assembler, expression, assembler.value(expression), layout)
    }
  }
}

export function byteValue(assembler: Assembler, expression: Expression): number {
  const value = assembler.integer(expression)
  assembler.checkFits(expression, value, 1)
  return value.number & 0xff
}

export function countNow(assembler: Assembler, expression: Expression): number {
  const count = assembler.integerNow(expression) ?? 0
  if (count < 0) throw new Fault(expression, `A count cannot be negative, and this is ${count}`)
  return count
}

const optionalArgument = (scanner: Scanner): Expression | undefined =>
  scanner.accept(',') ? parseExpression(scanner) : undefined

function parseHex(scanner: Scanner): Action {
  const bytes: number[] = []
  while (scanner.peek() !== '') {
    const pair = scanner.text.slice(scanner.at, scanner.at + 2)
    if (!/^[\da-f]{2}$/i.test(pair)) throw scanner.expected('two hexadecimal digits')
    bytes.push(parseInt(pair, 16))
    scanner.at += 2
  }
  return ({ output }) => output.writeAll(bytes)
}

function parseFill(scanner: Scanner): Action {
  const count = parseExpression(scanner)
  const value = optionalArgument(scanner)
  return (assembler) => assembler.output.fill(countNow(assembler, count), value ? byteValue(assembler, value) : 0)
}

function parseSkip(scanner: Scanner): Action {
  const count = parseExpression(scanner)
  return (assembler) => assembler.output.skip(countNow(assembler, count))
}

function parseAlign(scanner: Scanner): Action {
  const maskExpression = parseExpression(scanner)
  scanner.expect(',')
  const goalExpression = parseExpression(scanner)
  const value = optionalArgument(scanner)
  return (assembler) => {
    const mask = assembler.integerNow(maskExpression)
    const goal = assembler.integerNow(goalExpression)
    if (mask === undefined || goal === undefined) return
    const { output } = assembler
    let count = 0
    while (count < MEMORY_BYTES && ((output.pc + count) & mask) !== goal) count++
    assembler.spend(count >> 3)
    if (count === MEMORY_BYTES) throw new Fault(goalExpression, `No address AND ${mask} equals ${goal}`)
    output.fill(count, value ? byteValue(assembler, value) : NOP)
  }
}

export const DATA_DIRECTIVES: Directive[] = [
  ['byte by 8 08', 'VALUE, …', 'Bytes', numbers(1)],
  ['word wo 16 le16', 'VALUE, …', '16-bit values, low byte first', numbers(2)],
  ['24 le24', 'VALUE, …', '24-bit values, low byte first', numbers(3)],
  ['32 le32', 'VALUE, …', '32-bit values, low byte first', numbers(4)],
  ['be16', 'VALUE, …', '16-bit values, high byte first', numbers(2, true)],
  ['be24', 'VALUE, …', '24-bit values, high byte first', numbers(3, true)],
  ['be32', 'VALUE, …', '32-bit values, high byte first', numbers(4, true)],
  ['hex h', 'DIGITS', 'Bytes as bare pairs of hexadecimal digits', parseHex],
  ['fill fi', 'COUNT [, VALUE]', 'One byte many times; 0 unless given', parseFill],
  ['skip', 'COUNT', 'Leave bytes as they are', parseSkip],
  ['align', 'MASK, GOAL [, VALUE]', 'Fill until the address AND MASK equals GOAL; with nop unless given', parseAlign],
]
