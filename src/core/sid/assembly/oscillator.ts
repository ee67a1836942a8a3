import { OSCILLATORS, PART_BYTES, settings } from './layout'
import { NOISE_MASK, noiseOutput, noiseUnderPulse, pullNoiseDown, shiftNoise } from './noise'
import { INVERTED, NOISE, PULSE, SAWTOOTH, shapeTable, TRIANGLE } from './waveforms'

export const PHASE_MASK = 0xffffff
export const TOP_BIT = 0x800000
/** The noise shifts two cycles after this bit of the phase rises. */
export const NOISE_CLOCK_BIT = 0x080000
export const NEVER = i32.MAX_VALUE

/** The digital side of a voice, exact to the cycle. A run is `advance`, then `settleOutput` for its last cycle. */
@unmanaged
export class Oscillator {
  phase: i32
  frequency: i32
  pulseWidth: i32
  waveform: i32
  noise: i32
  /** The 12 waveform lines. */
  output: i32
  /** What OSC3 shows the top of. */
  readout: i32
  /** The comparator's result comes a cycle late: 0 or $FFF. */
  pulseLines: i32
  /** On the 8580, so do triangle and sawtooth in OSC3. */
  delayedShape: i32
  shiftIn: i32
  outputFadesIn: i32
  noiseFadesIn: i32
  /** The sum of the levels in the slot that has begun. */
  slotArea: f32
  sync: bool
  ring: bool
  test: bool
  topBitRose: bool

  @inline static of(voice: i32): Oscillator {
    return changetype<Oscillator>(OSCILLATORS + voice * PART_BYTES)
  }

  /** The voice that syncs and ring-modulates the given one. */
  @inline static sourceOf(voice: i32): Oscillator {
    return Oscillator.of(voice ? voice - 1 : 2)
  }

  powerOn(): void {
    this.phase = 0x555555
    this.delayedShape = 0x555
    this.noise = NOISE_MASK - 1
    this.pulseLines = 0xfff
  }

  @inline get isRinging(): bool {
    return this.ring && (this.waveform & (TRIANGLE | SAWTOOTH)) == TRIANGLE
  }

  /** On the 6581 the sawtooth's top line is the phase's top bit itself, so another waveform can clear it. */
  @inline get losesTopBit(): bool {
    return !settings().is8580 && (this.waveform & SAWTOOTH) != 0 && this.waveform != SAWTOOTH
  }

  @inline shape(source: Oscillator): i32 {
    return (this.waveform & ~NOISE) | (this.isRinging && !(source.phase & TOP_BIT) ? INVERTED : 0)
  }

  setControl(control: i32): void {
    const test = (control & 8) != 0
    const waveform = control >> 4
    const is8580 = settings().is8580
    if (waveform == 0 && this.waveform != 0) this.outputFadesIn = is8580 ? 800_000 : 54_000
    if (test && !this.test) {
      this.phase = 0
      this.shiftIn = 0
      this.noiseFadesIn = is8580 ? 986_000 : 50_000
    } else if (this.test && !test) {
      // Letting go completes a shift whose feedback saw bit 22 as set. That frees a locked register.
      if (this.waveform > NOISE && waveform > NOISE) this.noise = pullNoiseDown(this.noise, this.output)
      this.noise = ((this.noise << 1) | ((~this.noise >> 17) & 1)) & NOISE_MASK
    }
    this.sync = (control & 2) != 0
    this.ring = (control & 4) != 0
    this.test = test
    this.waveform = waveform
  }

  /** Cycles until `bit` of the phase next rises, that cycle included. */
  cyclesToRise(bit: i32): i32 {
    if (this.test || this.frequency == 0) return NEVER
    return ((~(this.phase + bit) & (2 * bit - 1)) + this.frequency) / this.frequency
  }

