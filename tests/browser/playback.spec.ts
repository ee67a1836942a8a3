import type { Page } from '@playwright/test'
import { writeGatebit } from '../../src/core/formats/gatebit'
import { createInstrument, type Song } from '../../src/core/song'
import { gridSong } from '../support/gridSong'
import type { App } from './support/app'
import { centsFrom, expect, peakOf, rmsOf, test } from './support/audio'

const RESTS = ',...'.repeat(7)
/** A-4 and then A-3 on voice 1, each for about a second. */
const SONG = gridSong([`A-4 01${RESTS},A-3 01${RESTS}`])

const open = (app: App, song: Song) => app.open({ name: 'test.gatebit', bytes: Buffer.from(writeGatebit(song)) })
const playSong = (page: Page) => page.getByRole('button', { name: 'Play song' }).click()
const grid = (page: Page) => page.locator('[data-key-scope=grid]')

test('plays, hears an edit, mutes and stops', async ({ app, page, audio }) => {
  await open(app, gridSong([`A-4 01${RESTS}`]))
  await expect(page.getByRole('button', { name: 'Audio: 27 ms queued, no underruns' })).toBeVisible()
  await page.getByRole('button', { name: 'Follow the playhead' }).click()
  await playSong(page)
  expect(centsFrom(440, await audio.listen(0.6))).toBeLessThan(3)
  await expect(page.getByRole('timer', { name: 'Time', exact: true })).not.toContainText('0:00.0')

  await grid(page).press('ControlOrMeta+Shift+ArrowUp')
  await expect.poll(async () => (await audio.registers())[1]).toBe(0x3a)
  expect((await audio.position())!.seconds).toBeGreaterThan(0.9)

  await page.keyboard.press('F3')
  await audio.clear()
  expect(peakOf((await audio.listen(0.6)).subarray(-4800))).toBeLessThan(0.02)
  await page.keyboard.press('Shift+F3')
  await audio.clear()
  expect(rmsOf(await audio.listen(0.4))).toBeGreaterThan(0.05)

  await page.keyboard.press('F8')
  await audio.silence()
  await expect(page.getByRole('timer', { name: 'Time', exact: true })).toContainText('0:00.0')
})

test('steps, plays from the cursor, loops and jams', async ({ app, page, audio }) => {
  await open(app, SONG)
  await grid(page).press('Shift+F6')
  expect(centsFrom(440, await audio.listen(0.4))).toBeLessThan(3)
  await page.keyboard.press('Shift+F8')
  await audio.silence()

  for (let row = 1; row < 10; row++) await page.keyboard.press('ArrowDown')
  await audio.clear()
  await page.keyboard.press('Shift+ArrowDown')
  await page.keyboard.press('F7')
  expect(centsFrom(220, await audio.listen(1.2))).toBeLessThan(3)
  expect([10, 11]).toContain((await audio.position())!.tracks[0].row)
  await page.keyboard.press('Space')
  await audio.silence()

  await page.getByRole('radio', { name: 'Jam' }).click()
  await audio.clear()
  await page.keyboard.down('KeyN')
  expect(centsFrom(440, await audio.listen(0.4))).toBeLessThan(3)
  await page.keyboard.up('KeyN')
  await audio.silence()
})

test('the sound goes on while the editor is stalled', async ({ app, page, audio }) => {
  await open(app, SONG)
  await playSong(page)
  await audio.listen(0.2)
  // Asked of the worker during a stall much longer than the longest queue.
  const worker = await audio.worker()
  const madeAt = worker.evaluate(async () => {
    const { blocks } = (globalThis as unknown as { recording: { blocks: unknown[] } }).recording
    const counts = []
    for (let step = 0; step < 40; step++) {
      counts.push([Date.now(), blocks.length])
      await new Promise((resolve) => setTimeout(resolve, 100))
    }
    return counts
  })
  const [fromMs, toMs] = await page.evaluate(() => {
    const start = Date.now()
    while (Date.now() < start + 3000);
    return [start, Date.now()]
  })
  const during = (await madeAt).filter(([atMs]) => atMs > fromMs && atMs < toMs)
  expect(during.at(-1)![1] - during[0][1]).toBeGreaterThan(100)
})

test('a crashed engine restarts, and the song stays', async ({ app, page, audio }) => {
  await open(app, SONG)
  await playSong(page)
  await audio.listen(0.2)
  const crashed = await audio.worker()
  await crashed.evaluate(() => void setTimeout(() => reportError(new Error('out of memory'))))
  await expect(page.getByText(/The sound engine crashed and has been restarted/)).toBeVisible()
  await expect.poll(() => page.workers().includes(crashed)).toBe(false)
  await playSong(page)
  expect(centsFrom(440, await audio.listen(0.6))).toBeLessThan(3)
})

test('a hung engine restarts too', async ({ app, page, audio }) => {
  await open(app, SONG)
  await playSong(page)
  await audio.listen(0.2)
  await (await audio.worker()).evaluate('void setTimeout(() => { for (;;); })')
  await expect(page.getByText(/has been restarted.*stopped answering/)).toBeVisible({ timeout: 40_000 })
  await playSong(page)
  expect(centsFrom(440, await audio.listen(0.6))).toBeLessThan(3)
})

test('the settings reach the engine and are remembered', async ({ app, page }) => {
  await page.getByRole('button', { name: /^Audio:/ }).click()
  await page.getByRole('slider', { name: 'Latency' }).press('End')
  await expect(page.getByText('Now 197 ms')).toBeVisible()
  await page.getByRole('button', { name: 'Done' }).click()
  await expect(async () => {
    await page.reload()
    await app.ready()
    await expect(page.getByLabel(/^Audio: 197 ms/)).toBeAttached({ timeout: 5000 })
  }).toPass()
})

test('a song that uses a paddle gets knobs that bend it', async ({ app, page, audio }) => {
  const modulation = { source: 'paddleX', target: 'pitch', depth: 128 } as const
  await open(app, { ...gridSong([`A-4 01${RESTS.repeat(9)}`]), instruments: [{ ...createInstrument(), modulation }] })
  const knob = page.getByRole('slider', { name: 'Paddle X' })
  const { x, y } = (await knob.boundingBox())!
  await page.mouse.move(x + 8, y + 8)
  await page.mouse.down()
  await page.mouse.move(x + 8, y - 200, { steps: 4 })
  await page.mouse.up()
  await expect(knob).toHaveAttribute('aria-valuenow', '255')
  await playSong(page)
  expect(centsFrom(440 + (255 * 8 * 985_248) / 2 ** 24, await audio.listen(0.5))).toBeLessThan(3)
})
