// The sounds that the analog side is fitted on, and what is measured of them.
import { Control, Register, TIMING } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import type { ChipStep } from '../../tests/support/reference'
import { powerSpectrum } from '../../tests/support/spectrum'
import { seededRandom } from '../../tests/support/sidScripts'

const SAMPLE_RATE_HZ = 44_100
const WINDOW = 2048
const SETTLING_SAMPLES = 512
const PATCH_SAMPLES = SETTLING_SAMPLES + WINDOW + 64
const BAND_EDGES = [2, 5, 8, 12, 17, 23, 30, 39, 50, 64, 82, 105, 134, 171, 218, 278, 355, 453, 578, 740]
/** In 16-bit steps: the power of a sine of this height counts as silence. */
const FLOOR_AMPLITUDE = 12
/** A change of the offset by this many 16-bit steps weighs as much as 1 dB in one band. */
const OFFSET_PER_DB = 80

const patchCycle = (patch: number): number => Math.round((patch * PATCH_SAMPLES * TIMING.pal.clockHz) / SAMPLE_RATE_HZ)

/** Steady notes through random filter settings, one after another. The first is silence. */
export function randomPatches(count: number, seed: number): ChipStep[] {
  const { below, pick } = seededRandom(seed)
  const steps: ChipStep[] = []
  for (let patch = 1; patch <= count; patch++) {
    const write = (register: number, value: number, delay = 0): number =>
      steps.push({ cycle: patchCycle(patch) + delay, register, value })
    const sounding = pick([1, 1, 1, 3, 3, 7])
    for (const voice of range(3)) {
      const frequency = Math.round(700 * 2 ** (below(450) / 100))
      const waveform = pick([Control.triangle, Control.sawtooth, Control.pulse, Control.pulse, Control.noise])
      write(7 * voice + Register.frequencyLow, frequency & 0xff)
      write(7 * voice + Register.frequencyHigh, frequency >> 8)
      write(7 * voice + Register.pulseHigh, 1 + below(14))
      write(7 * voice + Register.sustainRelease, Math.min(15, 1 + below(20)) << 4)
      write(7 * voice + Register.control, waveform | Control.test)
      write(7 * voice + Register.control, waveform | ((sounding >> voice) & 1), 20)
    }
    const cutoff = below(pick([512, 1024, 2048]))
    write(Register.cutoffLow, cutoff & 7)
    write(Register.cutoffHigh, cutoff >> 3)
    write(Register.resonanceRouting, (Math.min(15, below(24)) << 4) | pick([sounding, sounding, sounding, below(16)]))
    write(Register.modeVolume, (pick([1, 1, 1, 2, 3, 4, 5, below(16)]) << 4) | Math.min(15, 2 + below(50)))
  }
  const closing = { cycle: patchCycle(count + 1) + 2000, register: Register.modeVolume, value: 0 }
  return [...steps, closing].sort((a, b) => a.cycle - b.cycle)
}

/** Each patch's band levels in dB, and the step in its offset. Samples are in 16-bit steps once scaled by `gain`. */
export function measurePatches(samples: Float32Array, count: number, gain: number, delaySamples: number): Float64Array {
  const features: number[] = []
  const floor = ((FLOOR_AMPLITUDE * WINDOW) / 4) ** 2
  let previousOffset = 0
  for (let patch = 1; patch <= count; patch++) {
    const start = patch * PATCH_SAMPLES + SETTLING_SAMPLES + delaySamples
    const { power, offset } = powerSpectrum(samples.subarray(start, start + WINDOW))
    for (let band = 1; band < BAND_EDGES.length; band++) {
      let sum = 0
      for (let bin = BAND_EDGES[band - 1]; bin < BAND_EDGES[band]; bin++) sum += power[bin]
      features.push(10 * Math.log10(floor + sum * gain * gain))
    }
    // Our chip leaves out the first step, which would be a thump.
    features.push(patch > 1 ? (gain * (offset - previousOffset)) / OFFSET_PER_DB : 0)
    previousOffset = offset
  }
  return Float64Array.from(features)
}

/** Undoes the output capacitor in place, so that offsets can be compared. */
export function withoutHighPass(samples: Float32Array, hz: number): Float32Array {
  let lost = 0
  for (let index = 0; index < samples.length; index++) {
    const sample = samples[index]
    samples[index] += lost
    lost += (sample * 2 * Math.PI * hz) / SAMPLE_RATE_HZ
  }
  return samples
}
