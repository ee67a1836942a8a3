import { createSong } from '@core/song'
import { gridSong } from '../support/gridSong'
import { expect, test } from './support/app'
import { Grid } from './support/grid'
import { typeNumber } from './support/shell'

const scala = (name: string, text: string) => ({ name, bytes: Buffer.from(text) })

test('sets the text, chips, timing, tuning and habits of a song', async ({ unstartedApp: app }) => {
  const { page } = app
  const grid = new Grid(app)
  const show = (name: string) => page.getByRole('tab', { name, exact: true }).click()
  await grid.open(createSong())
  await grid.press('Mod+,')
  await page.keyboard.type('Zax [2]')
  await page.getByRole('radio', { name: '3 chips' }).click()
  const third = page.getByRole('group', { name: 'Chip 3' })
  await third.getByRole('radio', { name: '6581' }).click()
  await third.getByRole('combobox', { name: 'Address' }).click()
  await expect(page.getByRole('option', { name: '$D420' })).toBeDisabled()
  await page.getByRole('option', { name: '$DE00' }).click()
  await third.getByRole('slider').press('End')
  await third.getByRole('switch').click()
  await page.getByRole('switch', { name: 'Sample track' }).click()

  await show('Timing')
  await page.getByRole('radio', { name: 'NTSC' }).click()
  await page.getByRole('combobox', { name: 'Speed' }).click()
  await page.getByRole('option', { name: /^2×/ }).click()
  await typeNumber(page, 'Beats a minute', '180')
  await expect(page.getByRole('spinbutton', { name: 'Beats a minute' })).toHaveValue('179.5')
  await typeNumber(page, 'Every second row lasts', '6')

  await show('Tuning')
  await typeNumber(page, 'Pitch of A-4', '432,5')
  const load = () => page.getByRole('button', { name: 'Load a Scala file' }).click()
  await app.chooseFile(scala('cut.scl', 'Cut\n3\n100.0\n'), load)
  await expect(page.getByRole('alert')).toContainText('cut.scl: the file is cut off')
  await page.getByRole('button', { name: 'Dismiss' }).click()
  await app.chooseFile(scala('fifths.scl', 'Fifths\n2\n700.0\n2/1\n'), load)
  await expect(page.getByText('2 degrees, repeating at 1200 cents')).toBeVisible()

  await show('GoatTracker')
  await page.getByRole('switch', { name: 'Pulse sweeps rest once a row' }).click()
  await grid.press('Escape')
  await expect(grid.element).toBeFocused()
  expect(await grid.sent()).toEqual([])
  expect(await grid.savedSong()).toMatchObject({
    title: 'Zax [2]',
    clock: 'ntsc',
    callsPerFrame: 2,
    hasSampleTrack: true,
    chips: { 2: { model: '6581', address: 0xde00, pan: 1, voice3Off: true } },
    subtunes: [{ tempo: [10, 6], tracks: { length: 10 } }],
    tuning: { a4Hz: 432.5, scale: { name: 'Fifths', cents: [700, 1200] } },
    quirks: { skipPulseSteps: true },
  })
})

test('asks before it removes voices that have music', async ({ unstartedApp: app }) => {
  const { page } = app
  const grid = new Grid(app)
  const song = createSong(2)
  await grid.open({ ...song, patterns: song.patterns.with(4, gridSong(['C-4']).patterns[0]) })
  await page.getByRole('button', { name: 'Song settings' }).click()
  await page.getByRole('radio', { name: '1 chip' }).click()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(page.getByRole('radio', { name: '2 chips' })).toBeChecked()
  await page.getByRole('radio', { name: '1 chip' }).click()
  await page.getByRole('button', { name: 'Remove', exact: true }).click()
  await page.getByRole('button', { name: 'Done' }).click()
  expect((await grid.savedSong()).chips).toHaveLength(1)
  await grid.press('Mod+z')
  expect((await grid.savedSong()).chips).toHaveLength(2)
})
