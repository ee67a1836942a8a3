import { namingFile } from '@core/common/errors'
import { type ChipModel, type Clock, TIMING } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { formatAddress, formatSpan } from '@core/export/binary'
import { traceTune } from '@core/export/trace'
import type { Psid } from '@core/formats/psid'
import { callsPerSecond, type Song } from '@core/song'
import { exportSong } from './exportSong'
import { printNotices, readInput } from './input'
import type { BuildOptions, InputOptions } from './options'

/** What `--json` prints. Null stands for what a .sid file does not tell. */
interface Info {
  readonly title: string
  readonly author: string
  readonly release: string
  readonly clock: Clock
  readonly callsPerFrame: number | null
  readonly chips: readonly { readonly model: ChipModel; readonly address: number }[]
  readonly subtuneCount: number
  /** From 1. The lengths and cycles are this subtune's. */
  readonly subtune: number
  readonly lengthSeconds: number | null
  /** 0 if it stops. */
  readonly loopSeconds: number | null
  readonly loadAddress: number
  readonly bytes: number
  readonly zeroPageBytes: number | null
  readonly peakCycles: number | null
  readonly meanCycles: number | null
}

/** Three minutes at single speed. */
const TUNE_FRAMES = 9000

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals))

const cycleFigures = (cycles: readonly number[] | Uint16Array): Pick<Info, 'peakCycles' | 'meanCycles'> => {
  const all = [...cycles]
  return {
    peakCycles: all.reduce((peak, count) => Math.max(peak, count)),
    meanCycles: rounded(all.reduce((sum, count) => sum + count) / all.length, 1),
  }
}

function songInfo(path: string, song: Song, subtune: number, options: BuildOptions): Info {
  const { binary, subtunes, notices } = exportSong(path, song, 'sid', options)
  printNotices(path, notices)
  const { timing, cycles } = subtunes[subtune]
  const { title, author, release, clock, callsPerFrame } = song
  return {
    ...{ title, author, release, clock, callsPerFrame },
    chips: song.chips.map(({ model, address }) => ({ model, address })),
    subtuneCount: subtunes.length,
    subtune: subtune + 1,
    lengthSeconds: rounded(timing.lengthFrames / callsPerSecond(song), 2),
    loopSeconds: rounded(timing.loopFrames / callsPerSecond(song), 2),
    loadAddress: binary.loadAddress,
    bytes: binary.bytes.length,
    zeroPageBytes: binary.zeroPageBytes,
    ...cycleFigures(cycles),
  }
}

function tuneInfo(psid: Required<Psid>, subtune: number): Info {
  const { title, author, release, clock, subtuneCount, loadAddress, playAddress, speedBits } = psid
  const frames = traceTune(psid, psid.chipModels, subtune)
  const followsVideo = playAddress !== 0 && !((speedBits >>> Math.min(subtune, 31)) & 1)
  return {
    ...{ title, author, release, clock, callsPerFrame: followsVideo ? 1 : null },
    chips: psid.chipAddresses.map((address, chip) => ({ model: psid.chipModels[chip], address })),
    ...{ subtuneCount, subtune: subtune + 1, lengthSeconds: null, loopSeconds: null },
    ...{ loadAddress, bytes: psid.bytes.length, zeroPageBytes: null },
    ...(playAddress === 0
      ? { peakCycles: null, meanCycles: null }
      : cycleFigures(range(TUNE_FRAMES).map(() => frames.next().value.cycles!))),
  }
}

const minutes = (seconds: number): string =>
  `${Math.floor(Math.round(seconds) / 60)}:${String(Math.round(seconds) % 60).padStart(2, '0')}`

function describe(info: Info): string {
  const { lengthSeconds, loopSeconds, peakCycles, zeroPageBytes, callsPerFrame } = info
  const rasterLines = Math.ceil((peakCycles ?? 0) / TIMING[info.clock].cyclesPerLine)
  const lines = {
    Title: info.title,
    Author: info.author,
    Release: info.release,
    Machine: info.clock.toUpperCase() + (callsPerFrame === null ? '' : `, ${callsPerFrame}x speed`),
    Chips: info.chips.map(({ model, address }) => `${model} at ${formatAddress(address)}`).join(', '),
    Subtune: `${info.subtune} of ${info.subtuneCount}`,
    Length:
      lengthSeconds &&
      `${minutes(lengthSeconds)}, then ${loopSeconds ? `loops its last ${minutes(loopSeconds)}` : 'stops'}`,
    Bytes: `${info.bytes} at ${formatSpan(info.loadAddress, info.bytes)}${zeroPageBytes ? `, and ${zeroPageBytes} of zero page` : ''}`,
    Cycles: peakCycles && `${peakCycles} at the peak (${rasterLines} raster lines), ${info.meanCycles} on average`,
  }
  return Object.entries(lines)
    .filter(([, text]) => text)
    .map(([label, text]) => `${label.padEnd(9)}${String(text).replace(/\p{Cc}/gu, ' ')}`)
    .join('\n')
}

export async function infoCommand(
  path: string,
  options: InputOptions & BuildOptions & { json?: boolean },
): Promise<void> {
  const input = await readInput(path, options)
  const info =
    'song' in input
      ? songInfo(path, input.song, input.subtune, options)
      : namingFile(path, () => tuneInfo(input.psid, input.subtune))
  console.log(options.json ? JSON.stringify(info, null, 2) : describe(info))
}
