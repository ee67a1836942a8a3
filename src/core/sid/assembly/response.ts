// The filter's response to a small signal, round the point where it rests with its present inputs.
import { BAND_PASS, HIGH_PASS, losses, LOW_PASS, rates, share } from './filter'
import { analog } from './fitted'
import { settings, SLOT_CYCLES } from './layout'
import { Mixer } from './mixer'

/** An integrator's gain over half a slot, without the leak that the filter's rates have folded in. */
function pureRate(rate: f32, leak: f32): f64 {
  return rate / (<f32>1 - leak * rate)
}

/** With each integrator's p = s / rate + leak: band = -p₂ · low and high = p₁ · p₂ · low. */
export function filterGain(hz: f64, mode: i32): f64 {
  const rest = Mixer.it.restingFilter
  const rate = rates().at(rest)
  const loss = losses().at(rest)
  const s = Math.tan(min(1.57, (Math.PI * hz * SLOT_CYCLES) / settings().clockHz))
  const re1 = <f64>f32x4.extract_lane(loss, 0)
  const re2 = <f64>f32x4.extract_lane(loss, 1)
  const im1 = s / pureRate(f32x4.extract_lane(rate, 0), <f32>re1)
  const im2 = s / pureRate(f32x4.extract_lane(rate, 1), <f32>re2)
  const highRe = re1 * re2 - im1 * im2
  const highIm = re1 * im2 + re2 * im1
  const load = <f64>f32x4.extract_lane(loss, 2)
  const damping = <f64>f32x4.extract_lane(loss, 3)
  const band = <f64>share(mode, BAND_PASS)
  const high = <f64>share(mode, HIGH_PASS)
  const selected = Math.hypot(high * highRe - band * re2 + share(mode, LOW_PASS), high * highIm - band * im2)
  return (
    (selected * analog().filterLevel) / Math.hypot(load * highRe + damping * re2 + 1, load * highIm + damping * im2)
  )
}

/** The frequency of the loop's poles, where the band-pass peaks. */
export function cutoffHz(): f64 {
  const rest = Mixer.it.restingFilter
  const rate = rates().at(rest)
  const loss = losses().at(rest)
  const bandLeak = f32x4.extract_lane(loss, 0)
  const lowLeak = f32x4.extract_lane(loss, 1)
  const loop = bandLeak * lowLeak + (f32x4.extract_lane(loss, 3) * lowLeak + 1) / f32x4.extract_lane(loss, 2)
  const both = pureRate(f32x4.extract_lane(rate, 0), bandLeak) * pureRate(f32x4.extract_lane(rate, 1), lowLeak)
  return (Math.atan(Math.sqrt(both * loop)) * settings().clockHz) / SLOT_CYCLES / Math.PI
}
