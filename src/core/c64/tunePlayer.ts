import { NO_IRQ } from './arithmetic'
import { HOST_ADDRESS, IRQ_VECTOR, NMI_VECTOR } from './cpu'
import { CALL_LIMIT_CYCLES, INIT_LIMIT_CYCLES, Machine } from './machine'
import type { CallRegisters, SidPort, Tune } from './tune'
import { BAD_LINE_CYCLES } from './vic'

/** An interrupt is taken only if its line was active this long before an instruction ended. */
const INTERRUPT_LATENCY_CYCLES = 2
/** From the interrupt to the JSR in a player's driver: the processor's entry, the KERNAL's, and the banking. */
const DRIVER_ENTRY_CYCLES = 50
/** A few frames: playing music is never quiet for this long. */
const SUSPICIOUSLY_QUIET_CYCLES = 100_000
const NO_OPEN_IRQ = -1
const NO_REGISTERS: CallRegisters = {}

/** The main program's registers, while an injected call has the processor. */
interface Suspended {
  readonly a: number
  readonly x: number
  readonly y: number
  readonly status: number
  readonly pc: number
}

/** Plays a tune in real time, with its interrupts and the video chip's bad lines. Init starts on cycle 0. */
export class TunePlayer {
  /** How far the tune has been played. An instruction under way can have written up to 50 cycles beyond. */
  cycle = 0
  /** Finished play calls. For a tune that sets up its own interrupts, finished IRQs. */
  playCalls = 0
  private readonly machine: Machine
  private readonly waitingCalls: { address: number; registers: CallRegisters }[] = []
  /** The routine that we called and that has not yet returned. */
  private routine: 'init' | 'play' | 'injected' | undefined = 'init'
  private routineStartCycle = 0
  private suspended: Suspended | undefined
  private routineBeforeInjection: 'init' | undefined
  private stackBeforeIrq = NO_OPEN_IRQ
  private lastInterruptCycle = 0
  /** NMI is taken on an edge, so a line that stays active counts once. */
  private takenNmiCycle = -1

  constructor(
    private readonly tune: Tune,
    subtuneIndex: number,
    port: SidPort,
  ) {
    const machine = (this.machine = new Machine(tune, port))
    const timedByCia = tune.isRsid || ((tune.speedBits ?? 0) >>> Math.min(subtuneIndex, 31)) & 1
    if (!timedByCia) {
      machine.write(0xdc0d, 0x7f, 0)
      machine.write(0xd01a, 0x01, 0)
    }
    machine.enter(tune.initAddress, { a: subtuneIndex })
    if (tune.isRsid) machine.cpu.status &= ~NO_IRQ
  }

  /** All 64 KB of RAM. */
  get memory(): Uint8Array {
    return this.machine.ram
  }

  /** The colour of each character cell, and the video chip's registers. */
  get video(): { colors: Uint8Array; registers: Uint8Array } {
    return { colors: this.machine.colorRam, registers: this.machine.vic.registers }
  }

  /** True while running on could still reveal that the tune has already hung. */
  get mayHaveHung(): boolean {
    if (this.machine.cpu.pc === HOST_ADDRESS) return false
    return this.tune.playAddress !== 0 || (this.playCalls === 0 && this.quietCycles > SUSPICIOUSLY_QUIET_CYCLES)
  }

  /** `key` is a lower-case letter, a digit, a sign or a name such as 'space'. */
  setKey(key: string, pressed: boolean): void {
    this.machine.keyboard.set(key, pressed)
  }

  /** Has a subroutine called during a following `run`, as soon as init is over and no interrupt is being served. */
  call(address: number, registers = NO_REGISTERS): void {
    this.waitingCalls.push({ address, registers })
  }

  run(cycles: number): void {
    const { cpu, vic } = this.machine
    this.cycle += cycles
    while (cpu.cycle < this.cycle) {
      if (cpu.cycle >= vic.stallCycle) {
        const { stallCycle } = vic
        vic.planStall(stallCycle)
        cpu.cycle =
          cpu.pc === HOST_ADDRESS ? Math.max(cpu.cycle, stallCycle + BAD_LINE_CYCLES) : cpu.cycle + BAD_LINE_CYCLES
      } else if (cpu.cycle >= this.nmiCycle) this.takeNmi()
      else if (cpu.cycle >= this.irqCycle) this.takeIrq()
      else if (this.waitingCalls.length > 0 && this.canInject) this.inject()
      else this.advance(Math.min(this.cycle, vic.stallCycle, this.nmiCycle, this.irqCycle))
    }
    this.checkProgress()
  }

