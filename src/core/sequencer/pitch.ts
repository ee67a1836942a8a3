import { Register } from '@core/common/hardware'
import { hasVibrato, type MotionKind, RELATIVE_SPEED, vibratoValue } from '@core/song'
import { type Playback, type VoiceState, writeVoice } from './state'

export function writeFrequency(playback: Playback, voice: VoiceState, frequency: number): void {
  writeVoice(playback, voice, Register.frequencyLow, frequency & 0xff)
  writeVoice(playback, voice, Register.frequencyHigh, (frequency >> 8) & 0xff)
}

function setFrequency(playback: Playback, voice: VoiceState, frequency: number): void {
  voice.frequency = frequency & 0xffff
  writeFrequency(playback, voice, frequency)
}

export function setPitch(playback: Playback, voice: VoiceState, note: number): void {
  voice.vibratoPhase = 0
  voice.lastPitchNote = note
  setFrequency(playback, voice, playback.frequencies[note])
}

function semitonePart({ frequencies }: Playback, voice: VoiceState, halvings: number): number {
  return ((frequencies[voice.lastPitchNote + 1] - frequencies[voice.lastPitchNote]) & 0xffff) >> halvings
}

function glide(playback: Playback, voice: VoiceState, speed: number): void {
  const target = playback.frequencies[voice.note]
  const climbs = voice.frequency < target
  const next = voice.frequency + (climbs ? speed : -speed)
  // Arrival is told from the sign of a 16-bit difference, so a very distant note is also reached at once.
  const staysBelow = ((next - target) & 0x8000) !== 0
  if (staysBelow === climbs) setFrequency(playback, voice, next)
  else setPitch(playback, voice, voice.note)
}

function vibrate(playback: Playback, voice: VoiceState, turnFrames: number, depth: number): void {
  const phase = voice.vibratoPhase
  voice.vibratoPhase = ((phase < 0x80 && phase > turnFrames ? ~phase : phase) + 2) & 0xff
  setFrequency(playback, voice, voice.frequency + (voice.vibratoPhase & 1 ? -depth : depth))
}

/** One frame of a slide, portamento or vibrato effect. */
export function runMotion(playback: Playback, voice: VoiceState, kind: MotionKind, value: number): void {
  const absolute = kind === 'vibrato' ? value & 0xff : value
  const speed = value & RELATIVE_SPEED ? semitonePart(playback, voice, value & 0xff) : absolute
  if (kind === 'vibrato') vibrate(playback, voice, (value >> 8) & 0x7f, speed)
  else if (kind !== 'portamento') setFrequency(playback, voice, voice.frequency + (kind === 'slideUp' ? speed : -speed))
  else if (value === 0) setPitch(playback, voice, voice.note)
  else glide(playback, voice, speed)
}

/** One frame of whatever moves the voice's pitch. */
export function continueMotion(playback: Playback, voice: VoiceState): void {
  if (voice.motion === null || playback.restingVoices & (1 << voice.index)) return
  if (voice.motion !== 'instrumentVibrato') return runMotion(playback, voice, voice.motion, voice.motionValue)
  const vibrato = playback.song.instruments[voice.motionValue]?.vibrato
  if (!vibrato || !hasVibrato(vibrato)) return
  if (voice.vibratoDelayFrames > 0) voice.vibratoDelayFrames--
  else runMotion(playback, voice, 'vibrato', vibratoValue(vibrato))
}

export function useInstrumentVibrato(voice: VoiceState): void {
  voice.motion = 'instrumentVibrato'
  voice.motionValue = voice.instrument
}
