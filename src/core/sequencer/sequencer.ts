import { Register, REGISTERS_PER_VOICE } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { createSong, EMPTY_TABLE, frequencyTable, rowAfter, type Song, type SoundEffect, trackLayout } from '@core/song'
import { instrumentOf, scheduleNote } from './notes'
import { restingVoices } from './resting'
import { type RowRange, RowSource } from './rows'
import { playSampleFrame } from './samples'
import { type SidSink, SILENT_SINK } from './sink'
import { playSoundEffectFrame, type RunningSoundEffect, type SoundEffectFrame } from './soundEffects'
import { longestRestartFrames, startingTempo, startPlayback } from './start'
import { type ChipState, GATE_CLOSED, type Playback, type TrackState, type VoiceState } from './state'
import { stepFilterTable, writeFilterAndVolume } from './tables'
import { playVoiceFrame } from './voice'

const SHORTEST_JAM_FRAMES = 3

/** The definition of how a song plays: each `playFrame` gives one call's register writes to the sink. */
export class Sequencer {
  /** Frames played so far. */
  frame = 0
  readonly voices: readonly VoiceState[]
  /** The voices, then the sample track if there is one. */
  readonly tracks: readonly TrackState[]
  readonly chips: readonly ChipState[]
  private readonly playback: Playback
  private readonly rows: RowSource
  private readonly soundEffects: (RunningSoundEffect | null)[]

  /** The sink's chips are taken to have all registers at zero. */
  constructor(
    song: Song,
    readonly subtune = 0,
    sink: SidSink = SILENT_SINK,
  ) {
    this.playback = startPlayback(song, subtune, sink)
    this.voices = this.playback.voices
    this.tracks = this.playback.tracks
    this.chips = this.playback.chips
    this.soundEffects = this.voices.map(() => null)
    this.rows = new RowSource(this.playback, subtune)
  }

  get song(): Song {
    return this.playback.song
  }

  get syncByte(): number {
    return this.playback.syncByte
  }

  playFrame(): void {
    const { playback, rows, voices, tracks, soundEffects } = this
    for (let chip = 0; chip < this.chips.length; chip++) {
      stepFilterTable(playback, chip)
      writeFilterAndVolume(playback, chip)
    }
    for (const voice of voices) {
      const effect = soundEffects[voice.index]
      if (effect && !playSoundEffectFrame(playback, voice, effect)) soundEffects[voice.index] = null
    }
    for (const voice of voices) {
      if (voice.jamReleaseIn > 0 && --voice.jamReleaseIn === 0) voice.gateMask = GATE_CLOSED
      playVoiceFrame(playback, rows, voice)
    }
    if (tracks.length > voices.length) playSampleFrame(playback, rows, tracks[voices.length])
    this.frame++
  }

  /** Whether `setSong` can take this song: other chips or tracks need a new sequencer. */
  accepts(song: Song): boolean {
    return song.chips.length === this.chips.length && song.hasSampleTrack === this.song.hasSampleTrack
  }

  /** Goes on from the same place in an edited song. */
  setSong(song: Song): void {
    const { playback, song: old } = this
    playback.song = song
    playback.restingVoices &= restingVoices(song)
    playback.longestRestartFrames = longestRestartFrames(song)
    if (song.tuning !== old.tuning || song.clock !== old.clock)
      playback.frequencies = frequencyTable(song.tuning, song.clock)
    song.chips.forEach(({ voice3Off }, chip) => {
      if (voice3Off !== old.chips[chip].voice3Off) this.chips[chip].voice3Off = voice3Off
    })
    const [tempo, oldTempo] = [song, old].map(({ subtunes }) => subtunes[this.subtune]?.tempo)
    if (tempo && String(tempo) !== String(oldTempo)) {
      const start = startingTempo(tempo)
      playback.swingFrames = start.swingFrames
      for (const track of this.tracks) track.tempo = start.tempo === 1 ? ((track.nextRow ?? 0) ^ 1) & 1 : start.tempo
    }
  }

  /** Sends the frames that follow to another sink. It hears nothing of the past: `chips[n].registers` has that. */
  setSink(sink: SidSink): void {
    this.playback.sink = sink
  }

