import { hex } from '../../common/numbers'
import { windows1252Byte } from '../../common/text'
import type { FileName } from '../files'
import { ASSEMBLER_LIMITS, STEPS, type Budget } from '../limits'
import type { SourceFile, Span } from '../sourceFile'
import { Fault, type Block, type Name } from '../syntax'
import { FORCE_16, FORCE_24, FORCE_8 } from '../values'

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39
export const startsWord = (code: number): boolean =>
  ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f || code > 0x7f
const continuesWord = (code: number): boolean => startsWord(code) || isDigit(code)

const ESCAPES = new Map(Object.entries({ '0': '\0', t: '\t', n: '\n', r: '\r', '\\': '\\', "'": "'", '"': '"' }))
const POSTFIXES = new Map(Object.entries({ '1': FORCE_8, '2': FORCE_16, '3': FORCE_24 }))

/** Reads the pieces that statements are made of, within one block. */
export class Scanner {
  readonly file: SourceFile
  readonly text: string
  at: number

  constructor(
    readonly block: Block,
    readonly budget: Budget,
  ) {
    this.file = block.file
    this.text = block.file.text
    this.at = block.start
  }

  /** Skips blanks and gives the next character, or '' at the end of the statement. */
  peek(): string {
    const { text } = this
    let code = text.charCodeAt(this.at)
    while ((code === 0x20 || code === 0x09) && this.at < this.block.end) code = text.charCodeAt(++this.at)
    if (this.at >= this.block.end) return ''
    const next = text[this.at]
    return next === '\n' || next === ':' || next === ';' || (next === '/' && text[this.at + 1] === '/') ? '' : next
  }

  accept(character: string): boolean {
    if (this.peek() !== character) return false
    this.at++
    return true
  }

  expect(character: string): void {
    if (!this.accept(character)) throw this.expected(`"${character}"`)
  }

  expectEnd(): void {
    if (this.peek() !== '') throw this.expected('the end of the statement')
  }

  expected(what: string): Fault {
    const next = this.peek()
    const start = this.at
    if (next === '') return new Fault(this.span(start), `Expected ${what}`)
    const found = this.wordHere() || next
    this.at = start
    return new Fault(
      { file: this.file, start, end: start + found.length },
      `Expected ${what}, not ${describeToken(found)}`,
    )
  }

  /** From `start` to here, less trailing blanks. */
  span(start: number): Span {
    return { file: this.file, start, end: this.trimmedEnd(start) }
  }

  trimmedEnd(start: number): number {
    let end = this.at
    while (end > start && (this.text[end - 1] === ' ' || this.text[end - 1] === '\t')) end--
    return end
  }

  /** Letters, digits and underscores, with no blank before them. May be empty. */
  wordHere(): string {
    const start = this.at
    while (continuesWord(this.text.charCodeAt(this.at))) this.at++
    return this.text.slice(start, this.at)
  }

  /** Takes one of some lower-case words, written in any case. */
  keyword<Word extends string>(words: readonly Word[]): Word | undefined {
    this.peek()
    const start = this.at
    const found = this.wordHere().toLowerCase()
    const word = words.find((candidate) => candidate === found)
    if (!word) this.at = start
    return word
  }

  name(): Name {
    const first = this.peek()
    const start = this.at
    const reach = first === '.' ? 'local' : first === '@' ? 'cheap' : 'global'
    if (reach !== 'global') this.at++
    else if (!startsWord(first.charCodeAt(0))) throw this.expected('a name')
    if (this.wordHere() === '') throw new Fault(this.span(start), `Expected a name after "${first}"`)
    return this.nameFrom(start, reach)
  }

  /** A run of the + or - that is next. */
  anonymousName(): Name {
    const start = this.at
    const sign = this.text[start]
    while (this.text[this.at] === sign) this.at++
    const reach = sign === '+' ? 'forward' : 'backward'
    return this.nameFrom(start, reach)
  }

  private nameFrom(start: number, reach: Name['reach']): Name {
    const { nameLength } = ASSEMBLER_LIMITS
    if (this.at - start > nameLength) throw new Fault(this.span(start), `A name is limited to ${nameLength} characters`)
    return { file: this.file, start, end: this.at, text: this.text.slice(start, this.at), reach }
  }

