import { ALWAYS_SET, NO_IRQ } from './arithmetic'

/** Whatever is not plain RAM. Each access comes with the cycle on which the real processor makes it. */
export interface Bus {
  read(address: number, cycle: number): number
  write(address: number, value: number, cycle: number): void
}

/** A return to this address hands control back to the emulator. It is the processor port, so no code can be there. */
export const HOST_ADDRESS = 0

export const NMI_VECTOR = 0xfffa
export const IRQ_VECTOR = 0xfffe
const INTERRUPT_CYCLES = 7

/** The state of a 6510. `execute` runs it. */
export class Cpu {
  a = 0
  x = 0
  y = 0
  stack = 0xff
  status = ALWAYS_SET | NO_IRQ
  pc = HOST_ADDRESS
  cycle = 0
  /** Where the instruction executed last began. */
  lastAddress = 0
  /** One bit for each 4 KB block whose reads go to the bus. */
  busReadBlocks = 0
  /** The same for writes. Those to the processor port at $00 and $01 always do. */
  busWriteBlocks = 0
  /** The bus sets this to end `execute` after the current instruction. */
  mustYield = false
  /** Cycles spent at each address, when wanted. */
  profile: Uint32Array | undefined = undefined

  constructor(
    readonly ram: Uint8Array,
    readonly bus: Bus,
  ) {}

  private read(address: number): number {
    return (this.busReadBlocks >> (address >> 12)) & 1 ? this.bus.read(address, this.cycle) : this.ram[address]
  }

  /** The three bytes at `address`, the first lowest. */
  fetch(address: number): number {
    return this.read(address) | (this.read((address + 1) & 0xffff) << 8) | (this.read((address + 2) & 0xffff) << 16)
  }

  /** The processor does not carry into the high byte of a vector's address. */
  readVector(address: number): number {
    return this.read(address) | (this.read((address & 0xff00) | ((address + 1) & 0xff)) << 8)
  }

  private push(byte: number): void {
    this.ram[0x100 | this.stack] = byte
    this.stack = (this.stack - 1) & 0xff
  }

  /** Enters a subroutine whose RTS goes to `HOST_ADDRESS`. Takes as long as a JSR. */
  enter(address: number): void {
    this.push(0xff)
    this.push(0xff)
    this.pc = address
    this.cycle += 6
  }

  interrupt(vector: number): void {
    this.takeVector(vector, 0)
    this.cycle += INTERRUPT_CYCLES
  }

  /** What BRK and the interrupts have in common. */
  takeVector(vector: number, breakFlag: number): void {
    this.push(this.pc >> 8)
    this.push(this.pc & 0xff)
    this.push(this.status | breakFlag)
    this.status |= NO_IRQ
    this.pc = this.readVector(vector)
  }
}
