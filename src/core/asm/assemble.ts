import { Assembler } from './assembler'
import { ASSEMBLER_LIMITS } from './limits'
import { crossReference } from './lookup'
import { SourceFile } from './sourceFile'
import { emptyEntry } from './symbols'
import { Halt, type Block, type Name } from './syntax'
import type { AssembleOptions, Assembly } from './types'
import { float, integer, isNumber } from './values'

/** Assembles 6502 source in ACME's syntax. Bad source gives diagnostics, never an exception. */
export function assemble(source: string, options: AssembleOptions = {}): Assembly {
  const { fileName = 'source.asm', defines = {}, resolve } = options
  const assembler = new Assembler(resolve)
  const { symbols, diagnostics, files } = assembler

  try {
    define(assembler, defines)
    runPasses(assembler, files.addSource(fileName, source))
  } catch (halt) {
    if (!(halt instanceof Halt)) throw halt
    const span = assembler.statement ?? { file: new SourceFile(fileName, '', 0), start: 0, end: 0 }
    diagnostics.addHalt(span, halt.message, assembler.call)
  }

  const globals = new Map<string, number>()
  const lists = new Map<string, number[]>()
  for (const [name, { value }] of symbols.global.entries ?? []) {
    if (value?.type === 'integer' || value?.type === 'float') globals.set(name, value.number)
    if (value?.type === 'list')
      lists.set(
        name,
        value.items.filter(isNumber).map(({ number }) => number),
      )
  }
  return {
    ok: !diagnostics.hasErrors,
    origin: assembler.output.origin,
    bytes: assembler.output.bytes(),
    symbols: globals,
    lists,
    ...crossReference(symbols),
    lineScopes: new Map([...files.sources].map(([name, { file }]) => [name, file.scopes])),
    sourceMap: assembler.sourceMap,
    diagnostics: diagnostics.list(),
  }
}

function define({ symbols }: Assembler, defines: Readonly<Record<string, number>>): void {
  for (const [name, number] of Object.entries(defines)) {
    const value = Number.isSafeInteger(number) ? integer(number) : float(number)
    symbols.bind(symbols.global, name, { ...emptyEntry(), value, assignedInPass: 1 })
  }
}

/** Like ACME, goes on only while values are missing and each pass finds more of them. */
function runPasses(assembler: Assembler, main: Block): void {
  let missingBefore = Infinity
  for (;;) {
    assembler.runPass(main)
    const missing = assembler.unknownReads.length
    const mustRefill = assembler.pass === 1 && assembler.emptyByte !== undefined
    if (missing === 0 && !mustRefill) return
    if (missing >= missingBefore) return reportUnknownSymbols(assembler)
    if (assembler.pass === ASSEMBLER_LIMITS.passes) {
      assembler.statement = assembler.unknownReads[0].name
      throw new Halt(`Still unknown after ${ASSEMBLER_LIMITS.passes} passes; define symbols before those that use them`)
    }
    missingBefore = missing
  }
}

function reportUnknownSymbols(assembler: Assembler): void {
  // A symbol that only waits for an undefined one is not at fault.
  const neverDefined = assembler.unknownReads.filter(({ entry }) => entry.assignedInPass === 0)
  for (const { name, call } of neverDefined.length > 0 ? neverDefined : assembler.unknownReads) {
    assembler.call = call
    assembler.error(
      name,
      neverDefined.length > 0 ? notDefined(name) : `The value of "${name.text}" goes round in a circle`,
    )
  }
}

function notDefined({ text, reach }: Name): string {
  if (reach === 'forward') return `There is no "${text}" label below, in this zone or macro`
  if (reach === 'backward') return `There is no "${text}" label above, in this zone or macro`
  if (reach === 'local') return `"${text}" is not defined in this zone or macro`
  if (reach === 'cheap') return `"${text}" is not defined between the global labels around this line`
  return `"${text}" is not defined${/^a$/i.test(text) ? '; to shift the accumulator, give no operand' : ''}`
}
