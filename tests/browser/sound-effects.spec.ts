import { createInstrument, frequencyTable } from '@core/song'
import { rowsText } from '../support/extrasSong'
import { gridSong } from '../support/gridSong'
import { expect, test } from './support/audio'
import {
  button,
  drag,
  enter,
  expectAccessible,
  instrumentRows,
  number,
  openSong,
  point,
  savedSong,
} from './support/designer'

const NOISE = 0x81
const PULSE = 0x41
const controlOf = (voice: number) => 7 * voice + 4

const SONG = {
  ...gridSong([rowsText(4, { 0: 'C-3 01' })], [[0], [0], [0]]),
  instruments: [
    createInstrument('Bass'),
    {
      ...createInstrument('Boom'),
      wave: { steps: [{ kind: 'wave', waveform: NOISE, pitch: { mode: 'relative', semitones: 0 } }], loopTo: null },
    } as const,
  ],
}

test('an instrument is made a sound effect and fired over the playing song', async ({ app, audio, page }) => {
  await openSong(app, SONG)
  await instrumentRows(page).nth(1).click()
  await page.keyboard.press('ControlOrMeta+5')
  await expectAccessible(page, '#centre-view')
  await button(page, 'Make an effect of instrument 02').click()
  await expect(page.getByText('An effect plays without the filter and modulation')).toBeVisible()
  await page.getByRole('combobox', { name: 'Note' }).click()
  await page.getByRole('option', { name: 'E-4' }).click()
  await enter(number(page, 'Priority'), '7')
  await enter(number(page, 'Held, frames'), '12')
  await enter(number(page, 'Release, frames'), '8')
  await drag(point(page, 'End marker'), 60, 0)
  await expect(number(page, 'Release, frames')).not.toHaveValue('8')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(page.locator('[data-figure=Length] dd').first()).toHaveText('479 ms')
  await expectAccessible(page, '#centre-view')

  /** The effect must sound on that voice alone, and the music must come back there. */
  async function expectFired(voice: number, fire: () => Promise<void>) {
    await audio.clear()
    await fire()
    await expect
      .poll(async () => (await audio.valuesOf(controlOf(voice))).join())
      .toMatch(new RegExp(`${NOISE},.*${PULSE}`))
    const writes = await audio.writes()
    const noises = writes.filter(({ register, value }) => register % 7 === 4 && value === NOISE)
    expect(noises.map(({ register }) => register)).toEqual([controlOf(voice)])
    expect(await audio.valuesOf(7 * voice + 1)).toContain(frequencyTable(SONG.tuning, 'pal')[52] >> 8)
  }
  await page.keyboard.press('F5')
  await audio.listen(0.3)
  await expectFired(0, () => button(page, 'Fire').click())
  await page.getByRole('combobox', { name: 'Note' }).focus()
  await page.keyboard.press('3')
  await expectFired(2, () => page.keyboard.press('a'))
  await page.keyboard.press('2')
  await page.keyboard.press('ControlOrMeta+1')
  await expectFired(1, () => page.keyboard.press('ControlOrMeta+Shift+f'))
  await page.keyboard.press('F8')

  const { soundEffects, patterns } = await savedSong(app)
  expect(soundEffects).toEqual([
    { name: 'Boom', instrument: 1, note: 52, priority: 7, heldFrames: 12, releaseFrames: 8 },
  ])
  expect(patterns).toEqual(SONG.patterns)
})
