// The main job from end to end: compose, hear, save and export, and then the same with a GoatTracker song.
import { readFileSync } from 'node:fs'
import { importGoatTracker } from '@core/formats/goattracker'
import { readPsid } from '@core/formats/psid'
import { readWav } from '@core/formats/wavReader'
import { hasShared } from '../support/outside'
import { sharedSongPath } from '../support/sharedSongs'
import { centsFrom, expect, pitchHz, rmsOf, test } from './support/audio'
import { notesIn, press, songIn, typeNotes } from './support/documents'
import { exportFile, valuesWritten } from './support/exporting'
import { chooseFromMenu, typeNumber } from './support/shell'

const FREQUENCY_HIGH = 1
const CONTROL = 4
/** The high bytes of A-4, C-5 and E-5 on a PAL machine. */
const MELODY = [0x1d, 0x22, 0x2b]

test('a new song is composed, heard, saved, reopened and exported', async ({ app, page, audio }) => {
  test.slow()
  await chooseFromMenu(page, 'File', 'New')
  await press(page, 'New instrument')
  const waveforms = page.getByRole('group', { name: 'Main waveform' })
  await waveforms.getByRole('button', { name: 'Triangle' }).click()
  await expect(waveforms.getByRole('button', { pressed: true })).toHaveAccessibleName('Triangle')
  await typeNumber(page, 'Step', '8')
  await typeNotes(page, 'nqe')
  await page.keyboard.press('Shift+F8')
  await audio.silence()

  await audio.clear()
  await page.getByRole('button', { name: 'Play song' }).click()
  const sound = await audio.listen(1.8)
  expect(centsFrom(440, sound.subarray(14_400, 38_400))).toBeLessThan(3)
  expect(centsFrom(523.25, sound.subarray(62_400))).toBeLessThan(3)
  await page.keyboard.press('F8')

  const saved = await app.save()
  expect(notesIn(saved)).toEqual([57, 60, 64])
  await app.start()
  await app.open(saved)

  const sid = readPsid((await exportFile(app, '.sid')).bytes)
  expect(valuesWritten(sid, FREQUENCY_HIGH, 3, { whileHeld: true })).toEqual(MELODY)
  expect(valuesWritten(sid, CONTROL, 3)).toContain(0x11)

  const { bytes: prg } = await exportFile(app, '.prg')
  const [, start] = /\x9e ?(\d+)/.exec(Buffer.from(prg.subarray(0, 20)).toString('latin1'))!
  expect([...prg.subarray(0, 2)]).toEqual([0x01, 0x08])
  const program = {
    ...sid,
    bytes: prg.subarray(2),
    loadAddress: 0x801,
    initAddress: +start,
    playAddress: 0,
    isRsid: true,
  }
  expect(valuesWritten(program, FREQUENCY_HIGH, 4, { whileHeld: true })).toEqual(MELODY)

  const { sampleRateHz, channels } = readWav((await exportFile(app, '.wav')).bytes)
  expect(channels[0].length / sampleRateHz).toBeCloseTo((65 * 6) / 50.125 + 5, 1)
  expect(pitchHz(channels[0].subarray(0.3 * sampleRateHz, 0.9 * sampleRateHz), sampleRateHz)).toBeCloseTo(440, 0)
})

test('a GoatTracker song is opened, heard, changed and exported', async ({ app, page, audio }) => {
  test.skip(!hasShared())
  test.slow()
  const path = sharedSongPath('dojo.sng')
  await app.open(path)
  await page.getByRole('button', { name: 'Follow the playhead' }).click()
  await page.getByRole('button', { name: 'Play song' }).click()
  expect(rmsOf(await audio.listen(1))).toBeGreaterThan(0.02)
  await page.keyboard.press('F8')
  const before = readPsid((await exportFile(app, '.sid')).bytes)
  expect(before.title).toBe(importGoatTracker(readFileSync(path)).song.title)

  await page.getByRole('radio', { name: 'Edit' }).click()
  await typeNumber(page, 'Octave', '6')
  await typeNotes(page, 'n')
  const { patterns, subtunes } = songIn(await app.save())
  const [{ pattern, transpose }] = subtunes[0].tracks[0].entries
  expect(Number(patterns[pattern].rows[0].note) + transpose).toBe(81)

  const after = readPsid((await exportFile(app, '.sid')).bytes)
  const A6_HIGH_BYTE = 0x75
  expect(valuesWritten(before, FREQUENCY_HIGH, 0.5)).not.toContain(A6_HIGH_BYTE)
  expect(valuesWritten(after, FREQUENCY_HIGH, 0.5)).toContain(A6_HIGH_BYTE)
  const secondVoice = (tune: typeof after) => valuesWritten(tune, 7 + FREQUENCY_HIGH, 20)
  expect(secondVoice(after)).toEqual(secondVoice(before))
})
