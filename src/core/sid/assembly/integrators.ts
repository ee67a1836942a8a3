// The coefficients of the filter's loop. On the 6581 they follow the signal, which is its distortion.
// Both kinds are found from the same four lanes of outputs: band-pass, low-pass, high-pass, band-pass.
import { analog, distortion } from './fitted'
import { settings } from './layout'

const MIN_RATE: f32 = 1e-4
const MAX_RATE: f32 = 1.2

function pairs(first: f32, second: f32): v128 {
  return f32x4(first, first, second, second)
}

/**
 * Lanes: each integrator's leak, the summer's load, the damping. The amplifiers have little gain, and less near
 * their rails, so each is a parabola over an output.
 */
@unmanaged
export class Losses {
  base: v128
  slope: v128
  bend: v128
  // Fields load faster than vector constants.
  least: v128
  most: v128

  tune(load: f32, damping: f32): void {
    this.base = f32x4(analog().leak, analog().leak, load, damping)
    this.least = f32x4(0.001, 0.001, 0.9, -0.05)
    this.most = f32x4(0.6, 0.6, 8, 2)
    this.slope = this.bend = f32x4.splat(0)
    if (settings().is8580) return
    const model = distortion()
    this.slope = f32x4(model.leakSlope, model.leakSlope, model.summerSlope * load, model.dampingSlope * damping)
    this.bend = f32x4(model.leakBend, model.leakBend, model.summerBend * load, model.dampingBend * damping)
  }

  @inline at(outputs: v128): v128 {
    const losses = f32x4.add(this.base, f32x4.mul(outputs, f32x4.add(this.slope, f32x4.mul(outputs, this.bend))))
    return f32x4.pmin(f32x4.pmax(losses, this.least), this.most)
  }
}

/**
 * Lanes 0 and 1: each integrator's gain over half a slot. The 6581's cutoff resistor is a transistor that a large
 * signal of either sign opens further. Its conductance is convex in the signals at its ends, so it is taken as the
 * highest of four planes: shut, open, and pinched off at one end or the other.
 */
@unmanaged
export class Rates {
  /** Lanes 0 and 1 are the open plane, 2 and 3 the shut one. */
  steady: v128
  steadyByInput: v128
  steadyByOutput: v128
  /** Lanes 0 and 1 are for a rising input, 2 and 3 for a falling one. */
  pinched: v128
  pinchedByInput: v128
  pinchedByOutput: v128
  most: v128

  /** `scale` turns the fitted rates into those for this clock. */
  tune(drive: f32, scale: f32): void {
    memory.fill(changetype<usize>(this), 0, offsetof<Rates>())
    this.most = f32x4.splat(MAX_RATE)
    this.steady = pairs(drive * scale, MIN_RATE)
    if (settings().is8580) return
    const model = distortion()
    const scales = f32x4.splat(scale)
    this.steady = f32x4.mul(pairs(drive, model.shutRate), scales)
    this.steadyByInput = f32x4.mul(pairs(model.openByInput, model.shutByInput), scales)
    this.steadyByOutput = f32x4.mul(pairs(model.openByOutput, 0), scales)
    const rising = model.risingRate + model.risingByDrive * drive
    this.pinched = f32x4.mul(pairs(rising, model.fallingRate + model.fallingByDrive * drive), scales)
    this.pinchedByInput = f32x4.mul(pairs(model.risingByInput, model.fallingByInput), scales)
    this.pinchedByOutput = f32x4.mul(pairs(model.risingByOutput, model.fallingByOutput), scales)
  }

  @inline at(outputs: v128): v128 {
    const ins = f32x4.shuffle(outputs, outputs, 2, 3, 2, 3)
    const outs = f32x4.shuffle(outputs, outputs, 0, 1, 0, 1)
    const steady = f32x4.add(
      f32x4.add(this.steady, f32x4.mul(outs, this.steadyByOutput)),
      f32x4.mul(ins, this.steadyByInput),
    )
    const pinched = f32x4.add(
      f32x4.add(this.pinched, f32x4.mul(outs, this.pinchedByOutput)),
      f32x4.mul(ins, this.pinchedByInput),
    )
    const highest = f32x4.pmin(f32x4.pmax(steady, pinched), this.most)
    return f32x4.pmax(highest, f32x4.shuffle(highest, highest, 2, 3, 0, 1))
  }
}
