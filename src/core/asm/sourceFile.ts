import type { LineScopes, SourceRange } from './types'

/** A stretch of source, as offsets into the file's text. */
export interface Span {
  readonly file: SourceFile
  readonly start: number
  readonly end: number
}

/** Braces, and the starts of what can hide one: quotes and comments. */
const STRUCTURE = /[{}"';]|\/\//g

/** A file's text, with its lines and braces indexed once so that a block can be skipped without being read. */
export class SourceFile {
  readonly text: string
  readonly scopes: LineScopes
  private readonly lineStarts = [0]
  /** At the offset of each "{", that of its "}", or 0. */
  private readonly closingBraces: Int32Array
  /** For a block that holds an unclosed quote, where the quote is. It may have swallowed a brace. */
  private readonly openQuotes = new Map<number, number>()

  /** `firstId` plus an offset identifies a place among all the files of an assembly. */
  constructor(
    readonly name: string,
    text: string,
    readonly firstId: number,
  ) {
    this.text = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1)
    const size = this.lineStarts.length + 1
    this.scopes = { local: new Int32Array(size), cheap: new Int32Array(size) }
    this.closingBraces = new Int32Array(this.text.length)
    this.matchBraces()
  }

  closingBrace(openingBrace: number): number | undefined {
    return this.closingBraces[openingBrace] || undefined
  }

  openQuoteIn(openingBrace: number): number | undefined {
    return this.openQuotes.get(openingBrace)
  }

  lineAt(offset: number): number {
    let low = 0
    let high = this.lineStarts.length
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (this.lineStarts[middle] <= offset) low = middle
      else high = middle
    }
    return low + 1
  }

  endOfLine(offset: number): number {
    return (this.lineStarts[this.lineAt(offset)] ?? this.text.length + 1) - 1
  }

  /** The offset of the quote that closes the one at `start`, or else of the line's end. */
  endOfQuote(start: number): number {
    const { text } = this
    let at = start + 1
    while (at < text.length && text[at] !== text[start] && text[at] !== '\n') {
      at += text[at] === '\\' && at + 1 < text.length && text[at + 1] !== '\n' ? 2 : 1
    }
    return at
  }

  /** Cut to the first line, and at least one column wide. */
  range(start: number, end: number): SourceRange {
    const line = this.lineAt(start)
    const column = start - this.lineStarts[line - 1] + 1
    const width = Math.min(end, (this.lineStarts[line] ?? Infinity) - 1) - start
    return { file: this.name, line, column, endColumn: column + Math.max(1, width) }
  }

  private matchBraces(): void {
    const { text } = this
    const open: number[] = []
    STRUCTURE.lastIndex = 0
    while (STRUCTURE.test(text)) {
      const at = STRUCTURE.lastIndex - 1
      if (text[at] === '{') open.push(at)
      else if (text[at] === '}') {
        const opening = open.pop()
        if (opening !== undefined) this.closingBraces[opening] = at
      } else if (text[at] === ';' || text[at] === '/') STRUCTURE.lastIndex = this.endOfLine(at)
      else {
        const end = this.endOfQuote(at)
        if (text[end] !== text[at]) this.openQuotes.set(open.at(-1) ?? -1, at)
        STRUCTURE.lastIndex = end + 1
      }
    }
  }
}
