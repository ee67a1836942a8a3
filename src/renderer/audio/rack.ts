import type { SidPort } from '@core/c64'
import {
  type Clock,
  Control,
  Register,
  REGISTERS_PER_VOICE,
  TIMING,
  VOICES_PER_CHIP,
  WRITABLE_REGISTERS,
} from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { ChipBank } from '@core/export/chipBank'
import { type Chip, SAMPLE_REST_LEVEL } from '@core/song'
import { CHIP_REGISTERS, type HeardChip } from './heard'
import { BLOCK_SAMPLES, type ChipSettings } from './protocol'
import { SampleTap } from './sampleTap'

export interface RackLayout {
  readonly clock: Clock
  readonly chips: readonly Pick<Chip, 'model' | 'address' | 'pan'>[]
  readonly hasSampleTrack: boolean
}

/** What the listener has set, whatever is playing. */
export interface RackControls extends ChipSettings {
  readonly sampleRateHz: number
  readonly muted: readonly boolean[]
  readonly paddles: { readonly x: number; readonly y: number }
}

/** Turning the volume up thumps, and the output's coupling capacitor needs this long to forget it. */
const SETTLE_SECONDS = 0.06
export const FULL_VOLUME = 0x0f
const VOICES = range(VOICES_PER_CHIP)

/** The chips of one source of sound. It can be reset, or given other chips, while its cycle count runs on. */
export class Rack implements SidPort {
  readonly left = new Float32Array(BLOCK_SAMPLES)
  readonly right = new Float32Array(BLOCK_SAMPLES)
  private taps: Float32Array[] = []
  private readonly sampleTap = new SampleTap()
  /** Goes up whenever the sound breaks off or leaps. */
  jumps = 0
  /** How far the chips have run. */
  cycle = 0
  private bank!: ChipBank
  /** The bank's own count at our cycle 0. */
  private bankOffset = 0
  private writes: number[] = []

  constructor(
    private layout: RackLayout,
    private controls: RackControls,
  ) {
    this.build()
  }

  get chipCount(): number {
    return this.layout.chips.length
  }

  /** The last value written to each register, 25 for each chip. */
  get registers(): Uint8Array {
    return this.bank.registers
  }

  /** Each track's own signal in the last block. */
  get signals(): readonly Float32Array[] {
    return this.layout.hasSampleTrack ? [...this.taps, this.sampleTap.block] : this.taps
  }

  /** Those whose envelope is above zero. */
  get ringingVoices(): number[] {
    const levels = this.bank.sids.flatMap((sid) => VOICES.map((voice) => sid.envelope(voice).level))
    return range(levels.length).filter((voice) => levels[voice] > 0)
  }

  write(cycle: number, chip: number, register: number, value: number): void {
    if (chip === 0 && register === Register.modeVolume && this.layout.hasSampleTrack) {
      this.sampleTap.add(cycle, value & 0x0f)
      if (this.controls.muted[this.taps.length]) value = (value & 0xf0) | SAMPLE_REST_LEVEL
    }
    this.cycle = Math.max(this.cycle, cycle)
    this.bank.write(cycle + this.bankOffset, chip, register, value)
    this.writes.push((chip << 13) | (register << 8) | value)
  }

  read(cycle: number, chip: number, register: number): number {
    this.cycle = Math.max(this.cycle, cycle)
    return this.bank.read(cycle + this.bankOffset, chip, register)
  }

  /** Lets time pass for one chip without sound, and without moving `cycle`. */
  skip(chip: number, cycles: number): void {
    if (cycles <= 0) return
    this.jumps++
    this.bank.sids[chip].runSilently(cycles)
  }

  /** Sets a register now, and leaves it out of the record of writes. */
  poke(chip: number, register: number, value: number): void {
    this.bank.write(0, chip, register, value)
  }

  /** Sets every register that differs, the control registers last, since a gate acts on the envelope's settings. */
  load(registers: Uint8Array): void {
    const count = Math.min(registers.length, this.registers.length)
    for (const wantsControl of [false, true])
      for (let index = 0; index < count; index++) {
        const register = index % WRITABLE_REGISTERS
        if (isControl(register) === wantsControl && registers[index] !== this.registers[index])
          this.poke(Math.floor(index / WRITABLE_REGISTERS), register, registers[index])
      }
  }

