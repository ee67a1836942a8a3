// The built command line, run as a user runs it.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterAll, beforeAll } from 'vitest'

/** Builds it once for the calling test file. */
export function useCli() {
  let folder = ''
  beforeAll(() => {
    mkdirSync('node_modules/.cache', { recursive: true })
    folder = mkdtempSync(resolve('node_modules/.cache/cli-'))
    execFileSync(process.execPath, ['scripts/build-if-stale.mjs', 'cli'], {
      env: { ...process.env, GATEBIT_OUT: folder },
    })
  })
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return (...args: (string | number)[]) =>
    spawnSync(process.execPath, [join(folder, 'cli/gatebit.js'), ...args.map(String)], {
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    })
}
