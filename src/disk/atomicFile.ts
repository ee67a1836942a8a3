import { randomBytes } from 'node:crypto'
import { access, constants, type FileHandle, open, readdir, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { InputError } from '@core/common/errors'
import type { FileData } from '@host/host'
import { diskFailure, errorCode, nullIfMissing } from './failure'
import { isRunning } from './processes'

const PARTIAL_NAME = /^\.gatebit-(\d+)-[0-9a-f]{12}\.part$/
/** On Windows a virus scanner or an indexer holds a new file for a moment. */
const RENAME_RETRY_DELAYS_MS = process.platform === 'win32' ? [20, 50, 100, 200, 400, 800] : []

/** A file being written beside its destination, which it replaces in one step or not at all. */
export interface AtomicFile {
  write(chunk: Uint8Array): Promise<void>
  commit(): Promise<void>
  abandon(): Promise<void>
}

/**
 * Whatever happens, `path` afterwards holds either what it held before or all of `data`.
 * A fault of the disk rejects with an InputError that names the file and the cause.
 */
export async function writeFileAtomically(path: string, data: FileData): Promise<void> {
  const file = await beginAtomicFile(path)
  try {
    for await (const chunk of data instanceof Uint8Array ? [data] : data) await file.write(chunk)
  } catch (error) {
    await file.abandon()
    throw error
  }
  await file.commit()
}

export async function beginAtomicFile(path: string): Promise<AtomicFile> {
  const fail = (error: unknown): never => {
    throw diskFailure(error, path, 'written')
  }
  const { target, mode } = await destinationOf(path).catch(fail)
  const folder = dirname(target)
  const partial = join(folder, `.gatebit-${process.pid}-${randomBytes(6).toString('hex')}.part`)
  const handle = await open(partial, 'wx').catch(fail)

  async function abandon(): Promise<void> {
    await Promise.allSettled([handle.close()])
    await Promise.allSettled([rm(partial, { force: true })])
  }
  const abandonAndFail = (error: unknown): Promise<never> => abandon().then(() => fail(error))

  async function commit(): Promise<void> {
    // Some file systems, such as FAT, have no permissions to carry over.
    if (mode !== undefined) await Promise.allSettled([handle.chmod(mode)])
    await handle.sync()
    await handle.close()
    await renameWithRetries(partial, target)
    // The file is saved by now, and Windows cannot flush a folder at all.
    await Promise.allSettled([flushFolder(folder), removeStrandedParts(folder)])
  }

  return {
    write: (chunk) => handle.writeFile(chunk).catch(abandonAndFail),
    commit: () => commit().catch(abandonAndFail),
    abandon,
  }
}

/** A rename would replace a link, a device or a read-only file without a word, so each is looked at first. */
async function destinationOf(path: string): Promise<{ target: string; mode?: number }> {
  const status = await stat(path).catch(nullIfMissing)
  if (!status) return { target: path }
  if (!status.isFile()) {
    throw new InputError(`${path} could not be written: it is ${status.isDirectory() ? 'a folder' : 'not a file'}`)
  }
  await access(path, constants.W_OK)
  return { target: await realpath(path), mode: status.mode }
}

async function renameWithRetries(from: string, to: string): Promise<void> {
  for (const delayMs of RENAME_RETRY_DELAYS_MS) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error
      await sleep(delayMs)
    }
  }
  await rename(from, to)
}

async function flushFolder(folder: string): Promise<void> {
  const handle: FileHandle = await open(folder, 'r')
  await handle.sync().finally(() => handle.close())
}

/** A process that is killed while it writes leaves its partial file behind. */
async function removeStrandedParts(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const writer = PARTIAL_NAME.exec(name)?.[1]
    if (writer && !isRunning(Number(writer))) await rm(join(folder, name), { force: true })
  }
}
