// From the bytes of a Standard MIDI File to the events of the midi-file library, which trusts its input.
import { readTag } from '@core/common/ascii'
import { InputError } from '@core/common/errors'
import { type MidiData, parseMidi } from 'midi-file'

const MAX_MIDI_BYTES = 512 * 1024
const CHUNK_HEADER_BYTES = 8
const TRACK_COUNT_OFFSET = 10
/** Windows wraps a MIDI file in a RIFF header of this size and calls it .rmi. */
const RMID_HEADER_BYTES = 20

const unwrap = (file: Uint8Array): Uint8Array =>
  readTag(file, 0) === 'RIFF' && readTag(file, 8) === 'RMID' ? file.subarray(RMID_HEADER_BYTES) : file

export const isMidi = (file: Uint8Array): boolean => readTag(unwrap(file), 0) === 'MThd'

/** The library follows any length that it reads, and a negative one would send it round for ever. */
class CheckedBytes extends Uint8Array {
  override slice(start = 0, end = this.length): Uint8Array<ArrayBuffer> {
    if (!(start <= end && end <= this.length)) throw new RangeError('An event reaches past its track')
    return this.subarray(start, end)
  }
}

/** The header and its tracks, without the private chunks that some programs add. */
function standardChunks(bytes: Uint8Array): CheckedBytes {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  if (bytes.length < TRACK_COUNT_OFFSET + 4) throw new InputError('this MIDI file is cut off in its header')
  const trackCount = view.getUint16(TRACK_COUNT_OFFSET)
  const kept = new CheckedBytes(bytes.length)
  let keptLength = 0
  for (let start = 0, tracks = 0; start === 0 || tracks < trackCount;) {
    const dataStart = start + CHUNK_HEADER_BYTES
    const end = dataStart <= bytes.length ? dataStart + view.getUint32(start + 4) : Infinity
    if (end > bytes.length) throw new InputError(`this MIDI file is cut off in track ${tracks + 1} of ${trackCount}`)
    const isTrack = readTag(bytes, start) === 'MTrk'
    if (isTrack) tracks++
    if (isTrack || start === 0) {
      kept.set(bytes.subarray(start, end), keptLength)
      keptLength += end - start
    }
    start = end
  }
  return kept.slice(0, keptLength)
}

export function readEvents(file: Uint8Array): MidiData {
  if (!isMidi(file)) throw new InputError(file.length === 0 ? 'the file is empty' : 'this is not a MIDI file')
  if (file.length > MAX_MIDI_BYTES)
    throw new InputError(`it is larger than ${MAX_MIDI_BYTES / 1024} KB, the limit for a MIDI file`)
  const chunks = standardChunks(unwrap(file))
  try {
    return parseMidi(chunks)
  } catch {
    throw new InputError('this MIDI file is damaged: a track holds something that is not a MIDI event')
  }
}
