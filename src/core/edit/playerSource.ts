// Changes to the 6502 sources that a song carries. `stock` is the player that Gatebit ships.
import { InputError } from '@core/common/errors'
import { type CustomPlayer, LIMITS, type Song } from '@core/song'

/** In the player's own order, then any that only the stock player has. */
export function changedPlayerFiles({ files }: CustomPlayer, stock: CustomPlayer): string[] {
  return Object.keys({ ...files, ...stock.files }).filter((name) => files[name] !== stock.files[name])
}

/** The first change stores every file, so that a later stock player cannot break it. Undoing the last stores none. */
export function setPlayerFile(song: Song, stock: CustomPlayer, name: string, text: string): Song {
  const before = song.customPlayer ?? stock
  if (!Object.hasOwn(before.files, name)) throw new InputError(`The player has no file called ${name}.`)
  if (text.length > LIMITS.playerFileLength)
    throw new InputError(
      `${name} can hold ${LIMITS.playerFileLength} characters, and this would make it ${text.length}.`,
    )
  if (before.files[name] === text) return song
  const player = { ...before, files: { ...before.files, [name]: text } }
  const isStock = player.dataFormat === stock.dataFormat && changedPlayerFiles(player, stock).length === 0
  return { ...song, customPlayer: isStock ? null : player }
}

export const resetPlayer = (song: Song): Song => (song.customPlayer ? { ...song, customPlayer: null } : song)
