import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './support/app'
import { chooseFromFileMenu, notesIn, press, songBytes, songIn, typeNotes, writeSong } from './support/documents'

test('the named file is saved in place, and its earlier versions can be opened', async ({
  unstartedApp: app,
  page,
}) => {
  const path = writeSong(app.folder, 'Mön ami.GATEBIT')
  await app.start(path)
  await expect(page).toHaveTitle('Mön ami.GATEBIT – Gatebit')
  for (const key of 'zx') {
    await typeNotes(page, key)
    await expect(page).toHaveTitle('• Mön ami.GATEBIT – Gatebit')
    await page.keyboard.press('ControlOrMeta+s')
    await expect(page).toHaveTitle('Mön ami.GATEBIT – Gatebit')
  }
  expect(notesIn(path)).toEqual([48, 50])

  await chooseFromFileMenu(page, 'Earlier versions…')
  await expect(page.getByRole('option')).toHaveCount(2)
  await page.keyboard.press('Enter')
  await expect(page).toHaveTitle('Mön ami (earlier).gatebit – Gatebit')
  expect(notesIn(await app.save())).toEqual([48])
  expect(notesIn(path)).toEqual([48, 50])
})

test('a changed file and a vanished folder are noticed, and the song stays', async ({ unstartedApp: app, page }) => {
  const folder = join(app.folder, 'songs')
  mkdirSync(folder)
  const path = writeSong(folder, 'shared.gatebit')
  await app.start(path)
  await expect(page).toHaveTitle(/^shared/)
  await typeNotes(page, 'z')
  writeSong(folder, 'shared.gatebit', 'Theirs')
  await page.keyboard.press('ControlOrMeta+s')
  await expect(page.getByRole('dialog')).toContainText('shared.gatebit has changed on disk')
  await press(page, 'Cancel')
  expect(songIn(path).title).toBe('Theirs')
  await page.keyboard.press('ControlOrMeta+s')
  await press(page, 'Replace')
  await expect(page).toHaveTitle(/^shared/)
  expect(notesIn(path)).toEqual([48])

  await typeNotes(page, 'x')
  rmSync(folder, { recursive: true })
  await page.keyboard.press('ControlOrMeta+n')
  await press(page, 'Save')
  await expect(page.getByRole('alert')).toContainText('shared.gatebit could not be written: its folder does not exist')
  await expect(page).toHaveTitle(/^• shared/)
  expect(notesIn(await app.catchFile(() => page.keyboard.press('ControlOrMeta+Shift+s')))).toEqual([48, 50])
})

test('a bad file gets a message and the open song stays', async ({ app, page }) => {
  await app.open({ name: 'mine.gatebit', bytes: songBytes('Mine') })
  await typeNotes(page, 'z')
  const whole = songBytes('Other')
  const badFiles = {
    'empty.gatebit': new Uint8Array(),
    'cut.gatebit': whole.subarray(0, 300),
    'picture.sng': readFileSync('resources/icon.png'),
    'newer.gatebit': Buffer.from(whole.toString().replace('"version": 1', '"version": 99')),
    'old.sng': Buffer.from('GTS2'.padEnd(400, '\0')),
    'cut.mid': Buffer.from('MThd\0\0\0\x06\0'),
  }
  for (const [name, bytes] of Object.entries(badFiles)) {
    await app.pickSong({ name, bytes })
    await expect(page.getByRole('alert').filter({ hasText: `${name}: ` })).not.toContainText('went wrong')
    await expect(page).toHaveTitle('• mine.gatebit – Gatebit')
  }
  expect(notesIn(await app.save())).toEqual([48])
})

