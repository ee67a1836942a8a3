// The song and its player as bytes at an address, checked to fit the C64.
import { formatDiagnostic } from '@core/asm'
import { InputError } from '@core/common/errors'
import { hex } from '@core/common/numbers'
import {
  type AssembledPlayer,
  assemblePlayer,
  DATA_SECTIONS,
  type DataSection,
  type Optimize,
  type PlayerOptions,
  ZERO_PAGE_BYTES,
} from '@core/player'
import type { Song } from '@core/song'

export interface BinaryOptions {
  readonly optimize?: Optimize
  readonly loadAddress?: number
  readonly zeroPage?: number
}

export interface Binary extends AssembledPlayer, PlayerOptions {
  readonly song: Song
  readonly bytes: Uint8Array
  readonly zeroPageBytes: number
}

export interface Section {
  readonly name: 'entries' | 'variables' | DataSection | 'code'
  readonly address: number
  readonly length: number
}

/** Offsets from the load address. */
export const Entry = { init: 0, play: 3, setVolume: 6, startSoundEffect: 9 } as const

export const DEFAULT_LOAD_ADDRESS = 0x1000
/** $FB-$FE are free on every C64. $02-$21 are BASIC's, and not touched by the KERNAL's interrupt. */
export const DEFAULT_ZERO_PAGE: Readonly<Record<Optimize, number>> = { size: 0xfb, speed: 0x02 }

const FIRST_FREE_ZERO_PAGE = 0x02
const LOWEST_ADDRESS = 0x0200
const BASIC_ROM = 0xa000
const IO_AREA = { start: 0xd000, end: 0xe000 }
const KERNAL_VECTORS = { start: 0x0314, end: 0x031a }
const PROCESSOR_VECTORS = 0xfffa

export const formatAddress = (address: number): string => `$${hex(address, address > 0xff ? 4 : 2)}`
export const formatSpan = (start: number, length: number): string =>
  `${formatAddress(start)}-${formatAddress(start + length - 1)}`

export function playerOptions(options: BinaryOptions, target: PlayerOptions['target']): PlayerOptions {
  const { optimize = 'size', loadAddress = DEFAULT_LOAD_ADDRESS, zeroPage = DEFAULT_ZERO_PAGE[optimize] } = options
  return { optimize, loadAddress, zeroPage, target }
}

function checkOptions({ loadAddress, zeroPage, optimize }: PlayerOptions): void {
  const bytes = ZERO_PAGE_BYTES[optimize]
  if (!Number.isInteger(zeroPage) || zeroPage < FIRST_FREE_ZERO_PAGE || zeroPage + bytes > 0x100)
    throw new InputError(
      `A build for ${optimize} takes up to ${bytes} bytes of zero page, which would be ${formatSpan(zeroPage, bytes)}. ` +
        `Choose an address from $02 to ${formatAddress(0x100 - bytes)}.`,
    )
  if (!Number.isInteger(loadAddress) || loadAddress < LOWEST_ADDRESS || loadAddress > 0xffff)
    throw new InputError(
      `The song cannot load at ${formatAddress(loadAddress)}. Choose an address from $0200 to $FFFF.`,
    )
}

function checkPlace({ loadAddress: start, target }: PlayerOptions, length: number, song: Song): void {
  const refuse = (why: string): never => {
    throw new InputError(`The song’s ${length} bytes would lie at ${formatSpan(start, length)}, ${why}.`)
  }
  const overlaps = (area: typeof IO_AREA): boolean => start < area.end && start + length > area.start
  const usesVectors = target === 'sidFile' || song.hasSampleTrack
  if (overlaps(IO_AREA)) refuse('which reaches into the I/O area at $D000-$DFFF')
  if (start + length > 0x10000) refuse('which is past the end of memory at $FFFF')
  if (usesVectors && start + length > PROCESSOR_VECTORS) refuse('which covers the interrupt vectors at $FFFA-$FFFF')
  if (usesVectors && overlaps(KERNAL_VECTORS)) refuse('which covers the interrupt vectors at $0314-$0319')
}

/** Not yet verified: `buildExport` does that. */
export function buildBinary(song: Song, options: PlayerOptions): Binary {
  checkOptions(options)
  const player = assemblePlayer(song, options)
  const { bytes, diagnostics, origin, symbols } = player.assembly
  const error = diagnostics.find(({ severity }) => severity === 'error')
  if (error && options.loadAddress > LOWEST_ADDRESS) {
    // What runs off the end of memory does not assemble, so its length is found from the lowest address.
    const lower = assemblePlayer(song, { ...options, loadAddress: LOWEST_ADDRESS }).assembly
    if (lower.ok) checkPlace(options, lower.bytes.length, song)
  }
  if (error && !song.customPlayer && (symbols.get('player_end') ?? Infinity) > 0xffff)
    throw new InputError('The song is larger than the C64’s memory, $0200-$FFFF.')
  if (error) throw new InputError(`The player does not assemble: ${formatDiagnostic(error)}`)
  if (origin !== options.loadAddress || bytes.length === 0)
    throw new InputError(`The player must begin at LOAD_ADDRESS, ${formatAddress(options.loadAddress)}.`)
  checkPlace(options, bytes.length, song)
  const entriesEnd = symbols.get('entries_end') ?? origin
  if (options.target === 'sidFile' && origin < BASIC_ROM && entriesEnd > BASIC_ROM)
    throw new InputError(
      `The calls at ${formatSpan(origin, entriesEnd - origin)} would lie partly under BASIC before they could switch it ` +
        `off. Choose an address up to ${formatAddress(BASIC_ROM - (entriesEnd - origin))}, or from $A000.`,
    )
  const zeroPageBytes = symbols.get('ZERO_PAGE_USED') ?? ZERO_PAGE_BYTES[options.optimize]
  return { ...player, ...options, song, bytes, zeroPageBytes }
}

/** What the bytes are, in the order of their addresses. A song's own player may lack some of the labels. */
export function sectionsOf({ assembly, loadAddress, bytes }: Binary): Section[] {
  const end = loadAddress + bytes.length
  const labels: [Section['name'], string][] = [
    ['variables', 'variables'],
    ...DATA_SECTIONS.map((name): [DataSection, string] => [name, `${name}_start`]),
    ['code', 'code_start'],
  ]
  const starts = [
    { name: 'entries' as const, address: loadAddress },
    ...labels.map(([name, label]) => ({ name, address: assembly.symbols.get(label) ?? end })),
  ].sort((a, b) => a.address - b.address)
  return starts
    .map(({ name, address }, index) => ({ name, address, length: (starts[index + 1]?.address ?? end) - address }))
    .filter(({ length }) => length > 0)
}
