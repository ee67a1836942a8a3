// Fits the converters, the filter and the amplifiers to the reference's band levels and offsets.
import type { ChipModel } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { refChip } from '../../tests/support/reference'
import { playScript } from '../../tests/support/sidScripts'
import { engineFor, saveConstants } from './constants'
import { measurePatches, randomPatches, withoutHighPass } from './patches'
import { descend } from './solver'

const PATCHES = 300
const CONSTANTS: Record<ChipModel, number> = { '6581': 56, '8580': 24 }
const CUTOFF_CURVE_6581 = [21, 38] as const
const REFERENCE_GAIN = 12
/** The 8580's ladders are even, and one curve is enough for its two amplifiers. */
const FIXED: Record<ChipModel, number[]> = { '6581': [], '8580': [0, 1, 7, 8] }
/** How much longer the reference's resampler takes than ours. */
const REFERENCE_DELAY_SAMPLES = 36
const REFERENCE_HIGH_PASS_HZ = 1.19
const HIGH_PASS_HZ = 1.6
const WAV_HEADER_BYTES = 44

/** Little is heard of the curve's top, so it is kept from wandering by many small gaps for each change of its bend. */
const roughness = (knots: readonly number[]): number[] =>
  knots
    .slice(3)
    .flatMap((knot, i) => Array<number>(20).fill(40 * (knot - 3 * knots[i + 2] + 3 * knots[i + 1] - knots[i])))

export function fitAnalog(model: ChipModel, rounds = 10): void {
  const script = randomPatches(PATCHES, 1)
  const wav = refChip(script, { model, wav: true }).wav!
  const reference = Float32Array.from(new Int16Array(wav.buffer, WAV_HEADER_BYTES))
  const wanted = measurePatches(withoutHighPass(reference, REFERENCE_HIGH_PASS_HZ), PATCHES, 1, REFERENCE_DELAY_SAMPLES)

  const engine = engineFor(model)
  const constants = new Float32Array(engine.memory.buffer, engine.analogConstants(), CONSTANTS[model])
  const gapsOf = (values: readonly number[]): Float64Array => {
    constants.set(values)
    engine.rebuildTables()
    const gain = (1000 * values[REFERENCE_GAIN]) / engine.OUTPUT_SCALE.value
    const samples = withoutHighPass(playScript(script, { model }).samples, HIGH_PASS_HZ)
    const gaps = measurePatches(samples, PATCHES, gain, 0).map((level, i) => level - wanted[i])
    return Float64Array.from([...gaps, ...(model === '6581' ? roughness(values.slice(...CUTOFF_CURVE_6581)) : [])])
  }

  const free = range(CONSTANTS[model]).filter((index) => !FIXED[model].includes(index))
  let best: readonly number[] = [...constants]
  for (const { values, gaps } of descend(best, free, gapsOf)) {
    console.log(
      `${model}: off by a mean ${(gaps.reduce((sum, gap) => sum + Math.abs(gap), 0) / gaps.length).toFixed(3)} dB`,
    )
    best = values
    if (rounds-- === 0) break
  }
  saveConstants(`ANALOG_${model}`, 0, best)
}
