import type { FileData, FileHost } from '@host/host'
import { safeFileName } from '@host/names'
import { askFileInput, NO_PICKER, pickFileToOpen, pickFileToSave, pickFolder } from './pickers'
import { openBrowserFile } from './songs'
import { download, explaining, writeToHandle } from './transfer'

/** Chromium drops downloads that come more than ten in a second. */
const DOWNLOAD_GAP_MS = 150

export const browserFiles: FileHost = {
  async chooseFile(filters) {
    const handle = await pickFileToOpen(filters)
    if (handle !== NO_PICKER) return handle && openBrowserFile(await handle.getFile(), handle)
    const file = await askFileInput(filters)
    return file && openBrowserFile(file, null)
  },

  async saveFile(suggestedName, filters, data) {
    const name = safeFileName(suggestedName)
    const handle = await pickFileToSave(name, filters)
    if (handle === NO_PICKER) return download(name, data).then(() => name)
    return handle && writeExport(handle, data).then(() => handle.name)
  },

  async saveFiles(files, mayReplace) {
    const names = files.map(({ name }) => safeFileName(name))
    const folder = await pickFolder()
    if (!folder) return null
    if (folder === NO_PICKER) {
      for (const [index, name] of names.entries()) {
        await download(name, files[index].data)
        await new Promise((resolve) => setTimeout(resolve, DOWNLOAD_GAP_MS))
      }
      return names
    }
    const found = await Promise.allSettled(names.map((name) => folder.getFileHandle(name)))
    const taken = names.filter((_name, index) => found[index].status === 'fulfilled')
    if (taken.length > 0 && !(await mayReplace(taken))) return null
    for (const [index, name] of names.entries()) {
      const handle = await explaining(name, 'written', () => folder.getFileHandle(name, { create: true }))
      await writeExport(handle, files[index].data)
    }
    return names
  },
}

/** Asking for a handle makes an empty file, which should not outlive an export that failed. */
async function writeExport(handle: FileSystemFileHandle, data: FileData): Promise<void> {
  try {
    await writeToHandle(handle, data)
  } catch (error) {
    await Promise.allSettled([handle.getFile().then((file) => (file.size === 0 ? handle.remove() : undefined))])
    throw error
  }
}
