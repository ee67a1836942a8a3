import { assemble, type Assembly } from '@core/asm'
import { hex, range } from '@core/common/numbers'
import { cyclesPerCall, LIMITS, type Song } from '@core/song'
import { type Optimize, packSong } from './pack/pack'
import { PLAYER_FILE_NAME, playerFiles, SETTINGS_FILE_NAME, SONG_FILE_NAME } from './sources'

export interface PlayerOptions {
  readonly optimize: Optimize
  readonly loadAddress: number
  readonly zeroPage: number
  /** A .sid file sets its own timer and banks for itself. Programmers do that, and get the volume call and sync byte. */
  readonly target: 'sidFile' | 'programmers'
}

export interface AssembledPlayer {
  /** Check `ok`: a song's own player may not assemble. */
  readonly assembly: Assembly
  /** Every source file by name, the two generated ones included. */
  readonly files: ReadonlyMap<string, string>
}

/** The most that each kind of build takes. */
export const ZERO_PAGE_BYTES: Readonly<Record<Optimize, number>> = { size: 4, speed: 32 }

const BASIC_ROM = 0xa000
const PACKINGS_KEPT = new WeakMap<Song, Partial<Record<Optimize, ReturnType<typeof packSong>>>>()

function packOnce(song: Song, optimize: Optimize): ReturnType<typeof packSong> {
  const packings = PACKINGS_KEPT.get(song) ?? {}
  PACKINGS_KEPT.set(song, packings)
  return (packings[optimize] ??= packSong(song, optimize))
}

/** What only an earlier assembly can tell. */
interface Findings {
  readonly longBranches: readonly number[]
  readonly reachesUnderBasic: boolean
}

function placeSettings(song: Song, options: PlayerOptions, findings: Findings): string {
  const address = (value: number): string => `$${hex(value, value > 0xff ? 4 : 2)}`
  const isSidFile = options.target === 'sidFile'
  const settings = {
    LOAD_ADDRESS: address(options.loadAddress),
    ZERO_PAGE: address(options.zeroPage),
    ZERO_PAGE_BYTES: ZERO_PAGE_BYTES[options.optimize],
    ...Object.fromEntries(
      range(LIMITS.chips).map((chip) => [
        `CHIP_${chip + 1}_ADDRESS`,
        address((song.chips[chip] ?? song.chips[0]).address),
      ]),
    ),
    CALL_CYCLES: cyclesPerCall(song),
    FOR_SID_FILE: Number(isSidFile),
    USES_CALL_TIMER: Number(song.callsPerFrame !== 1),
    REACHES_UNDER_BASIC: Number(findings.reachesUnderBasic),
    HAS_VOLUME_CALL: Number(!isSidFile || song.soundEffects.length > 0),
    LONG_BRANCHES: `[${findings.longBranches.join(', ')}]`,
  }
  const lines = Object.entries(settings).map(([name, value]) => `${name} = ${value}`)
  return ['; Written by the packer: where the player goes.', ...lines, '', ''].join('\n')
}

function findingsOf(assembly: Assembly, options: PlayerOptions, before: Findings): Findings {
  const end = options.loadAddress + assembly.bytes.length
  return {
    longBranches: before.longBranches.map((bits, voice) => bits | (assembly.symbols.get(`TOO_FAR_${voice + 1}`) ?? 0)),
    reachesUnderBasic:
      before.reachesUnderBasic || (options.target === 'sidFile' && options.loadAddress < BASIC_ROM && end > BASIC_ROM),
  }
}

/** Throws an `InputError` if the song is more than the player's tables can hold. The source can read no other file. */
export function assemblePlayer(song: Song, options: PlayerOptions): AssembledPlayer {
  const { settings, data } = packOnce(song, options.optimize)
  const files = new Map([...Object.entries(playerFiles(song)), [SONG_FILE_NAME, data]])
  let findings: Findings = { longBranches: [0, 0, 0], reachesUnderBasic: false }
  // Findings only ever grow, so this ends.
  for (;;) {
    files.set(SETTINGS_FILE_NAME, placeSettings(song, options, findings) + settings)
    const source = files.get(PLAYER_FILE_NAME) ?? ''
    const assembly = assemble(source, { fileName: PLAYER_FILE_NAME, resolve: (name) => files.get(name) })
    const found = findingsOf(assembly, options, findings)
    if (JSON.stringify(found) === JSON.stringify(findings)) return { assembly, files }
    findings = found
  }
}