  private get quietCycles(): number {
    return this.machine.cpu.cycle - Math.max(this.lastInterruptCycle, this.machine.lastChipWriteCycle)
  }

  private get nmiCycle(): number {
    const { interruptCycle } = this.machine.cia2
    return interruptCycle === this.takenNmiCycle ? Infinity : interruptCycle + INTERRUPT_LATENCY_CYCLES
  }

  private get irqCycle(): number {
    const { cpu, cia1, vic } = this.machine
    if (cpu.status & NO_IRQ) return Infinity
    return Math.min(cia1.interruptCycle, vic.interruptCycle) + INTERRUPT_LATENCY_CYCLES
  }

  /** Some tunes never return from init. Theirs is over once interrupts are on and have been served. */
  private get canInject(): boolean {
    const { cpu } = this.machine
    if (this.routine === undefined) return cpu.pc === HOST_ADDRESS
    return (
      this.routine === 'init' && this.playCalls > 0 && !(cpu.status & NO_IRQ) && this.stackBeforeIrq === NO_OPEN_IRQ
    )
  }

  private advance(untilCycle: number): void {
    const { cpu } = this.machine
    if (cpu.pc === HOST_ADDRESS) {
      cpu.cycle = untilCycle
      return
    }
    this.machine.execute(untilCycle)
    if (cpu.stack === this.stackBeforeIrq) {
      this.stackBeforeIrq = NO_OPEN_IRQ
      if (this.tune.playAddress === 0) this.playCalls++
    }
    if (cpu.pc === HOST_ADDRESS && this.routine !== undefined) this.finishRoutine()
  }

  private takeNmi(): void {
    const { cpu, cia2 } = this.machine
    this.takenNmiCycle = cia2.interruptCycle
    cpu.interrupt(NMI_VECTOR)
  }

  private takeIrq(): void {
    const { cpu } = this.machine
    this.lastInterruptCycle = cpu.cycle
    if (this.tune.playAddress !== 0 && cpu.pc === HOST_ADDRESS) {
      cpu.cycle += DRIVER_ENTRY_CYCLES
      this.acknowledgeIrq()
      this.begin('play', this.tune.playAddress, NO_REGISTERS)
    } else {
      this.stackBeforeIrq = cpu.stack
      cpu.interrupt(IRQ_VECTOR)
    }
  }

  private acknowledgeIrq(): void {
    const { cpu, cia1, vic } = this.machine
    cia1.read(0xd, cpu.cycle)
    vic.write(0x19, 0x01, cpu.cycle)
  }

  private inject(): void {
    const { a, x, y, status, pc } = this.machine.cpu
    const [{ address, registers }] = this.waitingCalls.splice(0, 1)
    this.suspended = { a, x, y, status, pc }
    this.routineBeforeInjection = this.routine === 'init' ? 'init' : undefined
    this.begin('injected', address, registers)
  }

  private begin(routine: 'play' | 'injected', address: number, registers: CallRegisters): void {
    this.routine = routine
    this.routineStartCycle = this.machine.cpu.cycle
    this.machine.enter(address, registers)
  }

  private finishRoutine(): void {
    const { cpu } = this.machine
    const finished = this.routine
    this.routine = finished === 'injected' ? this.routineBeforeInjection : undefined
    if (finished === 'play') this.playCalls++
    if (finished === 'injected') Object.assign(cpu, this.suspended)
    else if (!this.tune.isRsid) cpu.status &= ~NO_IRQ
  }

  private checkProgress(): void {
    const { machine, routine } = this
    const { cycle, pc } = machine.cpu
    if (pc === HOST_ADDRESS) return
    if (routine === 'play' || routine === 'injected') {
      if (cycle - this.routineStartCycle > CALL_LIMIT_CYCLES)
        throw machine.hang(routine === 'play' ? 'its play routine does not return' : 'a routine does not return')
    } else if (this.tune.playAddress !== 0) {
      if (routine === 'init' && cycle > INIT_LIMIT_CYCLES) throw machine.hang('its init routine does not return')
    } else if (this.quietCycles > INIT_LIMIT_CYCLES) {
      throw machine.hang('it takes no interrupts and writes nothing to the SID')
    }
  }
}
