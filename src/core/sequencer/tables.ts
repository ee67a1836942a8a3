import { Register, VOICE_3_OFF, VOICES_PER_CHIP } from '@core/common/hardware'
import { clamp } from '@core/common/numbers'
import { isMotion, LIMITS, NOTE_SPACE, SAMPLE_REST_LEVEL, stepAfter, type Table } from '@core/song'
import { applyOneShot } from './effects'
import { runMotion, setPitch } from './pitch'
import { type Playback, runningTable, type TableCursor, type VoiceState, writeChip, writeVoice } from './state'

function finishStep(table: Table<unknown>, cursor: TableCursor): void {
  cursor.elapsedFrames = 0
  cursor.step = stepAfter(table, cursor.step!)
}

/** Returns whether the step took this frame's pitch for itself. */
export function stepWaveTable(playback: Playback, voice: VoiceState): boolean {
  const cursor = voice.wave
  const table = runningTable(playback.song, 'wave', cursor)
  if (!table) return false
  const step = table.steps[cursor.step!]
  // An inherited count can be past the delay, and then has to go all the way round.
  const mayOvershoot = playback.song.quirks.inheritTimers
  const waited = cursor.elapsedFrames
  if (step.kind === 'pitch' && (mayOvershoot ? waited !== step.delayFrames : waited < step.delayFrames)) {
    cursor.elapsedFrames = (waited + 1) & 0xff
    return false
  }
  finishStep(table, cursor)
  if (step.kind === 'effect') {
    const { kind, value } = step.effect
    if (isMotion(kind)) runMotion(playback, voice, kind, value)
    else applyOneShot(playback, voice, step.effect)
    return true
  }
  if (step.kind === 'wave') voice.waveform = step.waveform
  const { pitch } = step
  if (pitch.mode === 'keep') return false
  setPitch(playback, voice, pitch.mode === 'fixed' ? pitch.note : (voice.note + pitch.semitones) & (NOTE_SPACE - 1))
  return true
}

export function writePulseWidth(playback: Playback, voice: VoiceState, width: number): void {
  writeVoice(playback, voice, Register.pulseLow, width & 0xff)
  writeVoice(playback, voice, Register.pulseHigh, (width >> 8) & 0x0f)
}

export function stepPulseTable(playback: Playback, voice: VoiceState): void {
  const cursor = voice.pulse
  const table = runningTable(playback.song, 'pulse', cursor)
  if (!table) return
  const step = table.steps[cursor.step!]
  voice.pulseWidth = step.kind === 'width' ? step.width : (voice.pulseWidth + step.speed) & LIMITS.pulseWidth
  writePulseWidth(playback, voice, voice.pulseWidth)
  if (step.kind === 'width' || ++cursor.elapsedFrames >= step.frames) finishStep(table, cursor)
}

export function stepFilterTable(playback: Playback, chipIndex: number): void {
  const chip = playback.chips[chipIndex]
  const cursor = chip.filter
  const table = runningTable(playback.song, 'filter', cursor)
  if (!table) return
  const step = table.steps[cursor.step!]
  if (step.kind === 'setup') {
    chip.mode = step.mode
    chip.resonanceRouting = (step.resonance << 4) | (step.routing === 'own' ? chip.filterOwnerBit : step.routing)
  }
  chip.cutoff = step.kind === 'sweep' ? (chip.cutoff + step.speed) & LIMITS.cutoff : (step.cutoff ?? chip.cutoff)
  if (step.kind !== 'sweep' || ++cursor.elapsedFrames >= step.frames) finishStep(table, cursor)
}

export function writeFilterAndVolume(playback: Playback, chipIndex: number): void {
  const chip = playback.chips[chipIndex]
  const borrowedVoices = (playback.borrowedVoices >> (chipIndex * VOICES_PER_CHIP)) & 7
  const carriesSamples = chipIndex === 0 && playback.song.hasSampleTrack
  const volume = carriesSamples ? SAMPLE_REST_LEVEL : Math.max(0, playback.volume - chip.volumeModulation)
  writeChip(playback, chipIndex, Register.cutoffLow, chip.cutoff & 7)
  writeChip(playback, chipIndex, Register.cutoffHigh, clamp((chip.cutoff >> 3) + chip.cutoffModulation, 0, 0xff))
  writeChip(playback, chipIndex, Register.resonanceRouting, chip.resonanceRouting & ~borrowedVoices)
  writeChip(playback, chipIndex, Register.modeVolume, (chip.voice3Off ? VOICE_3_OFF : 0) | (chip.mode << 4) | volume)
}
