import { namingFile } from '@core/common/errors'
import { encodeUtf8 } from '@core/common/text'
import { type BinaryFormat, buildExport, type SongExport, symbolFile } from '@core/export/build'
import { writeGatebit } from '@core/formats/gatebit'
import type { Song } from '@core/song'
import { printNotices } from './input'
import type { BuildOptions } from './options'
import { besideOutput, type Output } from './outputs'

export function exportSong(
  path: string,
  song: Song,
  format: BinaryFormat,
  options: BuildOptions,
  firstSubtune = 0,
): SongExport {
  const { optimize, address: loadAddress, zeropage: zeroPage } = options
  return namingFile(path, () => buildExport(song, format, { optimize, loadAddress, zeroPage, firstSubtune }))
}

export function songOutputs(
  path: string,
  { song, subtune }: { song: Song; subtune: number },
  outputPath: string,
  format: BinaryFormat | 'gatebit',
  options: BuildOptions,
): Output[] {
  if (format === 'gatebit') return [{ path: outputPath, pieces: [encodeUtf8(writeGatebit(song))] }]
  const { file, binary, notices } = exportSong(path, song, format, options, subtune)
  printNotices(path, notices)
  const symbols = { path: besideOutput(outputPath, '.sym'), pieces: [encodeUtf8(symbolFile(binary))] }
  return [{ path: outputPath, pieces: [file] }, ...(format === 'bin' || format === 'asm' ? [symbols] : [])]
}
