import { stat } from 'node:fs/promises'
import { type AtomicFile, beginAtomicFile } from '@disk/atomicFile'
import { UsageError } from './options'

export interface Output {
  readonly path: string
  readonly pieces: Iterable<Uint8Array>
}

/** The path with `suffix` in place of its extension. */
export const besideOutput = (path: string, suffix: string): string => path.replace(/\.[^./\\]*$/, '') + suffix

export async function refuseOverwritingInput(inputPath: string, outputPath: string): Promise<void> {
  const [input, output] = await Promise.all([inputPath, outputPath].map((path) => stat(path).catch(() => null)))
  if (input && input.ino === output?.ino && input.dev === output.dev)
    throw new UsageError(`${outputPath} is the input file; choose another name for the output`)
}

/** No file appears until all have been written, and an interrupted command leaves none behind. */
export async function writeOutputs(outputs: readonly Output[]): Promise<void> {
  const files: AtomicFile[] = []
  const abandon = (): Promise<unknown> => Promise.all(files.map((file) => file.abandon()))
  const stop = (signal: NodeJS.Signals): void => void abandon().then(() => process.kill(process.pid, signal))
  process.once('SIGINT', stop).once('SIGTERM', stop)
  try {
    for (const { path, pieces } of outputs) {
      const file = await beginAtomicFile(path)
      files.push(file)
      for (const piece of pieces) await file.write(piece)
    }
    for (const file of files) await file.commit()
  } catch (error) {
    await abandon()
    throw error
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop)
  }
}
