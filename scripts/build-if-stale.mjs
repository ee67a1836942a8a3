// Builds whichever of the editor and the command line is older than a source file.
// Usage: node scripts/build-if-stale.mjs [editor] [cli]
import { spawnSync } from 'node:child_process'
import { readdirSync, statSync, utimesSync } from 'node:fs'
import { join, resolve } from 'node:path'

const root = resolve(import.meta.dirname, '..')
const outFolder = resolve(root, process.env.GATEBIT_OUT || 'out')

const SOURCE_FOLDERS = ['src', 'resources', 'scripts']
const SOURCE_FILES = ['electron.vite.config.ts', 'vite.cli.config.ts', 'vite.shared.ts', 'package.json']
const BUILDS = {
  editor: { product: 'renderer/index.html', command: ['electron-vite/bin/electron-vite.js', 'build'] },
  cli: { product: 'cli/gatebit.js', command: ['vite/bin/vite.js', 'build', '-c', 'vite.cli.config.ts'] },
}

const changedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const contents = (folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name))

const started = new Date()
// A folder's own time tells of a file that was removed from it.
const sources = [...SOURCE_FOLDERS, ...SOURCE_FOLDERS.flatMap(contents), ...SOURCE_FILES]
const lastEditMs = Math.max(...sources.map((path) => changedMs(join(root, path))))

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BUILDS)) {
  const product = join(outFolder, BUILDS[name].product)
  if (changedMs(product) > lastEditMs) continue
  const [tool, ...parameters] = BUILDS[name].command
  const command = [join(root, 'node_modules', tool), ...parameters, '--logLevel', 'error']
  const { status } = spawnSync(process.execPath, command, { cwd: root, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
  // So that a file which was edited during the build makes it stale.
  utimesSync(product, started, started)
}
