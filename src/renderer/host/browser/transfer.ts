import { InputError } from '@core/common/errors'
import type { FileData } from '@host/host'
import { MAX_FILE_BYTES, tooLargeMessage } from '@host/policy'
import { chunksOf } from '../chunks'

/** Time for the browser to begin the download. */
const DOWNLOAD_URL_LIFE_MS = 60_000

const CAUSES: Record<string, string> = {
  QuotaExceededError: 'the disk is full',
  NotFoundError: 'it or its folder is no longer there',
  NotAllowedError: 'the browser was not given permission',
  SecurityError: 'the browser was not given permission',
  NoModificationAllowedError: 'it is read-only, or another program is using it',
  NotReadableError: 'it is a folder, or you do not have permission',
}

/** Runs `work` on a file and puts the browser's complaints into words. */
export async function explaining<T>(name: string, action: 'read' | 'written', work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof DOMException && error.name in CAUSES)) throw error
    throw new InputError(`${name} could not be ${action}: ${CAUSES[error.name]}`, { cause: error })
  }
}

export async function readBytes(file: File): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > MAX_FILE_BYTES) throw new InputError(tooLargeMessage(file.name))
  return explaining(file.name, 'read', async () => new Uint8Array(await file.arrayBuffer()))
}

/** The browser writes to a file of its own, and swaps that in on closing. */
export function writeToHandle(handle: FileSystemFileHandle, data: FileData): Promise<void> {
  return explaining(handle.name, 'written', async () => {
    const stream = await handle.createWritable()
    try {
      for await (const chunk of chunksOf(data)) await stream.write(chunk)
    } catch (error) {
      await Promise.allSettled([stream.abort()])
      throw error
    }
    await stream.close()
  })
}

export async function download(name: string, data: FileData): Promise<void> {
  // A browser keeps blobs outside the page's memory, and on disk when they are large.
  const parts: Blob[] = []
  for await (const chunk of chunksOf(data)) parts.push(new Blob([chunk]))
  const url = URL.createObjectURL(new Blob(parts, { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href: url, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_URL_LIFE_MS)
}
