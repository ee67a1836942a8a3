// The state-variable filter: an inverting summer and two inverting integrators, solved by the trapezoidal rule.
// The 6581's cutoff resistors are transistors that the signal itself opens and closes. That is its distortion.
import { cutoffLevels } from './converters'
import { analog, Analog, CURVE_KNOTS } from './fitted'
import { FILTER, settings, SLOT_CYCLES } from './layout'

export const LOW_PASS = 1
export const BAND_PASS = 2
export const HIGH_PASS = 4

/** The rates are fitted per slot at this clock. The filter is analog, so its pitch is the same at any other. */
const FITTED_CLOCK_HZ = 985_248.0
/** How far the darkest and the brightest 6581 move the curve, as a share of the converter's range. */
const BRIGHTNESS_REACH: f32 = 0.2
const MAX_RATE: f32 = 1.5
const MAX_LEAK: f32 = 0.6

/** Interpolates `knots` values that are spread evenly over 0…1, and continues their ends. */
function curve(values: usize, knots: i32, x: f32): f32 {
  const position = x * <f32>(knots - 1)
  const knot = max(0, min(knots - 2, <i32>position))
  const left = load<f32>(values + 4 * knot)
  return left + (load<f32>(values + 4 * knot, 4) - left) * (position - <f32>knot)
}

function share(mode: i32, output: i32): f32 {
  return mode & output ? 1 : 0
}

@unmanaged
export class Filter {
  bandState: f32
  lowState: f32
  // The last outputs, which set the next slot's rates.
  high: f32
  band: f32
  low: f32
  drive: f32
  driveByInput: f32
  damping: f32
  summerLoad: f32
  rateScale: f32

  @inline static get it(): Filter {
    return changetype<Filter>(FILTER)
  }

  tune(cutoff: i32, resonance: i32, inputs: i32): void {
    const model = analog()
    const curves = changetype<usize>(model) + offsetof<Analog>()
    let level = load<f32>(cutoffLevels() + 4 * cutoff)
    if (!settings().is8580) level += (2 * settings().brightness - 1) * BRIGHTNESS_REACH
    this.drive = curve(curves, CURVE_KNOTS, level)
    this.driveByInput = curve(curves + 4 * CURVE_KNOTS, CURVE_KNOTS, max<f32>(0, min<f32>(1, level)))
    this.damping = curve(changetype<usize>(model) + offsetof<Analog>('damping0'), 4, <f32>resonance / 15)
    this.summerLoad = model.summerLoad + model.summerLoadPerInput * <f32>inputs
    this.rateScale = <f32>(FITTED_CLOCK_HZ / settings().clockHz)
  }

  /** An integrator's gain over half a slot, for small signals. */
  get restingRate(): f32 {
    const model = analog()
    if (settings().is8580) return this.rateScale * (model.floorRate + this.drive)
    const size = abs(this.drive) + abs(model.knee)
    const open = size + this.drive
    return this.rateScale * (model.floorRate + (model.conductance * 2 * open * open) / size)
  }

  /** Where the low-pass output comes to rest under a steady input. */
  restingLow(input: f32): f32 {
    const leak = analog().leak
    return -input / (leak * leak * this.summerLoad + 1 + this.damping * leak)
  }

  /** Adds a resting state, as if the input had always been that much higher. */
  shiftRest(low: f32): void {
    const leak = analog().leak
    this.lowState += low
    this.low += low
    this.bandState -= leak * low
    this.band -= leak * low
    this.high += leak * leak * low
  }

  /** Filters the floats at `from` up to `to` in place, leaving the sum of the outputs that `mode` selects. */
  run(from: usize, to: usize, mode: i32): void {
    if (settings().is8580) this.runLinear(from, to, mode)
    else this.runDistorting(from, to, mode)
  }

  /** With constant rates, a slot is one product of a matrix with the two states and the input. */
  private runLinear(from: usize, to: usize, mode: i32): void {
    const fromBand = this.respond(1, 0, 0, mode)
    const fromLow = this.respond(0, 1, 0, mode)
    const fromInput = this.respond(0, 0, 1, mode)
    let states = f32x4(this.bandState, this.lowState, 0, 0)
    for (let at = from; at < to; at += 4) {
      const band = f32x4.mul(f32x4.shuffle(states, states, 0, 0, 0, 0), fromBand)
      const low = f32x4.mul(f32x4.shuffle(states, states, 1, 1, 1, 1), fromLow)
      states = f32x4.add(f32x4.add(f32x4.mul(v128.load32_splat(at), fromInput), band), low)
      v128.store32_lane(at, states, 2)
    }
    this.bandState = f32x4.extract_lane(states, 0)
    this.lowState = f32x4.extract_lane(states, 1)
  }

  /** One slot of the linear filter: the next band and low states, and the selected output. */
  private respond(bandState: f32, lowState: f32, input: f32, mode: i32): v128 {
    const rate = this.restingRate
    const leak = analog().leak
    const freeBand = bandState - rate * leak * bandState
    const freeLow = lowState - rate * (freeBand + leak * lowState)
    const high = (this.damping * freeBand - freeLow - input) / (this.summerLoad + rate * (rate + this.damping))
    const band = freeBand - rate * high
    const low = freeLow + rate * rate * high
    const output = low * share(mode, LOW_PASS) + band * share(mode, BAND_PASS) + high * share(mode, HIGH_PASS)
    return f32x4(band * 2 - bandState, low * 2 - lowState, output, 0)
  }

