import type { OpenedFile } from '@host/host'
import { bridge, valueOf } from './bridge'
import { openBrowserFile } from './browser/songs'

interface Taker {
  readonly test: (file: OpenedFile) => boolean
  readonly handler: (file: OpenedFile) => void | Promise<void>
}

const takers = new Set<Taker>()

/** Takes the dropped files that pass `test`. What nobody takes is opened as a song. Returns a way to stop. */
export function onFileDropped(test: Taker['test'], handler: Taker['handler']): () => void {
  const taker = { test, handler }
  takers.add(taker)
  return () => takers.delete(taker)
}

/** Gives a file to the feature that takes its kind, and says whether there was one. */
export async function offerFile(file: OpenedFile): Promise<boolean> {
  const taker = [...takers].find(({ test }) => test(file))
  await taker?.handler(file)
  return taker !== undefined
}

/** Call this within the drop event: afterwards the browser forgets what was dropped. */
export function droppedFiles(transfer: DataTransfer): (() => Promise<OpenedFile>)[] {
  return [...transfer.items].flatMap((item) => {
    const file = item.getAsFile()
    if (!file) return []
    const handle = bridge ? null : item.getAsFileSystemHandle?.().catch(() => null)
    return async () => {
      const onDisk = bridge ? valueOf(await bridge.readDropped(file)) : null
      const fileHandle = await handle
      return onDisk ?? openBrowserFile(file, fileHandle instanceof FileSystemFileHandle ? fileHandle : null)
    }
  })
}
