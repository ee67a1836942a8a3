import { range } from '@core/common/numbers'
import { setChipCount } from '@core/edit/songSettings'
import { gridSong, trackText } from '../support/gridSong'
import { orderText } from '../support/orderText'
import { type App, expect, test } from './support/app'
import { emptyRows, Grid } from './support/grid'
import { chooseFromMenu, drag, lanePoint, lanesOf, typeNumber } from './support/shell'

const PATTERNS = ['C-4', 'D-4', 'E-4', 'F-4', 'G-4'].map((note) => `${note} 01,${emptyRows(15)}`)
const SONG = gridSong(PATTERNS, [range(5), [0, 0, 0, 0, 0], [4, 3, 2, 1, 0]])

async function open(app: App, song = SONG, settings?: object) {
  const grid = new Grid(app)
  await grid.open(song, settings)
  const orders = async () => {
    const saved = await grid.savedSong()
    return range(3).map((track) => orderText(saved, track))
  }
  const point = (track: number, entry: number) => lanePoint(app.page, track, entry)
  return { page: app.page, grid, orders, point, lanes: lanesOf(app.page) }
}

test('arranges with the keyboard', async ({ unstartedApp }) => {
  const { page, grid, orders, lanes } = await open(unstartedApp)
  await grid.press('Mod+g ArrowDown')
  await expect(lanes).toHaveAccessibleDescription('Voice 1, entry 2 of 5: pattern 01, 16 rows')
  await grid.press('Mod+d Mod+ArrowUp Mod+Shift+ArrowUp Shift+R Alt+Shift+ArrowDown End Insert')
  await grid.press('Home ArrowRight Shift+ArrowDown Shift+ArrowRight Delete')
  expect(await orders()).toEqual(['>0 1 2 1+13x2 3 4 5', '>0 0 0', '>2 1 0'])

  await grid.press('Mod+u Mod+c ArrowRight Mod+v F2')
  await page.keyboard.type('Verse z')
  await grid.press('Enter')
  await expect(lanes).toBeFocused()
  await expect(lanes).toHaveAccessibleDescription('Voice 3, entry 2 of 4: pattern 06 Verse z, 16 rows')
  await expect(page.getByText('1 other use')).toBeVisible()
  await grid.press('Shift+Enter')
  await page.keyboard.type('03')
  await grid.press('Enter')
  await expect(lanes).toBeFocused()
  expect(await orders()).toEqual(['>0 1 2 1+13x2 3 4 5', '>6 0 0', '>2 3 1 0'])

  await grid.press('Enter')
  await expect(grid.element).toBeFocused()
  await expect(grid.status).toContainText('Voice 3, row 16')
})

test('from the grid, the fields and commands mean the entry under the cursor', async ({ unstartedApp }) => {
  const { page, grid, orders } = await open(unstartedApp)
  await typeNumber(page, 'Transpose', '5')
  await expect(grid.element).toBeFocused()
  await grid.press('Mod+g Mod+a Enter')
  await expect(grid.element).toBeFocused()
  await grid.press('Mod+u')
  expect(await orders()).toEqual(['>5+5 1 2 3 4', '>0 0 0 0 0', '>4 3 2 1 0'])
})

for (const zoom of [1, 1.25])
  test(`arranges with the mouse at zoom ${zoom}`, async ({ unstartedApp }) => {
    const { page, grid, orders, point, lanes } = await open(unstartedApp, SONG, { 'view.zoom': zoom })
    await drag(page, await point(0, 0.5), await point(0, 2.5))
    await page.keyboard.down('Control')
    await drag(page, await point(2, 0.5), await point(1, 1.5))
    await page.keyboard.up('Control')
    await drag(page, await point(2, 1.95), await point(2, 5), await point(2, 4))
    expect(await orders()).toEqual(['>1 2 0 3 4', '>0 4 0 0 0 0', '>4 3x3 2 1 0'])
    await grid.press('Mod+z')
    expect((await orders())[2]).toBe('>4 3 2 1 0')

    await drag(page, await point(-1, 1.5), await point(-1, 2.5))
    await expect(lanes).toHaveAccessibleDescription('6 entries in 3 lanes')
    await page.mouse.click(...(await point(1, 1.5)), { button: 'right' })
    await page.getByRole('menuitem', { name: 'Loop every voice back to here' }).click()
    await expect(lanes).toBeFocused()
    await page.getByRole('button', { name: 'Add patterns' }).click()
    expect(await orders()).toEqual(['1 >2 0 3 4 5', '0 >4 0 0 0 0 6', '4 >3 2 1 0 7'])
    await page.mouse.dblclick(...(await point(2, 2.5)))
    await expect(grid.element).toBeFocused()
    await expect(grid.status).toContainText('Voice 3, row 32')
  })

