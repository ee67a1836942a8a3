import { Diagnostics } from './diagnostics'
import { RAW } from './encodings'
import { Files } from './files'
import { ASSEMBLER_LIMITS, STEPS } from './limits'
import { Output } from './output'
import { parseBlock } from './parse/statement'
import type { Span } from './sourceFile'
import { SymbolTable, type SymbolEntry } from './symbols'
import { Fault, Halt, type Block, type Expression, type Name, type Statement } from './syntax'
import type { MacroCall, Resolver, SourceMapEntry } from './types'
import { INVALID, UNKNOWN, describeType, integer, isKnown, truncate, type NumberValue, type Value } from './values'

interface UnknownRead {
  name: Name
  entry: SymbolEntry
  call: MacroCall | undefined
}

/** The state of one assembly, and what statements need in order to run. */
export class Assembler {
  readonly symbols = new SymbolTable(this)
  readonly diagnostics = new Diagnostics()
  readonly files: Files
  pass = 0
  /** From !initmem. It takes effect with the next pass. */
  emptyByte: number | undefined
  output = new Output(0)
  sourceMap: SourceMapEntry[] = []
  unknownReads: UnknownRead[] = []
  encoding = RAW
  allowsUndocumented = false
  /** Set by !eof until its file has been left. */
  isAtEndOfFile = false
  call: MacroCall | undefined
  statement: Span | undefined
  segment: Span | undefined
  private callDepth = 0
  private blockDepth = 0
  private steps = 0
  private readonly unsolvable = new Set<Expression>()

  constructor(resolve: Resolver | undefined) {
    this.files = new Files(resolve)
  }

  runPass(main: Block): void {
    this.spend(STEPS.pass)
    this.pass++
    this.output = new Output(this.emptyByte ?? 0)
    this.sourceMap = []
    this.unknownReads = []
    this.encoding = RAW
    this.allowsUndocumented = false
    this.symbols.startPass()
    this.runCalled(main)
    this.endSegment()
  }

  /** Runs a file or a macro's body. */
  runCalled(block: Block): void {
    if (this.callDepth++ > ASSEMBLER_LIMITS.callDepth) {
      throw new Halt(`Macros and !source are nested more than ${ASSEMBLER_LIMITS.callDepth} deep; does one use itself?`)
    }
    this.runBlock(block)
    this.isAtEndOfFile = false
    this.callDepth--
  }

  runBlock(block: Block): void {
    if (this.blockDepth++ > ASSEMBLER_LIMITS.blockDepth) {
      throw new Halt(`Blocks are nested more than ${ASSEMBLER_LIMITS.blockDepth} deep`)
    }
    this.spend(STEPS.statement)
    this.runStatements((block.statements ??= parseBlock(block, this)))
    this.blockDepth--
  }

  runStatements(statements: readonly Statement[]): void {
    const outer = this.statement
    for (let index = 0; index < statements.length && !this.isAtEndOfFile; index++) {
      const statement = statements[index]
      this.statement = statement
      this.spend(STEPS.statement)
      try {
        statement.run(this)
      } catch (fault) {
        if (!(fault instanceof Fault)) throw fault
        this.error(fault.span, fault.message)
      }
      if (this.output.pending > 0) this.mapOutput(statement)
      if (this.pass === 1) this.noteScopes(statement.file, statement.line)
    }
    this.statement = outer
  }

  noteScopes({ scopes }: Span['file'], line: number): void {
    scopes.local[line] ||= this.symbols.local.info.id
    scopes.cheap[line] ||= this.symbols.cheap.info.id
  }

  endSegment(): void {
    const overlap = this.output.endSegment()
    if (overlap && this.segment) this.warn(this.segment, overlap)
  }

  spend(steps: number): void {
    this.steps += steps
    if (this.steps > ASSEMBLER_LIMITS.steps) {
      throw new Halt(`Stopped at the limit of ${ASSEMBLER_LIMITS.steps} steps; is there a loop or macro without end?`)
    }
  }

  error(span: Span, message: string): NumberValue {
    this.spend(STEPS.diagnostic)
    this.diagnostics.add('error', span, message, this.pass, this.call)
    return INVALID
  }

  warn(span: Span, message: string): void {
    this.spend(STEPS.diagnostic)
    this.diagnostics.add('warning', span, message, this.pass, this.call)
  }

  read(name: Name, entry = this.symbols.entry(name)): Value {
    const value = (entry.value ??= UNKNOWN)
    if (value.type === 'unknown') {
      this.spend(STEPS.unknownSymbol)
      this.unknownReads.push({ name, entry, call: this.call })
    }
    if (this.pass === 1) this.symbols.noteUse(name, entry)
    return value
  }

  value(expression: Expression): Value {
    this.spend(expression.steps)
    return expression.evaluate(this)
  }

  /** An integer, or a number that is not known. A string of one character stands for its code. */
  integer(expression: Expression): NumberValue {
    const value = this.value(expression)
    if (value.type === 'string' && value.text.length === 1) return integer(this.encoding[value.text.charCodeAt(0)])
    if (value.type !== 'string' && value.type !== 'list') return truncate(value)
    return this.error(expression, `Expected a number or one character, not ${describeType(value)}`)
  }

  /** For a value that decides what is assembled, and so cannot wait for a later pass. Undefined after an error. */
  integerNow(expression: Expression): number | undefined {
    // Were a later pass to succeed here, everything below would move and be reported too.
    if (this.pass > 1 && this.unsolvable.has(expression)) return undefined
    const readsBefore = this.unknownReads.length
    const value = this.integer(expression)
    if (isKnown(value)) return value.number
    this.unsolvable.add(expression)
    const reads = this.unknownReads.splice(readsBefore)
    for (const { name } of reads) this.error(name, `"${name.text}" must have its value before this line`)
    if (value.type === 'unknown' && reads.length === 0) this.error(expression, 'This must be known before this line')
    return undefined
  }

  /** Takes both signed and unsigned values. */
  checkFits(span: Span, value: NumberValue, bytes: number): void {
    const limit = 1 << (8 * bytes)
    if (bytes < 4 && (value.number >= limit || value.number < -limit / 2)) {
      this.error(span, `${value.exact ?? value.number} does not fit in ${8 * bytes} bits`)
    }
  }

  private mapOutput(statement: Statement): void {
    const { output } = this
    if (!output.hasOrigin) this.error(statement, 'No address is set yet: put a line like "* = $1000" above')
    output.hasOrigin = true
    this.sourceMap.push({
      file: statement.file.name,
      line: statement.line,
      address: output.cursor - output.pending,
      runAddress: output.pc & 0xffff,
      length: output.pending,
      kind: statement.kind,
      calledFrom: this.call,
    })
    this.spend(STEPS.sourceMapEntry + (output.pending >> 2))
    output.endStatement()
  }
}
