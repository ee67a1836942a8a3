// Band-limited resampling with a Blackman-windowed sinc.

const ZERO_CROSSINGS = 16
const STEPS_PER_CROSSING = 256
/** Of the lower Nyquist frequency. It leaves the filter room to roll off before anything aliases. */
const PASSBAND = 0.9

const KERNEL = Float32Array.from({ length: ZERO_CROSSINGS * STEPS_PER_CROSSING + 1 }, (_, step) => {
  const angle = (Math.PI * step) / STEPS_PER_CROSSING
  const window = 0.42 + 0.5 * Math.cos(angle / ZERO_CROSSINGS) + 0.08 * Math.cos((2 * angle) / ZERO_CROSSINGS)
  return step === 0 ? 1 : (window * Math.sin(angle)) / angle
})

/** `length` values, taken every `stride` values of `input`, which is silent beyond its ends. */
export function resample(input: Float32Array, stride: number, length: number): Float32Array {
  const bandwidth = PASSBAND / Math.max(1, stride)
  const reach = ZERO_CROSSINGS / bandwidth
  const output = new Float32Array(length)
  for (let index = 0; index < length; index++) {
    const centre = index * stride
    const last = Math.min(input.length - 1, Math.floor(centre + reach))
    let sum = 0
    for (let at = Math.max(0, Math.ceil(centre - reach)); at <= last; at++)
      sum += input[at] * KERNEL[Math.round(Math.abs(at - centre) * bandwidth * STEPS_PER_CROSSING)]
    output[index] = sum * bandwidth
  }
  return output
}
