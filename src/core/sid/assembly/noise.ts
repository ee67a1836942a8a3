// The noise generator: a 23-bit shift register fed by bits 22 and 17, eight of whose bits are the output.

export const NOISE_MASK = 0x7fffff
/** Bits 20, 18, 14, 11, 9, 5, 2 and 0. */
const OUTPUT_TAPS = 0x144a25

/** Up to 18 new bits depend on the old ones alone, so they are made at once. */
export function shiftNoise(register: i32, shifts: i32): i32 {
  for (; shifts > 0; shifts -= 18) {
    const count = min(shifts, 18)
    const feedback = ((register >> 5) ^ register) & 0x3ffff
    register = ((register << count) | (feedback >> (18 - count))) & NOISE_MASK
  }
  return register
}

/** The top eight of the twelve waveform lines. */
export function noiseOutput(register: i32): i32 {
  return (
    ((register >> 9) & 0x800) |
    ((register >> 8) & 0x400) |
    ((register >> 5) & 0x200) |
    ((register >> 3) & 0x100) |
    ((register >> 2) & 0x080) |
    ((register << 1) & 0x040) |
    ((register << 3) & 0x020) |
    ((register << 4) & 0x010)
  )
}

/** Lines that another waveform holds low clear their bits of the register. That is how noise locks up. */
export function pullNoiseDown(register: i32, output: i32): i32 {
  const kept =
    ((output & 0x800) << 9) |
    ((output & 0x400) << 8) |
    ((output & 0x200) << 5) |
    ((output & 0x100) << 3) |
    ((output & 0x080) << 2) |
    ((output & 0x040) >> 1) |
    ((output & 0x020) >> 3) |
    ((output & 0x010) >> 4)
  return register & (kept | ~OUTPUT_TAPS)
}

/** With the pulse selected too, a low line drags down its upper neighbours. */
export function noiseUnderPulse(output: i32, is8580: bool): i32 {
  if (is8580) return output >= 0xfc0 ? 0xfc0 : output & (output << 1)
  return output >= 0xf00 ? output & (output << 1) & (output << 2) : 0
}
