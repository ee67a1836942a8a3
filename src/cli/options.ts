// The options that the commands share, and how their values are read.
import { InvalidArgumentError, Option } from 'commander'
import type { ChipModel, Clock } from '@core/common/hardware'
import type { Optimize } from '@core/player'

/** The command line was wrong, as opposed to the file that it names. */
export class UsageError extends Error {}

export interface InputOptions {
  /** From 1. */
  readonly subtune?: number
  readonly model?: ChipModel
  readonly clock?: Clock
  readonly speed?: number
  readonly hardRestart?: number
  readonly chipAddresses?: readonly number[]
}

export interface BuildOptions {
  readonly address?: number
  readonly zeropage?: number
  readonly optimize?: Optimize
}

export interface SoundOptions {
  readonly seconds?: number
  readonly rate: number
  readonly bits: '16' | '24'
  readonly loops?: number
  readonly fade?: number
  readonly voices?: boolean
}

const numberParser =
  (expected: string, accepts: (value: number) => boolean) =>
  (text: string): number => {
    if (!/^\d+(\.\d+)?$/.test(text) || !accepts(Number(text))) throw new InvalidArgumentError(`Give ${expected}.`)
    return Number(text)
  }

export const wholeNumber = (min: number, max: number): ((text: string) => number) =>
  numberParser(
    `a whole number from ${min} to ${max}`,
    (value) => Number.isInteger(value) && value >= min && value <= max,
  )

const hexadecimal =
  (digits: number) =>
  (text: string): number => {
    const value = parseInt(/^(?:\$|0x)?([0-9a-f]+)$/i.exec(text)?.[1] ?? '', 16)
    if (!(value < 16 ** digits)) throw new InvalidArgumentError(`Give up to ${digits} hexadecimal digits.`)
    return value
  }

const MAX_SECONDS = 7200
const speed = numberParser(
  '1 to 16, or 0.5',
  (value) => value === 0.5 || (Number.isInteger(value) && value >= 1 && value <= 16),
)

export const inputOptions = (): Option[] => [
  new Option('--subtune <N>', 'the subtune, from 1').argParser(wholeNumber(1, 256)),
  new Option('--model <MODEL>', 'the model of every chip').choices(['6581', '8580']),
  new Option('--clock <CLOCK>', 'the machine').choices(['pal', 'ntsc']),
  new Option('--speed <N>', 'play calls a video frame: 1 to 16, or 0.5').argParser(speed),
  new Option('--hard-restart <HEX>', 'a GoatTracker song’s hard-restart envelope, such as 0F00').argParser(
    hexadecimal(4),
  ),
  new Option('--chip-addresses <HEX,HEX>', 'where the second and third chip are').argParser((text) =>
    text.split(',').map(hexadecimal(4)),
  ),
]

export const buildOptions = (): Option[] => [
  new Option('--address <HEX>', 'the load address (default: 1000)').argParser(hexadecimal(4)),
  new Option('--zeropage <HEX>', 'the first zero-page byte (default: FB for size, 02 for speed)').argParser(
    hexadecimal(2),
  ),
  new Option('--optimize <GOAL>', 'fewest bytes (default) or least raster time').choices(['size', 'speed']),
]

export const soundOptions = (): Option[] => [
  new Option('--seconds <S>', '.wav: the length (default: once through the song, or 180 for a .sid)').argParser(
    numberParser(`seconds above 0, up to ${MAX_SECONDS}`, (value) => value > 0 && value <= MAX_SECONDS),
  ),
  new Option('--rate <HZ>', '.wav: the sample rate').argParser(wholeNumber(8000, 192_000)).default(44_100),
  new Option('--bits <BITS>', '.wav: bits a sample').choices(['16', '24']).default('16'),
  new Option('--loops <N>', '.wav: how often the song’s loop plays').argParser(wholeNumber(1, 99)).conflicts('seconds'),
  new Option('--fade <S>', '.wav: the fade at the end (default: 5, or 0 with --seconds)').argParser(
    numberParser('seconds from 0 to 600', (value) => value <= 600),
  ),
  new Option('--voices', '.wav: also one file for each voice, as OUT-voice-1.wav and so on'),
]
