// Compiles AssemblyScript inside any Vite build: importing `./entry.wasm.base64?raw` compiles `./entry.ts`.
// It ends in `?raw` because every tsconfig already knows that to be a string.
import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join, resolve } from 'node:path'
import type { Plugin } from 'vite'

const IMPORT_SUFFIX = '.wasm.base64?raw'
// Hides the entry's `.ts` from the plugins that would otherwise read it as TypeScript.
const [ID_PREFIX, ID_SUFFIX] = ['\0assembly:', '.js']
const FLAGS = ['-O3', '--converge', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort=']

async function compile(entry: string): Promise<Uint8Array> {
  // Loading the compiler takes a second, which a cached build need not spend.
  const { default: asc } = await import('assemblyscript/asc')
  let binary: Uint8Array | undefined
  const { error, stderr } = await asc.main(
    [basename(entry), '--baseDir', dirname(entry), '--outFile', 'module.wasm', ...FLAGS],
    {
      writeFile: (_name, contents) => {
        if (typeof contents !== 'string') binary = contents
      },
    },
  )
  if (error || !binary) throw new Error(`${entry} does not compile:\n${stderr.toString()}`)
  return binary
}

async function compileCached(entry: string, sources: readonly string[]): Promise<Buffer> {
  const compilerManifest = createRequire(entry).resolve('assemblyscript/package.json')
  const hash = createHash('sha256').update(`${basename(entry)} ${FLAGS.join(' ')}`)
  for (const path of [compilerManifest, ...sources]) hash.update(basename(path)).update(readFileSync(path))
  const cached = resolve(compilerManifest, '../../.cache/assembly', `${hash.digest('hex').slice(0, 32)}.wasm`)
  if (!existsSync(cached)) {
    // A rename is atomic, so that a concurrent build never reads half a file.
    const draft = `${cached}.${randomUUID()}`
    mkdirSync(dirname(cached), { recursive: true })
    writeFileSync(draft, await compile(entry))
    renameSync(draft, cached)
  }
  return readFileSync(cached)
}

/** A module's sources are the `.ts` files in its entry's folder. */
export function assemblyScript(): Plugin {
  return {
    name: 'gatebit:assemblyscript',
    enforce: 'pre',
    resolveId(source, importer) {
      if (!source.endsWith(IMPORT_SUFFIX) || !importer) return undefined
      return ID_PREFIX + resolve(dirname(importer), `${source.slice(0, -IMPORT_SUFFIX.length)}.ts`) + ID_SUFFIX
    },
    async load(id) {
      if (!id.startsWith(ID_PREFIX)) return undefined
      const entry = id.slice(ID_PREFIX.length, -ID_SUFFIX.length)
      const names = readdirSync(dirname(entry)).filter((name) => name.endsWith('.ts'))
      const sources = names.sort().map((name) => join(dirname(entry), name))
      for (const path of sources) this.addWatchFile(path)
      return `export default '${(await compileCached(entry, sources)).toString('base64')}'`
    },
  }
}
