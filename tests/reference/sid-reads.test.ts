import { describe, expect, it } from 'vitest'
import { Register, type ChipModel } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { hasReference, refChip, type ChipStep } from '../support/reference'
import { PLAIN_WAVEFORMS, playScript, randomVoiceScript } from '../support/sidScripts'

const COMBINED_WAVEFORMS = [0x30, 0x50, 0x60, 0x70]
const WRITES = 2500

function compare(model: ChipModel, what: string, script: ChipStep[]) {
  const wanted = refChip(script, { model }).reads
  const { reads } = playScript(script, { model }, true)
  const gaps = wanted.map(({ value }, index) => Math.abs(value - reads[index]))
  const equalShare = gaps.filter((gap) => gap === 0).length / gaps.length
  const meanGap = gaps.reduce((sum, gap) => sum + gap) / gaps.length
  console.log(
    `${model} ${what}: ${(100 * equalShare).toFixed(2)}% of ${gaps.length} equal, mean gap ${meanGap.toFixed(2)}`,
  )
  expect(new Set(reads).size).toBeGreaterThan(1)
  return { equalShare, meanGap }
}

describe.skipIf(!hasReference()).each([
  ['6581', 10],
  ['8580', 20],
] as const)('the %s against the reference chip', (model, seed) => {
  it('gives the same OSC3 for plain waveforms and none, with sync, ring modulation and the test bit', () => {
    const script = randomVoiceScript(seed, WRITES, [...PLAIN_WAVEFORMS, ...PLAIN_WAVEFORMS, 0], Register.osc3)
    expect(compare(model, 'plain waveforms', script).equalShare).toBeGreaterThanOrEqual(0.999)
  })

  it('gives the same ENV3', () => {
    const script = randomVoiceScript(seed + 1, WRITES, PLAIN_WAVEFORMS, Register.env3)
    expect(compare(model, 'envelope', script).equalShare).toBeGreaterThanOrEqual(0.999)
  })

  it('is within a mean 4 of 255 for combined waveforms', () => {
    const script = randomVoiceScript(seed + 2, WRITES, COMBINED_WAVEFORMS, Register.osc3)
    expect(compare(model, 'combined waveforms', script).meanGap).toBeLessThanOrEqual(4)
  })

  it('locks and frees the noise alike', () => {
    const script = randomVoiceScript(seed + 3, WRITES, [0x80, 0x80, 0x80, 0x90, 0xa0, 0xc0, 0xf0], Register.osc3)
    expect(compare(model, 'noise combinations', script).meanGap).toBeLessThanOrEqual(4)
  })

  it('keeps a value on the bus, and an output with no waveform, as long', () => {
    const waits = range(21).map((power) => 2 ** power)
    const script = waits.flatMap((wait): ChipStep[] => [
      { cycle: 2 * wait, register: 0x12, value: 0x48 },
      { cycle: 2 * wait + 1, register: 0x12, value: 0x06 },
      { cycle: 3 * wait, register: 0x00 },
      { cycle: 3 * wait, register: Register.osc3 },
      { cycle: 3 * wait, register: Register.paddleX },
    ])
    expect(compare(model, 'fading values', script).equalShare).toBe(1)
  })
})
