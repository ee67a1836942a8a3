import { InputError } from '@core/common/errors'
import { Register, REGISTERS_PER_VOICE, VOICES_PER_CHIP } from '@core/common/hardware'
import { hex } from '@core/common/numbers'
import type { Song } from '@core/song'

/** The export does not do what the sequencer does. */
export class MismatchError extends InputError {
  override name = 'MismatchError'

  constructor(
    readonly subtune: number,
    readonly frame: number,
    difference: string,
  ) {
    super(`The export differs from the song in subtune ${subtune + 1} at frame ${frame}: ${difference}.`)
  }
}

const REGISTER_NAMES = Object.keys(Register).map((name) =>
  name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
)

export function describeRegister(song: Song, chip: number, register: number): string {
  const address = `$${hex(song.chips[chip].address + register, 4)}`
  if (register >= Register.cutoffLow)
    return `chip ${chip + 1}’s ${REGISTER_NAMES[REGISTERS_PER_VOICE + register - Register.cutoffLow]} (${address})`
  const voice = chip * VOICES_PER_CHIP + Math.floor(register / REGISTERS_PER_VOICE)
  return `voice ${voice + 1}’s ${REGISTER_NAMES[register % REGISTERS_PER_VOICE]} (${address})`
}
