import { stat } from 'node:fs/promises'
import { basename, resolve } from 'node:path'
import { InputError } from '@core/common/errors'
import { createQueue } from '@core/common/queue'
import type { OpenedFile, Place } from '@host/host'
import { writeFileAtomically } from './atomicFile'
import { nullIfMissing } from './failure'
import { readUserFile } from './readFile'
import { digest, Versions } from './versions'

/** The files that the user chose. The page knows each by an id, and can reach no other. */
export class ChosenFiles {
  private readonly paths = new Map<string, string>()
  private readonly inTurn = createQueue()

  constructor(private readonly dataFolder: string) {}

  /** A path has the same id in every run, so that a recovered draft finds its file again. */
  allow(path: string): Place {
    const absolute = resolve(path)
    const id = digest(absolute)
    this.paths.set(id, absolute)
    return { id, name: basename(absolute), stamp: null }
  }

  has(id: string): boolean {
    return this.paths.has(id)
  }

  pathOf(id: string): string {
    const path = this.paths.get(id)
    if (path === undefined) throw new InputError('Gatebit has not been given that file')
    return path
  }

  async read(id: string): Promise<OpenedFile> {
    const path = this.pathOf(id)
    const bytes = await readUserFile(path)
    return { name: basename(path), bytes, place: { id, name: basename(path), stamp: digest(bytes) } }
  }

  saveSong(place: Place, bytes: Uint8Array): Promise<Place | 'changed'> {
    return this.inTurn(async () => {
      const path = this.pathOf(place.id)
      const stamp = digest(bytes)
      const old = await readUserFile(path).catch(nullIfMissing)
      if (old && digest(old) !== stamp) {
        if (place.stamp !== null && digest(old) !== place.stamp) return 'changed'
        // Having nowhere to keep the old version is no reason to lose the new one.
        await Promise.allSettled([stat(path).then(({ mtime }) => this.versionsOf(place.id).keep(old, mtime))])
      }
      await writeFileAtomically(path, bytes)
      return { id: place.id, name: basename(path), stamp }
    })
  }

  versionsOf(id: string): Versions {
    return new Versions(this.dataFolder, this.pathOf(id))
  }
}
