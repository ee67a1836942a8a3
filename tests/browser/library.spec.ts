import { Register } from '@core/common/hardware'
import { createSong } from '@core/song'
import { expect, test } from './support/audio'
import { button, expectAccessible, instrumentRows, openSong, savedSong } from './support/designer'

test('the library is searched and heard before anything is added, at the song’s speed', async ({
  app,
  page,
  audio,
}) => {
  await openSong(app, { ...createSong(), callsPerFrame: 2 })
  await button(page, 'Instrument library…').click()
  const library = page.getByRole('dialog', { name: 'Instrument library' })
  await library.getByRole('button', { name: /^Drums/ }).click()
  await page.keyboard.type('snare')
  await expectAccessible(page, '[role=dialog]')
  await audio.clear()
  await library.getByRole('option', { name: /^Snare/ }).click()
  await expect.poll(async () => (await audio.valuesOf(Register.control)).slice(-3)).toEqual([0x81, 0x41, 0x80])
  await expect(page.getByLabel('Undo')).toBeDisabled()

  await page.keyboard.press('Enter')
  await expect(library).toBeHidden()
  await expect(instrumentRows(page)).toHaveText([/Square/, /Snare/])
  await button(page, 'New instrument').click()
  expect((await savedSong(app)).instruments.map(({ restart }) => restart.frames)).toEqual([2, 4, 4])
})
