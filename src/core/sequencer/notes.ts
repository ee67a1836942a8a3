import { Register } from '@core/common/hardware'
import { attackDecayByte, type Instrument, type Note, sustainReleaseByte } from '@core/song'
import { restartFilterTable, restartTable } from './effects'
import { switchModulation } from './modulation'
import { useInstrumentVibrato } from './pitch'
import { GATE_CLOSED, GATE_OPEN, type Playback, startTable, type VoiceState, writeVoice } from './state'

export const instrumentOf = ({ song }: Playback, voice: VoiceState): Instrument =>
  song.instruments[voice.instrument] ?? song.instruments[0]

export function writeControl(playback: Playback, voice: VoiceState): void {
  writeVoice(playback, voice, Register.control, voice.waveform & voice.gateMask)
}

/** What happens ahead of a row: a key off or on, or the restart that prepares a note. */
export function pressKey(playback: Playback, voice: VoiceState, note: Note): void {
  if (typeof note === 'string') {
    voice.gateMask = note === 'on' ? GATE_OPEN : GATE_CLOSED
    return
  }
  const { mode, envelope } = instrumentOf(playback, voice).restart
  if (mode === 'legato') return
  voice.gateMask = GATE_CLOSED
  if (mode === 'soft') return
  writeVoice(playback, voice, Register.sustainRelease, sustainReleaseByte(envelope))
  writeVoice(playback, voice, Register.attackDecay, attackDecayByte(envelope))
}

/** The part of starting a note that a tied note shares. */
export function takeNote(playback: Playback, voice: VoiceState, note: number): void {
  voice.note = voice.rootNote = note
  voice.chord = []
  voice.cutIn = 0
  voice.vibratoDelayFrames = instrumentOf(playback, voice).vibrato.delayFrames
  useInstrumentVibrato(voice)
}

export function startNote(playback: Playback, voice: VoiceState, note: number): void {
  const { restart, envelope, pulse, filter, modulation } = instrumentOf(playback, voice)
  const { quirks } = playback.song
  takeNote(playback, voice, note)
  voice.startedNote = note
  switchModulation(playback, voice, modulation)

  if (typeof restart.firstFrame === 'number') voice.waveform = restart.firstFrame
  if (restart.firstFrame !== 'keep') voice.gateMask = restart.firstFrame === 'gateOff' ? GATE_CLOSED : GATE_OPEN

  startTable(voice.wave, 'instrument', voice.instrument)
  if (!quirks.inheritTimers) voice.wave.elapsedFrames = 0
  if (pulse.steps.length > 0) restartTable(voice.pulse, 'instrument', voice.instrument)
  if (filter.steps.length > 0) restartFilterTable(playback, voice, 'instrument', voice.instrument)

  if (!quirks.envelopeBeforeGate) writeControl(playback, voice)
  writeVoice(playback, voice, Register.sustainRelease, sustainReleaseByte(envelope))
  writeVoice(playback, voice, Register.attackDecay, attackDecayByte(envelope))
}

/** Has `note` pressed after `keyFrames` and, if it is a pitch, started `leadFrames` later. Both count from this frame. */
export function scheduleNote(voice: VoiceState, note: Note, keyFrames: number, leadFrames: number): void {
  voice.delayedNote = note
  voice.delayedKeyIn = keyFrames + 1
  voice.delayedStartIn = typeof note === 'number' ? keyFrames + 1 + leadFrames : 0
}

export function runTimers(playback: Playback, voice: VoiceState): void {
  if (voice.cutIn > 0 && --voice.cutIn === 0) {
    voice.gateMask = GATE_CLOSED
    writeVoice(playback, voice, Register.sustainRelease, 0)
    writeControl(playback, voice)
  }
  if (voice.delayedKeyIn > 0 && --voice.delayedKeyIn === 0) {
    pressKey(playback, voice, voice.delayedNote)
    writeControl(playback, voice)
  }
  if (voice.delayedStartIn > 0 && --voice.delayedStartIn === 0) {
    startNote(playback, voice, voice.delayedNote as number)
    writeControl(playback, voice)
  }
}
