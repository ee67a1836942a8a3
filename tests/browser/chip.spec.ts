import AxeBuilder from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { writePsid } from '../../src/core/formats/psid'
import { tuneOf } from '../support/testTune'
import { centsFrom, expect, test } from './support/audio'

const fileOf = (name: string, ...args: Parameters<typeof tuneOf>) => ({ name, bytes: writePsid(tuneOf(...args)).bytes })

/** A filtered pulse of 440 Hz on the second chip, an octave higher in the second subtune. */
const TUNE = fileOf(
  'tone.sid',
  `init tax : lda low,x : sta $d427 : lda high,x : sta $d428 : lda #4 : sta $d42a
     lda #$f0 : sta $d42d : sta $d436 : lda #$41 : sta $d42b : lda #$a2 : sta $d437 : lda #$1f : sta $d438
   play rts
   low !byte $45, $89
   high !byte $1d, $3a`,
  { title: '<b>Tone</b>', author: 'Gatebit', subtuneCount: 2, chipAddresses: [0xd400, 0xd420] },
)

const register = (page: Page, address: string) => page.getByRole('row', { name: new RegExp(`^${address} `) })

test('plays a dropped tune and shows its registers', async ({ app, page, audio }) => {
  test.slow()
  await app.drop(TUNE)
  await expect(page.getByRole('region', { name: 'Tune' })).toContainText('<b>Tone</b>')
  expect(centsFrom(440, await audio.listen(0.5))).toBeLessThan(3)

  await page.getByRole('radio', { name: 'Chip 2' }).click()
  await expect(page.getByRole('table', { name: /^Registers/ }).getByRole('row')).toHaveCount(29)
  await expect(register(page, 'D427')).toContainText(/45\s*pitch 440\.0 Hz/)
  await expect(register(page, 'D428')).toContainText('A-4')
  await expect(register(page, 'D42A')).toContainText('25.0 %')
  await expect(register(page, 'D42B')).toContainText('pulse gate')
  await expect(register(page, 'D437')).toContainText('res 10 voices 5')
  await expect(register(page, 'D438')).toContainText('low-pass')
  await expect(page.getByText('sustain 255')).toBeVisible()

  await page.getByRole('combobox', { name: 'Subtune of the tune' }).click()
  await page.getByRole('option', { name: 'Subtune 2 of 2' }).click()
  await expect(register(page, 'D428')).toContainText('A-5')

  await page.getByRole('button', { name: 'Stop the tune' }).click()
  await audio.silence()
  const { violations } = await new AxeBuilder({ page }).include('.chip-view').analyze()
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])
  await page.getByRole('button', { name: 'Close the tune' }).click()
  await expect(page.getByRole('region', { name: 'Tune' })).toBeHidden()

  const openTune = () => page.getByRole('button', { name: 'Open .sid…' }).click()
  await app.chooseFile(fileOf('stuck.sid', 'init rts\nplay jmp play'), openTune)
  await expect(page.getByRole('region', { name: 'Tune' })).toContainText('The tune hangs at $1001')
  await expect(page.getByRole('button', { name: 'Play the tune' })).toBeVisible()

  await app.drop({ name: 'cut.sid', bytes: TUNE.bytes.subarray(0, 40) })
  await expect(page.getByText('cut.sid: The .sid file is cut off in its header.')).toBeVisible()
})
