import { STEPS } from '../limits'
import { parseExpression } from '../parse/expression'
import type { Scanner } from '../parse/scanner'
import type { Span } from '../sourceFile'
import { Fault, type Action } from '../syntax'
import { countNow } from './data'
import type { Directive } from './directive'

function parseSource(scanner: Scanner): Action {
  const name = scanner.fileName()
  return (assembler) => {
    assembler.spend(STEPS.file)
    assembler.runCalled(assembler.files.source(name))
  }
}

function parseBinary(scanner: Scanner): Action {
  const name = scanner.fileName()
  const [size, skip] = [0, 1].map(() =>
    scanner.accept(',') && scanner.peek() !== ',' && scanner.peek() !== '' ? parseExpression(scanner) : undefined,
  )
  return (assembler) => {
    assembler.spend(STEPS.file)
    const available = assembler.files.binary(name).subarray(skip ? countNow(assembler, skip) : 0)
    const count = size ? countNow(assembler, size) : available.length
    assembler.output.writeAll(available.subarray(0, count))
    if (count <= available.length) return
    assembler.warn(name, `The file has only ${available.length} of the ${count} bytes; the rest are 0`)
    assembler.output.fill(count - available.length, 0)
  }
}

function parseEndOfFile(scanner: Scanner, keyword: Span): Action {
  if (scanner.block.inBraces) throw new Fault(keyword, '!eof cannot stand inside { }')
  return (assembler) => (assembler.isAtEndOfFile = true)
}

/** Source never chooses what is written to disk. Nearly every ACME source has a !to, so it is let pass. */
function parseTo(scanner: Scanner, keyword: Span): Action {
  scanner.fileName()
  const format = scanner.accept(',') ? scanner.keyword(['cbm', 'plain', 'apple']) : 'cbm'
  if (!format) throw scanner.expected('cbm or plain')
  if (format === 'apple') throw new Fault(scanner.span(keyword.start), 'The apple format of !to is not supported')
  return (assembler) => {
    if (format === 'plain') assembler.warn(keyword, 'The plain format of !to is ignored: a .prg has a load address')
  }
}

function parseSymbolList(scanner: Scanner, keyword: Span): Action {
  scanner.fileName()
  return (assembler) => assembler.warn(keyword, '!symbollist is ignored: source cannot write files')
}

export const FILE_DIRECTIVES: Directive[] = [
  ['source src', '"FILE"', 'Assemble another file here', parseSource],
  ['binary bin', '"FILE" [, SIZE [, SKIP]]', 'The bytes of a file', parseBinary],
  ['endoffile eof', '', 'Ignore the rest of this file', parseEndOfFile],
  ['to', '"FILE", cbm', 'Accepted and ignored: the caller names the output', parseTo],
  ['symbollist sl', '"FILE"', 'Ignored, with a warning: source cannot write files', parseSymbolList],
]
