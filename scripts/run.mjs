// Bundles a TypeScript file as the command line is bundled and runs it, so that benchmarks measure shipped code.
// Usage: node scripts/run.mjs FILE.ts [ARGUMENT...]
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build, loadConfigFromFile } from 'vite'

const root = resolve(import.meta.dirname, '..')
const [entry, ...rest] = process.argv.slice(2)
const cache = join(root, 'node_modules/.cache')
mkdirSync(cache, { recursive: true })
const outDir = mkdtempSync(join(cache, 'run-'))
try {
  const { config } = await loadConfigFromFile(
    { command: 'build', mode: 'production' },
    join(root, 'vite.cli.config.ts'),
  )
  await build({
    ...config,
    root,
    configFile: false,
    logLevel: 'error',
    ssr: {},
    build: { ...config.build, outDir, rolldownOptions: { input: { script: resolve(entry) } } },
  })
  const { status } = spawnSync(process.execPath, ['--expose-gc', join(outDir, 'script.js'), ...rest], {
    stdio: 'inherit',
  })
  process.exitCode = status ?? 1
} finally {
  rmSync(outDir, { recursive: true, force: true })
}
