import { readFile, stat } from 'node:fs/promises'
import { InputError } from '@core/common/errors'
import { MAX_FILE_BYTES, tooLargeMessage } from '@host/policy'
import { diskFailure } from './failure'

/** Reads a file that the user named. A folder, a device or a huge file is refused before any of it is read. */
export async function readUserFile(path: string): Promise<Uint8Array> {
  try {
    const status = await stat(path)
    if (!status.isFile()) {
      throw new InputError(`${path} could not be read: it is ${status.isDirectory() ? 'a folder' : 'not a file'}`)
    }
    if (status.size > MAX_FILE_BYTES) throw new InputError(tooLargeMessage(path))
    const contents = await readFile(path)
    return new Uint8Array(contents.buffer, contents.byteOffset, contents.length)
  } catch (error) {
    throw diskFailure(error, path, 'read')
  }
}
