// Measures sound as a listener would describe it.

export const peakOf = (samples: Float32Array) => samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0)

export const rmsOf = (samples: Float32Array) =>
  Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / Math.max(1, samples.length))

/** The fundamental of the last 0.15 s, by the YIN method, from 30 Hz up; NaN if nothing there repeats. */
export function pitchHz(samples: Float32Array, sampleRateHz = 48_000) {
  const signal = samples.subarray(-Math.round(0.15 * sampleRateHz))
  const maxLag = Math.min(Math.floor(sampleRateHz / 30), signal.length >> 1)
  const differences = new Float64Array(maxLag + 1)
  for (let lag = 1, total = 0; lag <= maxLag; lag++) {
    for (let index = 0; index < signal.length - maxLag; index++)
      differences[lag] += (signal[index] - signal[index + lag]) ** 2
    total += differences[lag]
    const [before, lowest, after] = differences.subarray(Math.max(0, lag - 2), lag + 1)
    if (lag > 2 && lowest <= before && lowest < after && (lowest * lag) / total < 0.15)
      return sampleRateHz / (lag - 1 + (before - after) / (2 * (before - 2 * lowest + after)))
  }
  return NaN
}

/** How far the pitch is from `hz`, in either direction. */
export const centsFrom = (hz: number, samples: Float32Array) => Math.abs(1200 * Math.log2(pitchHz(samples) / hz))
