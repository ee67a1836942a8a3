import type { Song } from '@core/song'
import { type AssembledPlayer, link, type PlayerOptions } from './link'
import { measureDraft } from './measure'
import { type PackedSong, packSong } from './pack/pack'
import type { Optimize } from './pack/tracks'
import { playerFiles } from './sources'

/** Packing is the slow part, and does not depend on these. */
const UNPACKED_PARTS: ReadonlySet<string> = new Set<keyof Song>(['title', 'author', 'release', 'customPlayer'])

const lastPacked: Partial<Record<Optimize, { song: Song; packed: PackedSong }>> = {}

function packOnce(song: Song, optimize: Optimize): PackedSong {
  const last = lastPacked[optimize]
  const isUnchanged = (part: keyof Song): boolean => UNPACKED_PARTS.has(part) || song[part] === last?.song[part]
  if (last && (Object.keys(song) as (keyof Song)[]).every(isUnchanged)) return last.packed
  const packed = packSong(song, optimize, (draft) => measureDraft(song, optimize, draft))
  lastPacked[optimize] = { song, packed }
  return packed
}

/** With the song's own player if it has one. Throws an `InputError` if the song is more than its tables can hold. */
export const assemblePlayer = (song: Song, options: PlayerOptions): AssembledPlayer =>
  link(song, packOnce(song, options.optimize), playerFiles(song), options)
