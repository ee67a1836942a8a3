export { assemblePlayer } from './assemblePlayer'
export { type AssembledPlayer, type PlayerOptions, ZERO_PAGE_BYTES } from './link'
export { DATA_SECTIONS, type DataSection } from './pack/listing'
export type { Optimize } from './pack/tracks'
export {
  assembleShell,
  buildProgram,
  type ProgramOptions,
  SHELL_DATA_FILE_NAME,
  SHELL_FILE_NAME,
  shellData,
} from './shell'
export { singleSource } from './singleSource'
export { PLAYER_FILE_NAME, playerFiles, SETTINGS_FILE_NAME, SONG_FILE_NAME, STOCK_PLAYER } from './sources'
