import type { Page } from '@playwright/test'
import { createSong, formatRow } from '@core/song'
import { chirpSample, rowsText, toneWav, withSamples } from '../support/extrasSong'
import { gridSong, trackText } from '../support/gridSong'
import { centsFrom, expect, test } from './support/audio'
import { button, drag, enter, expectAccessible, number, openSong, point, savedSong } from './support/designer'

const showSamples = (page: Page) => page.keyboard.press('ControlOrMeta+4')
const figure = (page: Page, name: string) => page.locator(`[data-figure="${name}"] dd`).first()
const rowsOf = (page: Page) => page.getByRole('listbox', { name: 'Samples' }).getByRole('option')

test('a WAV is imported, trimmed, previewed and played from a pattern', async ({ app, audio, page }) => {
  await openSong(app, createSong())
  await showSamples(page)
  await expect(page.getByText('master volume effects cannot work there')).toBeVisible()
  await expectAccessible(page, '#centre-view')
  await app.chooseFile({ name: 'Beep.wav', bytes: toneWav({ hz: 400 }) }, () => button(page, 'Add a WAV file…').click())
  await expect(rowsOf(page)).toHaveText([/01\s*Beep\s*unused/])
  await expect(figure(page, 'Length')).toHaveText('600 ms')
  await expect(page.getByRole('note', { name: '8580 warning' })).toBeVisible()
  await expectAccessible(page, '#centre-view')
  await button(page, 'Use a 6581').click()
  await expect(page.getByRole('note')).toBeHidden()

  const { width } = (await point(page, 'The source’s waveform').boundingBox())!
  await drag(point(page, 'End marker'), -width / 4, 0)
  expect(Number(await number(page, 'End').inputValue())).toBeCloseTo(500, -1)
  await page.keyboard.press('ControlOrMeta+z')
  await expect(figure(page, 'Length')).toHaveText('600 ms')
  await enter(number(page, 'Start'), '200')
  await enter(number(page, 'End'), '600')
  await enter(number(page, 'Rate'), '8000')
  await expect(figure(page, 'Memory')).toHaveText('1,608 bytes')
  await expect(figure(page, 'CPU while it plays')).toHaveText('53%')

  await audio.clear()
  await button(page, 'Preview').click()
  expect(centsFrom(400, await audio.listen(0.3))).toBeLessThan(10)
  await audio.silence()
  await audio.clear()
  await page.keyboard.press('[')
  await page.keyboard.press('KeyZ')
  expect(centsFrom(200, await audio.listen(0.3))).toBeLessThan(10)

  await button(page, 'Go to the sample track').click()
  await expect(page.getByRole('application', { name: 'Pattern grid' })).toBeFocused()
  await page.keyboard.press('KeyB')
  await audio.silence()
  await audio.clear()
  await page.keyboard.press('F5')
  expect(centsFrom(400 * 2 ** (-5 / 12), await audio.listen(0.45))).toBeLessThan(10)
  await audio.listen(0.8)
  await page.keyboard.press('F8')

  const song = await savedSong(app)
  expect(formatRow(song.patterns[song.subtunes[0].tracks[3].entries[0].pattern].rows[0])).toBe('G-3 01')
  expect((await audio.valuesOf(0x18)).join()).toContain(song.samples[0].levels.join())
})

test('stored samples are trimmed, renamed, moved and deleted, and rows follow', async ({ app, page }) => {
  const samples = ['Kick', 'Snare'].map((name) => ({ ...chirpSample(4000, 4000), name }))
  await openSong(app, withSamples(gridSong([rowsText(4)]), samples, 'C-4 01,C-4 02,D-4,...'))
  await app.drop({ name: 'notes.wav', bytes: new TextEncoder().encode('not a recording') })
  await expect(page.getByText('notes.wav: This is not a WAV file.')).toBeVisible()
  await app.drop({ name: 'Hat.wav', bytes: toneWav() })
  await expect(rowsOf(page)).toHaveText([/Kick\s*1/, /Snare\s*2/, /Hat\s*unused/])

  await drag(rowsOf(page).nth(1), 0, -28)
  await enter(page.getByRole('textbox', { name: 'Sample name' }), 'Clap')
  await enter(number(page, 'End'), '250')
  await rowsOf(page).nth(1).click()
  await page.keyboard.press('Delete')
  await button(page.getByRole('dialog', { name: 'Delete sample 02?' }), 'Delete').click()
  await expect(rowsOf(page)).toHaveText([/01\s*Clap/, /02\s*Hat/])

  const song = await savedSong(app)
  expect(trackText(song, 3)).toBe('...,C-4 01,D-4,...')
  expect(song.samples[0].levels).toEqual(samples[1].levels.slice(0, 1000))
})
