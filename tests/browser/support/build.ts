// Builds the editor before the browser tests, unless the build is newer than every source file.
// GATEBIT_OUT names the build's folder. GATEBIT_NO_BUILD=1 uses whatever is there.
import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'

export const outFolder = resolve(process.env.GATEBIT_OUT || 'out')

export default function buildIfStale() {
  if (process.env.GATEBIT_NO_BUILD) return
  execFileSync(process.execPath, ['scripts/build-if-stale.mjs', 'editor'], { stdio: 'inherit' })
}