  /** The hint for a +1, +2 or +3 that follows without a blank, or 0. */
  postfix(): number {
    if (this.text[this.at] !== '+' || !isDigit(this.text.charCodeAt(this.at + 1))) return 0
    const start = this.at++
    const force = POSTFIXES.get(this.wordHere())
    if (!force) throw new Fault(this.span(start), 'A postfix is +1 for zero page or +2 for absolute')
    return force
  }

  /** The quoted text that is next, with its escapes replaced. */
  quoted(): string {
    const start = this.at
    const end = this.file.endOfQuote(start)
    if (this.text[end] !== this.text[start]) throw unclosedQuote(this.file, start)
    this.at = end + 1
    const { sequenceLength } = ASSEMBLER_LIMITS
    if (end - start - 1 > sequenceLength)
      throw new Fault(this.span(start), `A string is limited to ${sequenceLength} items`)
    this.budget.spend(2 * (end - start))
    return this.text.slice(start + 1, end).replace(/\\(.)/gs, (escape, letter: string, offset: number) => {
      const meaning = ESCAPES.get(letter)
      if (meaning) return meaning
      const span = { file: this.file, start: start + 1 + offset, end: start + 3 + offset }
      throw new Fault(span, `Unknown escape ${escape}; for a backslash write \\\\`)
    })
  }

  /** Quoted text with one byte for each character, however the file was encoded. */
  quotedBytes(): string {
    const start = this.at
    return this.quoted().replace(/[\u0100-\u{10ffff}]/gu, (character) => {
      const byte = windows1252Byte(character.codePointAt(0) ?? 0)
      if (byte === undefined) throw new Fault(this.span(start), `"${character}" has no 8-bit code`)
      return String.fromCharCode(byte)
    })
  }

  fileName(): FileName {
    const first = this.peek()
    const start = this.at
    if (first === '"') return { text: this.quoted(), ...this.span(start) }
    if (first !== '<') throw this.expected('a file name in "quotes" or <brackets>')
    while (this.peek() !== '' && this.peek() !== '>') this.at++
    this.expect('>')
    return { text: this.text.slice(start, this.at), ...this.span(start) }
  }

  /** Steps over a { block } without reading it. */
  braces(): Block {
    if (this.peek() !== '{') throw this.expected('"{" on this line')
    const open = this.at
    const end = this.file.closingBrace(open)
    const quote = this.file.openQuoteIn(open)
    if (end === undefined) {
      if (quote !== undefined) throw unclosedQuote(this.file, quote)
      throw new Fault({ file: this.file, start: open, end: open + 1 }, 'This "{" is never closed')
    }
    this.at = end + 1
    if (quote !== undefined) throw unclosedQuote(this.file, quote)
    return { file: this.file, start: open + 1, end, inBraces: true }
  }

  optionalBraces(): Block | undefined {
    return this.peek() === '{' ? this.braces() : undefined
  }

  commaSeparated<Item>(read: (scanner: Scanner) => Item): Item[] {
    const items = [read(this)]
    while (this.accept(',')) {
      this.budget.spend(STEPS.parsedListItem)
      items.push(read(this))
    }
    return items
  }

  /** Steps to the end of the statement, over any quotes and blocks. */
  skipStatement(): void {
    for (let next = this.peek(); next !== ''; next = this.peek()) {
      this.budget.spend(STEPS.skippedCharacter)
      if (next === '{') this.at = this.file.closingBrace(this.at) ?? this.at
      else if (next === '"' || next === "'") {
        const end = this.file.endOfQuote(this.at)
        this.at = this.text[end] === next ? end : end - 1
      }
      this.at++
    }
  }

  /** Steps over separators, comments and empty lines. False at the end of the block. */
  nextStatement(): boolean {
    while (this.peek() === '') {
      if (this.at >= this.block.end) return false
      const next = this.text[this.at]
      this.at = next === ';' || next === '/' ? this.file.endOfLine(this.at) : this.at + 1
    }
    return true
  }
}

const unclosedQuote = (file: SourceFile, start: number): Fault =>
  new Fault({ file, start, end: file.endOfLine(start) }, 'This quote is not closed on its line')

const describeToken = (token: string): string =>
  token < ' ' ? `the control character $${hex(token.charCodeAt(0))}` : `"${token}"`
