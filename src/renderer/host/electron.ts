import type { Bridge, Caller, ElectronCalls } from '@host/calls'
import type { FileData, Host, Place } from '@host/host'
import { valueOf } from './bridge'
import { chunksOf } from './chunks'
import { keepUsedAltFromMenu, offerTextKey } from './menuKeys'

export function createElectronHost(bridge: Bridge): Host {
  const call = (async (name: string, ...parameters: unknown[]) =>
    valueOf(await bridge.call(name, parameters))) as Caller<ElectronCalls>

  async function write(place: Place, data: FileData): Promise<string> {
    await call('beginWrite', place.id)
    try {
      for await (const chunk of chunksOf(data)) await call('writeChunk', place.id, chunk)
    } catch (error) {
      await call('endWrite', place.id, false)
      throw error
    }
    await call('endWrite', place.id, true)
    return place.name
  }

  if (!bridge.isMac) keepUsedAltFromMenu()

  return {
    kind: 'electron',
    isMac: bridge.isMac,
    hasNativeMenu: true,

    chooseFile: (filters) => call('chooseFile', filters),
    async saveFile(suggestedName, filters, data) {
      const place = await call('choosePlace', suggestedName, filters)
      return place && write(place, data)
    },
    async saveFiles(files, mayReplace) {
      const names = files.map(({ name }) => name)
      const chosen = await call('choosePlaces', names)
      if (!chosen) return null
      const taken = chosen.filter(({ exists }) => exists).map(({ place }) => place.name)
      if (taken.length > 0 && !(await mayReplace(taken))) return null
      for (const [index, { place }] of chosen.entries()) await write(place, files[index].data)
      return chosen.map(({ place }) => place.name)
    },

    async onOpenRequest(listener) {
      async function openRequested(): Promise<void> {
        for (const id of await call('requestedFiles')) await listener(() => call('readFile', id))
      }
      bridge.listen((event) => void (event.type === 'openRequest' && openRequested()))
      await openRequested()
    },
    chooseSongPlace: (suggestedName, filter) => call('choosePlace', suggestedName, [filter]),
    saveSong: (place, bytes) => call('saveSong', place, bytes),
    earlierVersions: (placeId) => call('earlierVersions', placeId),
    readEarlierVersion: (placeId, versionId) => call('readEarlierVersion', placeId, versionId),
    recentFiles: () => call('recentFiles'),
    openRecent: (id) => call('readFile', id),
    addRecent: (placeId) => call('addRecent', placeId),
    clearRecent: () => call('clearRecent'),

    readSettings: () => call('readSettings'),
    // IPC cannot carry Vue's proxies, and JSON is what will be stored.
    writeSetting: (key, value) => call('writeSetting', key, JSON.parse(JSON.stringify(value ?? null))),

    keepDraft: (draft) => call('keepDraft', draft),
    lostDrafts: () => call('lostDrafts'),
    readDraft: (id) => call('readDraft', id),
    discardDraft: (id) => call('discardDraft', id),

    setMenu: (menus) => void call('setMenu', menus),
    onMenuCommand: (listener) => bridge.listen((event) => event.type === 'command' && listener(event.id)),
    editText: (action) => void (offerTextKey(action, bridge.isMac) || call('editText', action)),
    showWindowState: (state) => void call('showWindowState', state),
    onCloseRequest(mayClose) {
      bridge.listen(async (event) => {
        if (event.type === 'closeRequest') await call('answerCloseRequest', await mayClose().catch(() => false))
      })
    },
  }
}
