import { Control, Register, TIMING } from '@core/common/hardware'
import { Sid, type SidOptions } from '@core/sid'
import { powerSpectrum } from '../../support/spectrum'

export const MODELS = ['6581', '8580'] as const
export const RATE_HZ = 44_100
export const SECOND = TIMING.pal.clockHz
/** The first register of each voice. */
export const [VOICE_1, VOICE_2, VOICE_3] = [0, 7, 14]

export const newSid = (options: Partial<SidOptions> = {}) =>
  new Sid({ model: '6581', clock: 'pal', sampleRateHz: RATE_HZ, ...options })

export function setFrequency(sid: Sid, voice: number, frequency: number) {
  sid.write(voice + Register.frequencyLow, frequency & 0xff)
  sid.write(voice + Register.frequencyHigh, frequency >> 8)
}

export const frequencyOf = (hz: number) => Math.round((hz * 2 ** 24) / SECOND)

/** Holds a note, at full volume. */
export function playNote(sid: Sid, voice: number, waveform: number, frequency: number, sustain = 15) {
  sid.write(Register.modeVolume, 15)
  setFrequency(sid, voice, frequency)
  sid.write(voice + Register.pulseHigh, 8)
  sid.write(voice + Register.sustainRelease, sustain << 4)
  sid.write(voice + Register.control, waveform | Control.gate)
}

export function setFilter(sid: Sid, cutoff: number, resonance: number, routing: number, mode: number) {
  sid.write(Register.cutoffLow, cutoff & 7)
  sid.write(Register.cutoffHigh, cutoff >> 3)
  sid.write(Register.resonanceRouting, (resonance << 4) | routing)
  sid.write(Register.modeVolume, (mode << 4) | 15)
}

/** Runs, and takes all the samples that are waiting. */
export function listen(sid: Sid, cycles = 0) {
  sid.run(cycles)
  const samples = new Float32Array(sid.pendingSamples)
  sid.takeSamples(samples)
  return samples
}

export const readsOf = (sid: Sid, register: number, count: number, apartCycles: number) =>
  Array.from({ length: count }, () => {
    sid.runSilently(apartCycles)
    return sid.read(register)
  })

/** The spectrum of the last `size` samples, a power of two. */
export function spectrumOf(samples: Float32Array, sampleRateHz = RATE_HZ, size = 8192) {
  const { power } = powerSpectrum(samples.subarray(-size))
  const binOf = (hz: number) => Math.round((hz * size) / sampleRateHz)
  const powerIn = (from: number, to: number) => power.subarray(from, to).reduce((sum, bin) => sum + bin, 0)
  return {
    powerBetween: (fromHz: number, toHz: number) => powerIn(binOf(fromHz), binOf(toHz)),
    powerAt: (hz: number) => powerIn(binOf(hz) - 6, binOf(hz) + 7),
  }
}

export const decibels = (powerRatio: number) => 10 * Math.log10(powerRatio)

export const largestGap = (a: Float32Array, b: Float32Array) =>
  a.length === b.length ? a.reduce((gap, sample, index) => Math.max(gap, Math.abs(sample - b[index])), 0) : Infinity
