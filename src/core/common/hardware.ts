/** Facts about the C64 and its SID that more than one layer needs. */

export type Clock = 'pal' | 'ntsc'
export type ChipModel = '6581' | '8580'

export interface VideoTiming {
  readonly clockHz: number
  readonly cyclesPerLine: number
  readonly cyclesPerFrame: number
}

export const TIMING: Readonly<Record<Clock, VideoTiming>> = {
  pal: { clockHz: 985_248, cyclesPerLine: 63, cyclesPerFrame: 19_656 },
  ntsc: { clockHz: 1_022_727, cyclesPerLine: 65, cyclesPerFrame: 17_095 },
}

export const FIRST_CHIP_ADDRESS = 0xd400
export const VOICES_PER_CHIP = 3
export const REGISTERS_PER_VOICE = 7
export const WRITABLE_REGISTERS = 25

/** The first seven are offsets within a voice, the rest within the chip. */
export const Register = {
  frequencyLow: 0x00,
  frequencyHigh: 0x01,
  pulseLow: 0x02,
  pulseHigh: 0x03,
  control: 0x04,
  attackDecay: 0x05,
  sustainRelease: 0x06,
  cutoffLow: 0x15,
  cutoffHigh: 0x16,
  resonanceRouting: 0x17,
  modeVolume: 0x18,
  paddleX: 0x19,
  paddleY: 0x1a,
  osc3: 0x1b,
  env3: 0x1c,
} as const

/** Bits of a voice's control register. */
export const Control = {
  gate: 0x01,
  sync: 0x02,
  ring: 0x04,
  test: 0x08,
  triangle: 0x10,
  sawtooth: 0x20,
  pulse: 0x40,
  noise: 0x80,
} as const

/** Bits of the high nybble of $D418, shifted down. */
export const FilterMode = { lowPass: 1, bandPass: 2, highPass: 4 } as const
export const VOICE_3_OFF = 0x80

/** Cycles between envelope steps for each attack, decay or release setting. */
export const ENVELOPE_PERIOD_CYCLES: readonly number[] = [
  9, 32, 63, 95, 149, 220, 267, 313, 392, 977, 1954, 3126, 3907, 11720, 19532, 31251,
]

/** Where a second or third chip can be, as the .sid format allows. */
export const isExtraChipAddress = (address: number): boolean =>
  address % 0x20 === 0 && ((address >= 0xd420 && address <= 0xd7e0) || (address >= 0xde00 && address <= 0xdfe0))
