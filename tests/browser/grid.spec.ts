import AxeBuilder from '@axe-core/playwright'
import { range } from '@core/common/numbers'
import { createSong } from '@core/song'
import { gridSong, patternText, trackText } from '../support/gridSong'
import { expect, test } from './support/app'
import { emptyRows, Grid } from './support/grid'

test('notes, key offs, ties, instruments and effects are typed, explained and undone', async ({ unstartedApp }) => {
  const grid = new Grid(unstartedApp)
  await grid.open(gridSong([emptyRows(6)]))
  await grid.press('z s 1 ] q Shift+Equal ArrowUp ArrowUp Shift+L')
  await expect(grid.status).toContainText('C-6, 1046.5 Hz')
  await expect(grid.status).toContainText('Tie')
  expect(await grid.sent()).toEqual(['0 on 48', '0 off', '0 on 49', '0 off', '0 on 72', '0 off'])

  await grid.press('Home ArrowRight 0 2 3 Home ArrowRight ArrowRight h 3 7 0 1 c 1 a 0 f 0 4 ArrowUp')
  await expect(grid.status).toContainText('Tempo 188 BPM')
  expect(trackText(await grid.savedSong())).toBe('C-4 02 H3701,C#4 03 C1A0,=== .. F04,C-6 01 30000,+++,...')

  await grid.press('Mod+z')
  await expect(grid.status).toHaveText(/row 2\s*Key off: the note is released$/)
})

test('a transposed pattern sounds as typed, and typing on makes the song longer', async ({ unstartedApp }) => {
  const grid = new Grid(unstartedApp)
  await grid.open(gridSong([emptyRows(2)], [[{ pattern: 0, transpose: 5 }]]))
  await grid.press('z x')
  await expect(grid.status).toContainText('Past the end')
  await grid.press('c Mod+Home')
  await expect(grid.status).toContainText('C-4, 261.6 Hz (G-3 transposed by +5)')
  const song = await grid.savedSong()
  expect([patternText(song), trackText(song), trackText(song, 2)]).toEqual([
    'G-3 01,A-3 01',
    'C-4 01,D-4 01,E-4 01,...',
    emptyRows(4),
  ])
})

test('blocks go through the system clipboard as text', async ({ unstartedApp, page }) => {
  const grid = new Grid(unstartedApp)
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
  await grid.open(gridSong(['C-4 01,... .. F03,...,...', 'E-4 02,G-4,...,...'], [[0], [1]]))
  await page.mouse.move(...(await grid.pointOf(0, 0)))
  await page.mouse.down()
  await page.mouse.move(...(await grid.pointOf(1, 1)), { steps: 3 })
  await page.mouse.up()
  await expect(grid.status).toContainText('2 rows of 2 voices selected')
  await grid.press('Mod+ArrowUp Mod+x')
  await expect.poll(clipboard).toBe('C#4 01 ...   | F-4 __ ___\n... .. F03   | G#4 __ ___\n')

  await page.mouse.click(...(await grid.pointOf(1, 2)), { button: 'right' })
  await page.getByRole('menuitem', { name: 'Paste', exact: true }).click()
  await expect(grid.status).toContainText('C#4')
  await page.evaluate(() => navigator.clipboard.writeText('... .. D08\r\nA-2\r\n'))
  await grid.press('Mod+Shift+v')
  await expect(grid.status).toContainText('Master volume 8')

  await page.evaluate(() => navigator.clipboard.writeText('Dear Sir'))
  await grid.press('Mod+v')
  await expect(page.getByText('The clipboard does not hold pattern rows')).toBeVisible()
  const song = await grid.savedSong()
  expect(range(3).map((track) => trackText(song, track))).toEqual([
    emptyRows(4),
    '... 02,...,C#4 01 D08,A-2 .. F03',
    '...,...,F-4,G#4',
  ])
})