  /**
   * Plays a new sequencer until the next frame would start row number `row` of `track`, loops counted on: the
   * registers are then those that playing from the start gives.
   */
  playUntilRow(row: number, track = 0): void {
    const state = this.tracks[track]
    // The lead-in is the first row to start, so `row` is next once that many and one have.
    for (let rowsStarted = 0; rowsStarted <= row || state.countdown !== 1;) {
      this.playFrame()
      if (state.countdown === 0) rowsStarted++
    }
  }

  /** Repeats these rows on every track, once it reaches their end; null lets the song go on. */
  setRowLoop(loop: RowRange | null): void {
    this.rows.loop = loop
  }

  /** Fetches no row from `row` on, so that the notes before it ring on. Infinity lifts the limit. */
  setEndRow(row: number): void {
    this.rows.endRow = row
  }

  /** While not running the patterns stand still, and only held and jammed notes play. */
  setRunning(isRunning: boolean): void {
    this.rows.isRunning = isRunning
  }

  /** Moves every track to where it is after `row` rows, without playing what lies between. */
  jumpToRow(row: number): void {
    const { tracks } = this.song.subtunes[this.subtune] ?? this.song.subtunes[0]
    for (const state of this.tracks) state.nextRow = rowAfter(trackLayout(this.song, tracks[state.index]), row)
  }

  /**
   * Jams a note, beginning with the next frame. `restart` plays the instrument's restart frames first, as a pattern
   * would; without it the note is sooner, and open to the ADSR bug.
   */
  noteOn(voiceIndex: number, note: number, instrument: number, restart = true): void {
    const voice = this.voices[voiceIndex]
    this.playback.restingVoices &= ~(1 << voiceIndex)
    voice.instrument = instrument
    voice.pendingNote = voice.pendingEffect = null
    voice.jamReleaseIn = 0
    const { mode, frames } = instrumentOf(this.playback, voice).restart
    scheduleNote(voice, note, 0, restart && mode !== 'legato' ? frames : 0)
  }

  /** A note that has not started yet still sounds for a moment, so that the shortest tap is heard. */
  noteOff(voiceIndex: number): void {
    const voice = this.voices[voiceIndex]
    if (voice.delayedStartIn > 0) voice.jamReleaseIn = voice.delayedStartIn + SHORTEST_JAM_FRAMES
    else voice.gateMask = GATE_CLOSED
  }

  /** As the export's call does: ignored while an effect of a higher priority has the voice. */
  startSoundEffect(effectIndex: number, voice: number): void {
    const effect = this.song.soundEffects[effectIndex]
    if (!effect || effect.priority < (this.soundEffects[voice]?.priority ?? 0)) return
    this.soundEffects[voice] = { frames: soundEffectFrames(this.song, effect), priority: effect.priority, position: 0 }
    this.playback.borrowedVoices |= 1 << voice
  }
}

/** Frames in which a sound effect silences its voice before it begins; two outlast the ADSR bug. */
const silencingFrames = (song: Song): number => Math.ceil(2 * song.callsPerFrame)

/** A sound effect as plain writes, each frame's in register order. The filter and voice 3 belong to the music, so it plays without them. */
export function soundEffectFrames(song: Song, effect: SoundEffect): SoundEffectFrame[] {
  const instrument = { ...song.instruments[effect.instrument], filter: EMPTY_TABLE, modulation: null }
  const { tuning, clock, tables } = song
  const solo = new Sequencer({ ...createSong(), tuning, clock, tables, instruments: [instrument] })
  const { registers } = solo.chips[0]
  const silence: SoundEffectFrame = [Register.control, Register.attackDecay, Register.sustainRelease].map((at) => [
    at,
    0,
  ])
  const frames = range(silencingFrames(song)).map((frame) => (frame === 0 ? silence : []))
  let before: Uint8Array | null = null
  solo.noteOn(0, effect.note, 0, false)
  for (let frame = 0; frame <= effect.heldFrames + effect.releaseFrames; frame++) {
    if (frame > effect.heldFrames) solo.noteOff(0)
    solo.playFrame()
    const changed = range(REGISTERS_PER_VOICE).filter((register) => registers[register] !== before?.[register])
    frames.push(changed.map((register) => [register, registers[register]]))
    before = registers.slice()
  }
  // The music's own release would otherwise draw out whatever level is left.
  return [...frames, silence]
}
