// The state-variable filter: an inverting summer and two inverting, leaky integrators, by the trapezoidal rule.
import { cutoffLevels } from './converters'
import { analog, cutoffDrive, dampingAt } from './fitted'
import { Losses, Rates } from './integrators'
import { FILTER, LOSSES, RATES, settings } from './layout'

export const LOW_PASS = 1
export const BAND_PASS = 2
export const HIGH_PASS = 4

/** The rates are fitted per slot at this clock. The filter is analog, so its pitch is the same at any other. */
const FITTED_CLOCK_HZ = 985_248.0
/** How far the darkest and the brightest 6581 move the curve, as a share of the converter's range. */
const BRIGHTNESS_REACH: f32 = 0.2
const INAUDIBLE: f32 = 1e-7

export function losses(): Losses {
  return changetype<Losses>(LOSSES)
}

export function rates(): Rates {
  return changetype<Rates>(RATES)
}

export function share(mode: i32, output: i32): f32 {
  return mode & output ? 1 : 0
}

/** The sum of the outputs that `mode` selects. */
export function selectOutputs(outputs: v128, mode: i32): f32 {
  const band = f32x4.extract_lane(outputs, 0) * share(mode, BAND_PASS)
  return (
    band +
    f32x4.extract_lane(outputs, 1) * share(mode, LOW_PASS) +
    f32x4.extract_lane(outputs, 2) * share(mode, HIGH_PASS)
  )
}

/** Where the outputs come to rest under a steady input. */
export function restingOutputs(input: f32): v128 {
  let outputs = f32x4.splat(0)
  for (let round = 0; round < 10; round++) {
    const loss = losses().at(outputs)
    const band = -f32x4.extract_lane(loss, 1)
    const high = -f32x4.extract_lane(loss, 0) * band
    const low = -input / (high * f32x4.extract_lane(loss, 2) - band * f32x4.extract_lane(loss, 3) + 1)
    outputs = f32x4.mul(f32x4(band, 1, high, band), f32x4.splat(low))
  }
  return outputs
}

/** An edge in the input reaches the high-pass output at once, and must set the coefficients for its own slot. */
function withInput(outputs: v128, input: f32, gain: f32): v128 {
  return f32x4.sub(outputs, f32x4(0, 0, input * gain, 0))
}

@unmanaged
export class Filter {
  /** Band-pass, low-pass, high-pass and band-pass again, as they last set the coefficients. */
  private outputs: v128
  private bandState: f32
  private lowState: f32
  private inputGain: f32
  /** The coefficients are renewed every other slot, and this slot is not one of those. */
  private isBetweenUpdates: bool

  @inline static get it(): Filter {
    return changetype<Filter>(FILTER)
  }

  tune(cutoff: i32, resonance: i32, inputs: i32): void {
    let level = load<f32>(cutoffLevels() + 4 * cutoff)
    if (!settings().is8580) level += (settings().brightness * 2 - 1) * BRIGHTNESS_REACH
    rates().tune(cutoffDrive(level), <f32>(FITTED_CLOCK_HZ / settings().clockHz))
    losses().tune(analog().summerLoad + analog().summerLoadPerInput * <f32>inputs, dampingAt(resonance))
  }

  clear(): void {
    this.outputs = f32x4.splat(0)
    this.bandState = this.lowState = this.inputGain = 0
  }

  /** Adds a difference of `restingOutputs`, as if the input had always been the new one. */
  shiftRest(change: v128): void {
    this.outputs = f32x4.add(this.outputs, change)
    this.bandState += f32x4.extract_lane(change, 0)
    this.lowState += f32x4.extract_lane(change, 1)
  }

  /** Filters the floats at `from` up to `to` in place, leaving the sum of the outputs that `mode` selects. */
  run(from: usize, to: usize, mode: i32, hasInputs: bool): void {
    if (!hasInputs && abs(this.bandState) + abs(this.lowState) < INAUDIBLE) this.skip(<i32>(to - from) / 4)
    else if (settings().is8580) this.runLinear(from, to, mode)
    else this.runDistorting(from, to, mode)
  }

  private skip(slots: i32): void {
    if (slots & 1) this.isBetweenUpdates = !this.isBetweenUpdates
  }

  /** With constant coefficients, a slot is the product of a matrix with the two states and the input. */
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
    const rate = f32x4.extract_lane(rates().at(this.outputs), 0)
    const keep: f32 = 1 - rate * analog().leak
    const damping = f32x4.extract_lane(losses().base, 3)
    const freeBand = keep * bandState
    const freeLow = keep * lowState - rate * freeBand
    const high =
      (damping * freeBand - input - freeLow) / (f32x4.extract_lane(losses().base, 2) + rate * (rate + damping))
    const band = freeBand - rate * high
    const low = freeLow + rate * rate * high
    return f32x4(band * 2 - bandState, low * 2 - lowState, selectOutputs(f32x4(band, low, high, 0), mode), 0)
  }

  /** The step of `respond`, with coefficients that follow the outputs. Finding them is most of the wait. */
  private runDistorting(from: usize, to: usize, mode: i32): void {
    const lowShare = share(mode, LOW_PASS)
    const bandShare = share(mode, BAND_PASS)
    const highShare = share(mode, HIGH_PASS)
    let bandState = this.bandState
    let lowState = this.lowState
    let outputs = this.outputs
    let inputGain = this.inputGain
    let pairEnd = from + (this.isBetweenUpdates ? 4 : 8)
    if (!this.isBetweenUpdates) outputs = withInput(outputs, load<f32>(from), inputGain)
    for (let at = from; ; pairEnd += 8) {
      const rate = rates().at(outputs)
      const loss = losses().at(outputs)
      const keep = f32x4.sub(f32x4.splat(1), f32x4.mul(rate, loss))
      const bandKeep = f32x4.extract_lane(keep, 0)
      const lowKeep = f32x4.extract_lane(keep, 1)
      const bandRate = f32x4.extract_lane(rate, 0)
      const lowRate = f32x4.extract_lane(rate, 1)
      const feedback = f32x4.extract_lane(loss, 3) + lowRate
      inputGain = <f32>1 / (f32x4.extract_lane(loss, 2) + bandRate * feedback)
      const bandFeedback = feedback * bandKeep
      const end = min(pairEnd, to)
      let input: f32, high: f32
      do {
        const keptLow = lowKeep * lowState
        input = load<f32>(at)
        high = (bandFeedback * bandState - input - keptLow) * inputGain
        const band = bandKeep * bandState - bandRate * high
        const low = keptLow - lowRate * band
        bandState = band - bandState + band
        lowState = low - lowState + low
        store<f32>(at, lowShare * low + bandShare * band + highShare * high)
        at += 4
      } while (at < end)
      if (at == pairEnd) outputs = f32x4(bandState, lowState, high + input * inputGain, bandState)
      if (at == to) break
      outputs = inline.always(withInput(outputs, load<f32>(at), inputGain))
    }
    this.isBetweenUpdates = to != pairEnd
    this.inputGain = inputGain
    this.bandState = bandState
    this.lowState = lowState
    this.outputs = outputs
  }
}