  /** The same step as `respond`, with every coefficient taken from the outputs of the slot before. */
  private runDistorting(from: usize, to: usize, mode: i32): void {
    const model = analog()
    // Lanes: the two integrators' leaks, the summer's load, the damping.
    const stiffness = f32x4(model.leak, model.leak, this.summerLoad, this.damping)
    const stiffnessSlope = f32x4(
      model.leakSlope,
      model.leakSlope,
      model.summerSlope * this.summerLoad,
      model.dampingSlope * this.damping,
    )
    const stiffnessBend = f32x4(
      model.leakBend,
      model.leakBend,
      model.summerBend * this.summerLoad,
      model.dampingBend * this.damping,
    )
    const leastStiff = f32x4(0.05, 0.05, 1, -0.05)
    const mostStiff = f32x4(MAX_LEAK, MAX_LEAK, 8, 2)
    const maxRate = f32x4.splat(MAX_RATE)
    // Lanes: the gate's drive over the amplifier's end of both transistors, then over their input's end.
    const drive = f32x4.splat(this.drive)
    const near = this.driveByInput
    const driveByInput = f32x4(near, near, near - model.farEnd, near - model.farEnd)
    const driveByOutput = f32x4(model.nearByOutput, model.nearByOutput, model.farByOutput, model.farByOutput)
    const driveBend = f32x4.splat(model.driveBend)
    const knee = f32x4.splat(abs(model.knee))
    const conductance = f32x4.splat(model.conductance * this.rateScale)
    const floorRate = f32x4.splat(model.floorRate * this.rateScale)
    const floorSlope = f32x4.splat(model.floorSlope * this.rateScale)
    const lowShare = share(mode, LOW_PASS)
    const bandShare = share(mode, BAND_PASS)
    const highShare = share(mode, HIGH_PASS)
    let bandState = this.bandState
    let lowState = this.lowState
    let outputs = f32x4(this.band, this.low, this.high, this.band)
    for (let at = from; at < to; at += 4) {
      const unbounded = f32x4.add(
        stiffness,
        f32x4.mul(outputs, f32x4.add(stiffnessSlope, f32x4.mul(outputs, stiffnessBend))),
      )
      const stiff = f32x4.pmin(f32x4.pmax(unbounded, leastStiff), mostStiff)
      const inputs = f32x4.shuffle(outputs, outputs, 2, 3, 2, 3)
      const ends = f32x4.add(
        f32x4.add(drive, f32x4.mul(f32x4.shuffle(outputs, outputs, 0, 1, 0, 1), driveByOutput)),
        f32x4.mul(inputs, f32x4.add(driveByInput, f32x4.mul(inputs, driveBend))),
      )
      const sizes = f32x4.add(f32x4.abs(ends), knee)
      const opens = f32x4.add(sizes, ends)
      const size = f32x4.add(sizes, f32x4.shuffle(sizes, sizes, 2, 3, 0, 1))
      const open = f32x4.add(opens, f32x4.shuffle(opens, opens, 2, 3, 0, 1))
      const rates = f32x4.pmin(
        f32x4.add(
          f32x4.mul(f32x4.div(open, size), f32x4.mul(open, conductance)),
          f32x4.abs(f32x4.add(floorRate, f32x4.mul(floorSlope, inputs))),
        ),
        maxRate,
      )
      const bandRate = f32x4.extract_lane(rates, 0)
      const lowRate = f32x4.extract_lane(rates, 1)
      const damping = f32x4.extract_lane(stiff, 3)
      const freeBand = bandState - bandRate * (f32x4.extract_lane(stiff, 0) * bandState)
      const freeLow = lowState - lowRate * (freeBand + f32x4.extract_lane(stiff, 1) * lowState)
      const high =
        (damping * freeBand - load<f32>(at) - freeLow) / (f32x4.extract_lane(stiff, 2) + bandRate * (lowRate + damping))
      const band = freeBand - bandRate * high
      const low = freeLow + bandRate * lowRate * high
      bandState = band + band - bandState
      lowState = low + low - lowState
      outputs = f32x4(band, low, high, band)
      store<f32>(at, lowShare * low + bandShare * band + highShare * high)
    }
    this.bandState = bandState
    this.lowState = lowState
    this.band = f32x4.extract_lane(outputs, 0)
    this.low = f32x4.extract_lane(outputs, 1)
    this.high = f32x4.extract_lane(outputs, 2)
  }

  private slotRateHz(): f64 {
    return settings().clockHz / SLOT_CYCLES
  }

  /** The integrators' gain over half a slot, without the leak that `restingRate` has folded in. */
  private idealRate(): f64 {
    return this.restingRate / (1 - analog().leak * this.restingRate)
  }

  /** The band-pass output's peak, for small signals. */
  get cutoffHz(): f64 {
    const leak = <f64>analog().leak
    const pole = Math.sqrt(leak * leak + (1 + this.damping * leak) / this.summerLoad)
    return (Math.atan(this.idealRate() * pole) * this.slotRateHz()) / Math.PI
  }

  /** The gain for small signals. With p = s + leak: high = p² · low, band = -p · low. */
  gainAt(hz: f64, mode: i32): f64 {
    const re = <f64>analog().leak
    const im = Math.tan(min(1.57, (Math.PI * hz) / this.slotRateHz())) / this.idealRate()
    const squareRe = re * re - im * im
    const squareIm = 2 * re * im
    const low = mode & LOW_PASS ? 1.0 : 0.0
    const band = mode & BAND_PASS ? 1.0 : 0.0
    const high = mode & HIGH_PASS ? 1.0 : 0.0
    const gain = 1.0 / this.summerLoad
    const selected = Math.hypot(low - band * re + high * squareRe, high * squareIm - band * im)
    const loop = Math.hypot(squareRe / gain + this.damping * re + 1, squareIm / gain + this.damping * im)
    return (analog().filterLevel * selected) / loop
  }
}
