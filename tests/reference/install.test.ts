// Installs what is committed into other folders, as users would, and runs the result.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { chromium } from '@playwright/test'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { chromiumPath, QUIET_CHROMIUM_FLAGS } from '../browser/support/chromium'
import { hasPath, hasProgram } from '../support/outside'
import { tempFolder } from '../support/tempFolder'

const INSTALL_MS = 600_000
const SONG = 'Min sång.gatebit'

// `npm run` tells its children where this checkout is, and the installs must not build or land there.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_local_prefix|GATEBIT_OUT|NODE_ENV|VITEST.*)$/.test(name),
  ),
)
const run = (cwd: string, program: string, ...parameters: string[]) =>
  promisify(execFile)(program, parameters, { cwd, env })

async function packed() {
  const folder = tempFolder()
  await run(folder, 'git', 'clone', '--quiet', resolve('.'), '.')
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'))
  await run(folder, 'npm', 'pack')
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
  )
}

/** Runs `gatebit SONG` with a script for a browser, and gives the address that the script was asked to open. */
async function addressOpenedBy(gatebit: string, folder: string) {
  const browser = join(folder, 'browser')
  writeFileSync(browser, `#!/bin/sh\necho "$@" > "$0.arguments"\n`, { mode: 0o755 })
  const ownEnv = { ...env, GATEBIT_BROWSER: browser, GATEBIT_DATA: join(folder, 'data') }
  const launcher = spawn(gatebit, [SONG], { cwd: folder, env: ownEnv, stdio: 'ignore' })
  const ended = once(launcher, 'exit')
  onTestFinished(async () => void (launcher.kill() && (await ended)))
  return vi.waitFor(() => /--app=(\S+)/.exec(readFileSync(`${browser}.arguments`, 'utf8'))![1], 60_000)
}

describe.skipIf(!hasPath('.git') || !hasProgram('git') || !hasPath(chromiumPath ?? 'Chromium'))(
  'gatebit, installed',
  () => {
    it.each([
      ['npm pack', packed],
      ['a git URL', async () => `git+${pathToFileURL(resolve('.')).href}`],
    ])('from %s, opens the editor and exports a song', { timeout: INSTALL_MS }, async (_from, source) => {
      const folder = tempFolder()
      writeFileSync(join(folder, 'package.json'), '{}')
      await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await source())
      copyFileSync(join('resources/songs', readdirSync('resources/songs')[0]), join(folder, SONG))
      const gatebit = join(folder, 'node_modules/.bin/gatebit')

      const installed = join(folder, 'node_modules/gatebit')
      const { main } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
      for (const file of [main, 'out/preload/index.cjs', 'resources/icon.png']) {
        expect(existsSync(join(installed, file)), `${file}, which Electron needs`).toBe(true)
      }

      const browser = await chromium.launch({ executablePath: chromiumPath, args: QUIET_CHROMIUM_FLAGS })
      onTestFinished(() => browser.close())
      const page = await browser.newPage()
      await page.goto(await addressOpenedBy(gatebit, folder))
      await expect.poll(() => page.title(), { timeout: 60_000 }).toBe(`${SONG} – Gatebit`)

      await run(folder, gatebit, 'export', SONG, '-o', 'song.sid')
      expect(readFileSync(join(folder, 'song.sid'), 'latin1')).toMatch(/^[PR]SID/)
    })
  },
)
