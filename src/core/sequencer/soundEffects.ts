import { Register } from '@core/common/hardware'
import { GATE_CLOSED, type Playback, type VoiceState, writeChip } from './state'

/** A frame of a sound effect: its writes, as a register within the voice and a value. */
export type SoundEffectFrame = readonly (readonly [register: number, value: number])[]

export interface RunningSoundEffect {
  readonly frames: readonly SoundEffectFrame[]
  readonly priority: number
  position: number
}

/** The control register is not among these: the music writes it on every frame. */
const RESTORED_REGISTERS = [
  Register.frequencyLow,
  Register.frequencyHigh,
  Register.pulseLow,
  Register.pulseHigh,
  Register.attackDecay,
  Register.sustainRelease,
]

/**
 * Plays one frame of the effect and returns whether it goes on. Once it is over the music has the voice back, with
 * the gate closed until its next note: reopening it would strike the interrupted note again, off the beat.
 */
export function playSoundEffectFrame(playback: Playback, voice: VoiceState, effect: RunningSoundEffect): boolean {
  const write = (register: number, value: number): void =>
    writeChip(playback, voice.chip, voice.firstRegister + register, value)
  if (effect.position < effect.frames.length) {
    for (const [register, value] of effect.frames[effect.position++]) write(register, value)
    return true
  }
  const { musicRegisters } = playback.chips[voice.chip]
  for (const register of RESTORED_REGISTERS) write(register, musicRegisters[voice.firstRegister + register])
  voice.gateMask = GATE_CLOSED
  playback.borrowedVoices &= ~(1 << voice.index)
  return false
}
