// How a sample is made from its recording. Every change starts from the recording again, so none of them adds up.
import { clamp } from '@core/common/numbers'
import { convertSample, soundingRange } from '@core/formats/sample'
import type { Wav } from '@core/formats/wavReader'
import { LIMITS, type Sample, SAMPLE_REST_LEVEL } from '@core/song'

export interface Recording {
  /** Null for a sample that came with the song: its own levels are then all that there is. */
  readonly fileName: string | null
  readonly rateHz: number
  readonly signal: Float32Array
}

export interface Recipe {
  readonly recording: Recording
  readonly startSeconds: number
  readonly endSeconds: number
  readonly rateHz: number
  readonly normalise: boolean
  readonly gainDb: number
}

export const GAIN_DB = { min: -24, max: 24 }
const DEFAULT_RATE_HZ = 6000
const SHORTEST_SECONDS = 0.001
/** The converter finds the constant offset from all that it is given, and a drag cannot wait for a whole record. */
const CONTEXT_SECONDS = 1

export const recordingSeconds = ({ signal, rateHz }: Recording): number => signal.length / rateHz

export const signalOfLevels = (levels: Uint8Array): Float32Array =>
  Float32Array.from(levels, (level) => (level - SAMPLE_REST_LEVEL) / SAMPLE_REST_LEVEL)

export const soundingPart = ({ signal, rateHz }: Recording): Pick<Recipe, 'startSeconds' | 'endSeconds'> =>
  soundingRange({ sampleRateHz: rateHz, channels: [signal] })

/** Keeps the part within the recording and the limits. The end that was not moved gives way to the length limit. */
export function changeRecipe(recipe: Recipe, changes: Partial<Recipe>): Recipe {
  const wanted = { ...recipe, ...changes }
  const whole = recordingSeconds(wanted.recording)
  const shortest = Math.min(whole, Math.max(SHORTEST_SECONDS, 2 / wanted.recording.rateHz))
  const longest = Math.floor((1000 * (LIMITS.sampleLevels.max - 2)) / wanted.rateHz) / 1000
  let { startSeconds, endSeconds } = wanted
  if (changes.endSeconds !== undefined && changes.startSeconds === undefined) {
    endSeconds = clamp(endSeconds, startSeconds + shortest, whole)
    startSeconds = Math.max(startSeconds, endSeconds - longest)
  } else {
    endSeconds = clamp(endSeconds, shortest, whole)
    startSeconds = clamp(startSeconds, 0, endSeconds - shortest)
    endSeconds = Math.min(endSeconds, startSeconds + longest)
  }
  return { ...wanted, startSeconds, endSeconds }
}

/** Normalised, without the silence at its ends, and cut short if it is longer than a sample can be. */
export function recipeOfWav({ channels, sampleRateHz }: Wav, fileName: string): Recipe {
  const signal = new Float32Array(channels[0].length)
  for (const channel of channels) for (let at = 0; at < signal.length; at++) signal[at] += channel[at] / channels.length
  const recording = { fileName, rateHz: sampleRateHz, signal }
  const { min, max } = LIMITS.sampleRateHz
  const rateHz = sampleRateHz >= min && sampleRateHz <= max ? sampleRateHz : DEFAULT_RATE_HZ
  return changeRecipe({ recording, ...soundingPart(recording), rateHz, normalise: true, gainDb: 0 }, {})
}

export function levelsOf({ recording, startSeconds, endSeconds, ...options }: Recipe): Uint8Array {
  const indexAt = (seconds: number): number => Math.max(0, Math.round(seconds * recording.rateHz))
  const isOnlyTrimmed =
    recording.fileName === null && options.rateHz === recording.rateHz && !options.normalise && options.gainDb === 0
  if (isOnlyTrimmed)
    return Uint8Array.from(
      recording.signal.subarray(indexAt(startSeconds), indexAt(endSeconds)),
      (value) => SAMPLE_REST_LEVEL * (1 + value),
    )
  const first = indexAt(startSeconds - CONTEXT_SECONDS)
  const skippedSeconds = first / recording.rateHz
  const channels = [recording.signal.subarray(first, indexAt(endSeconds + CONTEXT_SECONDS))]
  const part = { startSeconds: startSeconds - skippedSeconds, endSeconds: endSeconds - skippedSeconds }
  return convertSample({ sampleRateHz: recording.rateHz, channels }, { name: '', ...options, ...part }).levels
}

/** By the levels that they made, so a recipe follows its sample through renaming, moving and undo. */
const recipes = new WeakMap<Uint8Array, Recipe>()

export function makeSample(recipe: Recipe): Omit<Sample, 'name'> {
  const levels = levelsOf(recipe)
  recipes.set(levels, recipe)
  return { levels, rateHz: recipe.rateHz }
}

export function recipeOf({ levels, rateHz }: Sample): Recipe {
  const known = recipes.get(levels)
  if (known) return known
  const recording = { fileName: null, rateHz, signal: signalOfLevels(levels) }
  const recipe = { recording, startSeconds: 0, endSeconds: levels.length / rateHz, rateHz, normalise: false, gainDb: 0 }
  recipes.set(levels, recipe)
  return recipe
}
