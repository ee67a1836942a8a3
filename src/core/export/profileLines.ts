// From an assembly's statements to its lines: a line can be assembled many times, or call a macro that makes its bytes.
import type { Assembly, MacroCall, SourceMapEntry } from '@core/asm'

export interface SourceLine {
  readonly file: string
  readonly line: number
}

/** By file name, then by line number. */
export type ByLine<Value> = ReadonlyMap<string, ReadonlyMap<number, Value>>

export interface LineBytes {
  /** Of the first byte. */
  address: number
  /** Over all the times that the line is assembled. */
  byteCount: number
  /** The first few, as far as they lie together. */
  readonly bytes: number[]
}

const LISTED_BYTES = 16

/** The statement's own line, then each macro call that led to it, outwards, and each only once. */
export function linesOf(entry: SourceMapEntry): SourceLine[] {
  const lines: SourceLine[] = []
  for (let place: SourceMapEntry | MacroCall | undefined = entry; place; place = place.calledFrom) {
    const { file, line } = place
    if (!lines.some((known) => known.file === file && known.line === line)) lines.push({ file, line })
  }
  return lines
}

export class SourceLines<Value> {
  readonly byFile = new Map<string, Map<number, Value>>()

  constructor(private readonly create: () => Value) {}

  at({ file, line }: SourceLine): Value {
    const lines = this.byFile.get(file) ?? new Map<number, Value>()
    const value = lines.get(line) ?? this.create()
    this.byFile.set(file, lines.set(line, value))
    return value
  }
}

export function bytesByLine({ sourceMap, bytes, origin }: Assembly): ByLine<LineBytes> {
  const lines = new SourceLines<LineBytes>(() => ({ address: 0, byteCount: 0, bytes: [] }))
  for (const entry of sourceMap)
    for (const place of linesOf(entry)) {
      const line = lines.at(place)
      if (line.byteCount === 0) line.address = entry.runAddress
      const start = entry.address - origin
      if (line.address + line.bytes.length === entry.runAddress)
        line.bytes.push(...bytes.subarray(start, start + Math.min(entry.length, LISTED_BYTES - line.bytes.length)))
      line.byteCount += entry.length
    }
  return lines.byFile
}

/** These files' macros each stand for an instruction, so their call says more than their body. */
const INSTRUCTION_MACRO_FILES = ['macros.asm', 'branches.asm']

/** The line that the code at an address came from. */
export function lineAtAddress({ sourceMap }: Assembly, address: number): SourceLine | undefined {
  const entry = sourceMap.find(({ runAddress, length }) => address >= runAddress && address < runAddress + length)
  return entry && linesOf(entry).find(({ file }) => !INSTRUCTION_MACRO_FILES.includes(file))
}