  closeGates(): void {
    for (let chip = 0; chip < this.chipCount; chip++)
      for (const register of VOICES.map((voice) => voice * REGISTERS_PER_VOICE + Register.control))
        this.write(this.cycle, chip, register, this.registers[chip * WRITABLE_REGISTERS + register] & ~Control.gate)
  }

  /** As after power-on, with the volume turned up as players do before they start a tune. */
  reset(firstChipVolume = FULL_VOLUME): void {
    const { bank } = this
    this.jumps++
    bank.runUntil(this.cycle + this.bankOffset)
    for (const sid of bank.sids) sid.reset()
    bank.registers.fill(0)
    this.applyControls()
    for (let chip = 0; chip < this.chipCount; chip++)
      this.poke(chip, Register.modeVolume, chip === 0 ? firstChipVolume : FULL_VOLUME)
    const settleCycles = Math.round(SETTLE_SECONDS * TIMING[this.layout.clock].clockHz)
    this.bankOffset += settleCycles
    bank.runUntil(this.cycle + this.bankOffset)
    while (bank.pendingSamples > 0) bank.takeSamples(this.left, this.right, this.taps)
    this.writes = []
    this.sampleTap.reset(this.cycle)
  }

  /** If the chips have to be exchanged, the new ones are given the old ones' registers. */
  configure(layout: RackLayout, controls: RackControls): void {
    const [before, { registers }] = [this.identity, this.bank]
    this.layout = layout
    this.controls = controls
    if (this.identity === before) return this.applyControls()
    this.build()
    this.load(registers)
  }

  /** Fills `left`, `right` and `taps`. `playUntil` must make every write that is due before the cycle it is given. */
  render(playUntil: (cycle: number) => void): void {
    const cyclesPerSample = TIMING[this.layout.clock].clockHz / this.controls.sampleRateHz
    while (this.bank.pendingSamples < BLOCK_SAMPLES) {
      const until = this.cycle + Math.ceil((BLOCK_SAMPLES - this.bank.pendingSamples) * cyclesPerSample)
      playUntil(until)
      this.cycle = Math.max(this.cycle, until)
      this.bank.runUntil(this.cycle + this.bankOffset)
    }
    this.bank.takeSamples(this.left, this.right, this.taps)
    if (this.layout.hasSampleTrack) this.sampleTap.render(cyclesPerSample)
  }

  /** The writes since the last call, as `Report` has them. */
  takeWrites(): Uint16Array {
    return Uint16Array.from(this.writes.splice(0))
  }

  describe(): { clock: Clock; chips: HeardChip[] } {
    const chips = this.bank.sids.map((sid, chip) => {
      const registers = new Uint8Array(CHIP_REGISTERS)
      registers.set(this.registers.subarray(chip * WRITABLE_REGISTERS, (chip + 1) * WRITABLE_REGISTERS))
      for (let register = WRITABLE_REGISTERS; register < CHIP_REGISTERS; register++)
        registers[register] = sid.read(register)
      const { model, address } = this.layout.chips[chip]
      return { model, address, registers, envelopes: VOICES.map((voice) => sid.envelope(voice)) }
    })
    return { clock: this.layout.clock, chips }
  }

  /** What a chip cannot change once it is made. */
  private get identity(): string {
    return [this.layout.clock, this.controls.volumeClickBoost, ...this.layout.chips.map(({ model }) => model)].join()
  }

  private build(): void {
    const { clock, chips } = this.layout
    const { sampleRateHz, filterBrightness, volumeClickBoost } = this.controls
    this.bank = new ChipBank({ chips, clock, sampleRateHz, filterBrightness, volumeClickBoost, voiceTaps: true })
    this.bankOffset = -this.cycle
    this.taps = range(chips.length * VOICES_PER_CHIP).map(() => new Float32Array(BLOCK_SAMPLES))
    this.reset()
  }

  private applyControls(): void {
    const { bank, controls } = this
    bank.sids.forEach((sid, chip) => {
      sid.setFilterBrightness(controls.filterBrightness)
      sid.setPaddles(controls.paddles.x, controls.paddles.y)
      bank.setPan(chip, this.layout.chips[chip].pan)
    })
    this.taps.forEach((_, voice) => bank.setMuted(voice, controls.muted[voice] ?? false))
  }
}

export const isControl = (register: number): boolean =>
  register < Register.cutoffLow && register % REGISTERS_PER_VOICE === Register.control
