import { mkdir, readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { parse, type ParseError } from 'jsonc-parser'
import type { z } from 'zod'
import { decodeText, encodeUtf8 } from '@core/common/text'
import { writeFileAtomically } from './atomicFile'
import { diskFailure } from './failure'

/** Gives null for a file that is missing, unreadable or not of the schema's shape. */
export async function readJsonFile<T>(path: string, schema: z.ZodType<T>): Promise<T | null> {
  try {
    const faults: ParseError[] = []
    // People edit their settings by hand, and leave comments and commas.
    const value: unknown = parse(decodeText(await readFile(path)), faults, { allowTrailingComma: true })
    return faults.length === 0 ? schema.parse(value) : null
  } catch {
    return null
  }
}

export async function writeJsonFile(path: string, value: unknown): Promise<void> {
  await makePrivateFolder(dirname(path))
  await writeFileAtomically(path, encodeUtf8(`${JSON.stringify(value, null, 2)}\n`))
}

export async function makePrivateFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw diskFailure(error, folder, 'written')
  })
}
