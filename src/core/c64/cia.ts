// A 6526's ports, timers and interrupt logic. Nothing is clocked: the timers are brought up to date when they are used.

const PORT_A = 0x0
const PORT_B = 0x1
const DIRECTION_A = 0x2
const DIRECTION_B = 0x3
const TIMER_A_LOW = 0x4
const TIMER_B_HIGH = 0x7
const INTERRUPT_CONTROL = 0xd
const CONTROL_A = 0xe
const CONTROL_B = 0xf

const START = 0x01
const ONE_SHOT = 0x08
const FORCE_LOAD = 0x10
const COUNTS_PIN = 0x20
const B_COUNTS_A = 0x40
/** A timer starts and stops this long after it is told to. Loading it takes a cycle more. */
const CONTROL_DELAY_CYCLES = 2

class Timer {
  latch = 0xffff
  counter = 0xffff
  control = 0
  /** The cycle up to which `counter` is right. */
  cycle = 0

  /** Counts down and returns the number of underflows. A period is the latch plus one. */
  count(ticks: number): number {
    if (ticks <= this.counter) {
      this.counter -= ticks
      return 0
    }
    const beyond = ticks - this.counter - 1
    if (this.control & ONE_SHOT) {
      this.control &= ~START
      this.counter = this.latch
      return 1
    }
    this.counter = this.latch - (beyond % (this.latch + 1))
    return 1 + Math.floor(beyond / (this.latch + 1))
  }

  countCyclesUntil(cycle: number): number {
    const ticks = cycle - this.cycle
    if (ticks <= 0) return 0
    this.cycle = cycle
    return this.count(ticks)
  }
}

export class Cia {
  /** When the interrupt line went active, or will. Infinity if nothing is going to raise it. */
  interruptCycle = Infinity
  private readonly registers = new Uint8Array(16)
  private readonly a = new Timer()
  private readonly b = new Timer()
  private flags = 0
  private mask = 0

  /** `senseKeys` gives the lines of port B that are pulled low, from the levels on port A. */
  constructor(private readonly senseKeys: (portA: number) => number = () => 0) {}

  read(register: number, cycle: number): number {
    const { registers } = this
    const portA = (registers[PORT_A] | ~registers[DIRECTION_A]) & 0xff
    if (register === PORT_A) return portA
    if (register === PORT_B) return (registers[PORT_B] | ~registers[DIRECTION_B]) & ~this.senseKeys(portA) & 0xff
    this.catchUp(cycle)
    if (register >= TIMER_A_LOW && register <= TIMER_B_HIGH)
      return ((register & 2 ? this.b : this.a).counter >> (register & 1 ? 8 : 0)) & 0xff
    if (register >= CONTROL_A) return (register === CONTROL_A ? this.a : this.b).control
    if (register !== INTERRUPT_CONTROL) return registers[register]
    const value = this.flags | (this.interruptCycle <= cycle ? 0x80 : 0)
    this.flags = 0
    this.interruptCycle = this.nextInterruptCycle(cycle)
    return value
  }

  write(register: number, value: number, cycle: number): void {
    this.registers[register] = value
    if (register < TIMER_A_LOW) return
    this.catchUp(cycle)
    if (register <= TIMER_B_HIGH) {
      const timer = register & 2 ? this.b : this.a
      timer.latch = register & 1 ? (timer.latch & 0xff) | (value << 8) : (timer.latch & 0xff00) | value
      if (register & 1 && !(timer.control & START)) timer.counter = timer.latch
    } else if (register === INTERRUPT_CONTROL) {
      this.mask = value & 0x80 ? this.mask | (value & 0x1f) : this.mask & ~value
    } else if (register >= CONTROL_A) {
      const timer = register === CONTROL_B ? this.b : this.a
      if (!(timer.control & START)) timer.cycle = cycle + CONTROL_DELAY_CYCLES
      else if (!(value & START)) this.catchUp(cycle + CONTROL_DELAY_CYCLES)
      if (value & FORCE_LOAD) {
        timer.counter = timer.latch
        timer.cycle = cycle + CONTROL_DELAY_CYCLES + 1
      }
      timer.control = value & ~FORCE_LOAD
    }
    // Only a read of the flags releases a line that is already active.
    if (this.interruptCycle > cycle) this.interruptCycle = this.nextInterruptCycle(cycle)
  }

  private get aRuns(): boolean {
    return (this.a.control & (START | COUNTS_PIN)) === START
  }

  private get bRuns(): boolean {
    return (this.b.control & (START | COUNTS_PIN | B_COUNTS_A)) === START
  }

  private get bFollowsA(): boolean {
    return (this.b.control & (START | B_COUNTS_A)) === (START | B_COUNTS_A)
  }

  private catchUp(cycle: number): void {
    const { a, b } = this
    const underflowsOfA = this.aRuns ? a.countCyclesUntil(cycle) : 0
    const underflowsOfB = this.bRuns ? b.countCyclesUntil(cycle) : this.bFollowsA ? b.count(underflowsOfA) : 0
    if (this.bFollowsA) b.cycle = cycle
    this.flags |= (underflowsOfA > 0 ? 1 : 0) | (underflowsOfB > 0 ? 2 : 0)
  }

  private nextInterruptCycle(now: number): number {
    const { a, b, mask } = this
    if (this.flags & mask) return now
    const underflowOfA = this.aRuns ? a.cycle + a.counter + 1 : Infinity
    let underflowOfB = this.bRuns ? b.cycle + b.counter + 1 : Infinity
    if (this.bFollowsA && (b.counter === 0 || !(a.control & ONE_SHOT)))
      underflowOfB = underflowOfA + b.counter * (a.latch + 1)
    return Math.min(mask & 1 ? underflowOfA : Infinity, mask & 2 ? underflowOfB : Infinity)
  }
}
