import { readTag } from '@core/common/ascii'
import { InputError } from '@core/common/errors'
import { hex, range } from '@core/common/numbers'

export interface Wav {
  readonly sampleRateHz: number
  /** Full scale is -1 to 1. */
  readonly channels: readonly Float32Array[]
}

export const MAX_WAV_BYTES = 64 * 1024 * 1024
const MAX_CHANNELS = 8
const MAX_RATE_HZ = 1_000_000

const PCM = 1
const FLOAT = 3
const EXTENSIBLE = 0xfffe

type SampleReader = (view: DataView, at: number) => number

const finite = (sample: number): number => (Number.isFinite(Math.fround(sample)) ? sample : 0)

/** By encoding and bytes a sample. Samples of odd widths, such as 12 bits, stand at the top of their bytes. */
const READERS: Readonly<Record<number, Readonly<Record<number, SampleReader>>>> = {
  [PCM]: {
    1: (view, at) => (view.getUint8(at) - 0x80) / 0x80,
    2: (view, at) => view.getInt16(at, true) / 0x8000,
    3: (view, at) => (view.getUint16(at, true) + view.getInt8(at + 2) * 0x10000) / 0x80_0000,
    4: (view, at) => view.getInt32(at, true) / 0x8000_0000,
  },
  [FLOAT]: {
    4: (view, at) => finite(view.getFloat32(at, true)),
    8: (view, at) => finite(view.getFloat64(at, true)),
  },
}

export const isWav = (bytes: Uint8Array): boolean => readTag(bytes, 0) === 'RIFF' && readTag(bytes, 8) === 'WAVE'

export function readWav(file: Uint8Array): Wav {
  if (!isWav(file)) throw new InputError(file.length === 0 ? 'The file is empty.' : 'This is not a WAV file.')
  if (file.length > MAX_WAV_BYTES) throw new InputError(`The WAV file is larger than ${MAX_WAV_BYTES >> 20} MB.`)
  const { format, data } = findChunks(file)
  if (!format || format.byteLength < 16) throw new InputError('The WAV file is damaged or cut off: it has no format.')

  const tag = format.getUint16(0, true)
  const encoding = tag === EXTENSIBLE && format.byteLength >= 26 ? format.getUint16(24, true) : tag
  const channelCount = format.getUint16(2, true)
  const sampleRateHz = format.getUint32(4, true)
  const bits = format.getUint16(14, true)
  if (!(encoding in READERS))
    throw new InputError(`The WAV file is compressed (format $${hex(encoding, 4)}). Save it as PCM or floating point.`)
  if (channelCount < 1 || channelCount > MAX_CHANNELS)
    throw new InputError(`The WAV file has ${channelCount} channels; 1 to ${MAX_CHANNELS} can be read.`)
  if (sampleRateHz < 1 || sampleRateHz > MAX_RATE_HZ)
    throw new InputError(`The WAV file is damaged: its sample rate is ${sampleRateHz} Hz.`)
  const sampleBytes = Math.ceil(bits / 8)
  const readSample = READERS[encoding][sampleBytes]
  if (!readSample) throw new InputError(`The WAV file has samples of ${bits} bits, which cannot be read.`)

  const frameBytes = sampleBytes * channelCount
  if (!data || data.byteLength < frameBytes) throw new InputError('The WAV file has no samples.')
  const channels = range(channelCount).map((channel) => {
    const samples = new Float32Array(Math.floor(data.byteLength / frameBytes))
    for (let frame = 0; frame < samples.length; frame++)
      samples[frame] = readSample(data, frame * frameBytes + channel * sampleBytes)
    return samples
  })
  return { sampleRateHz, channels }
}

function findChunks(file: Uint8Array): { format?: DataView; data?: DataView } {
  const view = new DataView(file.buffer, file.byteOffset, file.length)
  const isChunkAt = (at: number): boolean => /^[A-Za-z][ -~]{3}$/.test(readTag(file, at))
  let format: DataView | undefined
  let data: DataView | undefined
  for (let at = 12; at + 8 <= file.length && !(format && data) && isChunkAt(at);) {
    const tag = readTag(file, at)
    const start = at + 8
    const stated = view.getUint32(at + 4, true)
    // A recorder that was interrupted, or wrote to a pipe, leaves the data's size 0 or too large.
    const sizeIsMissing = tag === 'data' && stated === 0 && !isChunkAt(start)
    const size = Math.min(sizeIsMissing ? Infinity : stated, file.length - start)
    if (tag === 'fmt ') format = new DataView(file.buffer, file.byteOffset + start, size)
    if (tag === 'data') data = new DataView(file.buffer, file.byteOffset + start, size)
    at = start + size
    // A chunk of odd size is followed by a padding byte, which some programs forget.
    if (size % 2 === 1 && !isChunkAt(at)) at++
  }
  return { format, data }
}
