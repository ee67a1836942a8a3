// Assembles a packed song with a player's sources.
import { assemble, type Assembly } from '@core/asm'
import { hex, range } from '@core/common/numbers'
import { type CustomPlayer, cyclesPerCall, LIMITS, type Song, voiceCount } from '@core/song'
import type { PackedSong } from './pack/pack'
import type { Optimize } from './pack/tracks'
import { PLAYER_FILE_NAME, SETTINGS_FILE_NAME, SONG_FILE_NAME } from './sources'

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
/** An unrolled player has a copy of each voice for each kind of frame. */
const KINDS_OF_FRAME = 3

/** What only an earlier assembly can tell. */
interface Findings {
  readonly longBranches: readonly number[]
  readonly reachesUnderBasic: boolean
}

function placeSettings(song: Song, options: PlayerOptions, findings: Findings): string {
  const address = (value: number): string => `$${hex(value, value > 0xff ? 4 : 2)}`
  const isSidFile = options.target === 'sidFile'
  const chipAddresses = range(LIMITS.chips).map((chip) => address((song.chips[chip] ?? song.chips[0]).address))
  const settings = {
    LOAD_ADDRESS: address(options.loadAddress),
    ZERO_PAGE: address(options.zeroPage),
    ZERO_PAGE_BYTES: ZERO_PAGE_BYTES[options.optimize],
    CHIP_ADDRESSES: `[${chipAddresses.join(', ')}]`,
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

function findingsOf({ lists, bytes }: Assembly, { target, loadAddress }: PlayerOptions, before: Findings): Findings {
  const reachesUnderBasic = target === 'sidFile' && loadAddress < BASIC_ROM && loadAddress + bytes.length > BASIC_ROM
  return {
    longBranches: before.longBranches.map((bits, copy) => bits | (lists.get('TOO_FAR')?.[copy] ?? 0)),
    reachesUnderBasic: before.reachesUnderBasic || reachesUnderBasic,
  }
}

/** The sources can read each other and the two generated files, and nothing else. */
export function link(
  song: Song,
  packed: PackedSong,
  sources: CustomPlayer['files'],
  options: PlayerOptions,
): AssembledPlayer {
  const files = new Map([...Object.entries(sources), [SONG_FILE_NAME, packed.data]])
  const copies = options.optimize === 'speed' ? KINDS_OF_FRAME * voiceCount(song) : 1
  let findings: Findings = { longBranches: range(copies).map(() => 0), reachesUnderBasic: false }
  // Findings only ever grow, so this ends.
  for (;;) {
    files.set(SETTINGS_FILE_NAME, placeSettings(song, options, findings) + packed.settings)
    const source = files.get(PLAYER_FILE_NAME) ?? ''
    const assembly = assemble(source, { fileName: PLAYER_FILE_NAME, resolve: (name) => files.get(name) })
    const found = findingsOf(assembly, options, findings)
    if (JSON.stringify(found) === JSON.stringify(findings)) return { assembly, files }
    findings = found
  }
}
