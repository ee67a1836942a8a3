import { rmSync } from 'node:fs'
import { readdir, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import { InputError } from '@core/common/errors'
import { createQueue } from '@core/common/queue'
import type { LostDraft } from '@host/host'
import { nullIfMissing } from './failure'
import { makePrivateFolder, readJsonFile, writeJsonFile } from './jsonFile'
import { isRunning } from './processes'

const HEARTBEAT_MS = 5_000
/** Process ids are used again, after a restart above all, so a claim that is not renewed lapses. */
const CLAIM_LAPSE_MS = 20_000

const storedDraftSchema = z.object({
  format: z.literal(1),
  name: z.string(),
  savedAtMs: z.number(),
  file: z.object({ path: z.string(), stamp: z.string().nullable() }).nullable(),
  text: z.string(),
})
export type StoredDraft = z.infer<typeof storedDraftSchema>

/**
 * Unsaved work, as one file ID.json for each window. While a window is open its process keeps a file ID.PID.claim
 * beside it, which tells every other window and process that the draft is not lost.
 */
export class Drafts {
  private readonly folder: string
  private readonly inTurn = createQueue()
  private readonly claims = new Map<string, NodeJS.Timeout>()

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'drafts')
  }

  claim(windowId: string): void {
    if (this.claims.has(windowId)) return
    // Where a claim cannot be written neither can a draft, and that failure is reported.
    const renew = (): void => void Promise.allSettled([this.inTurn(() => this.writeClaim(windowId))])
    this.claims.set(windowId, setInterval(renew, HEARTBEAT_MS).unref())
    renew()
  }

  /** Synchronous, because it is the last thing that a closing process does. */
  release(windowId: string): void {
    clearInterval(this.claims.get(windowId))
    this.claims.delete(windowId)
    try {
      rmSync(this.claimPath(windowId), { force: true })
    } catch {
      // The claim lapses by itself.
    }
  }

  keep(windowId: string, draft: Pick<StoredDraft, 'name' | 'file' | 'text'>): Promise<void> {
    const stored: StoredDraft = { format: 1, savedAtMs: Date.now(), ...draft }
    return this.inTurn(() => writeJsonFile(this.draftPath(windowId), stored))
  }

  discard(windowId: string): Promise<void> {
    return this.inTurn(async () => void (await rm(this.draftPath(windowId)).catch(nullIfMissing)))
  }

  async read(windowId: string): Promise<StoredDraft> {
    const draft = await readJsonFile(this.draftPath(windowId), storedDraftSchema)
    if (!draft) throw new InputError('That unsaved work is no longer there. Another window may have recovered it.')
    return draft
  }

  async lost(): Promise<LostDraft[]> {
    const names = (await this.inTurn(() => readdir(this.folder)).catch(nullIfMissing)) ?? []
    const inUse = new Set(this.claims.keys())
    for (const name of names.filter((name) => name.endsWith('.claim'))) {
      if (await this.holds(name)) inUse.add(name.split('.')[0])
    }
    const lost: LostDraft[] = []
    for (const id of names.filter((name) => name.endsWith('.json')).map((name) => name.split('.')[0])) {
      const draft = inUse.has(id) ? null : await readJsonFile(this.draftPath(id), storedDraftSchema)
      if (draft) lost.push({ id, name: draft.name, savedAtMs: draft.savedAtMs })
    }
    return lost.sort((a, b) => b.savedAtMs - a.savedAtMs)
  }

  /** Whether another process still stands behind a claim. One that does not hold is removed. */
  private async holds(claimName: string): Promise<boolean> {
    const path = join(this.folder, claimName)
    const [windowId, pid] = claimName.split('.')
    const status = await stat(path).catch(nullIfMissing)
    const isKept = Number(pid) === process.pid ? this.claims.has(windowId) : isRunning(Number(pid))
    if (isKept && status && Math.abs(Date.now() - status.mtimeMs) < CLAIM_LAPSE_MS) return true
    await Promise.allSettled([rm(path)])
    return false
  }

  private async writeClaim(windowId: string): Promise<void> {
    await makePrivateFolder(this.folder)
    if (this.claims.has(windowId)) await writeFile(this.claimPath(windowId), 'open\n')
  }

  private draftPath(windowId: string): string {
    return join(this.folder, `${windowId}.json`)
  }

  private claimPath(windowId: string): string {
    return join(this.folder, `${windowId}.${process.pid}.claim`)
  }
}
