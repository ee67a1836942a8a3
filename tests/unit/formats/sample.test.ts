import { expect, it } from 'vitest'
import { convertSample, soundingRange } from '@core/formats/sample'

const recording = (sampleRateHz: number, seconds: number, ...channels: ((time: number) => number)[]) => ({
  sampleRateHz,
  channels: channels.map((signal) =>
    Float32Array.from({ length: sampleRateHz * seconds }, (_, index) => signal(index / sampleRateHz)),
  ),
})
const sine =
  (hz: number, level = 1) =>
  (time: number) =>
    level * Math.sin(2 * Math.PI * hz * time)
const whole = { name: 'Test', rateHz: 6000, startSeconds: 0, endSeconds: Infinity }
const middle = (levels: Uint8Array) => [...levels.subarray(50, -50)]

it.each([3000, 8000, 22_050, 44_100, 192_000])(
  'turns a quiet sine at %i Hz into the same sine at full scale',
  (rate) => {
    const { levels } = convertSample(
      recording(rate, 0.2, (time) => 0.3 + sine(440, 0.1)(time)),
      whole,
    )
    expect(levels).toHaveLength(1200)
    const errors = middle(levels).map((level, index) => Math.abs(level - 8 - sine(440, 7.49)((index + 50) / 6000)))
    expect(Math.max(...errors)).toBeLessThan(0.7)
  },
)

it('takes out what the rate cannot hold, so that it does not alias', () => {
  const { levels } = convertSample(recording(44_100, 0.2, sine(3400)), { ...whole, normalise: false })
  expect(new Set(middle(levels))).toEqual(new Set([8]))
})

it('mixes channels, and clips what the gain pushes over', () => {
  const stereo = recording(44_100, 0.2, sine(100, 0.8), () => NaN)
  expect(Math.max(...convertSample(stereo, { ...whole, normalise: false }).levels)).toBe(11)
  const { levels } = convertSample(stereo, { ...whole, gainDb: 12 })
  expect(levels.filter((level) => level === 0 || level === 15).length).toBeGreaterThan(0.75 * levels.length)
})

it('trims silence unless told what to keep', () => {
  const burst = recording(48_000, 1, (time) => (time > 0.25 && time < 0.5 ? sine(400)(time) : 0))
  expect(soundingRange(burst)).toEqual({ startSeconds: expect.closeTo(0.25, 3), endSeconds: expect.closeTo(0.5, 3) })
  expect(convertSample(burst, { name: '', rateHz: 4000 }).levels).toHaveLength(1000)
  expect(convertSample(burst, { ...whole, endSeconds: 0.1 }).levels).toEqual(new Uint8Array(600).fill(8))
})

it('refuses what a song cannot hold', () => {
  const long = recording(8000, 17, sine(100))
  expect(() => convertSample(long, whole)).toThrow('lasts 17.0 s, and at 6000 Hz a sample may last 16 s')
  expect(() => convertSample(long, { ...whole, startSeconds: 2, endSeconds: 1 })).toThrow('too short')
  expect(() => convertSample(long, { ...whole, rateHz: 9000 })).toThrow('4000 to 8000 Hz')
})
