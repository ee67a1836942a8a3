// Other people's files and programs. Where one is missing its tests are skipped with a notice; in CI that is a failure.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'

/** A path in the folder of outside material, which lies beside the checkout. */
export const shared = (...parts: string[]) => resolve(process.env.GATEBIT_SHARED ?? '../shared', ...parts)

function expectPresent(present: boolean, what: string) {
  if (present) return true
  if (process.env.CI) throw new Error(`${what} is missing`)
  console.warn(`Skipped: these tests need ${what}`)
  return false
}

export const hasShared = () => expectPresent(existsSync(shared('README.md')), `the folder ${shared()}`)

export const hasPath = (path: string) => expectPresent(existsSync(path), path)

export const hasProgram = (name: string) =>
  expectPresent(spawnSync('sh', ['-c', 'command -v "$0"', name]).status === 0, `the program ${name}`)