  /** The longest run in which the output does not act back on the oscillator before the last cycle. */
  @inline get longestRun(): i32 {
    let cycles = this.test && this.noiseFadesIn ? this.noiseFadesIn : NEVER
    if (this.waveform == 0 && this.outputFadesIn) cycles = min(cycles, this.outputFadesIn)
    if (this.losesTopBit) cycles = min(cycles, this.phase & TOP_BIT ? 1 : this.cyclesToRise(TOP_BIT))
    if (this.waveform > NOISE && !this.test && this.noise) {
      cycles = min(cycles, this.shiftIn || noiseOutput(this.noise) ? 1 : this.cyclesToRise(NOISE_CLOCK_BIT))
    }
    return cycles
  }

  /** `shape` is the one that held before the last cycle. */
  advance(cycles: i32, shape: i32): void {
    if (this.waveform == 0) this.fadeOutput(cycles)
    let previous = this.phase
    if (this.test) {
      this.fadeNoise(cycles)
      this.topBitRose = false
    } else {
      const end = <i64>this.phase + <i64>this.frequency * cycles
      this.clockNoise(cycles, end)
      previous = (<i32>(end - this.frequency)) & PHASE_MASK
      this.phase = (<i32>end) & PHASE_MASK
      this.topBitRose = (~previous & this.phase & TOP_BIT) != 0
    }
    if (cycles > 1) {
      this.pulseLines = previous >> 12 >= this.pulseWidth ? 0xfff : 0
      if (shape & (TRIANGLE | SAWTOOTH)) this.delayedShape = load<u16>(shapeTable(shape) + 2 * (previous >> 12))
    }
    if (this.test) this.pulseLines = 0xfff
  }

  settleOutput(shape: i32): void {
    const waveform = this.waveform
    if (waveform) {
      const hasShape = (shape & (TRIANGLE | SAWTOOTH)) != 0
      const shapeLines = hasShape ? <i32>load<u16>(shapeTable(shape) + 2 * (this.phase >> 12)) : 0xfff
      let lines = waveform & PULSE ? this.pulseLines : 0xfff
      if (waveform & NOISE) {
        const noise = noiseOutput(this.noise)
        lines &= waveform & PULSE ? noiseUnderPulse(noise, settings().is8580) : noise
      }
      this.output = lines & shapeLines
      this.readout = hasShape && settings().is8580 ? lines & this.delayedShape : this.output
      if (hasShape) this.delayedShape = shapeLines
      if (this.losesTopBit && !(this.output & 0x800)) this.phase &= ~TOP_BIT
      if (waveform > NOISE && !this.test && this.shiftIn != 1) this.noise = pullNoiseDown(this.noise, this.output)
    }
    this.pulseLines = this.phase >> 12 >= this.pulseWidth ? 0xfff : 0
  }

  @inline private clockNoise(cycles: i32, end: i64): void {
    let shifts = <i32>(((end + NOISE_CLOCK_BIT) >> 20) - ((this.phase + NOISE_CLOCK_BIT) >> 20))
    const overdue = this.shiftIn != 0 && this.shiftIn <= cycles
    this.shiftIn = max(0, this.shiftIn - cycles)
    const sinceRise = (<i32>(end + NOISE_CLOCK_BIT)) & (2 * NOISE_CLOCK_BIT - 1)
    if (shifts && sinceRise < 2 * this.frequency) {
      shifts--
      this.shiftIn = sinceRise < this.frequency ? 2 : 1
    }
    this.noise = shiftNoise(this.noise, shifts + <i32>overdue)
  }

  /** Lines that nothing drives keep their charge for a while, then lose it from the top down. */
  private fadeOutput(cycles: i32): void {
    if (!this.outputFadesIn || (this.outputFadesIn -= cycles) > 0) return
    this.output &= this.output >> 1
    this.readout = this.output
    if (this.output) this.outputFadesIn = settings().is8580 ? 50_000 : 1400
  }

  /** While the test bit is held, the register's bits drift to 1. */
  private fadeNoise(cycles: i32): void {
    if (!this.noiseFadesIn || (this.noiseFadesIn -= cycles) > 0) return
    this.noise = (this.noise | (this.noise << 1) | 1) & NOISE_MASK
    if (this.noise != NOISE_MASK) this.noiseFadesIn = settings().is8580 ? 314_300 : 15_000
  }
}
