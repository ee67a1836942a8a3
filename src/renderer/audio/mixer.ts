import { BLOCK_SAMPLES } from './protocol'
import type { Rack } from './rack'

const STOP_FADE_SECONDS = 0.12
/** A leap in the signal is spread over a few times this. */
const BRIDGE_SECONDS = 0.001

/** Adds racks together, and keeps starts and stops from clicking. */
export class Mixer {
  private gain = 1
  private gainStep = 0
  private jumps = new WeakMap<Rack, number>()
  private rackCount = 0
  private readonly last = [0, 0]
  private readonly bridge = [0, 0]

  constructor(private readonly sampleRateHz: number) {}

  get isFading(): boolean {
    return this.gainStep > 0
  }

  get hasFadedOut(): boolean {
    return this.gain === 0
  }

  fadeOut(): void {
    this.gainStep = 1 / (STOP_FADE_SECONDS * this.sampleRateHz)
  }

  restore(): void {
    this.gain = 1
    this.gainStep = 0
  }

  /** The worklet has let the signal sink to zero. */
  noteSilence(): void {
    this.last.fill(0)
    this.rackCount = 0
  }

  mix(racks: readonly Rack[], outputs: readonly [left: Float32Array, right: Float32Array]): void {
    const hasJumped = racks.length !== this.rackCount || racks.some((rack) => this.jumps.get(rack) !== rack.jumps)
    this.rackCount = racks.length
    for (const rack of racks) this.jumps.set(rack, rack.jumps)
    const decay = Math.exp(-1 / (BRIDGE_SECONDS * this.sampleRateHz))
    outputs.forEach((output, channel) => {
      output.fill(0)
      for (const rack of racks) {
        const input = channel === 0 ? rack.left : rack.right
        for (let index = 0; index < BLOCK_SAMPLES; index++) output[index] += input[index]
      }
      if (this.isFading)
        for (let index = 0; index < BLOCK_SAMPLES; index++)
          output[index] *= Math.max(0, this.gain - index * this.gainStep) ** 2
      let bridge = hasJumped ? this.last[channel] - output[0] : this.bridge[channel]
      for (let index = 0; index < BLOCK_SAMPLES && Math.abs(bridge) > 1e-7; index++) output[index] += bridge *= decay
      this.bridge[channel] = bridge
      this.last[channel] = output[BLOCK_SAMPLES - 1]
    })
    this.gain = Math.max(0, this.gain - BLOCK_SAMPLES * this.gainStep)
  }
}
