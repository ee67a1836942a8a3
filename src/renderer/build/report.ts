// An export as the editor shows it: plain data that is cheap to post from a worker.
import type { Tune } from '@core/c64'
import { type Section, sectionsOf } from '@core/export/binary'
import { type BinaryFormat, buildExport, type ExportOptions, symbolFile } from '@core/export/build'
import { type FramePlaces, framePlaces } from '@core/export/places'
import { tuneOf } from '@core/export/runner'
import type { SubtuneRun } from '@core/export/verify'
import type { Song } from '@core/song'

export interface BuildRequest {
  readonly song: Song
  readonly format: BinaryFormat
  readonly options: ExportOptions
}

/** Its cycles run once through the song, or on to the peak if that only comes in the loop. */
export interface SubtuneReport extends SubtuneRun {
  readonly places: FramePlaces
  readonly peakFrame: number
}

export interface BuildReport {
  readonly format: BinaryFormat
  readonly file: Uint8Array
  readonly symbols: string
  /** The player and the song, without what the format puts round them. */
  readonly tune: Tune
  readonly zeroPage: number
  readonly zeroPageBytes: number
  readonly sections: readonly Section[]
  readonly subtunes: readonly SubtuneReport[]
  readonly peakCycles: number
  readonly meanCycles: number
  readonly notices: readonly string[]
}

function subtuneReport(song: Song, subtune: number, { timing, cycles }: SubtuneRun): SubtuneReport {
  const peakFrame = cycles.reduce((peak, count, frame) => (count > cycles[peak] ? frame : peak), 0)
  const shown = cycles.slice(0, Math.max(timing.lengthFrames, peakFrame + 1))
  return { timing, peakFrame, cycles: shown, places: framePlaces(song, subtune, shown.length) }
}

export function reportBuild({ song, format, options }: BuildRequest): BuildReport {
  const { binary, subtunes, ...built } = buildExport(song, format, options)
  return {
    ...built,
    format,
    symbols: symbolFile(binary),
    tune: tuneOf(binary),
    zeroPage: binary.zeroPage,
    zeroPageBytes: binary.zeroPageBytes,
    sections: sectionsOf(binary),
    subtunes: subtunes.map((run, subtune) => subtuneReport(song, subtune, run)),
  }
}
