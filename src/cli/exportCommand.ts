import { extname } from 'node:path'
import { InputError } from '@core/common/errors'
import { soundOutputs } from './exportSound'
import { readInput } from './input'
import { type BuildOptions, type InputOptions, type SoundOptions, UsageError } from './options'
import { refuseOverwritingInput, writeOutputs } from './outputs'

const FORMATS = ['sid', 'prg', 'bin', 'asm', 'wav', 'gatebit'] as const

export async function exportCommand(
  path: string,
  options: InputOptions & BuildOptions & SoundOptions & { output: string },
): Promise<void> {
  const { output } = options
  const format = FORMATS.find((name) => `.${name}` === extname(output).toLowerCase())
  if (!format) throw new UsageError(`${output} must end in one of ${FORMATS.map((name) => `.${name}`).join(' ')}`)
  await refuseOverwritingInput(path, output)
  const input = await readInput(path, options)
  if (format === 'wav') return writeOutputs(await soundOutputs(path, input, output, options))
  if ('psid' in input)
    throw new InputError(`${path}: a .sid file holds machine code and no song, so it can be exported only as a .wav`)
  const { songOutputs } = await import('./exportSong')
  await writeOutputs(songOutputs(path, input, output, format, options))
}
