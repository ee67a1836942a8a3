import { InputError } from '@core/common/errors'
import type { CustomPlayer, Song } from '@core/song'
import { SHELL_FILE_NAME, STOCK_SHELL_SOURCE } from './shell'
import branches from './source/branches.asm?raw'
import effects from './source/effects.asm?raw'
import fetch from './source/fetch.asm?raw'
import filter from './source/filter.asm?raw'
import init from './source/init.asm?raw'
import macros from './source/macros.asm?raw'
import modulation from './source/modulation.asm?raw'
import motion from './source/motion.asm?raw'
import oneShots from './source/one_shots.asm?raw'
import pitch from './source/pitch.asm?raw'
import player from './source/player.asm?raw'
import pulse from './source/pulse.asm?raw'
import reading from './source/reading.asm?raw'
import rowStart from './source/row_start.asm?raw'
import rows from './source/rows.asm?raw'
import samples from './source/samples.asm?raw'
import sidFile from './source/sid_file.asm?raw'
import soundEffects from './source/sound_effects.asm?raw'
import steps from './source/steps.asm?raw'
import timers from './source/timers.asm?raw'
import variables from './source/variables.asm?raw'
import voice from './source/voice.asm?raw'

export const PLAYER_FILE_NAME = 'player.asm'
export const SETTINGS_FILE_NAME = 'settings.asm'
export const SONG_FILE_NAME = 'song.asm'

/**
 * Songs store changed players, which read the names and layouts that the packer writes. A change that such a player
 * would notice needs a new format here, with the packer still writing the old one for those who ask.
 */
export const DATA_FORMAT = 1

/** The files are in the order in which to read them. */
export const STOCK_PLAYER: CustomPlayer = {
  dataFormat: DATA_FORMAT,
  files: {
    [PLAYER_FILE_NAME]: player,
    'voice.asm': voice,
    'row_start.asm': rowStart,
    'pitch.asm': pitch,
    'motion.asm': motion,
    'pulse.asm': pulse,
    'fetch.asm': fetch,
    'effects.asm': effects,
    'one_shots.asm': oneShots,
    'filter.asm': filter,
    'reading.asm': reading,
    'rows.asm': rows,
    'init.asm': init,
    'variables.asm': variables,
    'steps.asm': steps,
    'macros.asm': macros,
    'branches.asm': branches,
    'timers.asm': timers,
    'modulation.asm': modulation,
    'samples.asm': samples,
    'sound_effects.asm': soundEffects,
    'sid_file.asm': sidFile,
    [SHELL_FILE_NAME]: STOCK_SHELL_SOURCE,
  },
}

export function playerFiles({ customPlayer }: Song): CustomPlayer['files'] {
  if (customPlayer && customPlayer.dataFormat > DATA_FORMAT)
    throw new InputError('The song’s own player was changed in a newer Gatebit. Update Gatebit, or reset the player.')
  return (customPlayer ?? STOCK_PLAYER).files
}
