// The memory of the one chip that is being worked on. The host swaps CHIP_BYTES in and out to serve many chips.

/** The analog side runs once a slot, on each voice's mean over the slot's cycles. */
export const SLOT_SHIFT = 3
export const SLOT_CYCLES = 1 << SLOT_SHIFT
/** Short enough for all of a block's buffers to stay in the first-level cache. */
export const BLOCK_SLOTS = 256
export const BLOCK_CYCLES = BLOCK_SLOTS * SLOT_CYCLES
/** Vector loops run a little past their end. */
export const BLOCK_BYTES = (BLOCK_SLOTS + 8) * 4

export const VOICES = 3
/** The mix, then a tap for each voice. */
export const CHANNELS = 1 + VOICES
export const MAX_KERNEL_TAPS = 320

/** One voice's full swing in the samples. It leaves three voices room for resonance. */
export const OUTPUT_SCALE: f32 = 0.4

export const PART_BYTES = 64
export const SETTINGS_BYTES = PART_BYTES
export const STATE_BYTES = (2 * VOICES + 9) * PART_BYTES + CHANNELS * MAX_KERNEL_TAPS * 4
export const CHIP_BYTES = SETTINGS_BYTES + STATE_BYTES

export const CHIP = memory.data(CHIP_BYTES, 16)
export const STATE = CHIP + SETTINGS_BYTES
export const OSCILLATORS = STATE
export const ENVELOPES = OSCILLATORS + VOICES * PART_BYTES
export const REGISTERS = ENVELOPES + VOICES * PART_BYTES
export const TIMELINE = REGISTERS + PART_BYTES
export const FILTER = TIMELINE + PART_BYTES
export const LOSSES = FILTER + PART_BYTES
export const RATES = LOSSES + 2 * PART_BYTES
export const MIXER = RATES + 2 * PART_BYTES
export const RESAMPLER = MIXER + PART_BYTES
export const HISTORIES = RESAMPLER + PART_BYTES

/** What the user chose. It outlives a reset and is no part of a saved state. */
@unmanaged
export class Settings {
  is8580: bool
  volumeClickBoost: bool
  voiceTaps: bool
  mutedVoices: i32
  paddleX: i32
  paddleY: i32
  externalInput: f32
  brightness: f32
  clockHz: f64
  sampleRateHz: f64
}

export function settings(): Settings {
  return changetype<Settings>(CHIP)
}
