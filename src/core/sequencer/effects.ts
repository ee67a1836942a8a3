import { Register } from '@core/common/hardware'
import { chordOffsets, type Effect, isMotion } from '@core/song'
import { setPitch, useInstrumentVibrato } from './pitch'
import { type Playback, startTable, type TableCursor, type TrackState, type VoiceState, writeVoice } from './state'

export function restartTable(cursor: TableCursor, owner: TableCursor['owner'], index: number): void {
  startTable(cursor, owner, index)
  cursor.elapsedFrames = 0
}

export function restartFilterTable(
  playback: Playback,
  voice: VoiceState,
  owner: TableCursor['owner'],
  index: number,
): void {
  const chip = playback.chips[voice.chip]
  restartTable(chip.filter, owner, index)
  chip.filterOwnerBit = 1 << voice.voiceInChip
}

/** The effects that any track can have. Others are ignored. */
export function applyTimeEffect(playback: Playback, track: TrackState, { kind, value }: Effect): void {
  if (kind === 'swing') playback.swingFrames = [value >> 8, value & 0xff]
  if (kind === 'swing' || kind === 'tempo')
    for (const each of playback.tracks) each.tempo = kind === 'swing' ? 0 : value
  else if (kind === 'voiceTempo') track.tempo = value
  else if (kind === 'sync') playback.syncByte = value
}

/** An effect that acts once, from a row or a wave table. Table numbers count from 1, so 0 names none and stops. */
export function applyOneShot(playback: Playback, voice: VoiceState, effect: Effect): void {
  const chip = playback.chips[voice.chip]
  const { value } = effect
  switch (effect.kind) {
    case 'attackDecay':
      return writeVoice(playback, voice, Register.attackDecay, value)
    case 'sustainRelease':
      return writeVoice(playback, voice, Register.sustainRelease, value)
    case 'waveform':
      voice.waveform = value
      return
    case 'waveTable':
      return restartTable(voice.wave, 'song', value - 1)
    case 'pulseTable':
      return restartTable(voice.pulse, 'song', value - 1)
    case 'filterTable':
      return restartFilterTable(playback, voice, 'song', value - 1)
    case 'filterRouting':
      chip.resonanceRouting = value
      if (value === 0) chip.filter.step = null
      return
    case 'cutoff':
      chip.cutoff = value
      return
    case 'volume':
      playback.volume = value
      return
    case 'voice3Off':
      chip.voice3Off = value !== 0
      return
    case 'sync':
      // A marker must not change the music, so it acts like the empty effect column that it replaces.
      useInstrumentVibrato(voice)
      return applyTimeEffect(playback, voice, effect)
    case 'cut':
      // Timers first count down at the end of this same frame.
      voice.cutIn = value + 1
      return
    case 'chord':
      voice.chord = chordOffsets(value)
      voice.chordStep = 0
      voice.note = voice.rootNote
      if (voice.chord.length === 0) setPitch(playback, voice, voice.note)
      return
    default:
      return applyTimeEffect(playback, voice, effect)
  }
}

export function applyRowEffect(playback: Playback, voice: VoiceState, effect: Effect | null): void {
  if (!effect) return useInstrumentVibrato(voice)
  if (!isMotion(effect.kind)) return applyOneShot(playback, voice, effect)
  voice.motion = effect.kind
  voice.motionValue = effect.value
  if (effect.kind === 'slideUp' || effect.kind === 'slideDown') voice.vibratoPhase = 0
}
