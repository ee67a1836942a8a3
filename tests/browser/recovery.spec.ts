import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { type App, expect, test } from './support/app'
import { notesIn, press, songBytes, typeNotes, writeSong } from './support/documents'

const offer = (page: Page) => page.getByRole('region', { name: 'Unsaved work' })

function draftedNotes({ dataFolder }: App) {
  const folder = join(dataFolder, 'drafts')
  const drafts = readdirSync(folder).filter((name) => name.endsWith('.json'))
  const texts = drafts.map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).text)
  return texts.map((text) => notesIn({ bytes: Buffer.from(text) }).join(' ')).sort()
}

const expectDrafts = (app: App, notes: string[]) =>
  expect(() => expect(draftedNotes(app)).toEqual(notes)).toPass({ timeout: 15_000 })

async function crash(page: Page) {
  const session = await page.context().newCDPSession(page)
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})])
}

async function anotherWindow(app: App) {
  app.page = await app.page.context().newPage()
  await app.page.goto(app.server!.url)
  await app.ready()
  return app.page
}

test('an edit made during playback survives a crash and a change of port', async ({ unstartedApp: app, page }) => {
  const path = writeSong(app.folder, 'night.gatebit')
  await app.start(path)
  await expect(page).toHaveTitle(/^night/)
  await page.keyboard.press('F5')
  await typeNotes(page, 'x')
  await expectDrafts(app, ['50'])
  await crash(page)

  const next = (app.page = await page.context().newPage())
  await app.start(path)
  await expect(offer(next)).toContainText('night.gatebit')
  expect((await new AxeBuilder({ page: next }).include('[aria-label="Unsaved work"]').analyze()).violations).toEqual([])
  expect(notesIn(path)).toEqual([])
  await press(next, 'Recover')
  await expect(next).toHaveTitle('• night.gatebit – Gatebit')
  await next.keyboard.press('ControlOrMeta+s')
  await expectDrafts(app, [])
  expect(notesIn(path)).toEqual([50])
})

test('steady typing does not put the autosave off', async ({ unstartedApp: app, page }) => {
  await page.clock.install()
  await app.start()
  await app.open({ name: 'a.gatebit', bytes: songBytes('A') })
  await page.clock.pauseAt(Date.now() + 600_000)
  for (let halfSecond = 0; halfSecond < 9; halfSecond++) {
    await typeNotes(page, 'z')
    await page.clock.fastForward(500)
  }
  await expect.poll(() => draftedNotes(app).length).toBe(1)
})

test('two windows keep their own drafts', async ({ app, page: first }) => {
  await app.open({ name: 'first.gatebit', bytes: songBytes('First') })
  await typeNotes(first, 'z')
  await expectDrafts(app, ['48'])
  const second = await anotherWindow(app)
  await app.open({ name: 'second.gatebit', bytes: songBytes('Second') })
  await expect(offer(second)).toBeHidden()
  await typeNotes(second, 'x')
  await expectDrafts(app, ['48', '50'])

  await first.close()
  const third = await anotherWindow(app)
  await expect(offer(third).getByRole('listitem')).toHaveText([/first\.gatebit/])
  await press(third, 'Discard')
  await third.getByRole('dialog').getByRole('button', { name: 'Discard' }).click()
  await expectDrafts(app, ['50'])
})

test('the browser keeps the draft while the launcher is gone', async ({ unstartedApp: app, page }) => {
  const path = writeSong(app.folder, 'alone.gatebit')
  await app.start(path)
  await expect(page).toHaveTitle(/^alone/)
  const port = Number(new URL(app.server!.url).port)
  await app.stop()
  await typeNotes(page, 'zc')
  await page.keyboard.press('ControlOrMeta+s')
  await expect(page.getByRole('alert')).toContainText('no longer running')
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held?.length)).toBe(1)

  await app.start(path, port)
  await press(page, 'Recover')
  await expect(page).toHaveTitle(/^• alone/)
  await page.keyboard.press('ControlOrMeta+s')
  await expect.poll(() => notesIn(path)).toEqual([48, 52])
})
