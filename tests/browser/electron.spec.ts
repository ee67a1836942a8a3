import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { CHANNELS } from '@host/calls'
import { test as base, expect } from './support/app'
import { notesIn, press, typeNotes, writeSong } from './support/documents'
import { type Desktop, startDesktop } from './support/electron/desktop'
import { cancellable } from './support/electron/fakeElectron'
import { findInCode, openCode } from './support/exporting'

type Options = Omit<Parameters<typeof startDesktop>[1], 'dataFolder'>

const test = base.extend<{ folder: string; launch: (options?: Options, target?: Page) => Promise<Desktop> }>({
  folder: ({ unstartedApp }, use) => use(unstartedApp.folder),
  launch: async ({ page, unstartedApp }, use) => {
    const started: Desktop[] = []
    await use(async (options, target = page) => {
      started.push(await startDesktop(target, { dataFolder: unstartedApp.dataFolder, ...options }))
      return started.at(-1)!
    })
    for (const desktop of started) desktop.stop()
  },
})

const expectTitle = (desktop: Desktop, title: string | RegExp) =>
  expect.poll(() => desktop.window?.title).toMatch(title)
const draftsIn = (folder: string) => readdirSync(join(folder, 'data/drafts')).filter((name) => name.endsWith('.json'))

test('files come from the command line, dialogs, drops, a second instance and the recent list', async ({
  launch,
  folder,
  page,
  unstartedApp,
}) => {
  const [first, second, third] = ['first', 'second', 'R&B'].map((name) => writeSong(folder, `${name}.gatebit`))
  const desktop = await launch({ files: [first] })
  desktop.becomeReady()
  await expectTitle(desktop, /^first.gatebit – Gatebit$/)
  await expect(page.getByRole('menubar')).toBeHidden()
  await typeNotes(page, 'z')
  await expectTitle(desktop, /^• first/)
  await expect.poll(() => desktop.menuItem('Undo')?.enabled).toBe(true)
  desktop.choose('Save')
  await expectTitle(desktop, /^first/)
  expect(notesIn(first)).toEqual([48])

  desktop.seen.dialogAnswers.push(join(folder, 'copy.sng'))
  desktop.choose('Save as')
  await expectTitle(desktop, 'copy.sng.gatebit')
  expect(desktop.seen.suggestedPaths).toEqual([first])
  expect(notesIn(join(folder, 'copy.sng.gatebit'))).toEqual([48])

  desktop.seen.dialogAnswers.push(second)
  await page.keyboard.press('ControlOrMeta+o')
  await expectTitle(desktop, 'second')
  await page.evaluate((path) => Object.assign(window, { pathsOfFiles: { 'R&B.gatebit': path } }), third)
  await unstartedApp.drop(third)
  await expectTitle(desktop, 'R&B')

  const latecomer = await launch({ files: [second], isFirstInstance: false }, await page.context().newPage())
  expect(latecomer.seen).toMatchObject({ hasQuit: true, windows: [] })
  desktop.app.emit('second-instance', {}, [], '/', latecomer.seen.lockData)
  await expectTitle(desktop, 'second')
  desktop.choose('R&&B.gatebit')
  await expectTitle(desktop, 'R&B')
  expect(desktop.seen.recentDocuments).toContain(third)
})

test('quitting asks first, and the next start has the same place and no draft', async ({ launch, folder, page }) => {
  const desktop = await launch({ files: [writeSong(folder, 'a.gatebit')] })
  desktop.becomeReady()
  await expectTitle(desktop, /^a\./)
  await typeNotes(page, 'z')
  await expect.poll(() => draftsIn(folder)).toHaveLength(1)
  const bounds = (desktop.window.bounds = { x: 30, y: 40, width: 1300, height: 750 })
  desktop.app.quit()
  await press(page, 'Cancel')
  expect(desktop.seen.hasQuit).toBe(false)
  await expect(page.getByRole('dialog')).toBeHidden()
  desktop.app.quit()
  await press(page, 'Don’t save')
  await expect.poll(() => desktop.seen.hasQuit).toBe(true)
  expect(draftsIn(folder)).toEqual([])

  const next = await launch({}, await page.context().newPage())
  next.becomeReady()
  expect(next.window.options).toMatchObject(bounds)
  await expectTitle(next, '– Gatebit')
})

test('a crashed page is loaded again and offers its work', async ({ launch, folder, page }) => {
  const path = writeSong(folder, 'a.gatebit')
  const desktop = await launch({ files: [path] })
  desktop.becomeReady()
  await expectTitle(desktop, /^a\./)
  await typeNotes(page, 'x')
  await expect.poll(() => draftsIn(folder)).toHaveLength(1)
  desktop.window.webContents.emit('render-process-gone', {}, { reason: 'oom' })
  await press(page, 'Recover')
  await expectTitle(desktop, /^• a\./)
  desktop.choose('Save')
  await expect.poll(() => notesIn(path)).toEqual([50])
})

