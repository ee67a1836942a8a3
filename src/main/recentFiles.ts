import { join } from 'node:path'
import { z } from 'zod'
import { createQueue } from '@core/common/queue'
import { readJsonFile, writeJsonFile } from '@disk/jsonFile'
import { KEPT_RECENT_FILES } from '@host/policy'

const recentSchema = z.object({ paths: z.array(z.string()) })

/** Kept apart from the settings, which the page can write: being on this list lets the page read a file. */
export class RecentFiles {
  private readonly file: string
  private readonly inTurn = createQueue()

  constructor(dataFolder: string) {
    this.file = join(dataFolder, 'recent.json')
  }

  /** Most recent first. */
  list(): Promise<string[]> {
    return this.inTurn(() => this.read())
  }

  add(path: string): Promise<void> {
    return this.inTurn(async () => {
      const others = (await this.read()).filter((other) => other !== path)
      await writeJsonFile(this.file, { paths: [path, ...others].slice(0, KEPT_RECENT_FILES) })
    })
  }

  clear(): Promise<void> {
    return this.inTurn(() => writeJsonFile(this.file, { paths: [] }))
  }

  private async read(): Promise<string[]> {
    return (await readJsonFile(this.file, recentSchema))?.paths ?? []
  }
}
