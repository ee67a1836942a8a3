// Fits the SID's constants to the reference chip, starting from their present values, and rewrites them in
// src/core/sid/assembly/fitted.ts. It plays seeded synthetic scripts only, never a song.
// Usage: node scripts/run.mjs scripts/fit-sid/index.ts waveforms|analog 6581|8580 [ROUNDS]
import { fitAnalog } from './analog'
import { fitWaveforms } from './waveforms'

const [part, model, rounds] = process.argv.slice(2)
if ((part !== 'waveforms' && part !== 'analog') || (model !== '6581' && model !== '8580')) {
  throw new Error('Usage: waveforms|analog 6581|8580 [ROUNDS]')
}
const fit = part === 'analog' ? fitAnalog : fitWaveforms
fit(model, rounds === undefined ? undefined : Number(rounds))
