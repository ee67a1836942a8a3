// A WAV file is its header followed by any number of encoded blocks, so it can be written as it is rendered.
import { writeTag } from '@core/common/ascii'
import { InputError } from '@core/common/errors'

export type WavBits = 16 | 24

export interface WavFormat {
  readonly sampleRateHz: number
  readonly bits: WavBits
  readonly channelCount: number
}

const HEADER_BYTES = 44
const MAX_DATA_BYTES = 0xffff_ffff - HEADER_BYTES
const PCM = 1

/** A frame is one sample of each channel. The data must come to an even size: mono at 24 bits needs an even count. */
export function wavHeader(
  { sampleRateHz, bits, channelCount }: WavFormat,
  frameCount: number,
): Uint8Array<ArrayBuffer> {
  const frameBytes = (channelCount * bits) / 8
  const dataBytes = frameCount * frameBytes
  if (dataBytes > MAX_DATA_BYTES) {
    const minutes = Math.floor(MAX_DATA_BYTES / frameBytes / sampleRateHz / 60)
    throw new InputError(`A WAV file holds 4 GB, which is ${minutes} minutes in this format.`)
  }
  const header = new Uint8Array(HEADER_BYTES)
  const view = new DataView(header.buffer)
  writeTag(header, 0, 'RIFF')
  view.setUint32(4, HEADER_BYTES - 8 + dataBytes, true)
  writeTag(header, 8, 'WAVEfmt ')
  view.setUint32(16, 16, true)
  view.setUint16(20, PCM, true)
  view.setUint16(22, channelCount, true)
  view.setUint32(24, sampleRateHz, true)
  view.setUint32(28, sampleRateHz * frameBytes, true)
  view.setUint16(32, frameBytes, true)
  view.setUint16(34, bits, true)
  writeTag(header, 36, 'data')
  view.setUint32(40, dataBytes, true)
  return header
}

/** Interleaves channels of equal length. Samples beyond -1 and 1 are clipped. */
export function encodeWavSamples(channels: readonly Float32Array[], bits: WavBits): Uint8Array<ArrayBuffer> {
  const sampleBytes = bits >> 3
  const frameBytes = channels.length * sampleBytes
  const fullScale = 1 << (bits - 1)
  const bytes = new Uint8Array(channels[0].length * frameBytes)
  const view = new DataView(bytes.buffer)
  for (let channel = 0; channel < channels.length; channel++) {
    const samples = channels[channel]
    for (let index = 0, at = channel * sampleBytes; index < samples.length; index++, at += frameBytes) {
      const rounded = Math.floor(samples[index] * fullScale + 0.5)
      const value = rounded >= fullScale ? fullScale - 1 : rounded < -fullScale ? -fullScale : rounded | 0
      view.setInt16(at, value, true)
      if (bits === 24) bytes[at + 2] = value >> 16
    }
  }
  return bytes
}
