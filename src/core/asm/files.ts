import { decodeText, encodeUtf8 } from '../common/text'
import { ASSEMBLER_LIMITS } from './limits'
import { SourceFile, type Span } from './sourceFile'
import { FIRST_FILE_ID } from './symbols'
import { Fault, Halt, type Block } from './syntax'
import type { ResolvedFile, Resolver } from './types'

export interface FileName extends Span {
  /** A library name keeps its brackets. */
  readonly text: string
}

const MAX_BYTES_PER_CHARACTER = 3

/** The files of one assembly. Each is asked for once, however many passes there are. */
export class Files {
  readonly sources = new Map<string, Block>()
  private readonly answers = new Map<string, ResolvedFile | string>()
  private characters = 0

  constructor(private readonly resolve: Resolver | undefined) {}

  addSource(name: string, content: string | Uint8Array): Block {
    const room = ASSEMBLER_LIMITS.sourceCharacters - this.characters
    const isHopeless = content.length > room * MAX_BYTES_PER_CHARACTER
    const text = isHopeless ? '' : typeof content === 'string' ? content : decodeText(content)
    if (isHopeless || text.length > room) {
      throw new Halt(`The source is over the limit of ${ASSEMBLER_LIMITS.sourceCharacters} characters`)
    }
    const file = new SourceFile(name, text, FIRST_FILE_ID + this.characters)
    this.characters += text.length
    const block = { file, start: 0, end: file.text.length, inBraces: false }
    this.sources.set(name, block)
    return block
  }

  source(name: FileName): Block {
    const { fileName, content } = this.find(name)
    return this.sources.get(fileName) ?? this.addSource(fileName, content)
  }

  binary(name: FileName): Uint8Array {
    const found = this.find(name)
    if (typeof found.content === 'string') found.content = encodeUtf8(found.content)
    return found.content
  }

  private find(name: FileName): ResolvedFile {
    const key = `${name.file.firstId} ${name.text}`
    const answer = this.answers.get(key) ?? this.ask(name.text, name.file.name)
    this.answers.set(key, answer)
    if (typeof answer === 'string') throw new Fault(name, `Cannot read ${name.text}: ${answer}`)
    return answer
  }

  /** A string is the reason why the file cannot be had. */
  private ask(name: string, fromFile: string): ResolvedFile | string {
    if (!this.resolve) return 'this source may not read files'
    try {
      const found = this.resolve(name, fromFile)
      if (found === undefined) return 'there is no such file'
      if (typeof found !== 'string' && 'content' in found) return { ...found }
      const folder = /^[</]/.test(name) ? '' : fromFile.slice(0, fromFile.lastIndexOf('/') + 1)
      return { fileName: folder + name, content: found }
    } catch (error) {
      return error instanceof Error ? error.message : String(error)
    }
  }
}
