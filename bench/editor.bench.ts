// The editor in headless Chromium at 1440×900, without a graphics card, driven by real keys.
// An empty page in the same browser shows what frame times the machine allows.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { loadavg, tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Browser, chromium, expect, type Page } from '@playwright/test'
import { writeGatebit } from '@core/formats/gatebit'
import { type Song, subtuneRowCount, voiceCount } from '@core/song'
import { startServer } from '../src/cli/launcher/server'
import buildIfStale, { outFolder } from '../tests/browser/support/build'
import { chromiumPath, QUIET_CHROMIUM_FLAGS } from '../tests/browser/support/chromium'
import { hasShared } from '../tests/support/outside'
import { largestSharedSong, nineVoiceSong } from './editor/songs'

const FRAMES = 600
const NOTE_KEYS = [...'zxcvbnmqwertyu'.repeat(3)]
const KEY_GAP_MS = 80
const STALLS = 10
const STALL_MS = 200

type Figures = Record<string, string>

const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]
const ms = (value: number): string => `${value.toFixed(1)} ms`
const ask = <Answer>(page: Page, call: string): Promise<Answer> => page.evaluate(`probe.${call}`)

async function openPage(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  await page.addInitScript({ path: 'bench/editor/probe.js' })
  await page.goto(url)
  return page
}

async function play(page: Page, key: string): Promise<void> {
  await page.keyboard.press(key)
  while (await ask(page, 'isSeeking()')) await page.waitForTimeout(20)
}

async function typeNotes(page: Page): Promise<void> {
  for (const key of NOTE_KEYS) await page.keyboard.press(key, { delay: KEY_GAP_MS })
}

async function measureJamming(page: Page): Promise<Figures> {
  await page.getByRole('radio', { name: 'Jam' }).click()
  await typeNotes(page)
  const queued = await ask<number[]>(page, 'take("queuedMs")')
  await page.getByRole('radio', { name: 'Edit' }).click()
  return { 'queued ahead of a jammed key, worst (30 ms)': ms(Math.max(...queued)) }
}

/** Gives the UI thread's CPU time since this call. Unlike the clock, it hardly depends on the machine's other work. */
async function startCpuTimer(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const read = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics')
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN)
  }
  const startMs = await read()
  return async () => (await read()) - startMs
}

async function measurePlaying(page: Page, emptyPageMs: number): Promise<Figures> {
  await play(page, 'F5')
  const cpuMs = await startCpuTimer(page)
  const frameMs = percentile(await ask(page, `frameTimesMs(${FRAMES})`), 0.95)
  const busyPerFrame = (await cpuMs()) / FRAMES
  const free = await ask<number>(page, `dropoutsOver(${STALLS}, ${STALL_MS}, false)`)
  const stalled = await ask<number>(page, `dropoutsOver(${STALLS}, ${STALL_MS}, true)`)
  await page.keyboard.press('F8')
  return {
    'frame while playing, 95th percentile (20 ms)': ms(frameMs),
    'the same, against an empty page': `${(frameMs / emptyPageMs).toFixed(2)}×`,
    'CPU time of the UI thread a frame': ms(busyPerFrame),
    [`dropouts in ${STALLS} stalls of ${STALL_MS} ms (0)`]: String(stalled),
    'dropouts in as long without stalls': String(free),
  }
}

/** From the key to the first sound made. The end comes first, while the engine has played none of the way there. */
async function measureSeeking(page: Page): Promise<Figures> {
  await ask(page, 'take("seeksMs")')
  for (const moves of [['Control+End'], ['PageUp'], ['Control+Home', 'End', 'End'], ['Control+End', 'z', 'PageUp']]) {
    for (const key of moves) await page.keyboard.press(key)
    await play(page, 'F6')
    await page.keyboard.press('F8')
  }
  return { 'seek, worst (100 ms for the shared song)': ms(Math.max(...(await ask<number[]>(page, 'take("seeksMs")')))) }
}

async function measureTyping(page: Page): Promise<Figures> {
  await page.keyboard.press('Control+Home')
  await page.waitForTimeout(KEY_GAP_MS)
  await ask(page, 'take("keys")')
  await typeNotes(page)
  const keys = await ask<{ drawnMs: number | null }[]>(page, 'take("keys")')
  const drawn = keys.flatMap(({ drawnMs }) => drawnMs ?? [])
  return {
    'keystrokes drawn for the very next frame (all)': `${drawn.length} of ${keys.length}`,
    'keystroke to drawn, median': ms(percentile(drawn, 0.5)),
    'keystroke to drawn, 95th percentile (16.7 ms)': ms(percentile(drawn, 0.95)),
  }
}

async function measure(browser: Browser, song: Song, emptyPageMs: number): Promise<Figures> {
  const folder = mkdtempSync(join(tmpdir(), 'gatebit-bench-'))
  const file = join(folder, 'bench.gatebit')
  writeFileSync(file, writeGatebit(song))
  const server = await startServer({ appFolder: join(outFolder, 'renderer'), dataFolder: join(folder, 'data'), file })
  try {
    const page = await openPage(browser, server.url)
    await expect(page).toHaveTitle(/^bench/, { timeout: 60_000 })
    await page.getByRole('application', { name: 'Pattern grid' }).focus()
    // The song's length and cost are worked out in the background when it opens.
    await page.waitForTimeout(2000)
    await expect(page.getByText('Measuring…')).toBeHidden({ timeout: 180_000 })
    const figures = {
      size: `${voiceCount(song)} voices, ${subtuneRowCount(song, 0)} rows`,
      ...(await measureJamming(page)),
      ...(await measurePlaying(page, emptyPageMs)),
      ...(await measureSeeking(page)),
      ...(await measureTyping(page)),
    }
    await page.close()
    return figures
  } finally {
    await server.close()
    rmSync(folder, { recursive: true, force: true })
  }
}

export async function run(): Promise<void> {
  if (!hasShared()) return
  if (!chromiumPath) return console.warn('Skipped: this benchmark needs Chromium, Chrome or Edge')
  buildIfStale()
  const { name, song } = largestSharedSong()
  const browser = await chromium.launch({ executablePath: chromiumPath, args: QUIET_CHROMIUM_FLAGS })
  try {
    const empty = await openPage(browser, 'about:blank')
    const emptyPageMs = percentile(await ask(empty, `frameTimesMs(${FRAMES / 2})`), 0.95)
    await empty.close()
    const real = await measure(browser, song, emptyPageMs)
    const long = await measure(browser, nineVoiceSong(song, 10), emptyPageMs)
    console.table(
      Object.fromEntries(Object.keys(real).map((key) => [key, { [name]: real[key], 'ten times as long': long[key] }])),
    )
    console.log(
      `Goals are in brackets. An empty page: ${ms(emptyPageMs)} a frame. Load average: ${loadavg()[0].toFixed(1)}.`,
    )
  } finally {
    await browser.close()
  }
}
