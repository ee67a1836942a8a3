import { gridSong, trackText } from '../support/gridSong'
import { expect, test } from './support/app'
import { emptyRows, Grid } from './support/grid'

test('held keys spread across the voices, by their place, anywhere but in a text field', async ({
  unstartedApp,
  page,
}) => {
  const grid = new Grid(unstartedApp)
  await grid.open(gridSong([emptyRows(4)]))
  await grid.press('Mod+Enter Tab')
  for (const key of 'zcbm') await page.keyboard.down(key)
  await grid.press(']')
  for (const key of 'zcbm') await page.keyboard.up(key)
  expect(await grid.sent()).toEqual(['1 on 48', '2 on 52', '0 on 55', '1 on 59', '2 off', '0 off', '1 off'])

  // On AZERTY, the key in Z's place says W.
  const keyboard = await page.context().newCDPSession(page)
  await page.getByRole('button', { name: 'Mute voice 1' }).focus()
  for (const type of ['keyDown', 'keyUp'] as const)
    await keyboard.send('Input.dispatchKeyEvent', { type, key: 'w', code: 'KeyZ' })
  expect(await grid.sent()).toEqual(['1 on 60', '1 off'])

  await page.getByRole('radio', { name: 'Edit' }).click()
  await grid.element.focus()
  await grid.press('Mod+2')
  await expect(grid.element).toBeHidden()
  await grid.press('x')
  expect(await grid.sent()).toEqual(['1 on 62', '1 off'])

  await page.getByRole('spinbutton', { name: 'Octave' }).press('z')
  expect(await grid.sent()).toEqual([])
  await expect(page.getByRole('button', { name: 'Undo' }).first()).toBeDisabled()
})

test('playing along records on the quantise grid, as one undo step', async ({ unstartedApp, page }) => {
  const grid = new Grid(unstartedApp)
  await grid.open(gridSong([emptyRows(256)]), { 'record.quantiseRows': 4 })
  const row = async () => Number(/row (\d+)/.exec(await grid.status.innerText())?.[1])
  await grid.press('F5')
  await expect(page.getByText('Recording', { exact: true })).toBeVisible()
  await expect.poll(row, { intervals: [50] }).toBeGreaterThan(4)
  const before = await row()
  await page.keyboard.down('z')
  const after = await row()
  await expect.poll(row, { intervals: [50] }).toBeGreaterThan(after + 6)
  await page.keyboard.up('z')
  await grid.press('F8')

  const rows = trackText(await grid.savedSong()).split(',')
  expect(rows.filter((text) => text !== '...')).toEqual(['C-4 01', '==='])
  const [on, off] = [rows.indexOf('C-4 01'), rows.indexOf('===')]
  expect([on % 4, off % 4]).toEqual([0, 0])
  expect(on).toBeGreaterThanOrEqual(before - 2)
  expect(on).toBeLessThanOrEqual(after + 3)
  await grid.press('Mod+z')
  expect(trackText(await grid.savedSong())).toBe(emptyRows(256))
})

test('moving the cursor while the song plays stops following until the next play', async ({ unstartedApp, page }) => {
  const grid = new Grid(unstartedApp)
  const recording = page.getByText('Recording', { exact: true })
  await grid.open(gridSong([emptyRows(256)]))
  await grid.press('F5')
  await expect(grid.status).not.toContainText('row 0')
  await grid.press('Mod+End ArrowUp x')
  await expect(recording).toBeHidden()
  expect(trackText(await grid.savedSong())).toBe(`${emptyRows(254)},D-4 01,...`)
  await grid.press('F8 F5')
  await expect(recording).toBeVisible()
})
