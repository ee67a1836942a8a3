// Builds the editor before the browser tests, unless the build is newer than every source file.
// GATEBIT_OUT names the build's folder. GATEBIT_NO_BUILD=1 uses whatever is there.
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, statSync, utimesSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const outFolder = resolve(process.env.GATEBIT_OUT || 'out')

const SOURCE_FOLDERS = ['src', 'resources', 'scripts']
const SOURCE_FILES = ['electron.vite.config.ts', 'vite.shared.ts', 'package-lock.json']

function lastChangeMs() {
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  )
  const times = [...inFolders, ...SOURCE_FILES].map((path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0)
  return Math.max(...times)
}

export default function buildIfStale() {
  const page = join(outFolder, 'renderer/index.html')
  if (existsSync(page) && (process.env.GATEBIT_NO_BUILD || statSync(page).mtimeMs > lastChangeMs())) return
  const started = new Date()
  execFileSync(process.execPath, ['node_modules/electron-vite/bin/electron-vite.js', 'build', '--logLevel', 'error'], {
    stdio: 'inherit',
  })
  // A file that was edited during the build makes it stale.
  utimesSync(page, started, started)
}
