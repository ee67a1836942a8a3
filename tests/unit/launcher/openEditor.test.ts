// Electron and the browser are played by shell scripts that note down their arguments.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { findBrowser } from '../../../src/cli/launcher/browsers'
import { type LaunchRequest, openEditor } from '../../../src/cli/launcher/openEditor'
import { tempFolder } from '../../support/tempFolder'

const ADDRESS = /^http:\/\/127\.0\.0\.1:\d+\/$/
const FETCHING_SCRIPT = `require('fs').writeFileSync(require('path').join(__dirname, 'path.txt'), 'electron')`

function machine() {
  const root = tempFolder()
  function put(path: string, text: string) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text, { mode: 0o755 })
    return join(root, path)
  }
  function program(path: string, status = 0) {
    const record = `${put(path, `#!/bin/sh\nprintf '%s\\n' "$@" > "$0.arguments"\nexit ${status}\n`)}.arguments`
    return () => (existsSync(record) ? readFileSync(record, 'utf8').trim().split('\n') : null)
  }
  function electron(installScript: string, status = 0) {
    put('node_modules/electron/package.json', '{}')
    put('node_modules/electron/install.js', installScript)
    return program('node_modules/electron/dist/electron', status)
  }
  async function launch(request: Partial<LaunchRequest> = {}, moreEnv = {}) {
    const [printed, said]: string[][] = [[], []]
    const env = { PATH: join(root, 'bin'), GATEBIT_DATA: join(root, 'data'), ...moreEnv }
    const output = { print: (line: string) => printed.push(line), say: (line: string) => said.push(line) }
    const server = await openEditor({ serveOnly: false, ...request }, { root, appFolder: root, env, ...output })
    onTestFinished(() => server?.close())
    // On a busy machine even a script that does nothing can be slow enough to be announced.
    return { printed, said: said.filter((line) => !line.startsWith('Downloading')) }
  }
  return { root, put, program, electron, launch }
}

// macOS would find its real browsers in /Applications.
describe.runIf(process.platform === 'linux')('the launcher', () => {
  it('has Electron fetch its program, and opens the file in it', async () => {
    const { root, put, program, electron, launch } = machine()
    const [electronGot, browserGot] = [electron(FETCHING_SCRIPT), program('bin/chromium')]
    const file = put('my sång.gatebit', '{}')
    expect(await launch({ file })).toEqual({ printed: [], said: [] })
    expect(electronGot()?.slice(-2)).toEqual([root, file])
    expect(browserGot()).toBeNull()
  })

  it.each([
    ['could not be downloaded', 'console.error(new Error("offline").stack); process.exit(1)', 0],
    ['did not start', FETCHING_SCRIPT, 1],
  ])('says in one line that Electron %s, and opens a browser', async (lack, installScript, status) => {
    const { program, electron, launch } = machine()
    electron(installScript, status)
    const browserGot = program('bin/microsoft-edge')
    const { printed, said } = await launch()
    expect(said.filter((line) => /electron|offline/i.test(line))).toEqual([
      `Electron ${lack}, so Gatebit will run in a browser.`,
    ])
    expect(printed).toEqual([expect.stringMatching(ADDRESS)])
    expect(browserGot()).toContain(`--app=${printed[0]}`)
  })

  it.each([
    ['there is no browser', undefined, 'No Chromium, Chrome or Edge was found'],
    ['the browser fails', 1, 'chromium did not start'],
  ])('prints the address when %s', async (_when, status, notice) => {
    const { program, electron, launch } = machine()
    electron('')
    if (status) program('bin/chromium', status)
    const { printed, said } = await launch()
    expect(printed).toEqual([expect.stringMatching(ADDRESS)])
    expect(said.at(-1)).toContain(notice)
  })

  it('starts nothing for --serve, and only the named browser for GATEBIT_BROWSER', async () => {
    const { program, electron, launch } = machine()
    const started = [electron(FETCHING_SCRIPT), program('bin/chromium'), program('bin/brave')]
    expect(await launch({ serveOnly: true })).toEqual({ printed: [expect.stringMatching(ADDRESS)], said: [] })
    expect(started.map((got) => got() !== null)).toEqual([false, false, false])
    await launch({}, { GATEBIT_BROWSER: 'brave' })
    expect(started.map((got) => got() !== null)).toEqual([false, false, true])
  })

  it('names a missing file before it opens anything', async () => {
    const { root, launch } = machine()
    const file = join(root, 'typo.gatebit')
    await expect(launch({ file, serveOnly: true })).rejects.toThrow(`${file} could not be read: there is no such file`)
  })

  it('knows where Windows keeps Edge', () => {
    const { root, put } = machine()
    const edge = put('Microsoft/Edge/Application/msedge.exe', '')
    expect(findBrowser({ 'PROGRAMFILES(X86)': root }, 'win32')).toBe(edge)
  })
})
