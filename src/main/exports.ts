import { type AtomicFile, beginAtomicFile } from '@disk/atomicFile'
import type { ChosenFiles } from '@disk/chosenFiles'
import type { Place } from '@host/host'

/** Files that the page sends in chunks. Only a save dialog makes a file one of these, and only for one writing. */
export class Exports {
  private readonly offered = new Set<string>()
  private readonly begun = new Map<string, AtomicFile>()

  constructor(private readonly files: ChosenFiles) {}

  offer(path: string): Place {
    const place = this.files.allow(path)
    this.offered.add(place.id)
    return place
  }

  async begin(id: string): Promise<void> {
    if (this.begun.has(id)) throw new Error(`${this.files.pathOf(id)} is already being written`)
    if (!this.offered.delete(id)) throw new Error('That file was not chosen for writing')
    this.begun.set(id, await beginAtomicFile(this.files.pathOf(id)))
  }

  write(id: string, chunk: Uint8Array): Promise<void> {
    return this.beingWritten(id).write(chunk)
  }

  end(id: string, isComplete: boolean): Promise<void> {
    const file = this.beingWritten(id)
    this.begun.delete(id)
    return isComplete ? file.commit() : file.abandon()
  }

  abandonAll(): void {
    for (const id of [...this.begun.keys()]) void this.end(id, false)
  }

  private beingWritten(id: string): AtomicFile {
    const file = this.begun.get(id)
    if (!file) throw new Error('That file is not being written')
    return file
  }
}
