import { InputError } from '@core/common/errors'
import type { OpenedFile, Place, RecentFile, SongHost } from '@host/host'
import { safeFileName } from '@host/names'
import { KEPT_RECENT_FILES, KEPT_VERSIONS } from '@host/policy'
import {
  isBrowserPlace,
  type KnownFile,
  knownFile,
  meetFile,
  type Snapshot,
  snapshot,
  storedFiles,
  storeFile,
} from './knownFiles'
import type { Launcher } from './launcher'
import { NO_PICKER, pickFileToSave } from './pickers'
import { download, explaining, readBytes, writeToHandle } from './transfer'

async function stampOf(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new Uint8Array(bytes))
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('')
}

async function opened({ id, name }: KnownFile, bytes: Uint8Array): Promise<OpenedFile> {
  return { name, bytes, place: { id, name, stamp: await stampOf(bytes) } }
}

export async function openBrowserFile(file: File, handle: FileSystemFileHandle | null): Promise<OpenedFile> {
  const bytes = await readBytes(file)
  return opened(await meetFile(file.name, handle, handle ? null : snapshot(bytes, file.lastModified)), bytes)
}

async function contentsOf({ handle, copy }: KnownFile, mode: 'read' | 'readwrite'): Promise<Snapshot | null> {
  if (!handle) return copy
  await handle.requestPermission({ mode })
  const file = await handle.getFile()
  return snapshot(await readBytes(file), file.lastModified)
}

async function reopen(id: string): Promise<OpenedFile> {
  // Since it was stored, another file of that name may have been picked and turned out to be bad.
  const { name, handle, copy } = (await storedFiles()).find((file) => file.id === id) ?? (await knownFile(id))
  const file = await meetFile(name, handle, copy)
  const contents = await explaining(file.name, 'read', () => contentsOf(file, 'read'))
  if (!contents) throw new InputError(`${file.name} could not be read: the browser has no copy of it`)
  return opened(file, contents.bytes)
}

async function save(place: Place, bytes: Uint8Array): Promise<Place | 'changed'> {
  const file = await knownFile(place.id)
  const stamp = await stampOf(bytes)
  // If the file cannot be read, the attempt to write it will say why.
  const old = await contentsOf(file, 'readwrite').catch(() => null)
  const oldStamp = old && old.bytes.length > 0 ? await stampOf(old.bytes) : stamp
  if (file.handle && place.stamp !== null && oldStamp !== stamp && oldStamp !== place.stamp) return 'changed'

  await (file.handle ? writeToHandle(file.handle, bytes) : download(file.name, bytes))
  const versions = old && oldStamp !== stamp ? [old, ...file.versions].slice(0, KEPT_VERSIONS) : file.versions
  await storeFile({ ...file, versions, copy: file.handle ? null : snapshot(bytes, Date.now()), usedAtMs: Date.now() })
  return { ...place, stamp }
}

/** The file named on the command line goes through the launcher, and every other through the browser. */
export function browserSongs(launcher: Launcher): SongHost {
  let named: RecentFile[] = []

  async function readNamed(id: string): Promise<OpenedFile> {
    const file = await launcher.call('readFile', id)
    named = [{ id, name: file.name, detail: 'named on the command line' }]
    return file
  }

  return {
    async onOpenRequest(listener) {
      for (const id of await launcher.call('requestedFiles').catch(() => [])) await listener(() => readNamed(id))
    },
    async chooseSongPlace(suggestedName, filter) {
      const safeName = safeFileName(suggestedName)
      const picked = await pickFileToSave(safeName, [filter])
      if (!picked) return null
      const { id, name } = await (picked === NO_PICKER
        ? meetFile(safeName, null, null)
        : meetFile(picked.name, picked, null))
      return { id, name, stamp: null }
    },
    saveSong: (place, bytes) =>
      isBrowserPlace(place.id) ? save(place, bytes) : launcher.call('saveSong', place, bytes),
    async earlierVersions(placeId) {
      if (!isBrowserPlace(placeId)) return launcher.call('earlierVersions', placeId)
      const { versions } = await knownFile(placeId)
      return versions.map(({ id, savedAtMs, bytes }) => ({ id, savedAtMs, byteCount: bytes.length }))
    },
    async readEarlierVersion(placeId, versionId) {
      if (!isBrowserPlace(placeId)) return launcher.call('readEarlierVersion', placeId, versionId)
      const version = (await knownFile(placeId)).versions.find(({ id }) => id === versionId)
      if (!version) throw new InputError('That version is no longer kept')
      return version.bytes
    },
    async recentFiles() {
      const picked = (await storedFiles())
        .filter(({ isRecent }) => isRecent)
        .map(({ id, name, handle }) => ({ id, name, detail: handle ? 'on disk' : 'a copy kept by the browser' }))
      return [...named, ...picked].slice(0, KEPT_RECENT_FILES)
    },
    openRecent: (id) => (isBrowserPlace(id) ? reopen(id) : readNamed(id)),
    async addRecent(placeId) {
      if (isBrowserPlace(placeId))
        await storeFile({ ...(await knownFile(placeId)), usedAtMs: Date.now(), isRecent: true })
    },
    async clearRecent() {
      named = []
      for (const file of await storedFiles()) await storeFile({ ...file, isRecent: false })
    },
  }
}
