// The C64 around the processor: memory, banking and I/O, with a tune loaded.
import { InputError } from '@core/common/errors'
import { TIMING } from '@core/common/hardware'
import { hex } from '@core/common/numbers'
import { ALWAYS_SET, NO_IRQ } from './arithmetic'
import { Cia } from './cia'
import { Cpu, type Bus } from './cpu'
import { execute } from './execute'
import { ROM, setKernalVariables } from './kernal'
import { Keyboard } from './keyboard'
import { TuneError, type CallRegisters, type SidPort, type Tune } from './tune'
import { BAD_LINE_CYCLES, Vic } from './vic'

const BASIC_BLOCKS = 0x0c00
const IO_BLOCK = 0x2000
const KERNAL_BLOCKS = 0xc000
const NO_CHIP = -1

/** The KERNAL's timer for 60 interrupts a second. */
const JIFFY_LATCH = { pal: 0x4025, ntsc: 0x4295 }

/** Longer than this, a call has hung. Init may unpack data, so it gets more. */
export const INIT_LIMIT_CYCLES = 20_000_000
export const CALL_LIMIT_CYCLES = 2_000_000

/** The value of $01 with which players call a routine: they switch off only the ROMs that would hide it. */
const banksFor = (address: number): number =>
  address < 0xa000 ? 0x37 : address < 0xd000 ? 0x36 : address < 0xe000 ? 0x34 : 0x35

export class Machine implements Bus {
  readonly ram = new Uint8Array(0x10000)
  readonly colorRam = new Uint8Array(0x400)
  readonly cpu: Cpu = new Cpu(this.ram, this)
  readonly keyboard = new Keyboard()
  readonly cia1 = new Cia((rowLevels) => this.keyboard.sense(rowLevels))
  readonly cia2 = new Cia()
  readonly vic: Vic
  lastChipWriteCycle = 0
  /** Off, the processor loses no cycle to the video chip. */
  hasBadLines = true
  /** Which chip answers in each 32 bytes of the I/O area. */
  private readonly chipAt = new Int8Array(0x80).fill(NO_CHIP)
  private portOutput = 0x37
  private ioVisible = true

  constructor(
    private readonly tune: Tune,
    private readonly port: SidPort,
  ) {
    if (tune.loadAddress + tune.bytes.length > this.ram.length)
      throw new InputError(`The tune loads at $${hex(tune.loadAddress, 4)} and runs past the end of memory.`)
    this.vic = new Vic(TIMING[tune.clock])
    this.chipAt.fill(0, 0x400 >> 5, 0x800 >> 5)
    tune.chipAddresses.forEach((address, chip) => (this.chipAt[(address & 0xfff) >> 5] = chip))
    setKernalVariables(this.ram, tune.clock === 'pal')
    this.ram.set(tune.bytes, tune.loadAddress)

    const latch = JIFFY_LATCH[tune.clock]
    const asAfterReset = [
      [0x0000, 0x2f],
      [0xd011, 0x1b],
      [0xdc00, 0x7f],
      [0xdc02, 0xff],
      [0xdc04, latch & 0xff],
      [0xdc05, latch >> 8],
      [0xdc0d, 0x81],
      [0xdc0e, 0x11],
    ]
    for (const [address, value] of asAfterReset) this.write(address, value, 0)
  }

  /** Starts a subroutine as a player would, with interrupts off. It has returned when the PC is `HOST_ADDRESS`. */
  enter(address: number, { a = 0, x = 0, y = 0 }: CallRegisters): void {
    const { cpu, tune } = this
    if (!tune.isRsid && (tune.playAddress !== 0 || address === tune.initAddress)) this.write(1, banksFor(address), 0)
    cpu.a = a & 0xff
    cpu.x = x & 0xff
    cpu.y = y & 0xff
    cpu.status = ALWAYS_SET | NO_IRQ
    cpu.enter(address)
  }

  /** Runs the processor until `untilCycle` at most, and throws if it crashes. */
  execute(untilCycle: number): void {
    const fault = execute(this.cpu, untilCycle)
    if (fault === undefined) return
    const address = this.cpu.lastAddress
    const place = `$${hex(address, 4)}`
    if (fault === 'break') throw new TuneError(`The tune crashed: it reached a BRK instruction at ${place}.`, address)
    if ((this.cpu.busReadBlocks >> (address >> 12)) & 1) {
      const area = address >= 0xe000 ? 'the KERNAL ROM' : address < 0xc000 ? 'the BASIC ROM' : 'the I/O area'
      throw new TuneError(`The tune runs code at ${place} in ${area}, which the built-in C64 does not have.`, address)
    }
    const opcode = `$${hex(this.ram[address])}`
    throw new TuneError(`The tune crashed: opcode ${opcode} at ${place} jams the processor or is unstable.`, address)
  }

  hang(why: string): TuneError {
    return new TuneError(`The tune hangs at $${hex(this.cpu.pc, 4)}: ${why}.`, this.cpu.pc)
  }

  read(address: number, cycle: number): number {
    if (address >> 12 !== 0xd || !this.ioVisible) return ROM[address]
    cycle = this.afterStall(cycle)
    const chip = this.chipAt[(address & 0xfff) >> 5]
    if (chip !== NO_CHIP) return this.port.read(cycle, chip, address & 0x1f)
    if (address < 0xd400) return this.vic.read(address & 0x3f, cycle)
    if (address < 0xdc00) return this.colorRam[address & 0x3ff]
    if (address >= 0xde00) return 0xff
    this.cpu.mustYield = true
    return (address < 0xdd00 ? this.cia1 : this.cia2).read(address & 0xf, cycle)
  }

  write(address: number, value: number, cycle: number): void {
    if (address < 2) return this.writePort(address, value)
    cycle = this.afterStall(cycle)
    const chip = this.chipAt[(address & 0xfff) >> 5]
    if (chip !== NO_CHIP) {
      this.lastChipWriteCycle = cycle
      this.port.write(cycle, chip, address & 0x1f, value)
    } else if (address >= 0xd800 && address < 0xdc00) {
      this.colorRam[address & 0x3ff] = value & 0xf
    } else if (address < 0xde00) {
      this.cpu.mustYield = true
      if (address < 0xd400) this.vic.write(address & 0x3f, value, cycle)
      else (address < 0xdd00 ? this.cia1 : this.cia2).write(address & 0xf, value, cycle)
    }
  }

  /** A bad line is charged once the instruction that it cuts into has ended, so that one's accesses are moved here. */
  private afterStall(cycle: number): number {
    return this.hasBadLines && cycle > this.vic.stallCycle ? cycle + BAD_LINE_CYCLES : cycle
  }

  private writePort(address: number, value: number): void {
    const { ram, cpu } = this
    if (address === 0) ram[0] = value
    else this.portOutput = value
    // Lines set as inputs are pulled high.
    const lines = (ram[1] = (this.portOutput & ram[0]) | (~ram[0] & 0x17))
    const anyRom = (lines & 3) !== 0
    this.ioVisible = anyRom && (lines & 4) !== 0
    cpu.busReadBlocks =
      ((lines & 3) === 3 ? BASIC_BLOCKS : 0) | (anyRom ? IO_BLOCK : 0) | (lines & 2 ? KERNAL_BLOCKS : 0)
    cpu.busWriteBlocks = this.ioVisible ? IO_BLOCK : 0
  }
}
