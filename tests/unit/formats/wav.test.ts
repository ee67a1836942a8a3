import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@core/common/errors'
import { MAX_WAV_BYTES, readWav } from '@core/formats/wavReader'
import { encodeWavSamples, wavHeader } from '@core/formats/wavWriter'

const bytesOf = (array: ArrayBufferView) => [...new Uint8Array(array.buffer)]
const chunk = (tag: string, body: number[], size = body.length) => [
  ...Buffer.from(tag),
  ...bytesOf(Uint32Array.of(size)),
  ...body,
]
const riff = (...chunks: number[][]) => Uint8Array.from(chunk('RIFF', [...Buffer.from('WAVE'), ...chunks.flat()]))
const format = (encoding: number, bits: number, channels = 1, extension: number[] = []) =>
  chunk('fmt ', bytesOf(Uint16Array.of(encoding, channels, 22_050, 0, 0, 0, (channels * bits) / 8, bits, ...extension)))
const samplesOf = (file: Uint8Array) => readWav(file).channels.map((channel) => [...channel])
const HALF_AND_MINUS_ONE = [0, 0x40, 0, 0x80]

describe('the WAV writer', () => {
  it.each([16, 24] as const)('writes stereo at %i bits that reads back, clipped to full scale', (bits) => {
    const channels = [Float32Array.of(0, 0.5, 7), Float32Array.of(-0.25, -1, -7)]
    const header = wavHeader({ sampleRateHz: 96_000, bits, channelCount: 2 }, 3)
    const file = Buffer.concat([header, encodeWavSamples(channels, bits)])
    expect([file.readUInt32LE(4), file.readUInt32LE(28)]).toEqual([file.length - 8, (96_000 * bits) / 4])
    expect(readWav(file).sampleRateHz).toBe(96_000)
    expect(samplesOf(file)).toEqual([
      [0, 0.5, 1 - 2 ** (1 - bits)],
      [-0.25, -1, -1],
    ])
  })

  it('refuses more than the format holds', () => {
    expect(() => wavHeader({ sampleRateHz: 96_000, bits: 24, channelCount: 2 }, 1e9)).toThrow(/124 minutes/)
  })
})

describe('the WAV reader', () => {
  it.each([
    ['8 bits', riff(format(1, 8), chunk('data', [0xc0, 0]))],
    ['12 bits', riff(format(1, 12), chunk('data', HALF_AND_MINUS_ONE))],
    ['32 bits', riff(format(1, 32), chunk('data', bytesOf(Int32Array.of(2 ** 30, -(2 ** 31)))))],
    ['float', riff(format(3, 32), chunk('data', bytesOf(Float32Array.of(0.5, -1))))],
    ['double', riff(format(3, 64), chunk('data', bytesOf(Float64Array.of(0.5, -1))))],
    [
      'extensible',
      riff(format(0xfffe, 24, 1, [22, 24, 4, 0, 1, 0, 0, 0, 0, 0, 0, 0]), chunk('data', [0, 0, 0x40, 0, 0, 0x80])),
    ],
    ['a padded odd chunk', riff(chunk('LIST', [1, 2, 3]), [0], format(1, 16), chunk('data', HALF_AND_MINUS_ONE))],
    ['an unpadded odd chunk', riff(format(1, 16), chunk('note', [1]), chunk('data', HALF_AND_MINUS_ONE))],
    ['data before the format', riff(chunk('data', HALF_AND_MINUS_ONE), format(1, 16))],
    ['a data size of 0', riff(format(1, 16), chunk('data', HALF_AND_MINUS_ONE, 0))],
    ['data cut off in a sample', riff(format(1, 16), chunk('data', [...HALF_AND_MINUS_ONE, 9], 0xffff_ffff))],
  ])('reads %s', (_, file) => expect(samplesOf(file)).toEqual([[0.5, -1]]))

  it.each([
    [/empty/, new Uint8Array()],
    [/not a WAV/, Buffer.from('FORM....AIFF')],
    [/no format/, riff(format(1, 16)).subarray(0, 30)],
    [/no samples/, riff(format(1, 16), chunk('data', []), chunk('LIST', [1, 2]))],
    [/compressed \(format \$0055\)/, riff(format(0x55, 0), chunk('data', [1, 2]))],
    [/0 channels/, riff(format(1, 16, 0), chunk('data', [1, 2]))],
    [/larger than 64 MB/, Buffer.concat([riff()], MAX_WAV_BYTES + 1)],
  ])('says %s', (message, file) => expect(() => readWav(file)).toThrow(message))

  it('reads a damaged file to finite samples, or refuses it', () => {
    const sound = riff(format(3, 32, 2), chunk('LIST', [1, 2]), chunk('data', Array<number>(16).fill(0xff)))
    const damage = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { maxLength: 4 })
    fc.assert(
      fc.property(damage, fc.nat(40), (changes, cut) => {
        const file = sound.slice(0, sound.length - cut)
        for (const [offset, value] of changes) file[offset] = value
        try {
          return readWav(file).channels.every((channel) => channel.length > 0 && channel.every(Number.isFinite))
        } catch (error) {
          return error instanceof InputError
        }
      }),
      { numRuns: Number(process.env.GATEBIT_FUZZ_RUNS ?? 3000) },
    )
  })
})
