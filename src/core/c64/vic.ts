// What music needs of the video chip: the raster counter, its interrupt, and the cycles that bad lines take.
import type { VideoTiming } from '@core/common/hardware'

const CONTROL = 0x11
const RASTER = 0x12
const INTERRUPT_FLAGS = 0x19
const INTERRUPT_MASK = 0x1a
const REGISTER_COUNT = 0x2f
const SCREEN_ON = 0x10

const FIRST_TEXT_LINE = 0x30
const LAST_TEXT_LINE = 0xf7
const STALL_START_IN_LINE = 11

/** On every eighth line of the screen the chip fetches a row of characters and the processor waits. */
export const BAD_LINE_CYCLES = 43

export class Vic {
  /** When the interrupt line went active, or will. Infinity if nothing is going to raise it. */
  interruptCycle = Infinity
  /** When the next bad line stops the processor. */
  stallCycle = Infinity
  readonly registers = new Uint8Array(0x40)
  /** When the raster flag was set, or will be. */
  private matchCycle = 0

  constructor(private readonly timing: VideoTiming) {}

  read(register: number, cycle: number): number {
    const { cyclesPerFrame, cyclesPerLine } = this.timing
    const line = Math.floor((cycle % cyclesPerFrame) / cyclesPerLine)
    if (register === RASTER) return line & 0xff
    if (register === CONTROL) return (this.registers[CONTROL] & 0x7f) | ((line >> 1) & 0x80)
    if (register === INTERRUPT_FLAGS)
      return 0x70 | (this.matchCycle <= cycle ? 1 : 0) | (this.interruptCycle <= cycle ? 0x80 : 0)
    return register < REGISTER_COUNT ? this.registers[register] : 0xff
  }

  write(register: number, value: number, cycle: number): void {
    this.registers[register] = value
    if (register === CONTROL) this.planStall(cycle)
    const acknowledges = register === INTERRUPT_FLAGS && (value & 1) === 1
    if (acknowledges || this.matchCycle > cycle) this.matchCycle = this.nextMatchCycle(cycle)
    this.interruptCycle = this.registers[INTERRUPT_MASK] & 1 ? this.matchCycle : Infinity
  }

  /** Finds the first bad line that begins after `cycle`. */
  planStall(cycle: number): void {
    const { cyclesPerFrame, cyclesPerLine } = this.timing
    const control = this.registers[CONTROL]
    const inFrame = cycle % cyclesPerFrame
    const firstLine = FIRST_TEXT_LINE + (control & 7)
    const first = firstLine * cyclesPerLine + STALL_START_IN_LINE
    const row = Math.max(0, Math.floor((inFrame - first) / (8 * cyclesPerLine)) + 1)
    const next = first + (firstLine + 8 * row > LAST_TEXT_LINE ? cyclesPerFrame : 8 * row * cyclesPerLine)
    this.stallCycle = control & SCREEN_ON ? cycle - inFrame + next : Infinity
  }

  private nextMatchCycle(now: number): number {
    const { cyclesPerFrame, cyclesPerLine } = this.timing
    const inFrame = (this.registers[RASTER] | ((this.registers[CONTROL] & 0x80) << 1)) * cyclesPerLine
    if (inFrame >= cyclesPerFrame) return Infinity
    const match = now - (now % cyclesPerFrame) + inFrame
    return match > now ? match : match + cyclesPerFrame
  }
}
