// Triangle, sawtooth and their combinations with each other and the pulse, as tables over the phase's top 12 bits.
import { waveLevels } from './converters'
import { Coupling, coupling } from './fitted'
import { settings } from './layout'

export const TRIANGLE = 1
export const SAWTOOTH = 2
export const PULSE = 4
export const NOISE = 8
/** Not a bit of the register: ring modulation has turned the triangle upside down. */
export const INVERTED = 8

const STEPS = 4096
const SHAPES = 16
const TABLE_BYTES = STEPS * 2 + (STEPS + 4) * 4
const TABLES = memory.data(2 * SHAPES * TABLE_BYTES, 16)
const IS_BUILT = memory.data(2 * SHAPES)
/** The pull of a low line on a high one, for each distance from 11 below to 11 above. */
const PULLS = memory.data(23 * 4)

/**
 * Selecting two waveforms joins their 12 output lines, and through the selector each line to its neighbours.
 * A line that both would drive high stays high only while the pull of the low lines is less than its own drive.
 */
function survivingBits(bits: i32, model: Coupling): i32 {
  let survivors = 0
  for (let high = bits; high; high &= high - 1) {
    const line = ctz(high)
    let pull: f32 = 0
    for (let low = ~bits & 0xfff; low; low &= low - 1) {
      const other = ctz(low)
      pull += load<f32>(PULLS + 4 * (11 + other - line)) * (other == 11 ? model.topPull : 1)
    }
    const height = <f32>line / 11
    const drive =
      (model.drive + height * (model.driveSlope + height * model.driveBend)) * (line == 11 ? model.topDrive : 1)
    if (pull < drive) survivors |= 1 << line
  }
  return survivors
}

function buildPulls(model: Coupling): void {
  let above: f32 = 1
  let below = model.pullFromBelow
  for (let distance = 1; distance <= 11; distance++) {
    store<f32>(PULLS + 4 * (11 + distance), above + model.distantPull)
    store<f32>(PULLS + 4 * (11 - distance), below + model.distantPull)
    above *= model.reachAbove
    below *= model.reachBelow
  }
}

function idealBits(shape: i32, step: i32): i32 {
  // The sawtooth switches off the triangle's folding, which leaves it a sawtooth of twice the pitch.
  if (shape & SAWTOOTH) return shape & TRIANGLE ? step & (step << 1) : step
  if (!(shape & TRIANGLE)) return 0xfff
  const isFalling = step >= STEPS / 2 != ((shape & INVERTED) != 0)
  return ((isFalling ? ~step : step) << 1) & 0xffe
}

function build(table: usize, shape: i32): void {
  const waveform = shape & ~INVERTED
  const isCombined = popcnt(waveform) > 1
  if (isCombined) buildPulls(coupling(waveform))
  let sum = 0
  for (let step = 0; step < STEPS; step++) {
    let bits = idealBits(shape, step)
    if (isCombined) bits = survivingBits(bits, coupling(waveform))
    store<u16>(table + 2 * step, bits)
    const level = <i32>(load<f32>(waveLevels() + 4 * bits) + 0.5)
    store<i32>(areasOf(table) + 4 * step, (sum << 12) | level)
    sum += level
  }
  store<i32>(areasOf(table) + 4 * STEPS, sum << 12)
}

/** The 12 output bits for each step, as 16-bit numbers, with the pulse high. */
export function shapeTable(shape: i32): usize {
  const index = <i32>settings().is8580 * SHAPES + shape
  const table = TABLES + index * TABLE_BYTES
  if (!load<bool>(IS_BUILT + index)) {
    build(table, shape)
    store<bool>(IS_BUILT + index, true)
  }
  return table
}

/** For each step and the end: its analog level in the low 12 bits, and the sum of all earlier levels above them. */
export function areasOf(table: usize): usize {
  return table + STEPS * 2
}

export function forgetShapes(): void {
  memory.fill(IS_BUILT, 0, 2 * SHAPES)
}
