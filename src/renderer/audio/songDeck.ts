import { Register, REGISTERS_PER_VOICE, VOICES_PER_CHIP, WRITABLE_REGISTERS } from '@core/common/hardware'
import { samplePeriodCycles, soundEffectFrames } from '@core/sequencer'
import { callsPerSecond, type Instrument, type Sample, SAMPLE_REST_LEVEL, type Song, voiceCount } from '@core/song'
import { ExactForward, fastForwardFor } from './fastForward'
import { HeldNotes } from './heldNotes'
import { describeSequencer, hasEnded, isAboutToStart, placeOf, type Position, withinSong } from './position'
import type { PlayRequest } from './protocol'
import { Rack, type RackControls } from './rack'
import { TimedSequencer } from './timedSequencer'

/** How long the notes of a single row sound before they are released. */
const STEP_RING_SECONDS = 1.5

/** Plays the song from the sequencer, and whatever is jammed over it or without it. */
export class SongDeck {
  readonly rack: Rack
  private timed: TimedSequencer
  private readonly held = new HeldNotes()
  /** Set while the patterns run. */
  private request: PlayRequest | undefined
  /** Each track's row at the start of the request. */
  private firstRows: (number | null)[] = []
  private isStepping = false
  /** Counts down while a stepped row rings or a sound effect plays. */
  private busyFrames = 0

  constructor(
    private song: Song,
    private controls: RackControls,
  ) {
    this.rack = new Rack(song, controls)
    this.timed = this.standStill()
  }

  /** Where the song is, as a request that would go on from there. */
  get place(): PlayRequest | undefined {
    return this.request && !this.isStepping ? placeOf(this.timed.sequencer, this.request) : undefined
  }

  get isSounding(): boolean {
    return this.hasWorkBesides(-1) || this.rack.ringingVoices.length > 0
  }

  setControls(controls: RackControls): void {
    this.rack.configure(this.song, (this.controls = controls))
  }

  setSong(song: Song): void {
    const { place } = this
    this.song = song
    this.rack.configure(song, this.controls)
    if (this.timed.sequencer.accepts(song)) this.updateSequencer()
    else if (place) this.play(place)
    else this.reset()
  }

  play(wanted: PlayRequest, isStepping = false): void {
    const request = withinSong(this.song, wanted)
    this.reset(request.subtune)
    const { sequencer } = this.timed
    sequencer.setRunning(true)
    const lead = sequencer.tracks[request.track]
    this.timed.skipUntil(fastForwardFor(this.song, this.rack), () => isAboutToStart(lead, request.row))
    this.firstRows = sequencer.tracks.map((track) => (track.hasFetched ? track.fetchedRow : track.nextRow))
    this.request = request
    this.isStepping = isStepping
  }

  reset(subtune = 0, volume = this.song.hasSampleTrack ? SAMPLE_REST_LEVEL : undefined): void {
    this.held.clear()
    this.request = undefined
    this.isStepping = false
    this.busyFrames = 0
    this.rack.reset(volume)
    this.timed = this.standStill(subtune)
  }

  noteOn(voice: number, note: number, wanted: number | Instrument): void {
    if (voice >= voiceCount(this.song)) return
    if (!this.isSounding) this.reset()
    const { timed, rack, held } = this
    const instrument = held.admit(voice, wanted)
    timed.sequencer.setSong(held.withGuests(this.song))
    held.press(timed.sequencer, voice, note, instrument, this.needsRestart(voice))
    if (this.request) return
    timed.hurry()
    // With nothing else to be heard, the frames of the restart can pass in no time.
    const state = timed.sequencer.voices[voice]
    if (!this.hasWorkBesides(voice) && rack.ringingVoices.every((other) => other === voice))
      timed.skipUntil(new ExactForward(rack), () => state.delayedStartIn <= 1)
  }

  setHeldInstrument(voice: number, wanted: number | Instrument): void {
    const key = this.held.keyOf(voice)
    if (!key) return
    if (this.held.admit(voice, wanted) === key.instrument) this.updateSequencer()
    else this.noteOn(voice, key.note, wanted)
  }

