import { InputError } from '@core/common/errors'

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file is larger than this disk allows',
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission',
  EROFS: 'the disk is read-only',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links go round in a circle',
  EIO: 'the disk reports an error',
}

const MISSING = { read: 'there is no such file', written: 'its folder does not exist' }

export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined

/** Puts a system error into words. Any other error comes back as it is. */
export function diskFailure(error: unknown, path: string, action: keyof typeof MISSING): unknown {
  const code = errorCode(error)
  if (code === undefined || !(error instanceof Error && 'syscall' in error)) return error
  const cause = code === 'ENOENT' ? MISSING[action] : (CAUSES[code] ?? `the system reports ${code}`)
  return new InputError(`${path} could not be ${action}: ${cause}`, { cause: error })
}

/** For `.catch`, where a missing file is an answer and not a failure. */
export function nullIfMissing(error: unknown): null {
  const code = errorCode(error instanceof InputError ? error.cause : error)
  if (code === 'ENOENT' || code === 'ENOTDIR') return null
  throw error
}
