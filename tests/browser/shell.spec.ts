import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createSong } from '@core/song'
import { type App, expect, test } from './support/app'
import { Grid } from './support/grid'
import { chooseFromMenu, drag, runFromPalette, typeNumber } from './support/shell'

/** Starts the editor again once the host has stored `key`. */
async function restartWith(app: App, key: string) {
  await expect(() => expect(readFileSync(join(app.dataFolder, 'settings.json'), 'utf8')).toContain(key)).toPass()
  await app.start()
}

test('a first start offers demos, a new song and a file, with a song ready to play', async ({ app }) => {
  const { page } = app
  const welcome = page.getByRole('region', { name: 'Welcome to Gatebit' })
  await expect(welcome.getByRole('button', { name: 'Open a file' })).toBeVisible()
  await page.getByRole('button', { name: 'Play song' }).click()
  await expect(page.getByRole('timer')).toHaveText(/^0:0[1-9]\.\d \/ [1-9]:\d\d$/)
  await page.keyboard.press('z')
  await expect(page.getByRole('radio', { name: 'Jam' })).toBeChecked()
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled()
  const second = welcome.getByRole('listitem').nth(1).getByRole('button')
  await second.click()
  await expect(second).toHaveAttribute('aria-current', 'true')
  await welcome.getByRole('button', { name: 'New song' }).click()
  await expect(page).toHaveTitle(/^Untitled/)
  await expect(page.getByRole('radio', { name: 'Edit' })).toBeChecked()
  await expect(welcome).toBeHidden()
  await restartWith(app, 'welcome.seen')
  await expect(welcome).toBeHidden()
  await chooseFromMenu(page, 'Help', 'Welcome')
  await expect(welcome).toBeVisible()
})

test('the transport, menus and palette run commands and give the keyboard back', async ({ unstartedApp: app }) => {
  const { page } = app
  const grid = new Grid(app)
  await grid.open(createSong())
  await expect(page.getByText('Welcome to Gatebit')).toBeHidden()
  await typeNumber(page, 'Octave', '2')
  await expect(grid.element).toBeFocused()
  await grid.press('z')
  await page.getByRole('radio', { name: 'Jam' }).click()
  await grid.press('x')
  await runFromPalette(page, 'edit mode')
  await expect(page.getByRole('radio', { name: 'Edit' })).toBeChecked()
  await grid.press('c')
  await chooseFromMenu(page, 'Edit', 'Undo')
  await expect(grid.element).toBeFocused()
  await grid.press('v')

  const { x, y } = (await page.getByRole('spinbutton', { name: 'Tempo' }).boundingBox())!
  await drag(page, [x + 5, y + 10], [x + 5, y - 30])
  await expect(page.getByRole('group', { name: 'Beats a minute' })).not.toContainText('125.3')
  await grid.press('Mod+z')
  await expect(page.getByRole('group', { name: 'Beats a minute' })).toContainText('125.3')
  await expect(page.getByRole('timer')).toContainText('/ 0:08')
  expect((await grid.savedSong()).patterns[0].rows.slice(0, 3).map(({ note }) => note)).toEqual([24, 29, null])
})

test('a click on a tab shows its view, and the grid has the keyboard again afterwards', async ({ app, page }) => {
  for (const name of ['Instrument', 'Chip', 'Patterns']) {
    await page.getByRole('tab', { name }).click()
    await expect(page.getByRole('tabpanel', { name })).toBeVisible()
  }
  await expect(new Grid(app).element).toBeFocused()
})

test('typing into a field runs no shortcut but the obvious ones', async ({ unstartedApp: app }) => {
  const { page } = app
  const grid = new Grid(app)
  await grid.open(createSong())
  await page.getByRole('textbox', { name: 'Pattern name' }).click()
  await page.keyboard.type('wrong')
  await grid.press('Mod+a')
  await page.keyboard.type('z ] Q1')
  const saved = await grid.savedSong()
  expect(saved.patterns[0]).toEqual({ ...createSong().patterns[0], name: 'z ] Q1' })
  expect(await grid.sent()).toEqual([])
  await expect(page.getByRole('spinbutton', { name: 'Octave' })).toHaveValue('4')
  await grid.press('Escape')
  await expect(grid.element).toBeFocused()
})

test('the layout, theme and zoom are remembered', async ({ app }) => {
  const { page } = app
  const handle = page.getByRole('separator', { name: 'Width of the arrangement panel' })
  const { x } = (await handle.boundingBox())!
  await drag(page, [x + 2, 400], [x + 62, 400])
  await handle.press('ArrowRight')
  await expect(handle).toHaveAttribute('aria-valuenow', '316')
  await chooseFromMenu(page, 'View', 'Light theme')
  await page.keyboard.press('ControlOrMeta+Shift+b')
  await page.keyboard.press('ControlOrMeta+=')
  await restartWith(app, 'view.zoom')
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light')
  await expect(page.getByRole('complementary')).toHaveCount(1)
  expect((await page.getByRole('complementary').boundingBox())!.width).toBeCloseTo(316 * 1.1, 0)
  const sharpness = (canvas: HTMLCanvasElement) => Math.abs(canvas.width - canvas.getBoundingClientRect().width)
  await expect.poll(() => page.getByRole('complementary').locator('canvas').evaluate(sharpness)).toBeLessThan(1)
})

test('keys can be rebound, conflicts are shown, and a preset follows GoatTracker', async ({ app }) => {
  const { page } = app
  const dialog = page.getByRole('dialog', { name: 'Change keys' })
  await runFromPalette(page, 'change keys')
  await expect(dialog.getByRole('status')).toHaveText('No conflicts')
  await dialog.getByRole('radio', { name: 'GoatTracker' }).click()
  await expect(dialog.getByRole('status')).toHaveText('No conflicts')

  await dialog.getByRole('textbox').fill('light theme')
  await dialog.getByRole('button', { name: 'Add a key' }).click()
  await page.keyboard.press('z')
  await expect(dialog.getByRole('alert')).toContainText('Z plays a note')
  await page.keyboard.press('ControlOrMeta+o')
  await expect(dialog).toContainText('is also the key of “Open…”')
  await dialog.getByRole('button', { name: 'Use it only here' }).click()
  await expect(dialog.getByRole('status')).toHaveText('No conflicts')

  await expect.poll(() => readFileSync(join(app.dataFolder, 'settings.json'), 'utf8')).toContain('file.open')
  await app.start()
  await page.keyboard.press('ControlOrMeta+o')
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light')
  await page.keyboard.press('F1')
  await expect(page.getByRole('timer')).not.toContainText('0:00.0')
  await page.keyboard.press('F12')
  await expect(page.getByRole('row', { name: 'Light theme' })).toContainText('O')
  await page.getByRole('radio', { name: 'Effects' }).click()
  await expect(page.getByRole('row', { name: 'Note delay' })).toContainText('W03')
})
