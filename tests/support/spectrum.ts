interface Plan {
  window: Float64Array
  cos: Float64Array
  sin: Float64Array
  reversed: Uint32Array
}

const plans = new Map<number, Plan>()

function planFor(size: number) {
  const turns = Float64Array.from({ length: size }, (_, index) => (2 * Math.PI * index) / size)
  const reversed = new Uint32Array(size)
  for (let index = 1; index < size; index++) reversed[index] = (reversed[index >> 1] >> 1) | (index & 1 ? size / 2 : 0)
  const window = turns.map((turn) => 0.5 - 0.5 * Math.cos(turn))
  return { window, cos: turns.map(Math.cos), sin: turns.map(Math.sin), reversed }
}

/** The Hann-windowed power in each bin of a power-of-two count of samples, after taking out their offset. */
export function powerSpectrum(samples: ArrayLike<number>) {
  const size = samples.length
  const { window, cos, sin, reversed } = plans.get(size) ?? plans.set(size, planFor(size)).get(size)!
  const [re, im] = [new Float64Array(size), new Float64Array(size)]
  let offset = 0
  for (let index = 0; index < size; index++) offset += (2 * samples[index] * window[index]) / size
  for (let index = 0; index < size; index++) re[reversed[index]] = (samples[index] - offset) * window[index]
  for (let half = 1; half < size; half *= 2) {
    for (let k = 0; k < half; k++) {
      const c = cos[(k * size) / 2 / half]
      const s = -sin[(k * size) / 2 / half]
      for (let a = k, b = k + half; a < size; a += 2 * half, b += 2 * half) {
        const x = re[b] * c - im[b] * s
        const y = re[b] * s + im[b] * c
        re[b] = re[a] - x
        im[b] = im[a] - y
        re[a] += x
        im[a] += y
      }
    }
  }
  for (let bin = 0; bin < size / 2; bin++) re[bin] = re[bin] * re[bin] + im[bin] * im[bin]
  return { power: re.subarray(0, size / 2), offset }
}
