// One chip's registers, taken apart.
import { Control, Register, REGISTERS_PER_VOICE, VOICE_3_OFF, VOICES_PER_CHIP } from '@core/common/hardware'
import { type Envelope, envelopeFromBytes } from '@core/song'

export const WAVEFORMS = ['triangle', 'sawtooth', 'pulse', 'noise'] as const
export type Waveform = (typeof WAVEFORMS)[number]

export interface VoiceRegisters {
  readonly frequency: number
  readonly pulseWidth: number
  readonly waveforms: readonly Waveform[]
  readonly gate: boolean
  readonly sync: boolean
  readonly ring: boolean
  readonly test: boolean
  readonly envelope: Envelope
}

export interface FilterRegisters {
  readonly cutoff: number
  readonly resonance: number
  /** Bits 0 to 2 are the voices, and bit 3 the external input. */
  readonly routing: number
  /** `FilterMode` bits. */
  readonly mode: number
  readonly voice3Off: boolean
  readonly volume: number
}

/** Sync and ring modulation take the voice before as their source, and voice 1 takes voice 3. */
export const sourceVoice = (voice: number): number => (voice + VOICES_PER_CHIP - 1) % VOICES_PER_CHIP

export function decodeVoice(registers: Uint8Array, voice: number): VoiceRegisters {
  const at = (register: number): number => registers[voice * REGISTERS_PER_VOICE + register]
  const has = (bit: number): boolean => (at(Register.control) & bit) !== 0
  return {
    frequency: at(Register.frequencyLow) | (at(Register.frequencyHigh) << 8),
    pulseWidth: at(Register.pulseLow) | ((at(Register.pulseHigh) & 15) << 8),
    waveforms: WAVEFORMS.filter((waveform) => has(Control[waveform])),
    gate: has(Control.gate),
    sync: has(Control.sync),
    ring: has(Control.ring),
    test: has(Control.test),
    envelope: envelopeFromBytes(at(Register.attackDecay), at(Register.sustainRelease)),
  }
}

export function decodeFilter(registers: Uint8Array): FilterRegisters {
  const [resonanceRouting, modeVolume] = [registers[Register.resonanceRouting], registers[Register.modeVolume]]
  return {
    cutoff: (registers[Register.cutoffLow] & 7) | (registers[Register.cutoffHigh] << 3),
    resonance: resonanceRouting >> 4,
    routing: resonanceRouting & 15,
    mode: (modeVolume >> 4) & 7,
    voice3Off: (modeVolume & VOICE_3_OFF) !== 0,
    volume: modeVolume & 15,
  }
}
