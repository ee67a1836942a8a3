import { existsSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import { app, type BrowserWindow, dialog } from 'electron'
import type { FileFilter } from '@host/host'
import { safeFileName } from '@host/names'

const nativeFilters = (filters: readonly FileFilter[]): Electron.FileFilter[] =>
  filters.map(({ name, extensions }) => ({ name, extensions: [...extensions] }))

/** One window's file dialogs. Each gives a path, or null if it was cancelled. */
export class FileDialogs {
  isShowing = false
  /** Where the next dialog starts. Left to itself, Electron always starts in Downloads. */
  folder = app.getPath('home')

  constructor(private readonly window: BrowserWindow) {}

  async fileToOpen(filters: readonly FileFilter[]): Promise<string | null> {
    const options = { filters: [...nativeFilters(filters), { name: 'All files', extensions: ['*'] }] }
    const path = await this.choose({ ...options, properties: ['openFile'] })
    if (path) this.folder = dirname(path)
    return path
  }

  async folderToFill(): Promise<string | null> {
    const path = await this.choose({ properties: ['openDirectory', 'createDirectory'], buttonLabel: 'Save here' })
    if (path) this.folder = path
    return path
  }

  async fileToSave(suggestedName: string, filters: readonly FileFilter[]): Promise<string | null> {
    const { canceled, filePath } = await this.showing(
      dialog.showSaveDialog(this.window, {
        defaultPath: join(this.folder, safeFileName(suggestedName)),
        filters: nativeFilters(filters),
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      }),
    )
    if (canceled || !filePath) return null
    this.folder = dirname(filePath)
    // Linux adds no extension. Adding one also keeps a song from being saved over the .sng that it came from.
    const extensions = filters.flatMap((filter) => filter.extensions)
    if (extensions.length === 0 || extensions.includes(extname(filePath).slice(1).toLowerCase())) return filePath
    const path = `${filePath}.${extensions[0]}`
    return !existsSync(path) || (await this.mayReplace(path)) ? path : null
  }

  private async choose(options: Electron.OpenDialogOptions): Promise<string | null> {
    const chosen = await this.showing(dialog.showOpenDialog(this.window, { ...options, defaultPath: this.folder }))
    return chosen.canceled ? null : (chosen.filePaths[0] ?? null)
  }

  private async mayReplace(path: string): Promise<boolean> {
    const message = `${basename(path)} already exists. Replace it?`
    const buttons = ['Cancel', 'Replace']
    const asking = dialog.showMessageBox(this.window, { type: 'warning', message, buttons, defaultId: 0, cancelId: 0 })
    return (await this.showing(asking)).response === 1
  }

  private showing<T>(shown: Promise<T>): Promise<T> {
    this.isShowing = true
    return shown.finally(() => (this.isShowing = false))
  }
}
