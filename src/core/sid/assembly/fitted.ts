// The constants that scripts/fit-sid fits to the reference chip. It rewrites the numbers in this file.
// Signals are in units of one voice's full swing, measured from the amplifiers' working point.
import { settings } from './layout'

@unmanaged
export class Analog {
  /** A ladder's leg over its series resistor: 2 in an even converter. */
  ladderRatio: f32
  cutoffLadderRatio: f32
  /** The waveform level that the envelope does not move. */
  waveZero: f32
  voiceOffset: f32
  externalOffset: f32
  filterOffset: f32
  /** The amplifiers have little gain, so every input that is switched in makes the others quieter. */
  mixerLoad: f32
  mixerBias: f32
  mixerSaturation: f32
  volumeLoad: f32
  volumeBias: f32
  volumeSaturation: f32
  /** The reference's 16-bit output for a signal of 1, in thousands. */
  referenceGain: f32
  filterLevel: f32
  summerLoad: f32
  summerLoadPerInput: f32
  /** The band-pass feedback at resonance 0, 5, 10 and 15. */
  damping0: f32
  damping5: f32
  damping10: f32
  damping15: f32
  /** An integrator's input moves against its output by this much. */
  leak: f32
}

/** The 6581's alone. integrators.ts says what each is for. */
@unmanaged
export class Distortion {
  leakSlope: f32
  leakBend: f32
  summerSlope: f32
  summerBend: f32
  dampingSlope: f32
  dampingBend: f32
  shutRate: f32
  shutByInput: f32
  openByInput: f32
  openByOutput: f32
  risingRate: f32
  risingByDrive: f32
  risingByInput: f32
  risingByOutput: f32
  fallingRate: f32
  fallingByDrive: f32
  fallingByInput: f32
  fallingByOutput: f32
}

const KNOTS_6581 = 17
const KNOTS_8580 = 3

// prettier-ignore
const ANALOG_6581 = memory.data<f32>([
  // Analog
  2.197, 2.226, 0.235, 0.3574, 0.0007785, 0.001843, 0.109, -3.241, 0.003208, 0.1695, -2.049, 0.004205, 6.166,
  1.005, 1.562, 0.1775, 1.287, 0.9164, 0.5048, -0.01744, 0.1964,
  // The cutoff curve
  -0.09047, -0.05777, -0.02534, 0.0131, 0.06416, 0.1253, 0.1893, 0.2505, 0.3071,
  0.3584, 0.4045, 0.4449, 0.4802, 0.5123, 0.5423, 0.5702, 0.5962,
  // Distortion
  0.06876, 0.03777, 0.1128, 0.3892, -0.1875, -0.1569,
  0.007884, 0.0003502, 0.2919, 0.1687, 0.002042, 0.687, 0.2843, 0.1002, 0.001902, 0.418, -0.1168, 0.008513,
])

// prettier-ignore
const ANALOG_8580 = memory.data<f32>([
  // Analog
  2, 2, 0.6083, -0.05349, 0.001443, 0.0007122, 0.001613, 0, 0, -0.007253, -3.494, 0.004023, 3.705,
  1.003, 0.997, 0.002613, 1.379, 0.9008, 0.5764, 0.3782, 0.005092,
  // The cutoff curve
  -0.0001101, 0.1818, 0.3731,
])

export function analog(): Analog {
  return changetype<Analog>(settings().is8580 ? ANALOG_8580 : ANALOG_6581)
}

export function distortion(): Distortion {
  return changetype<Distortion>(ANALOG_6581 + offsetof<Analog>() + 4 * KNOTS_6581)
}

/** Interpolates `knots` values that are spread evenly over 0…1, and continues their ends. */
function curve(values: usize, knots: i32, x: f32): f32 {
  const position = x * <f32>(knots - 1)
  const knot = max(0, min(knots - 2, <i32>position))
  const left = load<f32>(values + 4 * knot)
  return left + (load<f32>(values + 4 * knot, 4) - left) * (position - <f32>knot)
}

/** The rate of an open cutoff transistor, for a level of the cutoff converter from 0 to 1. */
export function cutoffDrive(level: f32): f32 {
  return curve(changetype<usize>(analog()) + offsetof<Analog>(), settings().is8580 ? KNOTS_8580 : KNOTS_6581, level)
}

export function dampingAt(resonance: i32): f32 {
  return curve(changetype<usize>(analog()) + offsetof<Analog>('damping0'), 4, <f32>resonance / 15)
}

/** How the lines of a combined waveform pull on each other. A low line next above pulls with 1. */
@unmanaged
export class Coupling {
  /** The share of the pull that reaches one line further. */
  reachAbove: f32
  reachBelow: f32
  pullFromBelow: f32
  distantPull: f32
  topPull: f32
  /** A line's drive is a parabola over its height. */
  drive: f32
  driveSlope: f32
  driveBend: f32
  topDrive: f32
}

// A row each for $30, $50, $60 and $70: the 6581's, then the 8580's.
// prettier-ignore
const COUPLINGS = memory.data<f32>([
  -0.7768, 0.6614, 4.306, -0.05998, -0.5904, 2.299, 0.259, -0.7432, -0.7985,
  0.9678, 0.8721, 0.9051, -0.005963, 1.008, 2.804, -0.02972, -0.2564, 0.9986,
  0.9364, 0.7728, 0.8112, 0.3405, 1.126, 4.58, -1.507, 0.6702, 1.272,
  1.074, 0.8035, 0.8987, 0.2689, -0.006821, 4.032, -2.889, 0.2322, -20.37,
  0.6773, 0.2969, 1.42, 0.005402, 1.558, 1.384, -0.3422, 0.01173, 0.2935,
  0.93, 0.6941, 0.757, 0.003981, 0.994, 1.909, -0.5612, -0.007102, 0.9864,
  0.9836, 0.6596, 0.8324, 0.03315, 0.9776, 2.361, -1.693, 0.7387, 0.9517,
  0.9366, 0.5102, 1.563, -0.0003303, 1.447, 1.873, -0.504, -0.01493, 0.9584,
])

export function coupling(waveform: i32): Coupling {
  const row = <i32>settings().is8580 * 4 + max(0, waveform - 4)
  return changetype<Coupling>(COUPLINGS + row * offsetof<Coupling>())
}
