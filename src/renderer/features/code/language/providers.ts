// Hovers, completion and go to definition, from the latest assembly.
import { type Definition, definitionsInScope, DIRECTIVES, OPCODES, symbolAt } from '@core/asm'
import { fileOf, uriOf } from '../editor/models'
import { type editor, type IDisposable, type IPosition, languages, Range } from '../editor/monaco'
import type { Code } from '../useCode'
import { describeSidRegister } from './sidRegisters'
import { CONFIGURATION, LANGUAGE, TOKENS } from './syntax'
import { definitionDetail, describeDefinition, describeDirective, describeOpcode } from './words'

/** A statement begins a line, or follows a label in its first column, a brace or a colon. */
const STATEMENT_START = /(^\S*\s+|[{:]\s*)$/
const MACRO_CALL_START = /(^|^\S*\s+|[{:]\s*)\+$/

/** What the cursor or the pointer is on. */
interface Spot {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly word: string
  /** The line up to the word. */
  readonly before: string
  readonly lineText: string
  readonly range: Range
}

function spotAt(model: editor.ITextModel, position: IPosition): Spot | undefined {
  const { lineNumber: line, column } = position
  const { word = '', startColumn = column, endColumn = column } = model.getWordAtPosition(position) ?? {}
  const lineText = model.getLineContent(line)
  const before = lineText.slice(0, startColumn - 1)
  const file = fileOf(model.uri)
  if (file === undefined || before.includes(';')) return undefined
  return { file, line, column, word, before, lineText, range: new Range(line, startColumn, line, endColumn) }
}

/** Lines that this song leaves out, or that have moved since the last assembly, are looked up by name. */
function definitionAt(code: Code, { file, line, column, word, before }: Spot): Definition | undefined {
  const assembly = code.listingOf(file)?.assembly
  if (!assembly) return undefined
  const exact = symbolAt(assembly, file, line, column)
  if (exact && (exact.name === word || word === '')) return exact
  const isMacro = MACRO_CALL_START.test(before)
  return definitionsInScope(assembly, file, line).find(
    ({ name, kind }) => name === word && (kind === 'macro') === isMacro,
  )
}

function hoverTexts(code: Code, spot: Spot): (string | undefined)[] {
  const word = spot.word.toLowerCase()
  const register = (address = NaN): string | undefined => describeSidRegister(address, code.chipAddresses)
  const { bytes = [] } = code.listingOf(spot.file)?.lines.get(spot.file)?.get(spot.line) ?? {}
  const operand = bytes.length === 3 ? bytes[1] | (bytes[2] << 8) : undefined
  const definition = definitionAt(code, spot)
  if (definition)
    return [
      describeDefinition(definition, code.texts.get(definition.file) ?? ''),
      register(operand) ?? register(definition.value),
    ]
  if (word.startsWith('$')) return [register(parseInt(word.slice(1), 16))]
  const opcode = OPCODES.get(word)
  const directive = DIRECTIVES.find(({ name, aliases }) => name === word || aliases.includes(word))
  return [opcode && describeOpcode(opcode), directive && describeDirective(directive)]
}

function completions(code: Code, spot: Spot): languages.CompletionItem[] {
  const { CompletionItemKind: Kind } = languages
  const { file, line, column, before, word } = spot
  // A lone sign is not yet a word.
  const sign = word === '' ? (/[!.@]$/.exec(before)?.[0] ?? '') : ''
  const range = new Range(line, spot.range.startColumn - sign.length, line, column)
  const item = (kind: languages.CompletionItemKind, label: string, description: string): languages.CompletionItem => ({
    kind,
    label: { label, description },
    insertText: label,
    range,
  })
  if ((sign + word).startsWith('!')) return DIRECTIVES.map(({ name, syntax }) => item(Kind.Keyword, name, syntax))
  if (before === '' || word.startsWith('$') || /^\d/.test(word)) return []
  if (STATEMENT_START.test(before) && !before.startsWith('!'))
    return [...OPCODES.values()].map(({ mnemonic, description }) => item(Kind.Keyword, mnemonic, description))
  const assembly = code.listingOf(file)?.assembly
  const isMacro = MACRO_CALL_START.test(before)
  const usable = (assembly ? definitionsInScope(assembly, file, line) : []).filter(
    ({ kind }) => (kind === 'macro') === isMacro,
  )
  return usable.map((found) => {
    const kind = isMacro ? Kind.Function : found.kind === 'constant' ? Kind.Constant : Kind.Variable
    return item(kind, found.name, definitionDetail(found))
  })
}

function definitionOf(code: Code, spot: Spot): languages.Location | undefined {
  const included = /!source\s+"([^"]+)"/.exec(spot.lineText)?.[1]
  if (included !== undefined && code.texts.has(included)) return { uri: uriOf(included), range: new Range(1, 1, 1, 1) }
  const found = definitionAt(code, spot)
  return found && { uri: uriOf(found.file), range: new Range(found.line, found.column, found.line, found.endColumn) }
}

export function registerLanguage(code: Code): IDisposable[] {
  const atSpot =
    <Answer>(answer: (spot: Spot) => Answer) =>
    (model: editor.ITextModel, position: IPosition): Answer | undefined => {
      const spot = spotAt(model, position)
      return spot && answer(spot)
    }
  languages.register({ id: LANGUAGE })
  return [
    languages.setLanguageConfiguration(LANGUAGE, CONFIGURATION),
    languages.setMonarchTokensProvider(LANGUAGE, TOKENS),
    languages.registerHoverProvider(LANGUAGE, {
      provideHover: atSpot((spot) => ({
        range: spot.range,
        contents: hoverTexts(code, spot).flatMap((value) => (value ? [{ value }] : [])),
      })),
    }),
    languages.registerCompletionItemProvider(LANGUAGE, {
      triggerCharacters: ['!', '.'],
      provideCompletionItems: atSpot((spot) => ({ suggestions: completions(code, spot) })),
    }),
    languages.registerDefinitionProvider(LANGUAGE, { provideDefinition: atSpot((spot) => definitionOf(code, spot)) }),
  ]
}
