import { assign } from '../assignment'
import { parseDirective } from '../directives'
import { parseMacroCall } from '../directives/macros'
import { parseOrigin } from '../directives/segments'
import { parseAssignment } from '../directives/symbols'
import { STEPS, type Budget } from '../limits'
import { OPCODES, type OpcodeFacts } from '../opcodes'
import { describeScope } from '../symbols'
import { Fault, type Action, type Block, type Name, type Statement } from '../syntax'
import { integer } from '../values'
import { needs6510, parseInstruction } from './instruction'
import { Scanner, startsWord } from './scanner'

/** A statement that cannot be parsed becomes one that reports its fault, if it is ever reached. */
export function parseBlock(block: Block, budget: Budget): Statement[] {
  const scanner = new Scanner(block, budget)
  const statements: Statement[] = []
  while (scanner.nextStatement()) parseInto(statements, scanner, 'first')
  return statements
}

/** 'label' and 'instruction' settle how to read an undocumented mnemonic. */
type Position = 'first' | 'afterLabel' | 'label' | 'instruction'

function parseInto(statements: Statement[], scanner: Scanner, position: Position): void {
  const start = scanner.at
  const add = (kind: Statement['kind'], run: Action): void => {
    const { file, budget } = scanner
    budget.spend(STEPS.parsedStatement)
    statements.push({ file, start, end: scanner.trimmedEnd(start), line: file.lineAt(start), kind, run })
  }
  try {
    const parsed = parseHead(scanner, position)
    if ('reach' in parsed) {
      add('data', defineLabel(parsed, scanner))
      if (scanner.peek() !== '') parseInto(statements, scanner, 'afterLabel')
    } else {
      scanner.expectEnd()
      add(parsed.kind, parsed.run)
    }
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault
    scanner.budget.spend(STEPS.parsingFault)
    scanner.at = start
    scanner.skipStatement()
    add('data', (assembler) => assembler.error(fault.span, fault.message))
  }
}

/** A whole command, or the name of a label. */
function parseHead(scanner: Scanner, position: Position): Pick<Statement, 'kind' | 'run'> | Name {
  const first = scanner.peek()
  const start = scanner.at
  if (first === '!') return { kind: 'data', run: parseDirective(scanner) }
  if (first === '*') return { kind: 'data', run: parseOrigin(scanner) }
  if (first === '+' && startsName(scanner.text[start + 1] ?? '')) return { kind: 'data', run: parseMacroCall(scanner) }
  if ((first === '+' || first === '-') && position !== 'afterLabel') return scanner.anonymousName()
  if (first === '}') throw new Fault({ file: scanner.file, start, end: start + 1 }, 'This "}" closes no block')
  if (!startsName(first)) throw scanner.expected('an instruction, a directive or a label')

  const name = scanner.name()
  const facts = name.text.length === 3 && position !== 'label' ? OPCODES.get(name.text.toLowerCase()) : undefined
  if (facts?.undocumented && position !== 'instruction')
    return { kind: 'code', run: byProcessor(scanner, name, facts, position) }
  if (facts) return { kind: 'code', run: parseInstruction(scanner, facts, name) }
  if (position === 'afterLabel') throw new Fault(name, `Unknown instruction "${name.text}"`)

  const force = scanner.postfix()
  if (scanner.accept('=')) return { kind: 'data', run: parseAssignment(scanner, name, 'constant', force) }
  if (force || !canFollowLabel(scanner, name)) throw new Fault(name, notAnInstruction(name))
  return name
}

const startsName = (character: string): boolean =>
  character === '.' || character === '@' || startsWord(character.charCodeAt(0))

/** In `ldz #1` or `ldz count` the fault is the first word, though it could be a label. */
function canFollowLabel(scanner: Scanner, label: Name): boolean {
  const next = scanner.peek()
  if (next === '' || next === '!' || next === '*' || next === '+') return true
  const start = scanner.at
  const word = scanner.wordHere()
  scanner.at = start
  return OPCODES.has(word.toLowerCase()) || (startsName(next) && (label.reach !== 'global' || !isIndented(label)))
}

function notAnInstruction({ text }: Name): string {
  if (text.toLowerCase() === 'else') return '"else" must be on the line of the "}" before it'
  return `Unknown instruction "${text}"${text[0] === '.' ? '; directives start with "!"' : ''}`
}

const isIndented = ({ file, start }: Name): boolean => file.text[start - 1] === ' ' || file.text[start - 1] === '\t'

/** An undocumented mnemonic is an ordinary name until `!cpu 6510`, so it is read both ways. */
function byProcessor(scanner: Scanner, name: Name, facts: OpcodeFacts, position: Position): Action {
  const asName: Statement[] = []
  const asInstruction: Statement[] = []
  if (position === 'first' && canFollowName(scanner)) {
    scanner.at = name.start
    parseInto(asName, scanner, 'label')
  }
  scanner.at = name.start
  parseInto(asInstruction, scanner, 'instruction')
  return (assembler) => {
    if (assembler.allowsUndocumented) assembler.runStatements(asInstruction)
    else if (asName.length > 0) assembler.runStatements(asName)
    else assembler.error(name, needs6510(facts.mnemonic))
  }
}

/** Leaves the scanner anywhere in the statement. */
function canFollowName(scanner: Scanner): boolean {
  const next = scanner.peek()
  if (next === '+') return startsName(scanner.text[scanner.at + 1] ?? '')
  return next === '' || next === '=' || next === '!' || OPCODES.has(scanner.wordHere().toLowerCase())
}

function defineLabel(name: Name, scanner: Scanner): Action {
  // A mistyped instruction without an operand looks just like this.
  const isSuspect =
    name.reach === 'global' && isIndented(name) && scanner.peek() === '' && scanner.text[scanner.at] !== ':'
  const cheapScope = name.reach === 'global' ? describeScope('cheap', name.text, name) : undefined
  return (assembler) => {
    const { output, symbols } = assembler
    if (isSuspect)
      assembler.warn(name, `"${name.text}" is taken as a label; if it is one, start it in the first column`)
    assign(assembler, name, 'label', integer(output.pc)).relocation = output.relocation
    if (cheapScope) symbols.openCheap(cheapScope)
    else if (name.reach === 'forward') symbols.passForwardLabel(name)
  }
}