test('block commands work on a selection made with the keys', async ({ unstartedApp, page }) => {
  const grid = new Grid(unstartedApp)
  await grid.open(gridSong(['C-4 01 D00,D-4 02,...,... .. D0F'], [[{ pattern: 0, repeat: 2 }]]))
  await grid.press('Mod+a Shift+U Mod+a Mod+a Mod+Shift+ArrowUp Escape')
  expect(patternText(await grid.savedSong())).toBe('C-5 01 D00,D-5 02 D05,... .. D0A,... .. D0F')
  await grid.press('Shift+I Shift+O Shift+P Insert ArrowDown Shift+Backspace Shift+R')
  await page.getByRole('combobox', { name: 'With' }).click()
  await page.getByRole('option', { name: '03 Drum' }).click()
  await page.getByRole('button', { name: 'Replace', exact: true }).click()
  await expect(grid.element).toBeFocused()
  expect(patternText(await grid.savedSong())).toBe('...,...,D-5 03 D05,...')
})

test('an effect is found by its name and set in plain terms', async ({ unstartedApp, page }) => {
  const grid = new Grid(unstartedApp)
  await grid.open(gridSong([emptyRows(2)]))
  await grid.press('Enter')
  await page.getByRole('combobox', { name: 'Search effects' }).pressSequentially('minor 7')
  await page.getByRole('combobox', { name: 'Each note lasts' }).click()
  await page.getByRole('option', { name: '2 frames' }).click()
  await expect(page.getByRole('dialog')).toContainText('H37A1')
  const { violations } = await new AxeBuilder({ page }).include('[role=dialog]').analyze()
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])
  await page.getByRole('button', { name: 'Set effect' }).click()
  await expect(grid.element).toBeFocused()
  await grid.press('ArrowDown Enter')
  await page.getByRole('combobox', { name: 'Search effects' }).pressSequentially('funk')
  await grid.press('Enter')
  await expect(grid.element).toBeFocused()
  expect(trackText(await grid.savedSong())).toBe('... .. H37A1,... .. E0705')
  expect(await grid.sent()).toEqual([])
})

test('nine voices scroll both ways, and the grid can be read and left without sight', async ({
  unstartedApp,
  page,
}) => {
  const grid = new Grid(unstartedApp)
  const scrolled = (side: 'scrollTop' | 'scrollLeft') => grid.element.evaluate((element, side) => element[side], side)
  await page.setViewportSize({ width: 1280, height: 720 })
  await grid.open(createSong(3))
  await page.mouse.move(...(await grid.pointOf(0, 2, 0, 9)))
  await page.mouse.down()
  await page.mouse.move((await grid.pointOf(0, 0, 0, 9))[0], 719)
  await expect(grid.status).toContainText('78 rows of 1 voice selected')
  await page.mouse.up()
  await page.mouse.move(...(await grid.pointOf(0, 2, 0, 9)))
  await page.mouse.wheel(0, -5000)
  await expect.poll(() => scrolled('scrollTop')).toBe(0)

  await grid.press('Mod+Home Shift+Tab s ArrowUp')
  await expect(page.getByRole('button', { name: 'Solo voice 9' })).toBeInViewport()
  expect(await scrolled('scrollLeft')).toBeGreaterThan(0)
  await expect(page.locator('[aria-live]', { hasText: 'Voice 9, row 0, note. C sharp 4, 277.2 Hz' })).toBeAttached()
  await page.getByRole('button', { name: 'Solo voice 9' }).click()
  await expect(page.getByRole('button', { name: 'Mute voice 8' })).toHaveAttribute('aria-pressed', 'true')
  const { violations } = await new AxeBuilder({ page }).include('[role=tabpanel]').analyze()
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])

  await expect(grid.element).toBeFocused()
  await grid.press('Escape Tab')
  await expect(grid.element).not.toBeFocused()
})

test('the GoatTracker preset has its keys', async ({ unstartedApp }) => {
  const grid = new Grid(unstartedApp)
  await grid.open(gridSong([emptyRows(4)]), { 'keys.preset': 'goattracker' })
  // The system's clipboard answers in its own time.
  await grid.press('z x Enter Shift+Enter Home Shift+Q Shift+C')
  await expect.poll(() => grid.page.evaluate(() => navigator.clipboard.readText())).toContain('C#4')
  await grid.press('Backquote Shift+V')
  await expect(grid.status).toContainText('4 rows of 1 voice selected')
  await grid.press('Escape Delete Space m')
  const song = await grid.savedSong()
  expect([trackText(song), trackText(song, 1)]).toEqual(['C#4 01,D#4 01,===,+++', 'D#4 01,===,+++,...'])
})
