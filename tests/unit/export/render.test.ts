import { describe, expect, it } from 'vitest'
import type { Tune } from '@core/c64'
import { range } from '@core/common/numbers'
import { ChipBank } from '@core/export/chipBank'
import { renderWav, TuneRenderer, type WavOptions } from '@core/export/render'
import { readWav } from '@core/formats/wavReader'
import { CHIP_ADDRESSES, tuneOf } from '../../support/testTune'

const RATE_HZ = 44_100
const A4 = 0x1d45

/** Holds a note on each of the voices, which are numbered through the chips. */
function chord(voices: number[], chipCount = 1, control = 0x11) {
  const notes = voices.map((voice) => {
    const chip = CHIP_ADDRESSES[Math.floor(voice / 3)]
    const values = [A4 & 0xff, A4 >> 8, 0, 8, 0, 0, 0xf0]
    const base = chip + 7 * (voice % 3)
    const stores = [...values.map((value, i) => [base + i, value]), [chip + 0x18, 15], [base + 4, control]]
    return stores.map(([address, value]) => `lda #${value} : sta ${address}`).join('\n')
  })
  return tuneOf(`init ${notes.join('\n')}\nplay rts`, { chipAddresses: CHIP_ADDRESSES.slice(0, chipCount) })
}

const chipsAt = (...pans: number[]) => pans.map((pan) => ({ model: '8580' as const, pan }))
const DEFAULTS: WavOptions = {
  subtuneIndex: 0,
  chips: chipsAt(0),
  seconds: 1,
  fadeSeconds: 0,
  sampleRateHz: RATE_HZ,
  bits: 16,
}
const channelsOf = (tune: Tune, options: Partial<WavOptions> = {}) =>
  readWav(Buffer.concat([...renderWav(tune, { ...DEFAULTS, ...options })].map(({ bytes }) => bytes))).channels
const peak = (samples: Float32Array) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0)
const secondHalf = (samples: Float32Array) => samples.subarray(samples.length / 2)

describe('renderWav', () => {
  it.each([44_100, 48_000, 96_000])('renders the right length and pitch at %i Hz', (sampleRateHz) => {
    const channels = channelsOf(chord([0]), { sampleRateHz, bits: 24 })
    expect(channels.map(({ length }) => length)).toEqual([sampleRateHz])
    const half = secondHalf(channels[0])
    const periods = half.filter((sample, i) => sample >= 0 && half[i - 1] < 0).length
    expect(Math.abs(periods - 220)).toBeLessThanOrEqual(1)
  })

  it('yields the header first, then pieces with rising progress', () => {
    const pieces = [...renderWav(chord([0]), DEFAULTS)]
    const progress = pieces.map((piece) => piece.progress)
    expect([pieces[0].bytes.length, progress[0], progress.at(-1)]).toEqual([44, 0, 1])
    expect(progress.length).toBeGreaterThan(2)
    expect(progress).toEqual(progress.toSorted((a, b) => a - b))
  })

  it('fades only the end, to silence', () => {
    const [[plain], [faded]] = [0, 0.5].map((fadeSeconds) => channelsOf(chord([0]), { fadeSeconds }))
    const around = (samples: Float32Array, seconds: number) =>
      peak(samples.subarray(seconds * RATE_HZ - 100).subarray(0, 200))
    expect(faded.subarray(0, RATE_HZ / 2)).toEqual(plain.subarray(0, RATE_HZ / 2))
    expect(around(faded, 0.75) / around(plain, 0.75)).toBeCloseTo(0.5, 1)
    expect(around(faded, 1)).toBeLessThan(0.001)
  })

  it('pans each chip', () => {
    const [left, right] = channelsOf(chord([3], 2), { chips: chipsAt(-1, 1) }).map(secondHalf)
    expect(peak(left)).toBeLessThan(peak(right) / 50)
  })

  it('renders one voice alone', () => {
    const solo = (soloVoice: number) =>
      peak(secondHalf(channelsOf(chord([4], 2), { chips: chipsAt(0, 0), soloVoice })[0]))
    expect(solo(1)).toBeLessThan(solo(4) / 50)
  })

  it.each(['6581', '8580'] as const)('does not clip nine pulses on three %s chips', (model) => {
    const [mono] = channelsOf(chord(range(9), 3, 0x41), { chips: range(3).map(() => ({ model, pan: 0 })) })
    expect(peak(mono)).toBeGreaterThan(0.2)
    expect(peak(mono)).toBeLessThan(0.999)
  })

  it.each(['init jmp init\nplay rts', 'init rts\nplay jmp play', 'init sei\nstop jmp stop'])(
    'reports the hang of %j, however short the file',
    (source) => {
      expect(() => channelsOf(tuneOf(source), { seconds: 0.2 })).toThrow(/hangs at \$100/)
    },
  )

  it.each([0, NaN])('refuses a length of %f seconds', (seconds) => {
    expect(() => channelsOf(chord([0]), { seconds })).toThrow(/more than 0 seconds/)
  })
})

describe('TuneRenderer', () => {
  it('gives the same sound and taps in blocks of any size', () => {
    const inBlocksOf = (size: number) => {
      const renderer = new TuneRenderer(chord([1]), { ...DEFAULTS, voiceTaps: true })
      const outputs = range(4).map(() => new Float32Array(6000))
      for (let start = 0; start < 6000; start += size) {
        const [mono, ...taps] = outputs.map((output) => output.subarray(start, start + size))
        renderer.render(mono, undefined, taps)
      }
      return outputs
    }
    const [whole, pieces] = [inBlocksOf(6000), inBlocksOf(125)]
    expect(peak(secondHalf(whole[2]))).toBeGreaterThan(0.1)
    for (const output of range(4))
      expect(peak(whole[output].map((sample, i) => sample - pieces[output][i]))).toBeLessThan(1e-3)
  })
})

describe('ChipBank', () => {
  it('shadows the registers, and runs a chip up to the cycle of a read', () => {
    const bank = new ChipBank({ chips: chipsAt(0, 0), clock: 'pal', sampleRateHz: RATE_HZ })
    bank.write(10, 1, 0x14, 0xf0)
    bank.write(20, 1, 0x12, 0x01)
    expect([bank.read(50_000, 1, 0x1c), bank.registers[25 + 0x14], bank.pendingSamples]).toEqual([0xff, 0xf0, 0])
    bank.runUntil(98_525)
    expect(Math.abs(bank.takeSamples(new Float32Array(9999)) - RATE_HZ / 10)).toBeLessThan(64)
  })
})
