// Fits each combined waveform's coupling to a sweep of OSC3. The error is a staircase, so the search is a random one.
import { Control, Register, type ChipModel } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { refChip, type ChipStep } from '../../tests/support/reference'
import { seededRandom } from '../../tests/support/sidScripts'
import { engineFor, saveConstants } from './constants'

const COMBINED = [3, 5, 6, 7]
const CONSTANTS = 9
const STEPS = 4096
const POPULATION = 40
const VOICE_3 = 14

/** Moves the phase to each step with no waveform on, since the 6581's would disturb it, and then takes a look. */
function measure(model: ChipModel, waveform: number): number[] {
  const steps = range(STEPS).flatMap((step): ChipStep[] => {
    const write = (cycle: number, register: number, value: number): ChipStep => ({
      cycle: 300 * step + cycle,
      register: VOICE_3 + register,
      value,
    })
    return [
      write(0, Register.control, Control.test),
      write(2, Register.control, 0),
      write(2, Register.frequencyLow, (step << 4) & 0xff),
      write(2, Register.frequencyHigh, step >> 4),
      write(258, Register.frequencyLow, 0),
      write(258, Register.frequencyHigh, 0),
      write(260, Register.control, waveform << 4),
      { cycle: 300 * step + (model === '6581' ? 261 : 262), register: Register.osc3 },
    ]
  })
  return refChip(steps, { model }).reads.map(({ value }) => value)
}

/** Differential evolution round `start`. */
function evolve(start: number[], errorOf: (values: number[]) => number, rounds: number): number[] {
  const { below, pick } = seededRandom(1)
  const jitter = (): number => below(1000) / 1000 - 0.5
  const population = range(POPULATION).map((index) => {
    const values = start.map((value) => (index === 0 ? value : value * (1 + jitter()) + 0.5 * jitter()))
    return { values, error: errorOf(values) }
  })
  for (let round = 0; round < rounds; round++) {
    population.sort((a, b) => a.error - b.error)
    population.forEach((member, index) => {
      const [base, plus, minus] = [population[below(POPULATION / 4)], pick(population), pick(population)]
      const reach = 0.7 + 0.5 * jitter()
      const values = member.values.map((value, i) =>
        below(10) ? base.values[i] + reach * (plus.values[i] - minus.values[i]) : value,
      )
      const error = errorOf(values)
      if (error <= member.error) population[index] = { values, error }
    })
  }
  return population.sort((a, b) => a.error - b.error)[0].values
}

export function fitWaveforms(model: ChipModel, rounds = 200): void {
  const engine = engineFor(model)
  COMBINED.forEach((waveform, row) => {
    const wanted = measure(model, waveform)
    const constants = new Float32Array(engine.memory.buffer, engine.couplingConstants(waveform), CONSTANTS)
    // With the sawtooth, a 6581 is thrown back from the upper half of its period at once.
    const upperWeight = model === '6581' && waveform !== 5 ? 0.05 : 1
    const errorOf = (values: number[]): number => {
      constants.set(values.map((value) => Number(value.toPrecision(4))))
      engine.rebuildTables()
      const bits = new Uint16Array(engine.memory.buffer, engine.waveformBits(waveform), STEPS)
      let sum = 0
      for (let step = 0; step < STEPS; step++) {
        sum += Math.abs((bits[step] >> 4) - wanted[step]) * (step < STEPS / 2 ? 1 : upperWeight)
      }
      return sum / ((STEPS / 2) * (1 + upperWeight))
    }
    const best = evolve([...constants], errorOf, rounds)
    console.log(`${model} $${waveform}0: off by a mean ${errorOf(best).toFixed(2)} of 255`)
    saveConstants('COUPLINGS', ((model === '8580' ? COMBINED.length : 0) + row) * CONSTANTS, best)
  })
}
