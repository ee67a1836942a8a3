// Scripts of timed writes and reads, for our chip and the reference's alike.
import { Control, Register } from '@core/common/hardware'
import { Sid, type SidOptions } from '@core/sid'
import type { ChipStep } from './reference'

/** Whole numbers below a limit, from a seed. */
export function seededRandom(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b9) | 1
  const below = (limit: number) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return Math.floor(((state >>> 0) / 2 ** 32) * limit)
  }
  return { below, pick: <T>(choices: readonly T[]) => choices[below(choices.length)] }
}

export const PLAIN_WAVEFORMS = [Control.triangle, Control.sawtooth, Control.pulse, Control.noise]
/** By then the reference's envelopes have fallen from their power-on level. */
const POWER_ON_CYCLES = 20_000

/** Random writes to all three voices, some a few cycles apart and some many frames, and reads of `register`. */
export function randomVoiceScript(seed: number, writes: number, waveforms: readonly number[], register: number) {
  const { below, pick } = seededRandom(seed)
  const steps: ChipStep[] = []
  const control = () =>
    pick(waveforms) | below(2) | pick([0, 0, Control.sync, Control.ring, 6]) | (below(10) ? 0 : Control.test)
  const rate = () => below(pick([2, 5, 16]))
  let cycle = POWER_ON_CYCLES
  for (let count = 0; count < writes; count++) {
    const offset = pick([0, 1, 2, 3, 4, 4, 4, 5, 6])
    let value = offset === Register.control ? control() : below(256)
    if (offset === Register.attackDecay) value = (rate() << 4) | rate()
    if (offset === Register.sustainRelease) value = (below(16) << 4) | rate()
    steps.push({ cycle, register: 7 * pick([0, 1, 2, 2]) + offset, value })
    const pace = pick([2, 4, 30, 300, 300, 3000, 3000, 20_000])
    for (let reads = below(8); reads >= 0; reads--) steps.push({ cycle: (cycle += below(pace)), register })
  }
  return steps
}

/** Plays a script to its last step. */
export function playScript(steps: readonly ChipStep[], options: Partial<SidOptions> = {}, silently = false) {
  const sid = new Sid({ model: '6581', clock: 'pal', sampleRateHz: 44_100, ...options })
  const reads: number[] = []
  let now = 0
  for (const { cycle, register, value } of steps) {
    if (silently) sid.runSilently(cycle - now)
    else sid.run(cycle - now)
    now = cycle
    if (value === undefined) reads.push(sid.read(register))
    else sid.write(register, value)
  }
  const samples = new Float32Array(sid.pendingSamples)
  sid.takeSamples(samples)
  return { reads, samples }
}
