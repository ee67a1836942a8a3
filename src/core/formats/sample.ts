// From a recording to the 4-bit levels that the volume register plays.
import { InputError } from '@core/common/errors'
import { clamp } from '@core/common/numbers'
import { LIMITS, type Sample, SAMPLE_REST_LEVEL } from '@core/song'
import { resample } from './sampleRate'
import type { Wav } from './wavReader'

export interface SampleOptions {
  readonly name: string
  readonly rateHz: number
  /** The part to keep. Without these, `soundingRange`. */
  readonly startSeconds?: number
  readonly endSeconds?: number
  /** Scales the peak to the full 4 bits. On unless false. */
  readonly normalise?: boolean
  /** After normalising. Peaks that no longer fit are clipped, which at 4 bits often sounds better than a quiet tail. */
  readonly gainDb?: number
}

/** Just short of what would round to a level above 15. */
const FULL_SCALE_LEVELS = 7.49
/** Of the peak. Anything quieter rounds to the rest level even with 6 dB of gain. */
const SILENCE = 1 / 32

/** Normalising stops at 60 dB of gain, so that silence stays silent. */
const QUIETEST_PEAK = 0.001

const peakOf = (signal: Float32Array): number => signal.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0)

/** The mean of the channels, without any constant offset. */
function toMono({ channels }: Wav): Float32Array {
  const mono = new Float32Array(channels[0]?.length ?? 0)
  for (const channel of channels)
    for (let index = 0; index < mono.length; index++)
      if (Number.isFinite(channel[index])) mono[index] += channel[index] / channels.length
  const offset = mono.reduce((sum, value) => sum + value, 0) / mono.length
  for (let index = 0; index < mono.length; index++) mono[index] -= offset
  return mono
}

function soundingIndices(mono: Float32Array): [number, number] {
  const threshold = SILENCE * peakOf(mono)
  const isLoud = (value: number): boolean => Math.abs(value) >= threshold
  return [Math.max(0, mono.findIndex(isLoud)), mono.findLastIndex(isLoud) + 1]
}

/** The recording without the silence at its ends. */
export function soundingRange(wav: Wav): { startSeconds: number; endSeconds: number } {
  const [start, end] = soundingIndices(toMono(wav))
  return { startSeconds: start / wav.sampleRateHz, endSeconds: end / wav.sampleRateHz }
}

/** Mixes to mono, trims, low-passes and resamples, normalises, and rounds to 16 levels. */
export function convertSample(wav: Wav, options: SampleOptions): Sample {
  const { rateHz, startSeconds, endSeconds, normalise = true, gainDb = 0 } = options
  const { sampleRateHz: rates, sampleLevels: lengths } = LIMITS
  if (!(rateHz >= rates.min && rateHz <= rates.max))
    throw new InputError(`a sample's rate must be ${rates.min} to ${rates.max} Hz, not ${rateHz}`)

  const mono = toMono(wav)
  const indexAt = (seconds: number | undefined, otherwise: number): number =>
    seconds === undefined ? otherwise : clamp(Math.round(seconds * wav.sampleRateHz), 0, mono.length)
  const [firstLoud, afterLoud] = soundingIndices(mono)
  const kept = mono.subarray(indexAt(startSeconds, firstLoud), indexAt(endSeconds, afterLoud))
  const length = Math.round((kept.length * rateHz) / wav.sampleRateHz)
  if (!(length >= lengths.min)) throw new InputError('the chosen part of the recording is too short to play')
  if (length > lengths.max)
    throw new InputError(
      `the chosen part lasts ${(length / rateHz).toFixed(1)} s, and at ${rateHz} Hz a sample may last ` +
        `${Math.floor((10 * lengths.max) / rateHz) / 10} s. Trim it or lower the rate`,
    )

  const signal = resample(kept, wav.sampleRateHz / rateHz, length)
  const scale = (FULL_SCALE_LEVELS * 10 ** (gainDb / 20)) / (normalise ? Math.max(peakOf(signal), QUIETEST_PEAK) : 1)
  return {
    name: options.name.slice(0, LIMITS.textLength),
    rateHz,
    levels: Uint8Array.from(signal, (value) => clamp(SAMPLE_REST_LEVEL + Math.round(value * scale), 0, 15)),
  }
}
