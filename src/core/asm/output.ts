import { Halt } from './syntax'
import { formatAddress } from './values'

export const MEMORY_BYTES = 0x10000

/** One !pseudopc block: how far its addresses are from those of the block around it. */
export interface Relocation {
  readonly offset: number
  readonly outer: Relocation | undefined
}

/** The 64 KB that one pass writes into. */
export class Output {
  /** What `*` means. It stays at the start of a statement until the statement is done. */
  pc = 0
  hasOrigin = false
  relocation: Relocation | undefined
  xor = 0
  /** Where the next byte goes. */
  cursor = 0
  /** Bytes made by the current statement. */
  pending = 0
  private readonly memory = new Uint8Array(MEMORY_BYTES)
  private readonly claimed = new Uint8Array(MEMORY_BYTES)
  private lowest = MEMORY_BYTES
  private end = 0
  private segmentStart = 0
  private segmentIsVisible = true

  constructor(emptyByte: number) {
    this.memory.fill(emptyByte)
  }

  get origin(): number {
    return this.end > 0 ? this.lowest : this.cursor & 0xffff
  }

  bytes(): Uint8Array {
    return this.memory.slice(this.lowest, this.end)
  }

  write(byte: number): void {
    this.skip(1)
    this.memory[this.cursor - 1] = byte ^ this.xor
  }

  writeAll(bytes: ArrayLike<number>): void {
    this.skip(bytes.length)
    const start = this.cursor - bytes.length
    for (let index = 0; index < bytes.length; index++) this.memory[start + index] = bytes[index] ^ this.xor
  }

  fill(count: number, byte: number): void {
    this.skip(count)
    this.memory.fill(byte ^ this.xor, this.cursor - count, this.cursor)
  }

  skip(count: number): void {
    if (count === 0) return
    const over = this.cursor + count - MEMORY_BYTES
    if (over > 0) throw new Halt(`The output runs past $FFFF, by ${over} ${over === 1 ? 'byte' : 'bytes'} here`)
    if (this.cursor < this.lowest) this.lowest = this.cursor
    this.cursor += count
    this.pending += count
    if (this.cursor > this.end) this.end = this.cursor
  }

  endStatement(): void {
    this.pc = (this.pc + this.pending) & 0xffff
    this.pending = 0
  }

  /** Returns a warning if the segment has run into an earlier one. */
  endSegment(): string | undefined {
    const segment = this.claimed.subarray(this.segmentStart, this.cursor)
    const firstFree = segment.indexOf(0)
    const reached = firstFree < 0 ? -1 : segment.indexOf(1, firstFree)
    if (this.segmentIsVisible) segment.fill(1)
    if (reached < 0) return undefined
    return `This segment runs into another at ${formatAddress(this.segmentStart + reached)} and overwrites it`
  }

  /** Returns whether the new segment starts inside an earlier one. */
  startSegment(pc: number, isVisible: boolean): boolean {
    this.cursor = (this.relocation ? this.cursor + pc - this.pc : pc) & 0xffff
    this.pc = pc
    this.hasOrigin = true
    this.segmentStart = this.cursor
    this.segmentIsVisible = isVisible
    return this.claimed[this.cursor] === 1
  }

  relocated(pc: number, run: () => void): void {
    const outer = this.relocation
    const offset = pc - this.pc
    this.relocation = { offset, outer }
    this.pc = pc
    run()
    this.pc = (this.pc - offset) & 0xffff
    this.relocation = outer
  }
}
