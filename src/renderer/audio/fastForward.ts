// Chips for music that is being skipped over. Both kinds leave a rack as if it had played.
import type { SidPort } from '@core/c64'
import { Control, Register, REGISTERS_PER_VOICE, WRITABLE_REGISTERS } from '@core/common/hardware'
import type { Song } from '@core/song'
import { FULL_VOLUME, isControl, type Rack } from './rack'

export interface FastForward extends SidPort {
  /** Brings the rack to the state at `cycle`. */
  land(cycle: number): void
}

/** Runs the chips through every write, without sound: for music that reads OSC3 or ENV3. */
export class ExactForward implements FastForward {
  private readonly chipCycles: Float64Array

  constructor(
    private readonly rack: Rack,
    startCycle = 0,
  ) {
    this.chipCycles = new Float64Array(rack.chipCount).fill(startCycle)
  }

  write(cycle: number, chip: number, register: number, value: number): void {
    this.catchUp(chip, cycle)
    this.rack.poke(chip, register, value)
  }

  read(cycle: number, chip: number, register: number): number {
    this.catchUp(chip, cycle)
    return this.rack.read(0, chip, register)
  }

  land(cycle: number): void {
    this.chipCycles.forEach((_, chip) => this.catchUp(chip, cycle))
  }

  private catchUp(chip: number, cycle: number): void {
    this.rack.skip(chip, cycle - this.chipCycles[chip])
    this.chipCycles[chip] = Math.max(this.chipCycles[chip], cycle)
  }
}

/** Longer than the slowest decay, 24 s, so that whatever happened before it has left no trace but the sustain level. */
const ENVELOPE_MEMORY_CYCLES = 25_000_000
const MAX_EVENTS = 1 << 15

/** For each register, the bits that an envelope depends on. */
const ENVELOPE_BITS = Uint8Array.from({ length: WRITABLE_REGISTERS }, (_, register) => {
  if (isControl(register)) return Control.gate
  return register < Register.cutoffLow && register % REGISTERS_PER_VOICE >= Register.attackDecay ? 0xff : 0
})

/** Keeps only the registers, and plays the chips just the last writes that shaped their envelopes. */
export class QuickForward implements FastForward {
  readonly registers: Uint8Array
  /** A ring of the latest events, each as the register's place in `registers` << 8 | value. */
  private readonly events = new Uint16Array(MAX_EVENTS)
  private readonly eventCycles = new Float64Array(MAX_EVENTS)
  /** The envelope bits as they were before the oldest event. */
  private readonly oldest: Uint8Array
  private first = 0
  private end = 0

  /** The rack is only read until `land`, which needs it freshly reset. */
  constructor(
    private readonly rack: Rack,
    chipCount = rack.chipCount,
  ) {
    this.oldest = new Uint8Array(chipCount * WRITABLE_REGISTERS)
    for (let chip = 0; chip < chipCount; chip++)
      this.oldest[chip * WRITABLE_REGISTERS + Register.modeVolume] = FULL_VOLUME
    this.registers = this.oldest.slice()
  }

  write(cycle: number, chip: number, register: number, value: number): void {
    if (register >= WRITABLE_REGISTERS) return
    const place = chip * WRITABLE_REGISTERS + register
    if ((this.registers[place] ^ value) & ENVELOPE_BITS[register]) {
      if (this.end - this.first === MAX_EVENTS) this.forgetOldest()
      this.events[this.end % MAX_EVENTS] = (place << 8) | (value & ENVELOPE_BITS[register])
      this.eventCycles[this.end++ % MAX_EVENTS] = cycle
    }
    this.registers[place] = value
  }

  read(_cycle: number, chip: number, register: number): number {
    return this.rack.read(0, Math.min(chip, this.rack.chipCount - 1), register)
  }

  land(cycle: number): void {
    const startCycle = Math.max(0, cycle - ENVELOPE_MEMORY_CYCLES)
    while (this.first < this.end && this.eventCycles[this.first % MAX_EVENTS] < startCycle) this.forgetOldest()
    this.rack.load(this.oldest)
    const chips = new ExactForward(this.rack, startCycle)
    for (let index = this.first; index < this.end; index++) {
      const event = this.events[index % MAX_EVENTS]
      const [chip, register] = [Math.floor((event >> 8) / WRITABLE_REGISTERS), (event >> 8) % WRITABLE_REGISTERS]
      chips.write(this.eventCycles[index % MAX_EVENTS], chip, register, event & 0xff)
    }
    chips.land(cycle)
    this.rack.load(this.registers)
  }

  private forgetOldest(): void {
    const event = this.events[this.first++ % MAX_EVENTS]
    this.oldest[event >> 8] = event & 0xff
  }
}

export function fastForwardFor({ instruments }: Song, rack: Rack): FastForward {
  const readsVoice3 = instruments.some(
    ({ modulation }) => modulation?.source === 'osc3' || modulation?.source === 'env3',
  )
  return readsVoice3 ? new ExactForward(rack) : new QuickForward(rack)
}
