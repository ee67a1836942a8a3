// The SID's registers, for hovers.
import { Register, REGISTERS_PER_VOICE } from '@core/common/hardware'

const VOICE_REGISTERS = [
  ['frequency, low byte', 'The 16 bits count about 0.06 Hz each.'],
  ['frequency, high byte', 'The 16 bits count about 0.06 Hz each.'],
  ['pulse width, low byte', 'The width has 12 bits, and $800 is a square wave.'],
  ['pulse width, high nybble', 'Bits 0 to 3 are the top of the width.'],
  ['control', '$01 gate, $02 sync, $04 ring, $08 test, $10 triangle, $20 sawtooth, $40 pulse, $80 noise.'],
  ['attack and decay', 'The high nybble is the attack’s rate, and the low one the decay’s.'],
  ['sustain and release', 'The high nybble is the sustain’s level, and the low one the release’s rate.'],
]

const CHIP_REGISTERS = [
  ['cutoff, low bits', 'Bits 0 to 2 are the bottom of the cutoff’s 11.'],
  ['cutoff, high byte', 'The top 8 of the cutoff’s 11 bits.'],
  ['resonance and routing', 'The high nybble is the resonance. $01, $02 and $04 filter a voice, and $08 the input.'],
  [
    'filter mode and volume',
    '$10 low-pass, $20 band-pass, $40 high-pass, $80 voice 3 off. The low nybble is the volume.',
  ],
  ['paddle X', 'Can only be read.'],
  ['paddle Y', 'Can only be read.'],
  ['voice 3’s waveform (OSC3)', 'Can only be read: the top 8 bits of the wave.'],
  ['voice 3’s envelope (ENV3)', 'Can only be read: the level, from 0 to 255.'],
]

/** As Markdown, if the address is a register of one of these chips. */
export function describeSidRegister(address: number, chipAddresses: readonly number[]): string | undefined {
  const chip = chipAddresses.findIndex((base) => address >= base && address <= base + Register.env3)
  if (chip < 0 || !Number.isInteger(address)) return undefined
  const register = address - chipAddresses[chip]
  const isOfVoice = register < Register.cutoffLow
  const [name, meaning] = isOfVoice
    ? VOICE_REGISTERS[register % REGISTERS_PER_VOICE]
    : CHIP_REGISTERS[register - Register.cutoffLow]
  const voice = isOfVoice ? `voice ${Math.floor(register / REGISTERS_PER_VOICE) + 1} ` : ''
  return `**SID${chipAddresses.length > 1 ? ` ${chip + 1}` : ''}: ${voice}${name}**\n\n${meaning}`
}
