import { applyRowEffect } from './effects'
import { modulate } from './modulation'
import { instrumentOf, pressKey, runTimers, scheduleNote, startNote, takeNote, writeControl } from './notes'
import { continueMotion, setPitch } from './pitch'
import { countFrame, type RowSource, transposed } from './rows'
import type { Playback, VoiceState } from './state'
import { stepPulseTable, stepWaveTable } from './tables'

/** Returns whether a note started, which takes the whole frame. */
function startRow(playback: Playback, voice: VoiceState): boolean {
  const { pendingNote: note, pendingEffect: effect } = voice
  const startsNote = note !== null && effect?.kind !== 'portamento'
  voice.pendingNote = null
  voice.inheritedLeadFrames = instrumentOf(playback, voice).restart.frames
  if (startsNote) startNote(playback, voice, note)
  else if (note !== null) takeNote(playback, voice, note)
  applyRowEffect(playback, voice, effect)
  return startsNote
}

function isTimeToFetch(playback: Playback, rows: RowSource, voice: VoiceState): boolean {
  if (voice.hasFetched || voice.countdown === 0) return false
  const { quirks, instruments } = playback.song
  if (quirks.inheritTimers) return voice.countdown <= voice.inheritedLeadFrames
  if (voice.countdown > playback.longestRestartFrames) return false
  const upcoming = instruments[rows.peek(voice).instrument ?? -1] ?? instrumentOf(playback, voice)
  return voice.countdown <= upcoming.restart.frames
}

function fetchRow(playback: Playback, rows: RowSource, voice: VoiceState): void {
  const { note, instrument, effect } = rows.fetch(voice)
  if (instrument !== null && instrument < playback.song.instruments.length) voice.instrument = instrument
  voice.pendingEffect = effect
  if (note === null) return
  if (effect?.kind === 'delay' && effect.value > 0) return scheduleNote(voice, note, effect.value, voice.countdown)
  voice.delayedKeyIn = voice.delayedStartIn = 0
  if (typeof note === 'number') voice.pendingNote = note
  if (typeof note !== 'number' || effect?.kind !== 'portamento') pressKey(playback, voice, note)
}

function stepPitch(playback: Playback, voice: VoiceState, isRowStart: boolean): void {
  const hasChord = voice.chord.length > 0
  if (hasChord) {
    voice.note = transposed(voice.rootNote, voice.chord[voice.chordStep])
    voice.chordStep = (voice.chordStep + 1) % voice.chord.length
  }
  if (stepWaveTable(playback, voice)) return
  if (hasChord) setPitch(playback, voice, voice.note)
  else if (!(isRowStart && playback.song.quirks.skipEffectSteps)) continueMotion(playback, voice)
}

/** One frame of one voice. docs/sequencer.md says the same in words. */
export function playVoiceFrame(playback: Playback, rows: RowSource, voice: VoiceState): void {
  const { quirks } = playback.song
  const isRowStart = countFrame(playback, voice)
  voice.startedNote = null
  if (isRowStart && startRow(playback, voice)) {
    if (quirks.envelopeBeforeGate) writeControl(playback, voice)
  } else {
    stepPitch(playback, voice, isRowStart)
    const fetches = isTimeToFetch(playback, rows, voice)
    const skipsPulse = quirks.skipPulseSteps && (fetches || (isRowStart && rows.isAtSeam(voice)))
    if (!skipsPulse) stepPulseTable(playback, voice)
    if (fetches) fetchRow(playback, rows, voice)
    writeControl(playback, voice)
  }
  runTimers(playback, voice)
  modulate(playback, voice)
}
