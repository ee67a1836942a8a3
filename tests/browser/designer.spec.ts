import type { Locator, Page } from '@playwright/test'
import { Register } from '@core/common/hardware'
import { createSong, frequencyTable } from '@core/song'
import { decodeFilter, decodeVoice } from '../../src/renderer/audio/registers'
import { type AudioProbe, expect, test } from './support/audio'
import { button, card, drag, enter, expectAccessible, number, openSong, point, savedSong } from './support/designer'

const FREQUENCIES = frequencyTable(createSong().tuning, 'pal')
const registers = async (audio: AudioProbe) => Uint8Array.from(await audio.registers())
const voice = async (audio: AudioProbe) => decodeVoice(await registers(audio), 0)
const litStep = (within: Locator) => within.locator('[aria-current=step]')
const latch = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).click()

// Each test is a whole sitting at the designer, with sound.
test.slow()

test.beforeEach(async ({ app, page }) => {
  await openSong(app, createSong())
  await button(page, 'Open in the designer').click()
})

test('a filter bass is dragged into shape on a held note, and compared with the saved one', async ({ page, audio }) => {
  await latch(page, 'Hold')
  const envelope = card(page, 'Envelope')
  await drag(point(envelope, 'Decay point'), -25, -200)
  await expect(number(envelope, 'Sustain')).toHaveValue('15')
  const decay = Number(await number(envelope, 'Decay').inputValue())
  expect(decay).toBeLessThan(8)
  await button(page, 'Undo').click()
  await expect(number(envelope, 'ADSR')).toHaveValue('09A8')
  await button(page, 'Redo').click()
  await enter(number(envelope, 'Release'), '3')
  await expect(envelope).toContainText('73 ms')
  await expect.poll(async () => (await voice(audio)).envelope).toEqual({ attack: 0, decay, sustain: 15, release: 3 })

  await button(card(page, 'Wave table'), 'Sawtooth').click()
  const filter = card(page, 'Filter')
  await button(filter, 'Dark').click()
  await drag(point(filter, 'Cutoff and resonance point'), 40, -100)
  const cutoff = parseInt(await number(filter, 'Cutoff').inputValue(), 16)
  expect(cutoff).toBeGreaterThan(0x200)
  await expect
    .poll(async () => decodeFilter(await registers(audio)))
    .toMatchObject({ cutoff, resonance: 15, routing: 1, mode: 1 })
  await button(filter, 'Add a sweep step').click()
  await enter(number(filter, 'Change on each frame'), '-16')
  await enter(number(filter, 'Frames'), '10')
  await expect.poll(async () => decodeFilter(await registers(audio)).cutoff).toBe(cutoff - 160)

  expect((await voice(audio)).waveforms).toEqual(['sawtooth'])
  await latch(page, 'B: saved')
  await expect.poll(() => voice(audio)).toMatchObject({ waveforms: ['pulse'], envelope: { sustain: 10 } })
  await latch(page, 'A: now')
  await expect.poll(() => voice(audio)).toMatchObject({ waveforms: ['sawtooth'], gate: true })
})

test('the saved version lights its steps, and the keys play again after a value is typed', async ({
  app,
  page,
  audio,
}) => {
  const wave = card(page, 'Wave table')
  await button(wave, 'Minor').click()
  await app.save()
  await enter(number(card(page, 'Envelope'), 'Sustain'), '12')
  await page.keyboard.down('n')
  await expect.poll(() => voice(audio)).toMatchObject({ gate: true, envelope: { sustain: 12 } })
  await page.keyboard.up('n')
  await latch(page, 'B: saved')
  await audio.silence()
  await expect(litStep(wave)).toHaveCount(0)
  await latch(page, 'Hold')
  await expect(litStep(wave)).toHaveCount(1)
})

test('axe finds nothing serious with every part in use', async ({ page }) => {
  await button(card(page, 'Filter'), 'Wah').click()
  await page.getByRole('switch', { name: 'Modulation on' }).click()
  await expect(card(page, 'Note start')).toContainText('On time')
  await expectAccessible(page, '.designer', 'aside.right')
})

test('a snare is painted and typed into the wave lane, and a chord lights its steps', async ({ page, audio }) => {
  const wave = card(page, 'Wave table')
  const step = (count: number) => wave.getByRole('group', { name: `Step ${count}`, exact: true })
  await drag(button(step(1), 'Noise'), 3 * 42, 0)
  await enter(wave.getByLabel('Code of step 2'), '41')
  await drag(button(step(3), 'Gate'), 42, 0)
  await wave.getByLabel('Pitch of step 1').click()
  for (const note of ['d7', 'a3', 'a6', 'e7']) {
    await page.keyboard.type(note)
    await page.keyboard.press('Enter')
  }
  await audio.clear()
  await page.getByRole('slider', { name: 'Keyboard' }).press('Enter')
  await expect.poll(async () => (await audio.valuesOf(Register.control)).slice(-3)).toEqual([0x81, 0x41, 0x80])
  await audio.silence()
  expect(await audio.valuesOf(Register.frequencyHigh)).toEqual([86, 45, 81, 88].map((note) => FREQUENCIES[note] >> 8))

  await enter(wave.getByLabel('Code of step 1'), 'zz')
  await expect(page.getByText(/is not a wave step/)).toBeVisible()
  await expect(wave.getByLabel('Code of step 1')).toHaveValue('81')

  await button(wave, 'Minor').click()
  await drag(step(3).getByTitle('Drag to change the pitch'), 0, -12)
  const top = Number(await wave.getByLabel('Pitch of step 3').inputValue())
  expect(top).toBeGreaterThan(8)
  await drag(point(wave, 'Loop handle'), 42, 0)
  await audio.silence()
  await audio.clear()
  await latch(page, 'Hold')
  await expect(litStep(wave)).toHaveAttribute('aria-label', /Step [23]/)
  await audio.listen(0.3)
  expect((await audio.valuesOf(Register.frequencyHigh)).slice(0, 5)).toEqual(
    [0, 3, top, 3, top].map((up) => FREQUENCIES[48 + up] >> 8),
  )
})

