import type { Assembler } from '../assembler'
import { assign } from '../assignment'
import { STEPS } from '../limits'
import { parseExpression } from '../parse/expression'
import type { Scanner } from '../parse/scanner'
import { describeScope, type Macro } from '../symbols'
import { Fault, type Action, type Expression, type Name } from '../syntax'
import type { Directive } from './directive'

/** Macros may share a name if they differ in this. */
const signatureOf = (byReference: readonly boolean[]): string => byReference.map((is) => (is ? '~' : 'v')).join('')

function parseMacro(scanner: Scanner): Action {
  const name = scanner.name()
  const parameters =
    scanner.peek() === '{'
      ? []
      : scanner.commaSeparated(() => ({ byReference: scanner.accept('~'), name: scanner.name() }))
  const body = scanner.braces()
  const signature = signatureOf(parameters.map(({ byReference }) => byReference))
  const written = parameters.map((parameter) => (parameter.byReference ? '~' : '') + parameter.name.text)
  return (assembler) => {
    if (assembler.pass > 1) return
    const scope = assembler.symbols.scopeOf(name)
    scope.macros ??= new Map()
    const namesakes = scope.macros.get(name.text) ?? new Map<string, Macro>()
    const earlier = namesakes.get(signature)?.site.name
    if (earlier) {
      throw new Fault(
        name,
        `Macro "${name.text}" is already defined, at ${earlier.file.name}:${earlier.file.lineAt(earlier.start)}`,
      )
    }
    assembler.spend(STEPS.macro)
    const site = assembler.symbols.site(name, 'macro', written)
    scope.macros.set(
      name.text,
      namesakes.set(signature, { site, parameters, body, scope: describeScope('macro', name.text, name) }),
    )
    assembler.noteScopes(body.file, body.file.lineAt(body.end))
  }
}

export function parseMacroCall(scanner: Scanner): Action {
  scanner.at++
  const name = scanner.name()
  const line = name.file.lineAt(name.start)
  const operands: (Name | Expression)[] =
    scanner.peek() === ''
      ? []
      : scanner.commaSeparated(() => (scanner.accept('~') ? scanner.name() : parseExpression(scanner)))
  const signature = signatureOf(operands.map((operand) => 'reach' in operand))
  let hasFailed = false
  return (assembler) => {
    // A later pass would find a macro that is defined further down, and everything after it would move.
    if (hasFailed && assembler.pass > 1) return
    const namesakes = assembler.symbols.scopeOf(name).macros?.get(name.text)
    const macro = namesakes?.get(signature)
    if (macro) return expand(assembler, macro, name, line, operands)
    hasFailed = true
    const [other] = namesakes?.values() ?? []
    if (!other) throw new Fault(name, `Macro "${name.text}" is not defined above`)
    throw new Fault(name, `Macro "${name.text}" takes ${other.site.parameters?.join(', ') || 'no arguments'}`)
  }
}

function expand(assembler: Assembler, macro: Macro, name: Name, line: number, operands: (Name | Expression)[]): void {
  const { symbols, call } = assembler
  const { local, cheap } = symbols
  assembler.spend(STEPS.macro + STEPS.assignment * operands.length)
  symbols.noteUse(name, macro)
  const given = operands.map((operand) => {
    if (!('reach' in operand)) return assembler.value(operand)
    const entry = symbols.entry(operand)
    symbols.noteUse(operand, entry)
    return entry
  })

  assembler.noteScopes(name.file, line)
  symbols.openLocal(macro.scope)
  symbols.openCheap(macro.scope)
  assembler.call = { macro: name.text, file: name.file.name, line, calledFrom: call }
  macro.parameters.forEach((parameter, index) => {
    const argument = given[index]
    if ('type' in argument) assign(assembler, parameter.name, 'parameter', argument)
    else {
      symbols.site(parameter.name, 'parameter')
      symbols.bind(symbols.scopeOf(parameter.name), parameter.name.text, argument)
    }
  })
  assembler.runCalled(macro.body)
  assembler.call = call
  symbols.local = local
  symbols.cheap = cheap
}

export const MACRO_DIRECTIVES: Directive[] = [
  ['macro', 'NAME [.PARAMETER, …] { … }', 'Define a macro, to be called as +NAME', parseMacro],
]