test('on macOS a key never runs a command twice, and text fields keep their keys', async ({ launch, folder, page }) => {
  const path = writeSong(folder, 'a.gatebit')
  const desktop = await launch({ platform: 'darwin' })
  expect(cancellable(desktop.app, 'open-file', path)).toBe(true)
  desktop.becomeReady()
  await expectTitle(desktop, /^a.gatebit$/)
  await typeNotes(page, 'zxc')
  await expect.poll(() => desktop.window).toMatchObject({ documentEdited: true, representedFilename: path })

  desktop.window.webContents.emit('before-input-event', {}, { type: 'keyDown' })
  desktop.choose('New song', { triggeredByAccelerator: true })
  desktop.choose('Undo', { triggeredByAccelerator: true })
  desktop.choose('Undo')
  desktop.choose('Save')
  await expect.poll(() => notesIn(path)).toEqual([48, 50])
  await expect(page.getByRole('dialog')).toBeHidden()

  desktop.choose('Song settings')
  await page.getByRole('textbox', { name: 'Title' }).focus()
  desktop.choose('Copy')
  await expect.poll(() => desktop.seen.textActions).toEqual(['undo:', 'copy'])

  desktop.window.close()
  expect(desktop.seen).toMatchObject({ hasQuit: false, windows: [] })
  desktop.app.emit('activate')
  await expectTitle(desktop, /./)
})

test('on Linux the Edit menu works the code editor, and a used Alt stays out of the menu bar', async ({
  launch,
  folder,
  page,
}) => {
  test.slow()
  const desktop = await launch({ files: [writeSong(folder, 'a.gatebit')], switches: ['no-sandbox'] })
  desktop.becomeReady()
  await expectTitle(desktop, /^a\./)
  const { seen, window } = desktop
  expect([...seen.switches]).toEqual(['no-sandbox'])
  expect(seen.about).toEqual({ applicationName: 'Gatebit', applicationVersion: '1.2.3' })
  window.webContents.emit('context-menu', {}, { isEditable: true, editFlags: { canPaste: true } })
  expect(seen.popup.filter(({ enabled }) => enabled)).toMatchObject([{ role: 'paste' }])

  async function reachesMenuBar(whileAltIsHeld: () => Promise<unknown>) {
    const release = await page.evaluateHandle(() => {
      const release = { isLeftAlone: false }
      addEventListener('keyup', (event) => (release.isLeftAlone = !event.defaultPrevented))
      return release
    })
    await page.keyboard.down('Alt')
    await whileAltIsHeld()
    await page.keyboard.up('Alt')
    return (await release.jsonValue()).isLeftAlone
  }
  expect(await reachesMenuBar(() => page.mouse.click(1, 1))).toBe(false)
  expect(await reachesMenuBar(() => page.keyboard.press('ArrowUp'))).toBe(false)
  expect(await reachesMenuBar(() => page.mouse.move(2, 2))).toBe(true)

  await openCode(page)
  await findInCode(page, '^play$')
  await page.keyboard.insertText('_typed')
  const lines = page.locator('.view-lines')
  await expect(lines).toContainText('_typed')
  desktop.choose('Undo')
  await expect(lines).not.toContainText('_typed')
  desktop.choose('Redo')
  await expect(lines).toContainText('_typed')
  desktop.choose('Select pattern')
  desktop.choose('Copy')
  await expect.poll(() => seen.textActions).toEqual(['copy'])
  await page.keyboard.insertText('rts')
  await expect(lines).toHaveText('rts')
})

test('the page is confined, and writes exports only where the user chose', async ({ launch, folder }) => {
  const desktop = await launch()
  desktop.becomeReady()
  await expectTitle(desktop, '– Gatebit')
  const { seen, window } = desktop
  const [ours, foreign] = ['gatebit://app/', 'https://elsewhere.invalid/']
  expect(window.options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false })
  expect([...seen.switches]).toEqual(['enable-sandbox'])
  expect(seen.schemes).toMatchObject([{ privileges: { standard: true, secure: true } }])
  expect(cancellable(window.webContents, 'will-navigate', foreign)).toBe(true)
  expect(window.webContents.openWindow!({ url: foreign } as never)).toEqual({ action: 'deny' })
  for (const [name, url, isGranted] of [
    ['midiSysex', ours, true],
    ['media', ours, false],
    ['midiSysex', foreign, false],
  ] as const) {
    expect(seen.checkPermission!(null, name, url, {} as never)).toBe(isGranted)
    const granted = new Promise((grant) =>
      seen.requestPermission!(null!, name, grant, { requestingUrl: url, isMainFrame: true }),
    )
    expect(await granted).toBe(isGranted)
  }
  expect((await seen.serve!(new Request(ours))).headers.get('content-security-policy')).toContain("default-src 'none'")
  expect((await seen.serve!(new Request(`${ours}..%2fmain/index.js`))).status).toBe(404)
  for (const frame of [
    { parent: null, url: foreign },
    { parent: {}, url: ours },
  ]) {
    await expect(desktop.invokeFrom(frame, CHANNELS.call, 'readSettings', [])).rejects.toThrow('Not the editor')
  }

  const call = (name: string, ...parameters: unknown[]) => desktop.invoke(CHANNELS.call, name, parameters)
  const unchosen = writeSong(folder, 'unchosen.gatebit')
  for (const name of ['readFile', 'beginWrite']) expect(await call(name, unchosen)).toHaveProperty('failure')
  seen.dialogAnswers.push(folder)
  const { value: places } = await call('choosePlaces', ['../a.wav', 'unchosen.gatebit'])
  expect(places).toMatchObject([{ place: { name: '_a.wav' }, exists: false }, { exists: true }])
  for (const { place, exists } of places) {
    await call('beginWrite', place.id)
    for (const chunk of ['one ', 'two']) await call('writeChunk', place.id, Buffer.from(chunk))
    expect(existsSync(join(folder, place.name))).toBe(exists)
    await call('endWrite', place.id, !exists)
  }
  expect([readFileSync(join(folder, '_a.wav'), 'utf8'), notesIn(unchosen)]).toEqual(['one two', []])
})
