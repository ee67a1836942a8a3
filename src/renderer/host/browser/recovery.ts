import type { Draft, LostDraft, RecoveryHost } from '@host/host'
import { Table } from './database'
import type { Launcher } from './launcher'

const drafts = new Table<Draft & LostDraft>('drafts')

/**
 * Drafts go to the launcher, where any later window finds them whatever its port or browser.
 * While the launcher cannot take them they go to the browser's storage, and a Web Lock marks them as in use.
 */
export function browserRecovery(launcher: Launcher): RecoveryHost {
  const id = launcher.windowId
  let isKeptLocally = false
  let lock: Promise<void> | undefined

  async function keepLocally(draft: Draft): Promise<void> {
    // The lock is held until the page ends.
    lock ??= new Promise((granted) => void navigator.locks.request(id, () => new Promise(() => granted())))
    await lock
    await drafts.put({ ...draft, id, savedAtMs: Date.now() })
    isKeptLocally = true
  }

  async function lostLocally(): Promise<LostDraft[]> {
    const { held = [] } = await navigator.locks.query()
    const lost = (await drafts.all()).filter((draft) => !held.some((lock) => lock.name === draft.id))
    return lost.map(({ id, name, savedAtMs }) => ({ id, name, savedAtMs }))
  }

  return {
    async keepDraft(draft) {
      const [atLauncher] = await Promise.allSettled([launcher.call('keepDraft', draft)])
      if (draft && atLauncher.status === 'rejected') return keepLocally(draft)
      if (isKeptLocally) await drafts.delete(id)
      isKeptLocally = false
    },
    async lostDrafts() {
      const lists = await Promise.all([launcher.call('lostDrafts'), lostLocally()].map((list) => list.catch(() => [])))
      // A window that outlived its launcher has a draft in both places, and the browser's is the later.
      const byWindow = new Map(lists.flat().map((draft) => [draft.id, draft]))
      return [...byWindow.values()].sort((a, b) => b.savedAtMs - a.savedAtMs)
    },
    readDraft: async (id) => (await drafts.get(id).catch(() => undefined)) ?? launcher.call('readDraft', id),
    discardDraft: async (id) => void (await Promise.allSettled([drafts.delete(id), launcher.call('discardDraft', id)])),
  }
}