test('splits, joins, resizes, colours and cleans up', async ({ unstartedApp }) => {
  const { page, grid } = await open(unstartedApp)
  await grid.press('ArrowDown ArrowDown Mod+Shift+k')
  const split = await grid.savedSong()
  expect([orderText(split), trackText(split)]).toEqual(['>5 6 1 2 3 4', trackText(SONG)])
  await grid.press('Mod+j')
  await page.getByRole('radio', { name: 'Red' }).click()

  // A drag that cuts the pattern down to one row and comes back loses nothing.
  const rows = page.getByRole('spinbutton', { name: 'Rows' })
  await expect(rows).toHaveValue('30')
  const { x, y } = (await rows.boundingBox())!
  await drag(page, [x + 5, y + 5], [x + 5, y + 60], [x + 5, y + 5])
  await typeNumber(page, 'Rows', '15')
  expect((await grid.savedSong()).patterns[6]).toMatchObject({ color: 6, rows: { length: 15, 14: { note: 50 } } })

  await chooseFromMenu(page, 'Arrange', 'Remove what is unused')
  await page.getByRole('button', { name: 'Remove', exact: true }).click()
  expect((await grid.savedSong()).instruments).toHaveLength(1)
})

test('adds, names, moves and deletes subtunes, and undo shows the one that it changed', async ({ unstartedApp }) => {
  const { page, grid } = await open(unstartedApp)
  const shown = page.getByRole('combobox', { name: 'Subtune' })
  await page.getByRole('button', { name: 'Subtunes…' }).click()
  await page.getByRole('button', { name: 'Add a subtune' }).click()
  await page.getByRole('textbox', { name: 'Name of subtune 2' }).fill('Game over')
  await page.getByRole('button', { name: 'Move subtune 2 up' }).click()
  await page.getByRole('button', { name: 'Duplicate subtune 2' }).click()
  await page.getByRole('button', { name: 'Delete subtune 2' }).click()
  await page.getByRole('button', { name: 'Done' }).click()
  await shown.click()
  await page.getByRole('option', { name: 'Game over' }).click()
  await expect(grid.element).toBeFocused()
  await chooseFromMenu(page, 'Arrange', 'The song stops at its end')
  const { subtunes } = await grid.savedSong()
  expect(subtunes.map(({ name, tracks }) => [name, tracks[2].loopTo])).toEqual([
    ['Game over', null],
    ['', 0],
  ])
  await grid.press('Alt+PageDown')
  await expect(shown).toHaveText('Subtune 2 of 2')
  await grid.press('Mod+z')
  await expect(shown).toHaveText('1 · Game over')
})

test('gives patterns to a lane that has none', async ({ unstartedApp }) => {
  const { page, orders, point } = await open(unstartedApp, gridSong(PATTERNS, [range(5), [], []], null))
  await page.mouse.click(...(await point(1, 2.5)))
  await page.getByRole('button', { name: 'Give it one' }).click()
  await drag(page, await point(0, 1.5), await point(2, 1.5))
  expect(await orders()).toEqual(['0 2 3 4', '5', '1'])
})

test('reaches and edits the end of nine lanes of 4,000 entries', async ({ unstartedApp }) => {
  const long = range(4000).map((index) => index % 5)
  const { page, grid, lanes } = await open(unstartedApp, setChipCount(gridSong(PATTERNS, [long, long, long]), 3))
  await grid.press('Mod+g End Mod+Shift+a Mod+d')
  await expect(page.getByRole('button', { name: 'Add patterns' })).toBeInViewport()
  await grid.press('End')
  await expect(lanes).toHaveAccessibleDescription(/^Voice 9, entry 4001 of 4001/)
  await grid.press('Mod+a Mod+d')
  await expect(page.getByRole('alert')).toHaveText('A voice can hold 4096 entries.')
})
