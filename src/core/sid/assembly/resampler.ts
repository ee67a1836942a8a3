// From slots to samples: a polyphase filter, then the C64's output capacitor.
import { Kernel } from './kernel'
import { BLOCK_BYTES, CHANNELS, HISTORIES, MAX_KERNEL_TAPS, RESAMPLER, settings, SLOT_CYCLES } from './layout'

/** The board's 10 µF into an amplifier's 10 kΩ. */
const OUTPUT_HIGH_PASS_HZ = 1.6
const HISTORY_BYTES = MAX_KERNEL_TAPS * 4
const CHANNEL_BYTES = HISTORY_BYTES + BLOCK_BYTES
const SLOTS = memory.data(CHANNELS * CHANNEL_BYTES, 16)

export const OUTPUT_CAPACITY = 16_384
/** OUTPUT_CAPACITY floats for each channel. */
export const OUTPUT = memory.data(CHANNELS * OUTPUT_CAPACITY * 4, 16)

/** A channel's slots for this block. The ones before them are put in front. */
export function channelSlots(channel: i32): usize {
  return SLOTS + channel * CHANNEL_BYTES + HISTORY_BYTES
}

/** Returns the samples made. Positions are in slots, with 32 bits of fraction. */
function convolve(kernel: Kernel, slots: usize, output: usize, start: u64, stride: u64, end: u64): i32 {
  const rowBytes = <usize>kernel.taps * 4
  const rows = kernel.rows
  const phases = <u64>kernel.phases
  const oldest = slots + 4 - rowBytes
  let at = output
  for (let position = start; position < end; position += stride, at += 4) {
    let input = oldest + 4 * <usize>(position >> 32)
    let row = rows + <usize>(((position & 0xffffffff) * phases) >> 32) * rowBytes
    const rowEnd = row + rowBytes
    let even = f32x4.splat(0)
    let odd = even
    do {
      even = f32x4.add(even, f32x4.mul(v128.load(input), v128.load(row)))
      odd = f32x4.add(odd, f32x4.mul(v128.load(input, 16), v128.load(row, 16)))
      input += 32
      row += 32
    } while (row < rowEnd)
    const four = f32x4.add(even, odd)
    const two = f32x4.add(four, f32x4.shuffle(four, four, 2, 3, 0, 1))
    v128.store32_lane(at, f32x4.add(two, f32x4.shuffle(two, two, 1, 0, 3, 2)), 0)
  }
  return (<i32>(at - output)) >> 2
}

@unmanaged
export class Resampler {
  /** Of the next sample, from the block's start. */
  position: u64
  capacitor: f64

  @inline static get it(): Resampler {
    return changetype<Resampler>(RESAMPLER)
  }

  forgetSound(): void {
    this.capacitor = 0
    memory.fill(HISTORIES, 0, CHANNELS * HISTORY_BYTES)
  }

  /** Turns the block's first `slots` into samples from the output's index `first` on, and returns their count. */
  run(slots: i32, first: i32): i32 {
    const kernel = Kernel.forSettings()
    const stride = <u64>Math.round((settings().clockHz / SLOT_CYCLES / settings().sampleRateHz) * 0x1_0000_0000)
    const end = (<u64>slots) << 32
    const keptBytes = <usize>kernel.taps * 4
    let count = 0
    for (let channel = 0; channel < (settings().voiceTaps ? CHANNELS : 1); channel++) {
      const input = channelSlots(channel)
      const history = HISTORIES + (channel + 1) * HISTORY_BYTES - keptBytes
      memory.copy(input - keptBytes, history, keptBytes)
      count = convolve(kernel, input, OUTPUT + 4 * (channel * OUTPUT_CAPACITY + first), this.position, stride, end)
      memory.copy(history, input + 4 * slots - keptBytes, keptBytes)
    }
    this.position += <u64>count * stride - end
    this.blockOffset(OUTPUT + 4 * first, OUTPUT + 4 * (first + count))
    return count
  }

  private blockOffset(from: usize, to: usize): void {
    const charging = (2 * Math.PI * OUTPUT_HIGH_PASS_HZ) / settings().sampleRateHz
    const keeping = 1 - charging
    let capacitor = this.capacitor
    for (let at = from; at < to; at += 4) {
      const sample = <f64>load<f32>(at)
      store<f32>(at, <f32>(sample - capacitor))
      capacitor = capacitor * keeping + sample * charging
    }
    // Subnormal numbers are slow.
    this.capacitor = abs(capacitor) < 1e-30 ? 0 : capacitor
  }
}
