// The resampler's impulse response: a windowed sinc, with the C64's output low-pass folded in.
import { MAX_KERNEL_TAPS, OUTPUT_SCALE, settings, SLOT_CYCLES } from './layout'

/** The board's 10 kΩ and 1 nF. */
const OUTPUT_LOW_PASS_HZ = 15_915.0
const MAX_BANDWIDTH_HZ = 24_000.0
/** Taps for each slot in a period of the bandwidth. With this window, images are 60 dB down from 1.17 times it. */
const TAPS_PER_PERIOD = 10.0
const KAISER_BETA = 5.6
/** Taps are taken in pairs of vectors. */
const TAP_GROUP = 8
const KERNEL_FLOATS = 128 * 56
/** Chips of a few different rates can take turns without their kernels being made again. */
const CACHED_KERNELS = 4

const CACHE = memory.data(CACHED_KERNELS * (64 + KERNEL_FLOATS * 4), 64)
const PROTOTYPE = memory.data(KERNEL_FLOATS * 4)
let nextEvicted = 0

function besselI0(x: f64): f64 {
  let sum = 1.0
  let term = 1.0
  for (let k = 1; k < 12; k++) {
    term *= (x * x) / (4 * k * k)
    sum += term
  }
  return sum
}

function prototypeAt(index: i32, length: i32): f32 {
  return index >= 0 && index < length ? load<f32>(PROTOTYPE + 4 * index) : 0
}

/** A row of `taps` weights, oldest slot first, for each of `phases` positions between two slots. */
@unmanaged
export class Kernel {
  clockHz: f64
  sampleRateHz: f64
  taps: i32
  phases: i32

  @inline get rows(): usize {
    return changetype<usize>(this) + 64
  }

  static forSettings(): Kernel {
    for (let index = 0; index < CACHED_KERNELS; index++) {
      const kernel = Kernel.cached(index)
      if (kernel.clockHz == settings().clockHz && kernel.sampleRateHz == settings().sampleRateHz) return kernel
    }
    const kernel = Kernel.cached(nextEvicted)
    nextEvicted = (nextEvicted + 1) % CACHED_KERNELS
    kernel.build()
    return kernel
  }

  private static cached(index: i32): Kernel {
    return changetype<Kernel>(CACHE + index * (64 + KERNEL_FLOATS * 4))
  }

  private build(): void {
    this.clockHz = settings().clockHz
    this.sampleRateHz = settings().sampleRateHz
    const slotRateHz = this.clockHz / SLOT_CYCLES
    const bandwidth = min(this.sampleRateHz * 0.48, MAX_BANDWIDTH_HZ) / slotRateHz
    this.taps = min(MAX_KERNEL_TAPS, <i32>Math.round(TAPS_PER_PERIOD / bandwidth / TAP_GROUP) * TAP_GROUP)
    this.phases = KERNEL_FLOATS / this.taps
    this.buildPrototype(bandwidth, OUTPUT_LOW_PASS_HZ / slotRateHz)
    for (let phase = 0; phase < this.phases; phase++) this.buildRow(phase)
  }

  /** Frequencies are in cycles per slot. */
  private buildPrototype(bandwidth: f64, lowPass: f64): void {
    const length = this.taps * this.phases
    const smoothing = 1 - Math.exp((-2 * Math.PI * lowPass) / this.phases)
    // The last two slots are left to the low-pass's tail.
    const halfWidth = <f64>(length - 2 * this.phases) / 2
    let smoothed = 0.0
    for (let index = 0; index < length; index++) {
      const offset = <f64>index + 0.5 - halfWidth
      const angle = (2 * Math.PI * bandwidth * offset) / this.phases
      const inside = 1 - (offset * offset) / (halfWidth * halfWidth)
      const sinc = angle == 0 ? 1 : Math.sin(angle) / angle
      smoothed += smoothing * ((inside > 0 ? sinc * besselI0(KAISER_BETA * Math.sqrt(inside)) : 0) - smoothed)
      store<f32>(PROTOTYPE + 4 * index, <f32>smoothed)
    }
  }

  private buildRow(phase: i32): void {
    const length = this.taps * this.phases
    const row = this.rows + 4 * phase * this.taps
    let sum: f32 = 0
    for (let tap = 0; tap < this.taps; tap++) {
      const index = (this.taps - 1 - tap) * this.phases + phase
      const centre = prototypeAt(index, length)
      // Gives back the treble that averaging over a slot took.
      const bend = centre * 2 - prototypeAt(index - this.phases, length) - prototypeAt(index + this.phases, length)
      store<f32>(row + 4 * tap, centre + bend / 23)
      sum += centre + bend / 23
    }
    // Equal sums keep the chip's large offset from turning into a whine.
    for (let tap = 0; tap < this.taps; tap++) store<f32>(row + 4 * tap, (load<f32>(row + 4 * tap) * OUTPUT_SCALE) / sum)
  }
}
