// Runs the fuzz tests, and the random songs through the player, for longer and with a new seed.
// Usage: npm run fuzz [RUNS] [SEED]
import { spawnSync } from 'node:child_process'

const [runs = '20000', seed = String(Date.now() % 1e9)] = process.argv.slice(2)
console.log(`To repeat this run: npm run fuzz ${runs} ${seed}`)
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'unit', '--testTimeout', '0']
const { status } = spawnSync(process.execPath, [...vitest, 'fuzz', 'export/build', 'formats/psid', 'formats/wav'], {
  stdio: 'inherit',
  env: { ...process.env, GATEBIT_FUZZ_RUNS: runs, GATEBIT_SEED: seed },
})
process.exitCode = status ?? 1
