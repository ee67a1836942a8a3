// Reads JSON at the engine's speed, and looks for lines and columns only once something is wrong.
import { InputError } from '@core/common/errors'
import { type Path, shorten } from '@core/song/schemaParts'
import { printParseErrorCode, visit } from 'jsonc-parser'

/** Well above what any valid file needs. They bound the memory that parsing can take. */
const MAX_DEPTH = 16
const MAX_CONTAINERS = 50_000
const MAX_FIELDS = 200_000
const MAX_VALUES = 3_000_000
export const MAX_LIST_LENGTH = 100_000

const SYNTAX_FAULTS: Partial<Record<string, string>> = {
  CommaExpected: 'a comma is missing before this',
  ColonExpected: 'a colon is missing before this',
  PropertyNameExpected: 'a name in double quotes must come here; is there a comma too many?',
  ValueExpected: 'a value must come here; is there a comma too many?',
  CloseBraceExpected: 'a } is missing before this',
  CloseBracketExpected: 'a ] is missing before this',
  EndOfFileExpected: 'the file goes on after its last }',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'this text has no closing quote',
  InvalidEscapeCharacter: 'a backslash in text must be written twice',
  InvalidCharacter: 'a tab in text must be written as \\t',
}

export function errorAt(text: string, offset: number, message: string): InputError {
  let line = 1
  let lineStart = 0
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++
    lineStart = end + 1
  }
  return new InputError(`line ${line}, column ${offset - lineStart + 1}: ${message}`)
}

export function parseJson(text: string): unknown {
  const repeatedName = survey(text)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throwSyntaxError(text)
  }
  if (repeatedName) throw repeatedName
  return value
}

function closingQuote(text: string, opening: number): number {
  for (let at = opening + 1; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === '"' || text[at] === '\n') return at
  }
  return text.length
}

/** Refuses what is too big to parse. Returns the complaint about a name used twice, which JSON.parse would hide. */
function survey(text: string): InputError | undefined {
  const open: { commas: number; names: Set<string> }[] = []
  let [containers, fields, values, textStart, textEnd] = [0, 0, 0, 0, 0]
  let repeatedName: InputError | undefined
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === ' ' || character === '\n') continue
    const innermost = open.at(-1)
    if (character === '"') at = textEnd = closingQuote(text, (textStart = at))
    else if (character === '}' || character === ']') open.pop()
    else if (character === '{' || character === '[') {
      containers++
      open.push({ commas: 0, names: new Set() })
      if (open.length > MAX_DEPTH) throw errorAt(text, at, 'the brackets are nested too deeply')
    } else if (character === ',' && innermost) {
      values++
      if (++innermost.commas >= MAX_LIST_LENGTH) throw errorAt(text, at, 'this list is longer than the limits allow')
    } else if (character === ':' && innermost) {
      fields++
      const name = text.slice(textStart + 1, textEnd)
      if (innermost.names.has(name)) repeatedName ??= errorAt(text, textStart, `"${shorten(name)}" is given twice`)
      innermost.names.add(name)
      textEnd = textStart
    }
    if (containers > MAX_CONTAINERS || fields > MAX_FIELDS || values > MAX_VALUES)
      throw errorAt(text, at, 'the file has more parts than the limits allow')
  }
  return repeatedName
}

function throwSyntaxError(text: string): never {
  const end = text.trimEnd().length
  visit(
    text,
    {
      onError(code, offset, length) {
        const name = printParseErrorCode(code)
        if (offset >= end || (offset + length >= end && text[end - 1] !== '}'))
          throw errorAt(text, end, 'the file is cut off here')
        if (text.startsWith('<<<<<<<', offset)) throw errorAt(text, offset, 'a merge conflict is still to be resolved')
        const found = shorten(text.slice(offset, offset + length))
        throw errorAt(
          text,
          offset,
          SYNTAX_FAULTS[name] ?? `${found} is not valid here; text needs straight double quotes`,
        )
      },
    },
    { disallowComments: true },
  )
  throw new InputError('this is not valid JSON')
}

/** In valid JSON, where the value at `path` starts, or else the nearest value that would hold it. */
export function offsetOfPath(text: string, path: Path): number {
  let start = text.indexOf('{')
  for (const key of path) {
    const found = offsetOfMember(text, start, key)
    if (found === undefined) break
    start = found
  }
  return start
}

/** jsonc-parser could tell this too, but takes seconds over a large file. */
function offsetOfMember(text: string, containerStart: number, key: PropertyKey): number | undefined {
  if (text[containerStart] !== (typeof key === 'number' ? '[' : '{')) return undefined
  const valueAfter = (at: number): number => at + 1 + text.slice(at + 1).search(/\S/)
  if (key === 0) return valueAfter(containerStart)
  let [depth, index, textStart] = [1, 0, 0]
  for (let at = containerStart + 1; depth > 0 && at < text.length; at++) {
    const character = text[at]
    if (character === '"') at = closingQuote(text, (textStart = at))
    else if (character === '{' || character === '[') depth++
    else if (character === '}' || character === ']') depth--
    else if (depth > 1) continue
    else if (character === ',' && ++index === key) return valueAfter(at)
    else if (character === ':' && JSON.parse(text.slice(textStart, at)) === key) return valueAfter(at)
  }
  return undefined
}
