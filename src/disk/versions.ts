import { createHash } from 'node:crypto'
import { readdir, rm, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { EarlierVersion } from '@host/host'
import { safeFileName, withoutExtension } from '@host/names'
import { KEPT_VERSIONS } from '@host/policy'
import { writeFileAtomically } from './atomicFile'
import { nullIfMissing } from './failure'
import { makePrivateFolder } from './jsonFile'
import { readUserFile } from './readFile'

/** A serial number gives the order, which a clock that is set back would not; the time is when it was saved. */
const VERSION_NAME = /^(\d+)_(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)Z\.gatebit$/

export const digest = (data: Uint8Array | string): string => createHash('sha256').update(data).digest('hex')

/** What one song's file held before its last few saves. Each version is an ordinary .gatebit file. */
export class Versions {
  private readonly folder: string

  constructor(dataFolder: string, songPath: string) {
    const name = safeFileName(withoutExtension(basename(songPath)))
    this.folder = join(dataFolder, 'versions', `${name}-${digest(songPath).slice(0, 12)}`)
  }

  async keep(bytes: Uint8Array, savedAt: Date): Promise<void> {
    const names = await this.names()
    // Saves that fail again and again must not push out the older versions.
    if (names.length > 0 && Buffer.compare(await this.read(names[0]), bytes) === 0) return
    const serial = names.length > 0 ? parseInt(names[0]) + 1 : 1
    const time = savedAt.toISOString().slice(0, 19).replaceAll(':', '-')
    await makePrivateFolder(this.folder)
    await writeFileAtomically(join(this.folder, `${serial}_${time}Z.gatebit`), bytes)
    for (const name of names.slice(KEPT_VERSIONS - 1)) await rm(join(this.folder, name), { force: true })
  }

  async list(): Promise<EarlierVersion[]> {
    const describe = async (id: string): Promise<EarlierVersion> => ({
      id,
      savedAtMs: Date.parse(id.replace(VERSION_NAME, '$2:$3:$4Z')),
      byteCount: (await stat(join(this.folder, id))).size,
    })
    return Promise.all((await this.names()).map(describe))
  }

  read(id: string): Promise<Uint8Array> {
    return readUserFile(join(this.folder, basename(id)))
  }

  /** Newest first. */
  private async names(): Promise<string[]> {
    const names = (await readdir(this.folder).catch(nullIfMissing)) ?? []
    return names.filter((name) => VERSION_NAME.test(name)).sort((a, b) => parseInt(b) - parseInt(a))
  }
}
