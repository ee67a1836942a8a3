import { readFileSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { assemble, formatDiagnostic, type Resolver } from '@core/asm'
import { InputError } from '@core/common/errors'
import { decodeText } from '@core/common/text'

const MAX_FILE_MEGABYTES = 16

/** Assembles a file to a .prg, which is undefined after any error. Messages are FILE:LINE:COLUMN: error: … */
export function assembleFile(inputPath: string): { prg: Uint8Array | undefined; messages: string[] } {
  let source: string
  try {
    const content = readIfPresent(inputPath)
    if (!content) throw new InputError('there is no such file')
    source = decodeText(content)
  } catch (error) {
    return { prg: undefined, messages: [`${inputPath}: error: ${(error as Error).message}`] }
  }

  const { ok, origin, bytes, diagnostics } = assemble(source, { fileName: inputPath, resolve: resolverFor(inputPath) })
  const messages = diagnostics.map(formatDiagnostic)
  if (ok && bytes.length === 0) messages.push(`${inputPath}:1:1: error: The source makes no bytes`)
  return { prg: ok && bytes.length > 0 ? Uint8Array.from([origin & 0xff, origin >> 8, ...bytes]) : undefined, messages }
}

function resolverFor(inputPath: string): Resolver {
  return (name, fromFile) => {
    for (const fileName of candidatePaths(name, fromFile, inputPath)) {
      const content = readIfPresent(fileName)
      if (content) return { fileName, content }
    }
    return undefined
  }
}

function candidatePaths(name: string, fromFile: string, inputPath: string): string[] {
  if (name.startsWith('<')) {
    if (!process.env.ACME) throw new InputError('set the environment variable ACME to the folder of the library')
    return [join(process.env.ACME, name.slice(1, -1))]
  }
  // ACME looks in the working folder, so sources written for it name files from there or from the main file.
  return isAbsolute(name) ? [name] : [join(dirname(fromFile), name), join(dirname(inputPath), name), name]
}

function readIfPresent(path: string): Uint8Array | undefined {
  const status = statSync(path, { throwIfNoEntry: false })
  if (!status) return undefined
  if (!status.isFile()) throw new InputError('it is not a file')
  if (status.size > MAX_FILE_MEGABYTES * 2 ** 20) throw new InputError(`it is over ${MAX_FILE_MEGABYTES} MB`)
  return readFileSync(path)
}
