// Wave tables as pitch.asm reads them.
import { InputError } from '@core/common/errors'
import { range } from '@core/common/numbers'
import { type Effect, isMotion, type StepPitch, type WaveStep } from '@core/song'
import type { EffectNumbers } from './effectNumbers'
import type { Listing } from './listing'
import { type PoolRow, RowPool } from './rowPool'
import type { Usage } from './usage'

const RELATIVE_PITCH = 0x80
/** Above every fixed note. 0 is quicker to test for, and serves unless C-0 is one of them. */
const SLOWER_KEPT_PITCH = 0x7f

/** What to add to each waveform so that none is below `firstWaveform`, among the codes of delays and effects. */
function waveformOffset(waveforms: readonly number[], firstWaveform: number): number {
  const offset = range(256).find((offset) =>
    waveforms.every((waveform) => ((waveform + offset) & 0xff) >= firstWaveform),
  )
  if (offset !== undefined) return offset
  throw new InputError(
    'The wave tables use too many kinds of waveform to export. Avoid noise together with another waveform, which is silent.',
  )
}

export function packWaveTables(
  usage: Usage,
  numbers: EffectNumbers,
  valueOf: (effect: Effect) => number,
  listing: Listing,
): RowPool<WaveStep> {
  const tables = usage.all((track) => track.waveTables)
  const steps = tables.flatMap((table) => table.steps)
  const effectCode = (effect: Effect): number => (isMotion(effect.kind) ? 0 : numbers.of(effect))
  const firstEffect = steps.reduce((end, step) => Math.max(end, step.kind === 'pitch' ? step.delayFrames + 1 : 0), 0)
  const firstWaveform =
    firstEffect +
    steps.reduce((end, step) => Math.max(end, step.kind === 'effect' ? effectCode(step.effect) + 1 : 0), 0)
  const waveforms = new Set(steps.flatMap((step) => (step.kind === 'wave' ? [step.waveform] : [])))
  const offset = waveformOffset([...waveforms], firstWaveform)
  const fixesLowestNote = steps.some(
    (step) => step.kind !== 'effect' && step.pitch.mode === 'fixed' && step.pitch.note === 0,
  )
  const keptPitch = fixesLowestNote ? SLOWER_KEPT_PITCH : 0

  const pitchCode = (pitch: StepPitch): number =>
    pitch.mode === 'keep' ? keptPitch : pitch.mode === 'fixed' ? pitch.note : RELATIVE_PITCH | (pitch.semitones & 0x7f)
  const pool = new RowPool(tables, (step): PoolRow[] => {
    if (step.kind === 'wave') return [[(step.waveform + offset) & 0xff, pitchCode(step.pitch)]]
    if (step.kind === 'pitch') return [[step.delayFrames, pitchCode(step.pitch)]]
    const { effect } = step
    return [[firstEffect + effectCode(effect), isMotion(effect.kind) ? numbers.of(effect) : valueOf(effect)]]
  })
  pool.write(listing, 'tables', 'wave', ['Kinds', 'Values'])
  listing.set({
    FIRST_WAVE_EFFECT: firstEffect,
    FIRST_WAVEFORM: firstWaveform,
    WAVEFORM_OFFSET: offset,
    KEPT_PITCH: keptPitch,
  })
  return pool
}
