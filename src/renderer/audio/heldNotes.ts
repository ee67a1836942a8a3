import type { Sequencer } from '@core/sequencer'
import { callsPerSecond, type Instrument, LIMITS, type Song, TABLE_KINDS } from '@core/song'

/** While an envelope is being dragged, the note is struck again no faster than this. */
const RESTRIKE_SECONDS = 0.25
/** A note that has been held for longer is replayed as if it were this old. */
const MAX_REPLAY_FRAMES = 1500

interface JamNote {
  readonly note: number
  /** In the song with its guests. */
  readonly instrument: number
  /** What the song's own notes on this voice were using. */
  readonly songInstrument: number
  /** Frames since it began to sound; -1 until then. */
  ageFrames: number
  isDown: boolean
  needsRestrike: boolean
}

const differ = (a: unknown, b: unknown): boolean => a !== b && JSON.stringify(a) !== JSON.stringify(b)

/** The notes that are being jammed, and the instruments from outside the song that they use. */
export class HeldNotes {
  private readonly notes = new Map<number, JamNote>()
  private readonly guests = new Map<number, Instrument>()

  get voices(): number[] {
    return [...this.notes.keys()]
  }

  /** Each voice's guest has a place of its own, beyond those that a song can use. */
  withGuests(song: Song): Song {
    if (this.guests.size === 0) return song
    const instruments = Array.from(
      { length: LIMITS.instruments + Math.max(...this.guests.keys()) + 1 },
      (_, index) => song.instruments[index] ?? this.guests.get(index - LIMITS.instruments) ?? song.instruments[0],
    )
    return { ...song, instruments }
  }

  /** Gives the instrument's place in the next `withGuests`. */
  admit(voice: number, instrument: number | Instrument): number {
    if (typeof instrument === 'number') return instrument
    this.guests.set(voice, instrument)
    return LIMITS.instruments + voice
  }

  /** The key that is down on this voice. */
  keyOf(voice: number): { note: number; instrument: number } | undefined {
    const held = this.notes.get(voice)
    return held?.isDown ? held : undefined
  }

  press(sequencer: Sequencer, voice: number, note: number, instrument: number, restart: boolean): void {
    const songInstrument = this.notes.get(voice)?.songInstrument ?? sequencer.voices[voice].instrument
    this.notes.set(voice, { note, instrument, songInstrument, ageFrames: -1, isDown: true, needsRestrike: false })
    sequencer.noteOn(voice, note, instrument, restart)
  }

  release(sequencer: Sequencer, voice: number): void {
    const held = this.notes.get(voice)
    if (!held?.isDown) return
    held.isDown = false
    sequencer.noteOff(voice)
  }

  clear(): void {
    this.notes.clear()
  }

  afterFrame(sequencer: Sequencer, isSongPlaying: boolean): void {
    for (const [voice, held] of this.notes) {
      const state = sequencer.voices[voice]
      const isWaiting = held.ageFrames < 0 && state.delayedStartIn > 0
      const isOurStart = held.ageFrames < 0 && state.startedNote === held.note
      // A note of the song takes the voice back, and letting go of the key must not end that one.
      const isTakenBack = !isOurStart && (state.startedNote !== null || (held.ageFrames < 0 && !isWaiting))
      if (!isWaiting) held.ageFrames++
      if (isTakenBack || (!held.isDown && !isWaiting) || (isSongPlaying && state.pendingNote !== null)) {
        this.notes.delete(voice)
        if (isSongPlaying && state.instrument === held.instrument) state.instrument = held.songInstrument
      } else if (held.needsRestrike && held.ageFrames >= RESTRIKE_SECONDS * callsPerSecond(sequencer.song))
        this.press(sequencer, voice, held.note, held.instrument, true)
    }
  }

  /**
   * An envelope shows only from its start, so a note whose envelope was edited is struck again. Returns whether any
   * needs a `replay`, which is how an edit to steps that have already run is heard; without `canReplay` it is struck too.
   */
  noticeEdits(before: Song, after: Song, canReplay: boolean): boolean {
    let needsReplay = false
    for (const held of this.notes.values()) {
      const [old, edited] = [before, after].map((song) => song.instruments[held.instrument] ?? song.instruments[0])
      const hasChanged = (part: keyof Instrument): boolean => differ(old[part], edited[part])
      const soundsOtherwise =
        [...TABLE_KINDS, 'vibrato' as const, 'modulation' as const].some(hasChanged) ||
        differ(before.tuning, after.tuning) ||
        before.clock !== after.clock
      held.needsRestrike ||= hasChanged('envelope') || hasChanged('restart') || (soundsOtherwise && !canReplay)
      needsReplay ||= soundsOtherwise && canReplay
    }
    return needsReplay
  }

  /** Plays the held notes on a new sequencer, each for as long as it has sounded. */
  replay(sequencer: Sequencer): void {
    const ageOf = (held: JamNote): number => Math.min(held.ageFrames, MAX_REPLAY_FRAMES)
    for (let age = Math.max(...[...this.notes.values()].map(ageOf)); age >= -1; age--) {
      for (const [voice, held] of this.notes)
        if (ageOf(held) === age) {
          sequencer.noteOn(voice, held.note, held.instrument, false)
          if (!held.isDown) sequencer.noteOff(voice)
        }
      if (age >= 0) sequencer.playFrame()
    }
  }
}
