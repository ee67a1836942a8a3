// Frequency analysis for pictures: the chip view's and the instrument designer's.

/** What silence reads as. */
export const FLOOR_DB = -120

interface Plan {
  readonly window: Float32Array
  readonly cos: Float64Array
  readonly sin: Float64Array
  readonly reversed: Uint32Array
  readonly real: Float64Array
  readonly imaginary: Float64Array
}

const plans = new Map<number, Plan>()

function planFor(size: number): Plan {
  const known = plans.get(size)
  if (known) return known
  if (size < 2 || (size & (size - 1)) !== 0) throw new RangeError('The size of a spectrum must be a power of two')
  const angle = (index: number): number => (2 * Math.PI * index) / size
  const reversed = new Uint32Array(size)
  for (let index = 1; index < size; index++) reversed[index] = (reversed[index >> 1] >> 1) | (index & 1 ? size >> 1 : 0)
  const plan = {
    window: Float32Array.from({ length: size }, (_, index) => 0.5 - 0.5 * Math.cos(angle(index))),
    cos: Float64Array.from({ length: size / 2 }, (_, index) => Math.cos(angle(index))),
    sin: Float64Array.from({ length: size / 2 }, (_, index) => -Math.sin(angle(index))),
    reversed,
    real: new Float64Array(size),
    imaginary: new Float64Array(size),
  }
  plans.set(size, plan)
  return plan
}

/** A radix-2 FFT, in place, of input that is already in bit-reversed order. */
function transform({ real, imaginary, cos, sin }: Plan): void {
  const size = real.length
  for (let half = 1; half < size; half *= 2) {
    const stride = size / (2 * half)
    for (let start = 0; start < size; start += 2 * half) {
      for (let low = start, high = start + half, turn = 0; low < start + half; low++, high++, turn += stride) {
        const re = real[high] * cos[turn] - imaginary[high] * sin[turn]
        const im = real[high] * sin[turn] + imaginary[high] * cos[turn]
        real[high] = real[low] - re
        imaginary[high] = imaginary[low] - im
        real[low] += re
        imaginary[low] += im
      }
    }
  }
}

/**
 * The level of each of `size / 2` bins of the first `size` samples, under a Hann window; a full-scale sine reads 0 dB.
 * `size` is a power of two, and missing samples count as silence. Bin n is at n * sampleRateHz / size.
 */
export function spectrumDb(samples: ArrayLike<number>, size: number): Float32Array {
  const plan = planFor(size)
  const { real, imaginary, reversed, window } = plan
  real.fill(0)
  imaginary.fill(0)
  for (let index = 0; index < Math.min(size, samples.length); index++)
    real[reversed[index]] = samples[index] * window[index]
  transform(plan)
  const levels = new Float32Array(size / 2)
  const powerScale = (4 / size) ** 2
  for (let bin = 0; bin < levels.length; bin++)
    levels[bin] = Math.max(FLOOR_DB, 10 * Math.log10((real[bin] ** 2 + imaginary[bin] ** 2) * powerScale))
  return levels
}

export interface HzRange {
  readonly lowHz: number
  readonly highHz: number
}

/** The frequency at `position`, from 0 to 1, along a logarithmic axis. */
export const hzAt = ({ lowHz, highHz }: HzRange, position: number): number => lowHz * (highHz / lowHz) ** position

export const positionOfHz = ({ lowHz, highHz }: HzRange, hz: number): number =>
  Math.log(hz / lowHz) / Math.log(highHz / lowHz)

/** Spreads a spectrum over `count` bands of a logarithmic axis. A band has the level of its loudest bin. */
export function logBands(levelsDb: Float32Array, sampleRateHz: number, axis: HzRange, count: number): Float32Array {
  const lastBin = levelsDb.length - 1
  const binAt = (band: number): number =>
    Math.min(lastBin, (hzAt(axis, band / count) * 2 * levelsDb.length) / sampleRateHz)
  const bands = new Float32Array(count)
  for (let band = 0; band < count; band++) {
    const [from, to] = [binAt(band), binAt(band + 1)]
    // Low bands are narrower than a bin, so they read between two.
    const below = Math.floor(from)
    let level = levelsDb[below] + (from - below) * (levelsDb[Math.min(lastBin, below + 1)] - levelsDb[below])
    for (let bin = below + 1; bin <= to; bin++) level = Math.max(level, levelsDb[bin])
    bands[band] = level
  }
  return bands
}
