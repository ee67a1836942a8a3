// The constants that scripts/fit-sid fits to the reference chip. It rewrites the numbers in this file.
// Signals are in units of one voice's full swing, measured from the amplifiers' working point.
import { settings } from './layout'

@unmanaged
export class Analog {
  /** A ladder's leg over its series resistor: 2 in an even converter. */
  ladderRatio: f32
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
  /** An integrator's input moves against its output by this much, and by more as it saturates. */
  leak: f32
  leakSlope: f32
  leakBend: f32
  summerSlope: f32
  summerBend: f32
  /** An integrator's rate when its cutoff transistor is off. */
  floorRate: f32
  floorSlope: f32
  driveBend: f32
  nearByOutput: f32
  farByOutput: f32
  farEnd: f32
  knee: f32
  conductance: f32
  dampingSlope: f32
  dampingBend: f32
  // Two curves over the cutoff converter's level follow: the transistor's drive, and the signal's share in it.
}

export const CURVE_KNOTS = 9

// prettier-ignore
const ANALOG_6581 = memory.data<f32>([
  2.198, 0.2229, 0.3688, 0.002995, 0.005911, 0.109, -3.704, 0.008178, 0.1759, -4.017, 0.003054, 6.59,
  1.004, 1.59, 0.1632, 1.243, 0.8776, 0.4719, -0.05166,
  0.2068, 0.08446, 0.04448, 0.1076, 0.4808, 0.007775, -0.0007311, 0.01495, 0.1899, -0.009035, 1, 0.0001771, 0.212, -0.1305, -0.2088,
  -0.1065, -0.03479, 0.03834, 0.1081, 0.1743, 0.2292, 0.2726, 0.3175, 0.3295,
  0.6205, 0.626, 0.6504, 0.6516, 0.6115, 0.6921, 0.6766, 0.7664, 0.5499,
])

// prettier-ignore
const ANALOG_8580 = memory.data<f32>([
  2, 0.6123, -0.05696, 0.00382, -0.001173, 0.002196, 0, 0, 0.0, -2, 0.008, 3.3,
  1.005, 1.006, 0.003656, 1.388, 0.905, 0.5776, 0.381,
  0.003909, 0, 0, 0, 0, 0.0007625, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  -0.0008284, 0.04439, 0.09001, 0.1362, 0.1829, 0.23, 0.2761, 0.3238, 0.3664,
  0, 0, 0, 0, 0, 0, 0, 0, 0,
])

export function analog(): Analog {
  return changetype<Analog>(settings().is8580 ? ANALOG_8580 : ANALOG_6581)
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