test('new, open, a drop and closing all ask about unsaved work', async ({ app, page }) => {
  await app.drop({ name: 'dropped.txt', bytes: songBytes('Told by its content') })
  await expect(page).toHaveTitle('dropped.txt – Gatebit')
  await typeNotes(page, 'z')
  const other = { name: 'other.gatebit', bytes: songBytes('Other') }
  for (const action of [
    () => page.keyboard.press('ControlOrMeta+n'),
    () => app.pickSong(other),
    () => app.drop(other),
  ]) {
    await action()
    await expect(page.getByRole('dialog')).toContainText('Save the changes to dropped.txt?')
    await page.keyboard.press('Escape')
    await expect(page.getByRole('dialog')).toBeHidden()
  }
  await page.keyboard.press('ControlOrMeta+n')
  expect(notesIn(await app.catchFile(() => press(page, 'Save')))).toEqual([48])
  await expect(page).toHaveTitle('Untitled – Gatebit')

  await typeNotes(page, 'x')
  await expect(page).toHaveTitle(/^•/)
  const [question] = await Promise.all([page.waitForEvent('dialog'), page.reload()])
  expect(question.type()).toBe('beforeunload')
})

test('a title stays text in the file name and the window, and the file is then a recent one', async ({ app, page }) => {
  const title = '../<img src=x> "夜" $&'
  await page.keyboard.press('ControlOrMeta+n')
  await expect(page).toHaveTitle(/^Untitled/)
  await page.keyboard.press('ControlOrMeta+,')
  await page.getByRole('textbox', { name: 'Title' }).fill(title)
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
  const saved = await app.save()
  expect([saved.name, songIn(saved).title]).toEqual(['__img src=x_ _夜_ $&.gatebit', title])
  await expect(page.getByRole('status', { name: 'Song file' })).toHaveAttribute('aria-busy', 'false')

  await page.reload()
  await app.ready()
  await chooseFromFileMenu(page, 'Open recent…')
  await page.getByRole('option', { name: saved.name }).click()
  await expect(page).toHaveTitle(`${saved.name} – Gatebit`)
  expect((await app.save()).bytes).toEqual(saved.bytes)
})

test('settings survive a change of port, and damaged ones fall back', async ({ app, page }) => {
  const settingsFile = join(app.dataFolder, 'settings.json')
  const zoom = () => page.evaluate(() => getComputedStyle(document.documentElement).getPropertyValue('--zoom'))
  await page.keyboard.press('ControlOrMeta+-')
  await expect(() => expect(readFileSync(settingsFile, 'utf8')).toContain('zoom')).toPass()
  const chosen = await zoom()
  expect(chosen).not.toBe('1')
  await app.start()
  expect(await zoom()).toBe(chosen)

  writeFileSync(settingsFile, readFileSync(settingsFile).subarray(0, 9))
  await app.start()
  expect(await zoom()).toBe('1')
})

test('with native pickers a song is saved to its own file', async ({ unstartedApp: app, page }) => {
  // The pickers cannot be driven, so they give a real handle from the origin's private file system.
  await page.addInitScript(() => {
    const handle = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('picked.gatebit', { create: true })
    Object.defineProperty(navigator, 'webdriver', { value: false })
    Object.assign(window, { showSaveFilePicker: handle, showOpenFilePicker: async () => [await handle()] })
  })
  const picked = (replacement?: string) =>
    page.evaluate(async (text) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle('picked.gatebit')
      if (text) await new Blob([text]).stream().pipeTo(await handle.createWritable())
      return (await handle.getFile()).text()
    }, replacement)
  await app.start()
  await page.keyboard.press('ControlOrMeta+n')
  await expect(page).toHaveTitle(/^Untitled/)
  for (const key of 'zx') {
    await typeNotes(page, key)
    await page.keyboard.press('ControlOrMeta+s')
    await expect(page).toHaveTitle('picked.gatebit – Gatebit')
  }
  expect(notesIn({ bytes: Buffer.from(await picked()) })).toEqual([48, 50])

  await picked(songBytes('Theirs').toString())
  await typeNotes(page, 'c')
  await page.keyboard.press('ControlOrMeta+s')
  await press(page, 'Replace')
  await expect(page).toHaveTitle('picked.gatebit – Gatebit')
  expect(notesIn({ bytes: Buffer.from(await picked()) })).toEqual([48, 50, 52])
  await chooseFromFileMenu(page, 'Earlier versions…')
  await page.getByRole('option').first().click()
  await expect(page.getByRole('banner')).toContainText('Theirs')

  await page.keyboard.press('ControlOrMeta+o')
  await expect(page).toHaveTitle('picked.gatebit – Gatebit')
})
