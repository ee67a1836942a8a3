import type { SidPort } from '@core/c64'
import { VOICES_PER_CHIP, WRITABLE_REGISTERS, type ChipModel, type Clock } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { Sid } from '@core/sid'

export interface ChipSetup {
  readonly model: ChipModel
  /** From -1 (left) to 1 (right). */
  readonly pan: number
}

export interface ChipBankOptions {
  readonly chips: readonly ChipSetup[]
  readonly clock: Clock
  readonly sampleRateHz: number
  readonly voiceTaps?: boolean
  readonly filterBrightness?: number
  readonly volumeClickBoost?: boolean
}

/** Samples are mixed this many at a time. */
const BLOCK_SAMPLES = 1024

/**
 * One to three chips on one clock, mixed so that the sum is never louder than one chip can be. Voices are numbered
 * through all the chips. A write or read stamped before the chip's own time happens at once.
 */
export class ChipBank implements SidPort {
  readonly sids: readonly Sid[]
  /** The last value written to each register, 25 for each chip. */
  readonly registers: Uint8Array
  /** The furthest `runUntil` so far. */
  cycle = 0
  private readonly chipCycles: Float64Array
  private readonly pans: number[]
  private readonly block = new Float32Array(BLOCK_SAMPLES)

  constructor({ chips, ...options }: ChipBankOptions) {
    this.sids = chips.map(({ model }) => new Sid({ ...options, model }))
    this.registers = new Uint8Array(chips.length * WRITABLE_REGISTERS)
    this.chipCycles = new Float64Array(chips.length)
    this.pans = chips.map(({ pan }) => pan)
  }

  write(cycle: number, chip: number, register: number, value: number): void {
    this.catchUp(chip, cycle).write(register, value)
    if (register < WRITABLE_REGISTERS) this.registers[chip * WRITABLE_REGISTERS + register] = value
  }

  read(cycle: number, chip: number, register: number): number {
    return this.catchUp(chip, cycle).read(register)
  }

  runUntil(cycle: number): void {
    this.cycle = Math.max(this.cycle, cycle)
    for (let chip = 0; chip < this.sids.length; chip++) this.catchUp(chip, cycle)
  }

  get pendingSamples(): number {
    let pending = Infinity
    for (const sid of this.sids) pending = Math.min(pending, sid.pendingSamples)
    return pending
  }

  /**
   * Takes as many samples as are pending and fit, and returns how many. Without `right` the mix is mono and ignores
   * the pans. `taps` has an array for each voice and needs the `voiceTaps` option.
   */
  takeSamples(left: Float32Array, right?: Float32Array, taps?: readonly Float32Array[]): number {
    if (this.sids.length === 1 && !right) return this.sids[0].takeSamples(left, taps)
    const count = Math.min(left.length, this.pendingSamples)
    left.fill(0, 0, count)
    right?.fill(0, 0, count)
    const leftGains = this.pans.map((pan) => (right ? Math.min(1, 1 - pan) : 1))
    const rightGains = this.pans.map((pan) => Math.min(1, 1 + pan))
    const scale = 1 / Math.max(1, sum(leftGains), sum(rightGains))
    for (let start = 0; start < count; start += BLOCK_SAMPLES) {
      const block = this.block.subarray(0, Math.min(BLOCK_SAMPLES, count - start))
      this.sids.forEach((sid, chip) => {
        sid.takeSamples(
          block,
          taps && range(VOICES_PER_CHIP).map((v) => taps[chip * VOICES_PER_CHIP + v].subarray(start)),
        )
        addInto(left, start, block, leftGains[chip] * scale)
        if (right) addInto(right, start, block, rightGains[chip] * scale)
      })
    }
    return count
  }

  setMuted(voice: number, muted: boolean): void {
    this.sids[Math.floor(voice / VOICES_PER_CHIP)].setMuted(voice % VOICES_PER_CHIP, muted)
  }

  setPan(chip: number, pan: number): void {
    this.pans[chip] = pan
  }

  private catchUp(chip: number, cycle: number): Sid {
    const sid = this.sids[chip]
    if (cycle > this.chipCycles[chip]) {
      sid.run(cycle - this.chipCycles[chip])
      this.chipCycles[chip] = cycle
    }
    return sid
  }
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)

function addInto(mix: Float32Array, start: number, block: Float32Array, gain: number): void {
  for (let index = 0; index < block.length; index++) mix[start + index] += block[index] * gain
}
