import { InputError } from '@core/common/errors'
import { FIRST_CHIP_ADDRESS, isExtraChipAddress } from '@core/common/hardware'
import { hex } from '@core/common/numbers'
import { trackCount } from './layout'
import { LIMITS } from './limits'
import { songSchema } from './schema'
import { type Fault, firstFault, type Path, shorten } from './schemaParts'
import type { Song, Track } from './song'

/** Throws an InputError that names the first place where the song breaks a limit or refers to nothing. */
export function validateSong(song: Song): void {
  const result = songSchema.safeParse(song)
  const fault = result.success ? referenceFault(song) : firstFault(result.error)
  if (fault) throw new InputError(describeFault(fault))
}

/** The first contradiction between parts of a song that are each valid. */
export function referenceFault(song: Song): Fault | undefined {
  const [fault] = referenceFaults(song)
  return fault
}

function* referenceFaults(song: Song): Generator<Fault> {
  for (const [index, { address }] of song.chips.entries()) {
    const path = ['chips', index, 'address']
    if (index === 0 && address !== FIRST_CHIP_ADDRESS) yield { path, message: 'must be D400 for the first chip' }
    if (index > 0 && !isExtraChipAddress(address))
      yield { path, message: `must be D420 to D7E0 or DE00 to DFE0 in steps of 20, not ${hex(address, 4)}` }
    if (song.chips.findIndex((chip) => chip.address === address) < index)
      yield { path, message: `another chip is at ${hex(address, 4)} already` }
  }
  for (const [subtune, { tracks }] of song.subtunes.entries()) {
    const path = ['subtunes', subtune, 'tracks']
    const purpose = `one for each voice${song.hasSampleTrack ? ' and one for samples' : ''}`
    if (tracks.length !== trackCount(song))
      yield { path, message: `must hold ${trackCount(song)}, ${purpose}, not ${tracks.length}` }
    for (const [index, track] of tracks.entries()) yield* trackFaults(song, track, [...path, index])
  }
  for (const [index, { instrument }] of song.soundEffects.entries())
    if (instrument >= song.instruments.length)
      yield { path: ['soundEffects', index, 'instrument'], message: `there is no instrument ${hex(instrument + 1)}` }
}

function* trackFaults({ patterns }: Song, { entries }: Track, path: Path): Generator<Fault> {
  let rows = 0
  for (const [index, { pattern, repeat }] of entries.entries()) {
    if (pattern < patterns.length) rows += repeat * patterns[pattern].rows.length
    else yield { path: [...path, 'entries', index], message: `there is no pattern ${hex(pattern)}` }
  }
  if (rows > LIMITS.trackRows) yield { path, message: `plays ${rows} rows, and the limit is ${LIMITS.trackRows}` }
}

/** What one item of each list is called, numbered as the editor shows it. */
const ITEM_NAMES = new Map<PropertyKey, (index: number) => string>([
  ['chips', (index) => `chip ${index + 1}`],
  ['subtunes', (index) => `subtune ${index + 1}`],
  ['tracks', (index) => `track ${index + 1}`],
  ['entries', (index) => `order entry ${index}`],
  ['patterns', (index) => `pattern ${hex(index)}`],
  ['rows', (index) => `row ${index}`],
  ['instruments', (index) => `instrument ${hex(index + 1)}`],
  ['steps', (index) => `step ${index}`],
  ['wave', (index) => `wave table ${hex(index + 1)}`],
  ['pulse', (index) => `pulse table ${hex(index + 1)}`],
  ['filter', (index) => `filter table ${hex(index + 1)}`],
  ['samples', (index) => `sample ${hex(index + 1)}`],
  ['soundEffects', (index) => `sound effect ${index + 1}`],
])

/** Such as "instrument 03, wave, step 2: must be …". */
export function describeFault({ path, message }: Fault): string {
  const words: string[] = []
  path.forEach((key, index) => {
    if (typeof key !== 'number') words.push(shorten(String(key)))
    else words[words.length - 1] = ITEM_NAMES.get(path[index - 1])?.(key) ?? `${words.at(-1)} ${key + 1}`
  })
  return words.length === 0 ? message : `${words.join(', ')}: ${message}`
}
