import { writeGatebit } from '@core/formats/gatebit'
import { readPsid } from '@core/formats/psid'
import { readWav } from '@core/formats/wavReader'
import { createSong } from '@core/song'
import { gridSong } from '../support/gridSong'
import { centsFrom, expect, rmsOf, test } from './support/audio'
import {
  chooseFormat,
  costStatus,
  exportDialog,
  exportFile,
  exportFiles,
  seriousViolations,
  startWith,
} from './support/exporting'
import { typeNumber } from './support/shell'

const RESTS = ',...'.repeat(7)
const ONE_NOTE = gridSong([`A-4 01${RESTS}`])
const text = (file: { bytes: Uint8Array }) => Buffer.from(file.bytes).toString()

test('builds as asked, refuses in place and remembers', async ({ unstartedApp: app, page }) => {
  await startWith(app, { ...ONE_NOTE, title: 'Ωmega', subtunes: [ONE_NOTE.subtunes[0], ONE_NOTE.subtunes[0]] })
  const dialog = exportDialog(page)
  await chooseFormat(page, '.sid')
  await expect(dialog.getByRole('note')).toContainText('title')
  expect(await seriousViolations(page, '[role=dialog]')).toEqual([])

  await typeNumber(page, 'Load address', 'CFF0')
  await expect(dialog.getByRole('alert')).toContainText('reaches into the I/O area')
  await expect(dialog.getByRole('button', { name: 'Export .sid' })).toBeDisabled()
  await dialog.getByRole('button', { name: 'Close' }).click()
  await expect(costStatus(page)).toHaveText('Cannot be exported')

  await costStatus(page).click()
  await typeNumber(page, 'Load address', 'A000')
  await typeNumber(page, 'Zero page', '40')
  await dialog.getByRole('radio', { name: 'Speed' }).click()
  await dialog.getByRole('combobox', { name: 'First subtune' }).click()
  await page.getByRole('option', { name: '2' }).click()
  await expect(dialog.getByRole('img', { name: /Music \$A000–.*under the BASIC ROM, zero page \$40/ })).toBeVisible()
  const sid = readPsid((await exportFile(app, '.sid')).bytes)
  expect(sid).toMatchObject({ loadAddress: 0xa000, subtuneCount: 2, firstSubtuneIndex: 1 })
  await expect(costStatus(page)).toContainText(`${sid.bytes.length.toLocaleString('en-GB')} bytes`)

  const [binary, symbols] = await exportFiles(app, '.bin', 2)
  expect([binary.name, symbols.name]).toEqual(['tune.bin', 'tune.sym'])
  expect(text(symbols)).toContain('music_play = $A003')
  expect(text(symbols)).toContain(`music_end = $${(0xa000 + binary.bytes.length).toString(16).toUpperCase()}`)
  await chooseFormat(page, '.asm')
  await dialog.getByRole('switch', { name: 'With a symbol file' }).click()
  expect(text(await exportFile(app, '.asm'))).toMatch(/LOAD_ADDRESS = \$A000\s+ZERO_PAGE = \$40/)

  await page.reload()
  await app.ready()
  await page.keyboard.press('ControlOrMeta+e')
  await expect(dialog.getByRole('radio', { name: '.asm' })).toBeChecked()
  await expect(dialog.getByRole('radio', { name: 'Speed' })).toBeChecked()
  await expect(dialog.getByRole('spinbutton', { name: 'Load address' })).toHaveValue('A000')
})

