import { resolve } from 'node:path'
import { defineConfig } from '@playwright/test'
import { chromiumPath, QUIET_CHROMIUM_FLAGS } from './tests/browser/support/chromium'

if (!chromiumPath) {
  const notice = 'the browser tests need Chromium, Chrome or Edge: install one, or name it in GATEBIT_BROWSER'
  if (process.env.CI) throw new Error(notice)
  console.warn(`Skipped: ${notice}`)
  process.exit(0)
}

export default defineConfig({
  testDir: 'tests/browser',
  globalSetup: './tests/browser/support/build.ts',
  outputDir: resolve(process.env.GATEBIT_OUT || '.', 'test-results'),
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // Headless sound runs unevenly on a small machine. A test that needed its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: { executablePath: chromiumPath, args: QUIET_CHROMIUM_FLAGS },
  },
})
