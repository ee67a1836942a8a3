// Reads JSON at the engine's speed, and looks for lines and columns only once something is wrong.
import { InputError } from '@core/common/errors'
import { LIMITS } from '@core/song'
import { type Path, shorten } from '@core/song/schemaParts'
import { printParseErrorCode, visit } from 'jsonc-parser'
import { isWorthCutting, Outline, rowsAt, type UnreadRows } from './unreadRows'

/** Well above what any valid file needs. They bound the memory that parsing can take. */
const MAX_DEPTH = 16
const MAX_CONTAINERS = 50_000
const MAX_FIELDS = 200_000
const MAX_VALUES = 3_000_000
export const MAX_LIST_LENGTH = 100_000
/** A whole player source, with every character escaped. */
const MAX_TEXT_LENGTH = '\\u0000'.length * LIMITS.playerFileLength

const TEXT_STOPS = /["\\\n]/g
const NOT_BLANK = /[^ \n]/g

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

function errorAt(text: string, offset: number, message: string): InputError {
  let line = 1
  let lineStart = 0
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++
    lineStart = end + 1
  }
  return new InputError(`line ${line}, column ${offset - lineStart + 1}: ${message}`)
}

export interface ParsedJson {
  /** A pattern's `rows` may be `UnreadRows`. */
  readonly value: unknown
  /** An error with the line and column of the value at `path`, or else of the nearest value that would hold it. */
  errorAtPath(path: Path, message: string): InputError
}

export function parseJson(text: string): ParsedJson {
  const { repeatedName, unread } = survey(text)
  const outline = new Outline(text, isWorthCutting(text, unread) ? unread : [])
  let value: unknown
  try {
    value = JSON.parse(outline.text)
  } catch {
    throwSyntaxError(outline.text, (offset, message) => errorAt(text, outline.offsetInFile(offset), message))
  }
  if (repeatedName) throw repeatedName
  outline.attachRows(value)
  return {
    value,
    errorAtPath(path, message) {
      const outer = follow(outline.text, outline.text.indexOf('{'), path)
      return errorAt(text, follow(text, outline.offsetInFile(outer.offset), outer.rest).offset, message)
    },
  }
}

/** The offset of the next match of a global pattern for one character, or the end of the text. */
function nextOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length
}

function closingQuote(text: string, opening: number): number {
  let at = nextOf(TEXT_STOPS, text, opening + 1)
  while (text[at] === '\\') at = nextOf(TEXT_STOPS, text, at + 2)
  return at
}

/** Refuses what is too big to parse. Finds the patterns' rows, and any name used twice, which JSON.parse would hide. */
function survey(text: string): { repeatedName?: InputError; unread: UnreadRows[] } {
  const open: { commas: number; names: Set<string>; lastName?: string }[] = []
  const unread: UnreadRows[] = []
  let [containers, fields, values, textStart, textEnd] = [0, 0, 0, 0, 0]
  let repeatedName: InputError | undefined
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ' ' || text[at] === '\n') at = nextOf(NOT_BLANK, text, at)
    const character = text[at]
    const innermost = open.at(-1)
    if (character === '"') {
      at = textEnd = closingQuote(text, (textStart = at))
      if (textEnd - textStart - 1 > MAX_TEXT_LENGTH)
        throw errorAt(text, textStart, 'this text is longer than the limits allow')
    } else if (character === '}' || character === ']') open.pop()
    else if (character === '{' || character === '[') {
      containers++
      const isRows = open.length === 3 && open[0].lastName === 'patterns' && open[2].lastName === 'rows'
      const rows = isRows && rowsAt(text, at, open[1].commas)
      if (rows) {
        unread.push(rows)
        at = rows.end - 1
      } else open.push({ commas: 0, names: new Set() })
      if (open.length > MAX_DEPTH) throw errorAt(text, at, 'the brackets are nested too deeply')
    } else if (character === ',' && innermost) {
      values++
      if (++innermost.commas >= MAX_LIST_LENGTH) throw errorAt(text, at, 'this list is longer than the limits allow')
    } else if (character === ':' && innermost) {
      fields++
      const name = (innermost.lastName = text.slice(textStart + 1, textEnd))
      if (innermost.names.has(name)) repeatedName ??= errorAt(text, textStart, `"${shorten(name)}" is given twice`)
      innermost.names.add(name)
      textEnd = textStart
    }
    if (containers > MAX_CONTAINERS || fields > MAX_FIELDS || values > MAX_VALUES)
      throw errorAt(text, at, 'the file has more parts than the limits allow')
  }
  return { repeatedName, unread }
}

function throwSyntaxError(text: string, located: (offset: number, message: string) => InputError): never {
  const end = text.trimEnd().length
  visit(
    text,
    {
      onError(code, offset, length) {
        const name = printParseErrorCode(code)
        if (offset >= end || (offset + length >= end && text[end - 1] !== '}'))
          throw located(end, 'the file is cut off here')
        if (text.startsWith('<<<<<<<', offset)) throw located(offset, 'a merge conflict is still to be resolved')
        const found = shorten(text.slice(offset, offset + length))
        throw located(offset, SYNTAX_FAULTS[name] ?? `${found} is not valid here; text needs straight double quotes`)
      },
    },
    { disallowComments: true },
  )
  throw new InputError('this is not valid JSON')
}

/** In valid JSON, goes as far along `path` as it can from the value at `start`. */
function follow(text: string, start: number, path: Path): { offset: number; rest: Path } {
  const found = path.length > 0 ? offsetOfMember(text, start, path[0]) : undefined
  return found === undefined ? { offset: start, rest: path } : follow(text, found, path.slice(1))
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