test('goes from the peak to its row, and plays the export through an edit', async ({
  unstartedApp: app,
  page,
  audio,
}) => {
  await startWith(app, gridSong([`A-4 01${RESTS}`, `...${RESTS},...,...,C-2 01${RESTS}`], [[0], [1], [1]]))
  await chooseFormat(page, '.sid')
  const graph = page.getByRole('slider', { name: /^Cycles over the song/ })
  await expect(graph).toHaveAttribute('aria-valuetext', /^Peak: /)
  const { width, height } = (await graph.boundingBox())!
  // The lead-in and ten rows of six frames come before the two low notes.
  const lastFrame = Number(await graph.getAttribute('aria-valuemax'))
  await graph.click({ position: { x: 28 + ((width - 36) * 66.5) / (lastFrame + 1), y: height / 2 } })
  await expect(page.getByRole('group', { name: 'Cell under the cursor' })).toContainText('Voice 2, row 10')
  await expect(page.getByRole('application', { name: 'Pattern grid' })).toBeFocused()

  await page.getByRole('button', { name: 'Follow the playhead' }).click()
  await page.getByRole('button', { name: 'Play the export' }).click()
  await page.keyboard.press('F5')
  expect(centsFrom(440, await audio.listen(0.5))).toBeLessThan(3)
  expect((await audio.position())!.source).toBe('export')

  const before = await costStatus(page).innerText()
  await page.getByRole('radio', { name: 'Edit' }).click()
  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('KeyQ')
  await expect.poll(() => audio.valuesOf(1)).toContain(0x22)
  expect((await audio.position())!.source).toBe('export')
  await expect(costStatus(page)).not.toHaveText(before)

  await page.getByRole('button', { name: 'Play the export' }).click()
  await expect.poll(async () => (await audio.position())!.source).not.toBe('export')
})

test('renders sound: panned, voice by voice, and cancelled', async ({ unstartedApp: app, page }) => {
  const chips = createSong().chips.map((chip) => ({ ...chip, pan: -1 }))
  await startWith(app, { ...ONE_NOTE, chips })
  const dialog = exportDialog(page)
  await chooseFormat(page, '.wav')
  await dialog.getByRole('radio', { name: '48 kHz' }).click()
  await dialog.getByRole('radio', { name: '24 bits' }).click()
  await dialog.getByRole('switch', { name: 'Also one file for each voice' }).click()
  await typeNumber(page, 'Loops', '2')
  await typeNumber(page, 'Fade', '0.5')
  expect(await seriousViolations(page, '[role=dialog]')).toEqual([])

  const files = await exportFiles(app, '.wav', 4)
  expect(files.map(({ name }) => name)).toEqual(['tune.wav', ...[1, 2, 3].map((voice) => `tune-voice-${voice}.wav`)])
  expect(files[0].bytes[34]).toBe(24)
  const [mix, first, second] = files.map(({ bytes }) => readWav(bytes))
  const [left, right] = mix.channels
  expect(left.length / 48_000).toBeCloseTo((6 + 2 * 48) / 50.125 + 0.5, 1)
  const held = (samples: Float32Array) => samples.subarray(19_200, 43_200)
  expect(centsFrom(440, held(left))).toBeLessThan(3)
  expect(rmsOf(right)).toBeLessThan(0.001)
  expect(rmsOf(left.subarray(-480))).toBeLessThan(0.002)
  expect(rmsOf(held(second.channels[0]))).toBeLessThan(rmsOf(held(first.channels[0])) / 20)

  const downloads: string[] = []
  page.on('download', (download) => downloads.push(download.suggestedFilename()))
  await app.open({ name: 'long.gatebit', bytes: Buffer.from(writeGatebit(gridSong([`A-4 01${RESTS.repeat(30)}`]))) })
  await chooseFormat(page, '.wav')
  await typeNumber(page, 'Loops', '99')
  await dialog.getByRole('button', { name: 'Export .wav' }).click()
  await expect(dialog.getByRole('progressbar', { name: 'Rendering' })).toBeVisible()
  await dialog.getByRole('button', { name: 'Cancel' }).click()
  await expect(dialog.getByRole('button', { name: 'Export .wav' })).toBeEnabled()
  await expect(dialog.getByRole('alert')).toBeHidden()
  expect(downloads).toEqual([])
})

test('the song check leads to a row, and clears when it is mended', async ({ unstartedApp: app, page }) => {
  await startWith(app, gridSong([`C-4 01${RESTS},... .. B01${RESTS}`]))
  await page.getByRole('button', { name: 'Song check' }).click()
  const check = page.getByRole('region', { name: 'Song check' })
  await expect(check.getByRole('tab')).toHaveText([/Filtered with no filter mode/])
  await expect(check.getByRole('tabpanel')).toContainText('effect B')
  expect(await seriousViolations(page, '[aria-label="Song check"]')).toEqual([])

  await check.getByRole('button', { name: 'Voice 1, row 8' }).click()
  await expect(page.getByRole('group', { name: 'Cell under the cursor' })).toContainText('Voice 1, row 8')
  await page.getByRole('radio', { name: 'Edit' }).click()
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Delete']) await page.keyboard.press(key)
  await expect(check).toContainText('Nothing to mend')
})
