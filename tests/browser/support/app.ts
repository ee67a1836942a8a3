// `test` gives each test an editor with its own launcher, settings and drafts, and fails it on any error in a page.
import { mkdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { test as base, type BrowserContext, type Download, expect, type Page } from '@playwright/test'
import { type EditorServer, startServer } from '../../../src/cli/launcher/server'
import { outFolder } from './build'

export { expect }

export interface TestFile {
  name: string
  bytes: Uint8Array
}

const asTestFile = (file: string | TestFile) =>
  typeof file === 'string' ? { name: basename(file), bytes: readFileSync(file) } : file

export class App {
  server?: EditorServer

  constructor(
    public page: Page,
    /** An empty folder for this test's files. */
    readonly folder: string,
  ) {}

  get dataFolder() {
    return join(this.folder, 'data')
  }

  /** Starts a launcher on a new port, as `gatebit [FILE]` would, and loads the editor from it. */
  async start(file?: string, preferredPort?: number) {
    await this.stop()
    this.server = await startServer({
      appFolder: join(outFolder, 'renderer'),
      dataFolder: this.dataFolder,
      file,
      preferredPort,
    })
    await this.page.goto(this.server.url)
    await this.ready()
  }

  /** Ends the launcher and leaves the page open. */
  async stop() {
    await this.server?.close()
    this.server = undefined
  }

  /** Waits until the editor has a song, which is when the window gets its title. */
  async ready() {
    // Playwright begins to intercept file dialogs a moment after the first listener is added.
    this.page.on('filechooser', () => {})
    await expect(this.page).toHaveTitle(/ – Gatebit$/)
  }

  /** A song opens in jam mode. */
  async edit() {
    await this.page.getByRole('radio', { name: 'Edit', exact: true }).click()
  }

  /** Answers the file dialog that `action` opens. */
  async chooseFile(file: string | TestFile, action: () => Promise<unknown>) {
    const { name, bytes } = asTestFile(file)
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), action()])
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) })
  }

  /** Picks a file with File > Open and leaves whatever follows to the test. */
  async pickSong(file: string | TestFile) {
    await this.chooseFile(file, () => this.page.keyboard.press('ControlOrMeta+o'))
  }

  /** Opens a song for editing, accepting the import dialog's suggestions and discarding unsaved changes. */
  async open(file: string | TestFile) {
    const stem = asTestFile(file).name.replace(/\.\w+$/, '')
    await this.pickSong(file)
    const button = this.page.getByRole('button', { name: /^(Import|Don’t save)$/ }).first()
    await expect(async () => {
      if (await button.isVisible()) await button.click({ timeout: 2000 })
      await expect(this.page.getByRole('status', { name: 'Song file' })).toHaveAttribute('aria-busy', 'false', {
        timeout: 200,
      })
      expect(await this.page.title()).toContain(stem)
    }).toPass({ timeout: 30_000, intervals: [50] })
    await this.edit()
  }

  /** Saves the song and gives the file. For a song that `start` named, press the key and read that file instead. */
  save() {
    return this.catchFile(() => this.page.keyboard.press('ControlOrMeta+s'))
  }

  /** Gives the file that `action` saves or exports. */
  async catchFile(action: () => Promise<unknown>) {
    return (await this.catchFiles(1, action))[0]
  }

  async catchFiles(count: number, action: () => Promise<unknown>) {
    const downloads: Download[] = []
    const predicate = (download: Download) => downloads.push(download) === count
    await Promise.all([this.page.waitForEvent('download', { predicate, timeout: 60_000 }), action()])
    const keep = async (download: Download) => {
      const name = download.suggestedFilename()
      const path = join(this.folder, 'downloads', name)
      await download.saveAs(path)
      return { name, path, bytes: new Uint8Array(readFileSync(path)) }
    }
    return Promise.all(downloads.map(keep))
  }

  /** Drags a file from the desktop onto the window. */
  async drop(file: string | TestFile) {
    const { name, bytes } = asTestFile(file)
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name))
        return transfer
      },
      [name, Buffer.from(bytes).toString('base64')],
    )
    for (const type of ['dragenter', 'dragover', 'drop']) await this.page.dispatchEvent('body', type, { dataTransfer })
  }
}

function collectFaults(context: BrowserContext) {
  const faults: string[] = []
  context.on('weberror', (error) => faults.push(error.error().stack ?? error.error().message))
  context.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text())
  })
  return faults
}

export const test = base.extend<{
  /** Uncaught errors and breaches of the content security policy. A test that expects one takes it out. */
  faults: string[]
  /** The editor before `start()`, for a test that first adds an init script or names a file. */
  unstartedApp: App
  app: App
}>({
  faults: [
    async ({ context }, use) => {
      const faults = collectFaults(context)
      await use(faults)
      expect(faults).toEqual([])
    },
    { auto: true },
  ],
  unstartedApp: async ({ page }, use, testInfo) => {
    const app = new App(page, testInfo.outputPath('files'))
    mkdirSync(app.folder, { recursive: true })
    // A user who reloads or leaves has made up their mind.
    page.on('dialog', (dialog) => void dialog.accept())
    await use(app)
    await app.stop()
  },
  app: async ({ unstartedApp }, use) => {
    await unstartedApp.start()
    await use(unstartedApp)
  },
})
