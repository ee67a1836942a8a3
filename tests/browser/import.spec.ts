import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { writeMidi } from 'midi-file'
import { importGoatTracker } from '@core/formats/goattracker'
import { hasShared } from '../support/outside'
import { sharedSongPath } from '../support/sharedSongs'
import { expect, test } from './support/app'
import { notesIn, press, songBytes, songIn, typeNotes } from './support/documents'

/** Quarter notes on one channel; the keys of each step sound together. */
const track = (name: string, channel: number, steps: number[][]) => [
  { deltaTime: 0, type: 'trackName', meta: true, text: name } as const,
  ...steps.flatMap((keys) =>
    (['noteOn', 'noteOff'] as const).flatMap((type) =>
      keys.map((noteNumber, index) => ({
        deltaTime: type === 'noteOff' && index === 0 ? 96 : 0,
        type,
        channel,
        noteNumber,
        velocity: 100,
      })),
    ),
  ),
  { deltaTime: 0, type: 'endOfTrack', meta: true } as const,
]
const tracks = [
  track('<b>Tune</b>', 0, [[72], [74], [76], [77]]),
  track('Chords', 1, [
    [60, 64, 67],
    [60, 65, 69],
  ]),
  track('Kit', 9, [[36], [38], [36], [81]]),
]
const BAND = {
  name: 'band.MID',
  bytes: Uint8Array.from(writeMidi({ header: { format: 1, numTracks: 3, ticksPerBeat: 96 }, tracks })),
}

async function select(page: Page, name: string, option: string | RegExp) {
  await page.getByRole('dialog').getByRole('combobox', { name, exact: true }).click()
  await page.getByRole('option', { name: option }).first().click()
}

async function expectAccessibleDialog(page: Page) {
  expect((await new AxeBuilder({ page }).include('[role=dialog]').analyze()).violations).toEqual([])
}

test('a MIDI file is imported with the choices made, and says what was dropped', async ({ app, page }) => {
  await app.pickSong(BAND)
  const changes = page.getByRole('region', { name: 'What changes' })
  await expect(changes).toContainText('“Kit”: 1 note dropped')
  await expect(page.getByRole('combobox', { name: 'Track of voice 1' })).toHaveText('<b>Tune</b>')
  await expectAccessibleDialog(page)

  await select(page, 'Open triangle', 'Cowbell')
  await expect(changes).toBeHidden()
  await select(page, 'Track of voice 1', 'Nothing')
  await expect(changes).toContainText('“<b>Tune</b>” has no voice: 4 notes dropped')
  await select(page, 'Chords become', 'Top note')
  await select(page, 'Instrument of voice 2', 'Flute')
  await select(page, 'Quantise to', '1/16 triplets')
  await press(page, 'Import')
  await expect(page).toHaveTitle('band.MID – Gatebit')

  const saved = await app.save()
  const song = songIn(saved)
  expect([saved.name, song.rowsPerBeat]).toEqual(['band.gatebit', 6])
  expect(song.instruments.map(({ name }) => name)).toEqual(['Flute', 'Kick', 'Snare', 'Cowbell'])
  expect(notesIn(saved)).toEqual(expect.arrayContaining([55, 57]))
})

test('a preview sounds, and cancelling leaves the open song as it was', async ({ unstartedApp: app, page }) => {
  await page.addInitScript(() => {
    const { start } = AudioBufferSourceNode.prototype
    AudioBufferSourceNode.prototype.start = function (...when) {
      if (Math.max(...this.buffer!.getChannelData(0)) > 0.05) Object.assign(window, { sounding: this.context })
      start.apply(this, when)
    }
  })
  const previewState = () => page.evaluate('window.sounding?.state')
  await app.start()
  await app.open({ name: 'mine.gatebit', bytes: songBytes('Mine') })
  await typeNotes(page, 'z')
  await app.pickSong(BAND)
  await press(page, 'Preview')
  await expect.poll(previewState).toBe('running')
  await page.keyboard.press('Escape')
  await expect.poll(previewState).toBe('closed')
  await expect(page).toHaveTitle('• mine.gatebit – Gatebit')
  expect(notesIn(await app.save())).toEqual([48])
})

test.describe('a GoatTracker song', () => {
  test.skip(!hasShared())

  test('asks for what it does not store, guesses from its title, and is never overwritten', async ({
    unstartedApp: app,
    page,
  }) => {
    const path = join(app.folder, 'dojo.sng')
    const bytes = readFileSync(sharedSongPath('dojo.sng'))
    bytes.write('Dojo 2x 8580'.padEnd(32, '\0'), 4, 'latin1')
    writeFileSync(path, bytes)
    await app.start(path)
    await expect(page.getByRole('combobox', { name: 'Speed' })).toHaveText('2×')
    await expect(page.getByRole('dialog').getByRole('radio', { name: '8580' })).toBeChecked()
    await expectAccessibleDialog(page)
    await page.keyboard.press('Enter')
    await expect(page).toHaveTitle('dojo.sng – Gatebit')

    await typeNotes(page, 'z')
    const saved = await app.save()
    expect(saved.name).toBe('dojo.gatebit')
    expect(songIn(saved)).toMatchObject({ callsPerFrame: 2, chips: [{ model: '8580' }] })
    expect(readFileSync(path).equals(bytes)).toBe(true)
  })

  test('takes the settings that are chosen for it', async ({ app, page }) => {
    await app.pickSong(sharedSongPath('dojo.sng'))
    await select(page, 'Speed', '3×')
    await page.getByRole('dialog').getByRole('radio', { name: 'NTSC' }).click()
    await page.getByRole('spinbutton', { name: 'Hard restart' }).fill('0a11')
    await page.keyboard.press('Enter')
    await expect(page).toHaveTitle('dojo.sng – Gatebit')
    const settings = { callsPerFrame: 3, clock: 'ntsc', hardRestart: 0x0a11 } as const
    expect(songIn(await app.save())).toEqual(importGoatTracker(readFileSync(sharedSongPath('dojo.sng')), settings).song)
  })
})
