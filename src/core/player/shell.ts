// Wraps exported music in shell.asm, to make a program that starts with RUN.
import { assemble, formatDiagnostic, type Assembly } from '@core/asm'
import { InputError } from '@core/common/errors'
import { TIMING, type Clock } from '@core/common/hardware'
import { hex } from '@core/common/numbers'
import stockSource from './shell.asm?raw'
import { screenCodes } from './shellText'

export const SHELL_FILE_NAME = 'shell.asm'
export const SHELL_DATA_FILE_NAME = 'shell-data.asm'
export const SHELL_MUSIC_FILE_NAME = 'music.bin'
export const STOCK_SHELL_SOURCE: string = stockSource

export interface ProgramOptions {
  /** Init is at +0, play at +3, and the call that starts a sound effect at +9. */
  readonly music: Uint8Array
  readonly loadAddress: number
  readonly title: string
  readonly author: string
  readonly release: string
  readonly subtuneCount: number
  readonly clock: Clock
  /** 1 to 16, or 0.5. */
  readonly callsPerFrame: number
  readonly chipAddresses: readonly number[]
  /** For each voice, two bytes of RAM that give its control register when ANDed. They drive its level bar. */
  readonly gateAddresses: readonly number[]
  readonly waveAddresses: readonly number[]
  /** Up to 26, one for each letter key. */
  readonly soundEffectNames?: readonly string[]
  /** The music's init then owns CIA 2's timers and the NMI. */
  readonly playsSamples?: boolean
  /** In place of the stock shell.asm. */
  readonly source?: string
}

export interface Program {
  /** The .prg file, beginning with its load address. */
  readonly bytes: Uint8Array<ArrayBuffer>
  readonly assembly: Assembly
}

const LOWEST_MUSIC_ADDRESS = 0x0200
const IO_START = 0xd000
const IO_END = 0xe000
const SCREEN_COLUMNS = 40
const EFFECT_NAME_LENGTH = 10
const BLANK = 0x20

const address = (value: number): string => `$${hex(value, 4)}`

/** Throws an `InputError` if the music cannot be placed or a changed source does not assemble. */
export function buildProgram(options: ProgramOptions): Program {
  checkPlace(options)
  const assembly = assembleShell(options)
  const error = assembly.diagnostics.find(({ severity }) => severity === 'error')
  if (error) throw new InputError(formatDiagnostic(error))
  const { origin, bytes: body } = assembly
  if (body.length === 0) throw new InputError(`${SHELL_FILE_NAME} produces no bytes.`)
  // LOAD would write the rest into the video and sound chips.
  if (origin + body.length > IO_START)
    throw new InputError(
      `The program would load at ${address(origin)}-${address(origin + body.length - 1)}, ` +
        `but a C64 can load only up to ${address(IO_START - 1)}. Export a .sid, or make the song smaller.`,
    )
  const bytes = new Uint8Array(2 + body.length)
  bytes.set([origin & 0xff, origin >> 8])
  bytes.set(body, 2)
  return { bytes, assembly }
}

/** Reports faults in the source as diagnostics. The source can read the two generated files and no others. */
export function assembleShell(options: ProgramOptions): Assembly {
  const files = new Map<string, string | Uint8Array>([
    [SHELL_DATA_FILE_NAME, shellData(options)],
    [SHELL_MUSIC_FILE_NAME, options.music],
  ])
  return assemble(options.source ?? stockSource, { fileName: SHELL_FILE_NAME, resolve: (name) => files.get(name) })
}

/** The text of shell-data.asm. Changed shells stored in songs rely on every name in it, so none may go. */
export function shellData(options: ProgramOptions): string {
  const { clock, callsPerFrame, gateAddresses, waveAddresses, soundEffectNames = [] } = options
  const { clockHz, cyclesPerFrame } = TIMING[clock]
  const callCycles = (machine: Clock): number =>
    Math.round(((cyclesPerFrame / callsPerFrame) * TIMING[machine].clockHz) / clockHz)
  const [title, author, release] = [options.title, options.author, options.release].map((text) =>
    screenCodes(text, SCREEN_COLUMNS),
  )
  const effectNames = soundEffectNames.map((name) => {
    const codes = screenCodes(name, EFFECT_NAME_LENGTH)
    return [...codes, ...Array<number>(EFFECT_NAME_LENGTH - codes.length).fill(BLANK)]
  })
  const constants = {
    MUSIC_ADDRESS: address(options.loadAddress),
    MUSIC_LENGTH: options.music.length,
    SUBTUNE_COUNT: options.subtuneCount,
    VOICE_COUNT: gateAddresses.length,
    EFFECT_COUNT: soundEffectNames.length,
    HAS_SAMPLES: options.playsSamples ? 1 : 0,
    CLOCK_HZ: clockHz,
    CALL_CYCLES: callCycles(clock),
    PAL_CALL_CYCLES: callCycles('pal'),
    NTSC_CALL_CYCLES: callCycles('ntsc'),
    TITLE_LENGTH: title.length,
    AUTHOR_LENGTH: author.length,
    RELEASE_LENGTH: release.length,
    EFFECT_NAME_LENGTH,
  }
  return [
    '; Generated from the song. CLOCK_HZ and CALL_CYCLES are those of the machine it was written for.',
    ...Object.entries(constants).map(([name, value]) => `${name} = ${value}`),
    macro(
      'each_chip',
      options.chipAddresses.map((chip) => `+clear_chip_register ${address(chip)}`),
    ),
    macro(
      'each_voice',
      gateAddresses.map((gate, v) => `+watch_voice ${v}, ${address(gate)}, ${address(waveAddresses[v])}`),
    ),
    '\n; Screen codes',
    macro('title_text', byteLines([title])),
    macro('author_text', byteLines([author])),
    macro('release_text', byteLines([release])),
    macro('effect_name_texts', byteLines(effectNames)),
    '',
  ].join('\n')
}

const macro = (name: string, lines: readonly string[]): string =>
  [`!macro ${name} {`, ...lines.map((line) => `        ${line}`), '}'].join('\n')

const byteLines = (rows: readonly (readonly number[])[]): string[] =>
  rows.filter((row) => row.length > 0).map((row) => `!byte ${row.join(', ')}`)

function checkPlace({ loadAddress, music }: ProgramOptions): void {
  const end = loadAddress + music.length
  if (loadAddress < LOWEST_MUSIC_ADDRESS || end > 0x10000 || (loadAddress < IO_END && end > IO_START))
    throw new InputError(
      `The music would lie at ${address(loadAddress)}-${address(end - 1)}. It must fit in $0200-$CFFF or $E000-$FFFF.`,
    )
}
