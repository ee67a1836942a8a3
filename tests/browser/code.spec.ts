import type { Page } from '@playwright/test'
import { readPsid } from '@core/formats/psid'
import { gridSong } from '../support/gridSong'
import { expect, test } from './support/audio'
import { songIn } from './support/documents'
import { exportFile, findInCode, openCode, seriousViolations, startWith, valuesWritten } from './support/exporting'
import { runFromPalette } from './support/shell'

const SONG = gridSong([`A-4 01${',...'.repeat(7)}`])
/** Voice 3's pulse width, which this song leaves alone. */
const SPARE_REGISTER = 0x10

const problems = (page: Page) => page.getByRole('log', { name: 'Problems' })
const files = (page: Page) => page.getByRole('navigation', { name: 'Source files' })
const shownFile = (page: Page) => files(page).locator('[aria-current=true]')
const gutter = (page: Page) => page.getByRole('list', { name: 'Address, bytes and cycles of each line' })

async function insertAfterPlay(page: Page, line: string) {
  await findInCode(page, '^play$')
  await page.keyboard.press('Enter')
  await page.keyboard.insertText(line)
}

test('an edit of the player is checked, heard, exported, saved and reset', async ({
  unstartedApp: app,
  page,
  audio,
}) => {
  test.slow()
  const loaded: string[] = []
  page.on('request', (request) => loaded.push(request.url()))
  const file = await startWith(app, SONG)
  expect(loaded.filter((url) => /CodeView/.test(url))).toEqual([])
  await openCode(page)
  expect(loaded.filter((url) => /CodeView/.test(url))).not.toEqual([])
  expect(loaded.filter((url) => !url.startsWith(new URL(page.url()).origin))).toEqual([])

  await insertAfterPlay(page, '        lda #$5a : sta nowhere')
  await expect(problems(page)).toContainText(/nowhere.*player\.asm:\d+/)
  await expect(page.locator('.squiggly-error')).toBeVisible()
  await page.keyboard.press('Escape')
  await page.keyboard.press('ControlOrMeta+Backspace')
  await page.keyboard.insertText('$d410')
  await expect(problems(page)).toContainText('This song has its own player. The export differs')
  await expect(page.locator('.squiggly-error')).toBeHidden()
  await expect(gutter(page).getByTitle(/A9 5A 8D 10 D4\s+6 cycles a call/)).toBeVisible()

  await page.getByRole('button', { name: 'Play the export' }).click()
  await page.keyboard.press('F5')
  await expect.poll(() => audio.valuesOf(SPARE_REGISTER)).toContain(0x5a)
  await page.keyboard.press('F8')
  expect(valuesWritten(readPsid((await exportFile(app, '.sid')).bytes), SPARE_REGISTER, 0.2)).toEqual([0x5a])

  await page.keyboard.press('ControlOrMeta+s')
  await expect.poll(() => songIn(file).customPlayer?.files['player.asm']).toContain('lda #$5a : sta $d410')
  expect(songIn(file).patterns).toEqual(SONG.patterns)
  expect(Object.keys(songIn(file).customPlayer!.files)).toEqual(expect.arrayContaining(['init.asm', 'shell.asm']))
  await app.start(file)
  await openCode(page)
  await page.getByRole('button', { name: 'Compare' }).click()
  await expect(page.locator('.line-insert').first()).toBeVisible()
  await expect(page.locator('.monaco-diff-editor')).toContainText('$d410')
  await page.getByRole('button', { name: 'Compare' }).click()

  await page.getByRole('button', { name: 'Reset…' }).click()
  await page.getByRole('button', { name: 'Reset every file' }).click()
  await expect(page.getByText('Stock player.')).toBeVisible()
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(files(page).getByRole('img', { name: 'changed' })).toBeVisible()
  await expect(page.locator('.view-lines:visible')).toContainText('$d410')
})

test('explains, completes and finds symbols, and shows where a player hangs', async ({ unstartedApp: app, page }) => {
  test.slow()
  await startWith(app, SONG)
  await openCode(page)
  await expect(page.locator('.code-left-out').first()).toBeVisible()
  expect(await seriousViolations(page, '#centre-view', '.code-left-out')).toEqual([])

  await insertAfterPlay(page, '        bit $d418 : jmp ')
  await page.keyboard.type('ini')
  await expect(page.getByRole('listbox', { name: 'Suggest' })).toContainText('init')
  await page.keyboard.press('Tab')
  const hover = page.locator('.monaco-hover:visible')
  const line = page.locator('.view-line', { hasText: '$d418' })
  await line.getByText('bit', { exact: true }).hover()
  await expect(hover).toContainText(/Flags: N V Z.*bit abs\s+\$2C\s+3\s+4/s)
  await page.mouse.move(0, 0)
  await line.getByText('$d418').hover()
  await expect(hover).toContainText('SID: filter mode and volume')
  await page.mouse.move(0, 0)

  await page.keyboard.press('F12')
  await expect(shownFile(page)).toContainText('init.asm')
  await page.keyboard.press('End')
  await page.keyboard.press('Enter')
  await page.keyboard.insertText('        jmp *')
  await expect(problems(page)).toContainText(/hangs at \$1[\dA-F]{3}.*init\.asm:\d+/)

  for (let step = 0; step < 20 && (await page.getByRole('button', { name: 'Undo' }).isEnabled()); step++)
    await page.keyboard.press('ControlOrMeta+z')
  await expect(shownFile(page)).toContainText('player.asm')
  await expect(page.getByText('Stock player.')).toBeVisible()
  await expect(problems(page)).toContainText('No problems')

  await files(page).getByRole('button', { name: 'song.asm' }).click()
  await page.locator('.monaco-editor:visible').click()
  await page.keyboard.type('x')
  await expect(page.locator('.monaco-editor-overlaymessage')).toContainText('cannot be edited')
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled()

  await expect(page.getByRole('listbox', { name: 'Instruments' })).toBeHidden()
  await runFromPalette(page, 'show patterns')
  await expect(page.getByRole('listbox', { name: 'Instruments' })).toBeVisible()
})
