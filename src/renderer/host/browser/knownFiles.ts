import { InputError } from '@core/common/errors'
import { KEPT_RECENT_FILES } from '@host/policy'
import { Table } from './database'

const ID_PREFIX = 'browser:'
/** Files that have left the recent list keep their earlier versions for a while. */
const KEPT_FILES = 5 * KEPT_RECENT_FILES

export interface Snapshot {
  readonly id: string
  readonly savedAtMs: number
  readonly bytes: Uint8Array<ArrayBuffer>
}

/** A file that the user picked or saved in the browser, which never learns its path. */
export interface KnownFile {
  readonly id: string
  readonly name: string
  readonly handle: FileSystemFileHandle | null
  /** Without a handle the file cannot be read again, so this is what it held when it was last opened or saved. */
  readonly copy: Snapshot | null
  /** Newest first. */
  readonly versions: readonly Snapshot[]
  readonly usedAtMs: number
  readonly isRecent: boolean
}

const stored = new Table<KnownFile>('files')
/** Opening and saving go on where the browser allows no storage. */
const ofThisPage = new Map<string, KnownFile>()

export const isBrowserPlace = (id: string): boolean => id.startsWith(ID_PREFIX)

export const snapshot = (bytes: Uint8Array, savedAtMs: number): Snapshot => ({
  id: crypto.randomUUID(),
  savedAtMs,
  bytes: new Uint8Array(bytes),
})

/** Most recently used first. */
export async function storedFiles(): Promise<KnownFile[]> {
  return (await stored.all().catch(() => [])).sort((a, b) => b.usedAtMs - a.usedAtMs)
}

/** Gives a file that was picked before its old id and versions. Nothing is stored until `storeFile`. */
export async function meetFile(
  name: string,
  handle: FileSystemFileHandle | null,
  copy: Snapshot | null,
): Promise<KnownFile> {
  let known: KnownFile | undefined
  for (const other of await storedFiles()) {
    if (other.name !== name) continue
    if (handle && other.handle ? await handle.isSameEntry(other.handle) : handle === other.handle) known = other
  }
  const fresh = { id: ID_PREFIX + crypto.randomUUID(), name, versions: [], usedAtMs: 0, isRecent: false }
  const file = { ...fresh, ...known, handle, copy: copy ?? known?.copy ?? null }
  ofThisPage.set(file.id, file)
  return file
}

export async function knownFile(id: string): Promise<KnownFile> {
  const file = ofThisPage.get(id) ?? (await stored.get(id))
  if (!file) throw new InputError('The browser no longer knows that file')
  return file
}

export async function storeFile(file: KnownFile): Promise<void> {
  ofThisPage.set(file.id, file)
  await Promise.allSettled([stored.put(file)])
  await Promise.allSettled((await storedFiles()).slice(KEPT_FILES).map(({ id }) => stored.delete(id)))
}
