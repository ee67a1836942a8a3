// Reads the file that a command names, and applies the options that change it.
import { InputError, namingFile } from '@core/common/errors'
import { isExtraChipAddress } from '@core/common/hardware'
import { isPsid, type Psid, readPsid } from '@core/formats/psid'
import type { Song } from '@core/song'
import { readUserFile } from '@disk/readFile'
import { type InputOptions, UsageError } from './options'

/** `subtune` counts from 0. */
export type Input = { readonly subtune: number } & ({ readonly song: Song } | { readonly psid: Required<Psid> })

export const printNotices = (path: string, notices: readonly string[]): void =>
  notices.forEach((notice) => console.error(`${path}: note: ${notice}`))

function subtuneIndex(path: string, wanted: number, count: number): number {
  if (wanted > count) throw new InputError(`${path}: there is no subtune ${wanted}: it has ${count}`)
  return wanted - 1
}

function withChipAddresses(song: Song, addresses: readonly number[]): Song {
  if (addresses.length !== song.chips.length - 1)
    throw new InputError(
      `it has ${song.chips.length - 1} further chips, and --chip-addresses names ${addresses.length}`,
    )
  if (!addresses.every(isExtraChipAddress) || new Set(addresses).size < addresses.length)
    throw new UsageError('--chip-addresses takes different multiples of 20 in D420-D7E0 or DE00-DFE0')
  return {
    ...song,
    chips: song.chips.map((chip, index) => ({ ...chip, address: addresses[index - 1] ?? chip.address })),
  }
}

async function loadSong(path: string, bytes: Uint8Array, options: InputOptions): Promise<Song> {
  // Loaded only now: rendering a .sid is quick enough for these to show in its time.
  const { readSong, songFormatOf } = await import('@core/formats/readSong')
  const library = songFormatOf(bytes) === 'midi' ? (await import('./library')).loadLibrary() : undefined
  const { model, clock, speed: callsPerFrame, hardRestart, chipAddresses } = options
  const { song, notices } = readSong(bytes, path, {
    goatTracker: { model, clock, callsPerFrame, hardRestart },
    midi: { model, clock, callsPerFrame },
    library,
  })
  printNotices(path, notices)
  const changed = {
    ...song,
    clock: clock ?? song.clock,
    callsPerFrame: callsPerFrame ?? song.callsPerFrame,
    chips: song.chips.map((chip) => ({ ...chip, model: model ?? chip.model })),
  }
  return chipAddresses ? namingFile(path, () => withChipAddresses(changed, chipAddresses)) : changed
}

export async function readInput(path: string, options: InputOptions): Promise<Input> {
  const bytes = await readUserFile(path)
  if (!isPsid(bytes)) {
    const song = await loadSong(path, bytes, options)
    return { song, subtune: subtuneIndex(path, options.subtune ?? 1, song.subtunes.length) }
  }
  if (options.speed !== undefined) throw new UsageError('--speed cannot change a .sid file, which sets its own')
  const psid = namingFile(path, () => readPsid(bytes))
  const { clock = psid.clock, model, subtune = psid.firstSubtuneIndex + 1 } = options
  return {
    psid: { ...psid, clock, chipModels: psid.chipModels.map((own) => model ?? own) },
    subtune: subtuneIndex(path, subtune, psid.subtuneCount),
  }
}

/** As `namingFile`, for work that is done piece by piece. */
export function* namingFileThroughout<Piece>(path: string, pieces: Iterator<Piece>): Generator<Piece, void> {
  for (;;) {
    const next = namingFile(path, () => pieces.next())
    if (next.done) return
    yield next.value
  }
}
