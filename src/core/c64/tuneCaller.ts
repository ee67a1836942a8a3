import { HOST_ADDRESS } from './cpu'
import { CALL_LIMIT_CYCLES, INIT_LIMIT_CYCLES, Machine } from './machine'
import type { CallRegisters, SidPort, Tune } from './tune'

const NO_REGISTERS: CallRegisters = {}

/**
 * Calls a tune's routines back to back, with no interrupts and no bad lines. Each call returns the cycles it took, its
 * JSR and RTS included. To call a tune that sets up its own interrupts, give it a `playAddress` all the same.
 */
export class TuneCaller {
  private readonly machine: Machine

  constructor(
    private readonly tune: Tune,
    port: SidPort,
  ) {
    this.machine = new Machine(tune, port)
    this.machine.hasBadLines = false
  }

  /** All 64 KB of RAM. */
  get memory(): Uint8Array {
    return this.machine.ram
  }

  get cycle(): number {
    return this.machine.cpu.cycle
  }

  /** From now on, adds the cycles of each instruction to the returned array, at the instruction's address. */
  startProfile(): Uint32Array {
    return (this.machine.cpu.profile = new Uint32Array(0x10000))
  }

  /** Leaves RAM and I/O. It lasts only for an RSID: other tunes are banked anew for each call. */
  switchRomsOff(): void {
    this.machine.write(1, 0x35, this.cycle)
  }

  init(subtuneIndex: number): number {
    return this.run(this.tune.initAddress, { a: subtuneIndex }, INIT_LIMIT_CYCLES, 'its init routine does not return')
  }

  play(): number {
    if (this.tune.playAddress === 0) throw new RangeError('The tune has no play address: use a TunePlayer')
    return this.run(this.tune.playAddress, NO_REGISTERS, CALL_LIMIT_CYCLES, 'its play routine does not return')
  }

  call(address: number, registers = NO_REGISTERS): number {
    return this.run(address, registers, CALL_LIMIT_CYCLES, 'a routine does not return')
  }

  private run(address: number, registers: CallRegisters, limitCycles: number, complaint: string): number {
    const { machine } = this
    const { cpu } = machine
    const startCycle = cpu.cycle
    machine.enter(address, registers)
    do {
      if (cpu.cycle >= startCycle + limitCycles) throw machine.hang(complaint)
      machine.execute(startCycle + limitCycles)
    } while (cpu.pc !== HOST_ADDRESS)
    return cpu.cycle - startCycle
  }
}
