// The hosts' ways of writing exports, run by themselves in a page so that any size and any failure can be asked for.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { build, type Rolldown } from 'vite'
import type { Host } from '@host/host'
import { alias } from '../../vite.shared'
import { expect, test } from './support/app'
import { startDesktop } from './support/electron/desktop'

declare const built: { host: Host }
/** Yields one buffer again and again, filled with 1, 2, 3 and so on. */
declare function chunks(count: number, length: number, thenFail?: boolean): AsyncIterable<Uint8Array>

const WAV = [{ name: 'Sound', extensions: ['wav'] }]
let hostScript: string

test.beforeAll(async () => {
  const lib = { entry: 'src/renderer/host/index.ts', name: 'built', formats: ['iife' as const] }
  const result = await build({ configFile: false, logLevel: 'error', resolve: { alias }, build: { lib, write: false } })
  hostScript = (result as Rolldown.RolldownOutput[])[0].output[0].code
})

const loadHost = (page: Page) =>
  page.evaluate(`${hostScript}
    async function* chunks(count, length, thenFail) {
      const chunk = new Uint8Array(length)
      for (let index = 1; index <= count; index++) yield chunk.fill(index)
      if (thenFail) throw new Error('cancelled')
    }
    void Object.assign(window, { built, chunks })`)

test('a large file and a dozen small ones arrive whole as downloads', async ({ app, page }) => {
  await loadHost(page)
  const large = await app.catchFile(() =>
    page.evaluate((wav) => built.host.saveFile('a/b.wav', wav, chunks(24, 2 ** 20)), WAV),
  )
  const expected = createHash('sha1')
  for (let index = 1; index <= 24; index++) expected.update(Buffer.alloc(2 ** 20, index))
  expect([large.name, createHash('sha1').update(large.bytes).digest('hex')]).toEqual([
    'a_b.wav',
    expected.digest('hex'),
  ])

  const names = [...'abcdefghijkl'].map((letter) => `${letter}.wav`)
  const saveAll = (names: string[]) =>
    built.host.saveFiles(
      names.map((name) => ({ name, data: chunks(2, 1) })),
      async () => true,
    )
  const small = await app.catchFiles(names.length, () => page.evaluate(saveAll, names))
  expect(small.map(({ name, bytes }) => `${name} ${bytes}`).sort()).toEqual(names.map((name) => `${name} 1,2`))
})

/** Into a folder that already holds old.wav: once declining to replace it, once failing, and once to the end. */
async function exportThrice(page: Page, contents: () => Promise<object> | object) {
  const attempt = (mayReplace: boolean, thenFail: boolean) =>
    page.evaluate(
      async ([mayReplace, thenFail]) => {
        const files = ['new.wav', 'old.wav'].map((name) => ({ name, data: chunks(3, 1, thenFail) }))
        const ask = async (taken: string[]) => mayReplace && taken.join() === 'old.wav'
        return built.host.saveFiles(files, ask).catch((error) => error.message)
      },
      [mayReplace, thenFail],
    )
  await loadHost(page)
  expect([await attempt(false, false), await attempt(true, true)]).toEqual([null, 'cancelled'])
  expect(await contents()).toEqual({ 'old.wav': 'old' })
  expect(await attempt(true, false)).toEqual(['new.wav', 'old.wav'])
  expect(await contents()).toEqual({ 'new.wav': '\x01\x02\x03', 'old.wav': '\x01\x02\x03' })
}

test('a browser’s folder is asked about, and keeps nothing of a failed export', async ({ app, page }) => {
  await app.ready()
  await page.evaluate(async () => {
    const folder = await navigator.storage.getDirectory()
    const old = await folder.getFileHandle('old.wav', { create: true })
    await new Blob(['old']).stream().pipeTo(await old.createWritable())
    Object.defineProperty(navigator, 'webdriver', { value: false })
    Object.assign(window, { showDirectoryPicker: async () => folder })
  })
  await exportThrice(page, () =>
    page.evaluate(async () => {
      const texts: Record<string, string> = {}
      for await (const [name, handle] of await navigator.storage.getDirectory()) {
        texts[name] = await (await (handle as FileSystemFileHandle).getFile()).text()
      }
      return texts
    }),
  )
})

test('so is Electron’s', async ({ unstartedApp: { folder }, page }, testInfo) => {
  writeFileSync(join(folder, 'old.wav'), 'old')
  const desktop = await startDesktop(page, { dataFolder: testInfo.outputPath('data') })
  try {
    desktop.becomeReady()
    await expect.poll(() => desktop.window.title).toContain('Gatebit')
    desktop.seen.dialogAnswers.push(folder, folder, folder)
    await exportThrice(page, () =>
      Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')])),
    )
  } finally {
    desktop.stop()
  }
})
