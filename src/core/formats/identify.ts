// Names a file that was opened as the wrong thing.
import { readTag } from '@core/common/ascii'
import { InputError } from '@core/common/errors'
import { isGoatTracker, isGoatTrackerInstrument } from './goattracker'
import { isMidi } from './midi'
import { isPsid } from './psid'
import { isWav } from './wavReader'

const KNOWN_KINDS: readonly (readonly [(bytes: Uint8Array) => boolean, string])[] = [
  [isPsid, 'a .sid tune, which holds a program and no patterns or instruments to edit'],
  [isGoatTracker, 'a GoatTracker song'],
  [isGoatTrackerInstrument, 'a GoatTracker instrument'],
  [isMidi, 'a MIDI file'],
  [isWav, 'a WAV recording'],
  [(bytes) => readTag(bytes, 0) === 'PK\x03\x04', 'a ZIP archive, which must be unpacked first'],
]

/** `wanted` is such as "a song", and `accepted` says what would have done. */
export function wrongKindOfFile(bytes: Uint8Array, wanted: string, accepted: string): InputError {
  if (bytes.length === 0) return new InputError('the file is empty')
  const kind = KNOWN_KINDS.find(([matches]) => matches(bytes))?.[1]
  return new InputError(`${kind ? `this is ${kind}` : `this is not ${wanted} that Gatebit knows`}. ${accepted}`)
}