  noteOff(voice: number): void {
    this.held.release(this.timed.sequencer, voice)
  }

  playSoundEffect(index: number, voice: number): void {
    const effect = this.song.soundEffects.at(index)
    if (!effect || voice >= voiceCount(this.song)) return
    if (!this.isSounding) this.reset()
    this.timed.sequencer.startSoundEffect(index, voice)
    this.busyFrames = Math.max(this.busyFrames, soundEffectFrames(this.song, effect).length + 1)
  }

  previewSample(sample: Sample | null, note: number): void {
    if (!this.isSounding) this.reset(0, SAMPLE_REST_LEVEL)
    this.timed.writer.playSample(sample, sample ? samplePeriodCycles(sample, note, this.song.clock) : 0)
  }

  playUntil(cycle: number): void {
    this.timed.playUntil(cycle, () => this.afterFrame())
  }

  describe(): Position {
    const isPlaying = this.request !== undefined && !this.isStepping
    return { source: 'song', ...describeSequencer(this.timed.sequencer, isPlaying, this.song.instruments.length) }
  }

  private standStill(subtune = 0): TimedSequencer {
    const timed = new TimedSequencer(this.held.withGuests(this.song), subtune, this.rack)
    timed.sequencer.setRunning(false)
    return timed
  }

  private hasWorkBesides(voice: number): boolean {
    const { request, busyFrames, timed, held } = this
    return !!request || busyFrames > 0 || timed.writer.isPlayingSample || held.voices.some((other) => other !== voice)
  }

  /** A silent voice with the shortest release is already where a hard restart would put it. */
  private needsRestart(voice: number): boolean {
    const first =
      Math.floor(voice / VOICES_PER_CHIP) * WRITABLE_REGISTERS + (voice % VOICES_PER_CHIP) * REGISTERS_PER_VOICE
    return this.rack.registers[first + Register.sustainRelease] !== 0 || this.rack.ringingVoices.includes(voice)
  }

  private updateSequencer(): void {
    const { sequencer, writer } = this.timed
    const [before, after] = [sequencer.song, this.held.withGuests(this.song)]
    sequencer.setSong(after)
    const canReplay = !this.request && this.busyFrames === 0 && !writer.isPlayingSample
    if (!this.held.noticeEdits(before, after, canReplay)) return
    this.timed = this.timed.redo((fresh) => this.held.replay(fresh))
  }

  private afterFrame(): void {
    const { sequencer, writer } = this.timed
    this.held.afterFrame(sequencer, this.request !== undefined)
    if (this.request || this.held.voices.length > 0) writer.releaseVolume()
    if (this.request) this.steerRows(this.request)
    else if (this.busyFrames > 0 && --this.busyFrames === 0) this.releaseSongNotes()
  }

  /** Acts as a row starts, which is before any track fetches the next. */
  private steerRows(request: PlayRequest): void {
    const { sequencer } = this.timed
    const { row, countdown } = sequencer.tracks[request.track]
    this.busyFrames = Math.max(0, this.busyFrames - 1)
    if (this.isStepping || (request.loopEnd === undefined && hasEnded(sequencer))) {
      // Even an ended song counts a frame, in case it left a gate open.
      this.busyFrames += this.isStepping ? Math.round(STEP_RING_SECONDS * callsPerSecond(this.song)) : 1
      sequencer.setRunning(false)
      this.request = undefined
    } else if (
      request.loopEnd !== undefined &&
      countdown === 0 &&
      (row ?? Infinity) >= (withinSong(this.song, request).loopEnd ?? 0)
    )
      for (const track of sequencer.tracks) track.nextRow = this.firstRows[track.index]
  }

  private releaseSongNotes(): void {
    const { sequencer } = this.timed
    for (const { index } of sequencer.voices) if (!this.held.keyOf(index)) sequencer.noteOff(index)
  }
}
