import type { FileData } from '@host/host'

export async function* chunksOf(data: FileData): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  // Each is copied: a view would carry its whole buffer across to another process, and a producer may reuse its own.
  for await (const chunk of data instanceof Uint8Array ? [data] : data) yield new Uint8Array(chunk)
}
