import { Control, REGISTERS_PER_VOICE, VOICES_PER_CHIP, WRITABLE_REGISTERS } from '@core/common/hardware'
import type { Effect, Modulation, MotionKind, Note, Song, Table, TableKind } from '@core/song'
import type { SidSink } from './sink'

export const GATE_OPEN = 0xff
export const GATE_CLOSED = 0xff & ~Control.gate

/** A place in a table. It names the table instead of holding it, so that edits are heard on a held note. */
export interface TableCursor {
  owner: 'instrument' | 'song'
  /** The instrument's index, or the song table's. */
  index: number
  /** The step that runs next; null when the table has stopped. */
  step: number | null
  /** The step that ran last, for showing. */
  playedStep: number | null
  /** Frames waited by a wave step, or spent in a sweep. */
  elapsedFrames: number
}

export const idleCursor = (): TableCursor => ({
  owner: 'instrument',
  index: 0,
  step: null,
  playedStep: null,
  elapsedFrames: 0,
})

/** What a voice and the sample track share: a clock that counts rows, and the row fetched for the next one. */
export class TrackState {
  /** Frames until the next row starts. The first frame starts a silent lead-in row, which fetches row 0. */
  countdown = 1
  rowFrames = 1
  /** Frames a row, or 0 or 1 to take the first or second swing length next. */
  tempo = 0
  /** Rows within the track's layout; null during the lead-in and after the track has stopped. */
  row: number | null = null
  fetchedRow: number | null = null
  nextRow: number | null = 0
  hasFetched = false
  hasStopped = false
  pendingNote: number | null = null
  pendingEffect: Effect | null = null
  instrument = 0

  constructor(readonly index: number) {}
}

export class VoiceState extends TrackState {
  readonly chip = Math.floor(this.index / VOICES_PER_CHIP)
  readonly voiceInChip = this.index % VOICES_PER_CHIP
  readonly firstRegister = this.voiceInChip * REGISTERS_PER_VOICE
  /** How far ahead of its start the next row is fetched, under the `inheritTimers` quirk. */
  inheritedLeadFrames = 0
  /** The note in the pattern, and the one that a chord has made of it. */
  rootNote = 0
  note = 0
  /** The note that the pitch was last set to, from which relative speeds are measured. */
  lastPitchNote = 0
  frequency = 0
  pulseWidth = 0
  waveform = 0
  gateMask = GATE_CLOSED
  motion: MotionKind | 'instrumentVibrato' | null = null
  /** The effect's value, or the index of the instrument whose vibrato runs. */
  motionValue = 0
  vibratoPhase = 0
  vibratoDelayFrames = 0
  chord: readonly number[] = []
  chordStep = 0
  readonly wave = idleCursor()
  readonly pulse = idleCursor()
  modulation: Modulation | null = null
  /** Timers in frames; 0 is off. */
  cutIn = 0
  delayedKeyIn = 0
  delayedStartIn = 0
  jamReleaseIn = 0
  delayedNote: Note = 'off'
  /** The note that began on this frame, if one did. */
  startedNote: number | null = null
}

export class ChipState {
  readonly filter = idleCursor()
  /** The routing bit of the voice that started the filter table. */
  filterOwnerBit = 0
  cutoff = 0
  resonanceRouting = 0
  mode = 0
  cutoffModulation = 0
  volumeModulation = 0
  /** What the music has asked for, and what the chip holds; they differ while a sound effect has a voice. */
  readonly musicRegisters = new Uint8Array(WRITABLE_REGISTERS)
  readonly registers = new Uint8Array(WRITABLE_REGISTERS)

  constructor(public voice3Off: boolean) {}
}

/** What the parts of the sequencer work on. */
export interface Playback {
  song: Song
  sink: SidSink
  frequencies: Uint16Array
  readonly voices: readonly VoiceState[]
  /** The voices, then the sample track if there is one. */
  readonly tracks: readonly TrackState[]
  readonly chips: readonly ChipState[]
  swingFrames: readonly [number, number]
  volume: number
  syncByte: number
  /** Bit n is set while a sound effect has voice n. */
  borrowedVoices: number
  /** Bit n is set if the song never uses voice n. */
  restingVoices: number
  /** No instrument wants its row fetched further ahead. */
  longestRestartFrames: number
}

export function writeChip(playback: Playback, chip: number, register: number, value: number): void {
  const { registers } = playback.chips[chip]
  if (registers[register] === value) return
  registers[register] = value
  playback.sink.write(chip, register, value)
}

export function writeVoice(playback: Playback, voice: VoiceState, register: number, value: number): void {
  playback.chips[voice.chip].musicRegisters[voice.firstRegister + register] = value
  if (!(playback.borrowedVoices & (1 << voice.index)))
    writeChip(playback, voice.chip, voice.firstRegister + register, value)
}

export function startTable(cursor: TableCursor, owner: TableCursor['owner'], index: number): void {
  cursor.owner = owner
  cursor.index = index
  cursor.step = 0
}

type StepOf<Kind extends TableKind> = Song['tables'][Kind][number]['steps'][number]

/** The cursor's table if it has a step to run. A cursor left without a table or step by an edit is mended here. */
export function runningTable<Kind extends TableKind>(
  song: Song,
  kind: Kind,
  cursor: TableCursor,
): Table<StepOf<Kind>> | null {
  if (cursor.step !== null) {
    const table: Table<StepOf<Kind>> | undefined =
      cursor.owner === 'song' ? song.tables[kind][cursor.index] : song.instruments[cursor.index]?.[kind]
    if (cursor.step >= (table?.steps.length ?? 0)) cursor.step = table?.loopTo ?? null
    cursor.playedStep = cursor.step
    if (table && cursor.step !== null) return table
  }
  cursor.playedStep = null
  return null
}
