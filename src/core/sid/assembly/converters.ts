// The digital-to-analog converters: R-2R ladders, even on the 8580, uneven and unterminated on the 6581.
import { analog } from './fitted'
import { settings } from './layout'

/** The waveform converter's top level. */
export const FULL_SCALE = 4095

const WEIGHTS = memory.data(12 * 4)
const WAVE_LEVELS = memory.data(2 * 4096 * 4)
const ENVELOPE_LEVELS = memory.data(2 * 256 * 4)
const CUTOFF_LEVELS = memory.data(2 * 2048 * 4)

/** Fills `table` with a level for each code, from 0 to `top`. */
function buildLadder(table: usize, bits: i32, top: f32, leg: f32): void {
  // Thévenin's theorem, from the lowest bit up. Resistances are in units of the series resistor.
  let below: f32 = settings().is8580 ? leg : 1e9
  let total: f32 = 0
  for (let bit = 0; bit < bits; bit++) {
    const share = below / (below + leg)
    for (let lower = 0; lower < bit; lower++) {
      store<f32>(WEIGHTS + 4 * lower, load<f32>(WEIGHTS + 4 * lower) * (1 - share))
    }
    store<f32>(WEIGHTS + 4 * bit, share)
    total = total * (1 - share) + share
    below = leg * share + 1
  }
  for (let code = 1; code < 1 << bits; code++) {
    const weight = (load<f32>(WEIGHTS + 4 * ctz(code)) * top) / total
    store<f32>(table + 4 * code, load<f32>(table + 4 * (code & (code - 1))) + weight)
  }
}

export function waveLevels(): usize {
  return WAVE_LEVELS + <i32>settings().is8580 * 4096 * 4
}

export function envelopeLevels(): usize {
  return ENVELOPE_LEVELS + <i32>settings().is8580 * 256 * 4
}

export function cutoffLevels(): usize {
  return CUTOFF_LEVELS + <i32>settings().is8580 * 2048 * 4
}

export function buildConverters(): void {
  buildLadder(waveLevels(), 12, <f32>FULL_SCALE, analog().ladderRatio)
  buildLadder(envelopeLevels(), 8, 1, analog().ladderRatio)
  buildLadder(cutoffLevels(), 11, 1, analog().cutoffLadderRatio)
}