test('the longest wave table is reached from the keyboard, and typed into while it plays', async ({ app, page }) => {
  const wave = card(page, 'Wave table')
  await button(wave, 'Edit as text').click()
  await wave.getByLabel('Wave table as text').fill(`loop\n${'21 +0\n'.repeat(256)}`)
  await expect(button(wave, 'Add a step')).toBeDisabled()
  await wave.getByLabel('Pitch of step 1', { exact: true }).press('End')
  const last = wave.getByLabel('Pitch of step 256')
  await expect(last).toBeFocused()
  await expect(last).toBeInViewport()
  await page.keyboard.press('Delete')
  await expect(wave.getByLabel('Pitch of step 255')).toBeFocused()
  await wave.getByLabel('Wave table as text').fill('loop\nwait 15 +0\nwait 15 +3')
  await latch(page, 'Hold')
  const pitch = wave.getByLabel('Pitch of step 2')
  await pitch.fill('12')
  for (const step of ['Step 2', 'Step 1']) await wave.locator(`[aria-current][aria-label="${step}"]`).waitFor()
  await expect(pitch).toHaveValue('12')
  await pitch.press('Enter')
  expect((await savedSong(app)).instruments[0].wave.steps).toMatchObject([{}, { pitch: { semitones: 12 } }])
})

test('a lead gets a pulse sweep, vibrato, a restart and a paddle', async ({ app, page, audio }) => {
  const pulse = card(page, 'Pulse width')
  await button(pulse, 'Shimmer').click()
  await drag(point(pulse, 'Pulse point 2'), 60, -12)
  await drag(point(card(page, 'Vibrato'), 'Vibrato rate and depth point'), 30, -16)
  await expect(card(page, 'Vibrato')).toContainText(/±\d+ cents/)
  await audio.clear()
  await latch(page, 'Hold')
  await audio.listen(1.5)
  expect(new Set(await audio.valuesOf(Register.frequencyLow)).size).toBeGreaterThan(3)
  const widths = await audio.valuesOf(Register.pulseHigh)
  expect([Math.min(...widths), Math.max(...widths) > 9]).toEqual([5, true])

  await page.getByRole('switch', { name: 'Vibrato on' }).click()
  const modulation = card(page, 'Modulation')
  await modulation.getByRole('button', { name: /^Pulse knob/ }).click()
  await drag(point(modulation, 'Modulation depth point'), 0, -80)
  await button(pulse, 'Thin').click()
  await modulation.getByRole('slider', { name: 'Paddle X' }).press('PageUp')
  await modulation.getByRole('switch', { name: 'Voice 3 off' }).click()
  await expect.poll(async () => (await voice(audio)).pulseWidth).toBe(0x200 + 255)
  await expect.poll(async () => decodeFilter(await registers(audio)).voice3Off).toBe(true)
  await latch(page, 'Touch')

  const start = card(page, 'Note start')
  await expect(start).toContainText('On time in all 16')
  await drag(point(start, 'Restart point'), 60, 0)
  await expect(start).toContainText(/starts came up to \d+ ms late/)
  expect((await savedSong(app)).instruments[0].restart.frames).toBe(1)
})

test('a song table is made, typed as text, heard, named and deleted', async ({ app, page, audio }) => {
  await latch(page, 'Song tables')
  await button(page, 'New pulse table').click()
  await page.getByLabel('Table name').fill('Narrowing')
  await button(page, 'Edit as text').click()
  const text = page.getByLabel('Pulse table as text')
  await text.fill('width 700\nsweep -999 x4')
  await expect(page.getByText(/^Line 2: speed/)).toBeVisible()
  await text.fill('width 700\nsweep -64 x4')
  await latch(page, 'Hold')
  await expect.poll(async () => (await voice(audio)).pulseWidth).toBe(0x600)
  await button(page, 'Edit as text').click()
  await page.getByRole('switch', { name: 'Loop' }).click()
  await expect(litStep(card(page, 'Pulse width'))).toHaveAccessibleName('Step 2')
  await latch(page, 'Touch')
  await expectAccessible(page, '.designer .lists')
  expect((await savedSong(app)).tables.pulse).toMatchObject([
    { name: 'Narrowing', steps: [{ width: 0x700 }, { speed: -64 }] },
  ])
  await button(page, 'Delete the table').click()
  await expect(page.getByText('This song has no tables of its own')).toBeVisible()
})
