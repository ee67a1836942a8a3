import { ENCODINGS, PETSCII, RAW, SCREEN_CODES } from '../encodings'
import { parseExpression } from '../parse/expression'
import type { Scanner } from '../parse/scanner'
import { Fault, type Action, type Expression } from '../syntax'
import { writeValue } from './data'
import { setting, type Directive } from './directive'

const TABLE_BYTES = 256

function parseText(scanner: Scanner, encoding?: Uint8Array, xor?: Expression): Action {
  const expressions = scanner.commaSeparated(parseExpression)
  return (assembler) => {
    const layout = { bytes: 1, textXor: xor ? assembler.integer(xor).number : 0 }
    const outer = assembler.encoding
    assembler.encoding = encoding ?? outer
    for (const expression of expressions) writeValue(assembler, expression, assembler.value(expression), layout)
    assembler.encoding = outer
  }
}

function parseXoredText(scanner: Scanner): Action {
  const xor = parseExpression(scanner)
  scanner.expect(',')
  return parseText(scanner, SCREEN_CODES, xor)
}

function parseConversionTable(scanner: Scanner): Action {
  const builtIn = ENCODINGS.get(scanner.keyword([...ENCODINGS.keys()]) ?? '')
  if (!builtIn && scanner.peek() !== '"' && scanner.peek() !== '<')
    throw scanner.expected('raw, pet, scr or a file name')
  const source = builtIn ?? scanner.fileName()
  return setting(scanner.optionalBraces(), (assembler) => {
    const outer = assembler.encoding
    if (source instanceof Uint8Array) assembler.encoding = source
    else {
      const table = assembler.files.binary(source)
      if (table.length < TABLE_BYTES)
        throw new Fault(source, `A table has ${TABLE_BYTES} bytes, and this has ${table.length}`)
      assembler.encoding = table
    }
    return () => (assembler.encoding = outer)
  })
}

export const TEXT_DIRECTIVES: Directive[] = [
  ['text tx', '"TEXT", …', 'Text in the encoding that !convtab chose', (scanner) => parseText(scanner)],
  ['raw', '"TEXT", …', 'Text as it is', (scanner) => parseText(scanner, RAW)],
  ['pet', '"TEXT", …', 'Text as PETSCII', (scanner) => parseText(scanner, PETSCII)],
  ['scr', '"TEXT", …', 'Text as screen codes', (scanner) => parseText(scanner, SCREEN_CODES)],
  ['scrxor', 'VALUE, "TEXT", …', 'Text as screen codes, each XORed with a value', parseXoredText],
  [
    'convtab ct',
    'raw | pet | scr | "FILE" [{ … }]',
    'Choose the encoding of !text and of characters',
    parseConversionTable,
  ],
]
