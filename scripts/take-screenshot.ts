// Retakes the README's picture: a demo song playing in the dark theme. Run it on a quiet machine, or it shows underruns.
// Usage: node scripts/run.mjs scripts/take-screenshot.ts
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium, expect, type Page } from '@playwright/test'
import { startServer } from '../src/cli/launcher/server'
import buildIfStale, { outFolder } from '../tests/browser/support/build'
import { chromiumPath, QUIET_CHROMIUM_FLAGS } from '../tests/browser/support/chromium'

const PICTURE_PATH = 'docs/screenshot.png'
const SLOW = { timeout: 120_000 }
/** Into the verse of Night Ferry, where every voice is busy. */
const BARS_TO_SKIP = 16
const INSTRUMENT = 'Bass'

async function pose(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Close the welcome' }).click()
  await expect(page.getByRole('button', { name: /^Cost: [\d,]+ bytes/ })).toBeVisible(SLOW)
  await page.getByRole('option').getByText(INSTRUMENT, { exact: true }).click()
  await page.mouse.move(720, 0)
  await page.getByRole('application', { name: 'Pattern grid' }).focus()
  for (let bar = 0; bar < BARS_TO_SKIP; bar++) await page.keyboard.press('PageDown')
  await page.keyboard.press('F6')
  await expect(page.getByRole('timer')).toHaveText(/^0:3[3-9]/, SLOW)
}

buildIfStale()
const dataFolder = mkdtempSync(join(tmpdir(), 'gatebit-screenshot-'))
const server = await startServer({ appFolder: join(outFolder, 'renderer'), dataFolder })
const browser = await chromium.launch({ executablePath: chromiumPath, args: QUIET_CHROMIUM_FLAGS })
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  await page.goto(server.url)
  await pose(page)
  await page.screenshot({ path: PICTURE_PATH })
} finally {
  await browser.close()
  await server.close()
  rmSync(dataFolder, { recursive: true, force: true })
}
