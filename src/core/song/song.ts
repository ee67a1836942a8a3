import type { ChipModel, Clock } from '@core/common/hardware'
import type { Effect } from './effects'
import type { Instrument } from './instrument'
import type { FilterStep, NamedTable, PulseStep, WaveStep } from './tables'
import type { Tuning } from './tuning'

/**
 * A song is immutable plain data: an edit makes a new one and shares what it did not touch.
 * Every reference is an index from 0; the screen and the file count instruments, samples and tables from 1.
 * A "frame" is one call of the player, so a video frame holds `callsPerFrame` of them.
 */
export interface Song {
  readonly title: string
  readonly author: string
  readonly release: string
  readonly clock: Clock
  readonly chips: readonly Chip[]
  /** 1 to 16, or 0.5 for one call in two video frames. */
  readonly callsPerFrame: number
  readonly tuning: Tuning
  /** Only for shading the grid and for showing the tempo as BPM. */
  readonly rowsPerBeat: number
  readonly beatsPerBar: number
  readonly quirks: Quirks
  readonly subtunes: readonly Subtune[]
  readonly patterns: readonly Pattern[]
  /** Never empty: every voice begins with the first. */
  readonly instruments: readonly Instrument[]
  /** The tables that effects start. */
  readonly tables: SongTables
  /** When set, every subtune has one more track after the voices', whose instrument column names a sample. */
  readonly hasSampleTrack: boolean
  readonly samples: readonly Sample[]
  readonly soundEffects: readonly SoundEffect[]
  readonly customPlayer: CustomPlayer | null
}

export interface Chip {
  readonly model: ChipModel
  readonly address: number
  /** From -1 (left) to 1 (right). */
  readonly pan: number
  /** Whether the song starts with voice 3 off the output, to serve as a modulator. */
  readonly voice3Off: boolean
}

/** GoatTracker's habits, which its songs depend on. All are off in a new song. */
export interface Quirks {
  /** The pulse table rests on the frame that fetches a row, and at the start of a pattern's last row. */
  readonly skipPulseSteps: boolean
  /** Slides, portamento and vibrato rest on the first frame of each row. */
  readonly skipEffectSteps: boolean
  /** A note's restart is timed by the instrument before it, and a wave table's delay count survives a new note. */
  readonly inheritTimers: boolean
  /** A note writes its envelope before it opens the gate, so the ADSR bug holds most fast attacks back by 33 ms. */
  readonly envelopeBeforeGate: boolean
}

export interface SongTables {
  readonly wave: readonly NamedTable<WaveStep>[]
  readonly pulse: readonly NamedTable<PulseStep>[]
  readonly filter: readonly NamedTable<FilterStep>[]
}

export interface Subtune {
  readonly name: string
  /** Frames in the first row, the second, and so on in turn. Unequal lengths swing. */
  readonly tempo: readonly [number, number]
  /** One for each voice, chip by chip, and then the sample track if the song has one. */
  readonly tracks: readonly Track[]
}

/** An order list. Tracks of different lengths loop independently. */
export interface Track {
  readonly entries: readonly OrderEntry[]
  /** The entry that follows the last one; with null the voice is released and stops. */
  readonly loopTo: number | null
}

export interface OrderEntry {
  readonly pattern: number
  /** In semitones. */
  readonly transpose: number
  /** How many times the pattern plays, from 1. */
  readonly repeat: number
}

export interface Pattern {
  readonly name: string
  /** A place in the theme's palette of `LIMITS.patternColors`; with null the editor chooses. */
  readonly color: number | null
  readonly rows: readonly Row[]
}

/** A pitch from 0 (C-0) to 95 (B-7), a key off, or a key on. */
export type Note = number | 'off' | 'on'

export interface Row {
  readonly note: Note | null
  readonly instrument: number | null
  readonly effect: Effect | null
}

/** Sound played through the first chip's volume register. */
export interface Sample {
  readonly name: string
  /** The rate at which `SAMPLE_BASE_NOTE` plays it. */
  readonly rateHz: number
  /** One 4-bit level a byte; `SAMPLE_REST_LEVEL` is silence. */
  readonly levels: Uint8Array
}

export const SAMPLE_BASE_NOTE = 48
export const SAMPLE_REST_LEVEL = 8

/** A sound that a game starts on a voice of its choice, over the music. */
export interface SoundEffect {
  readonly name: string
  readonly instrument: number
  readonly note: number
  /** It interrupts an effect of the same or a lower priority. */
  readonly priority: number
  readonly heldFrames: number
  /** Frames after the key off before the music has the voice again. */
  readonly releaseFrames: number
}

/** The user's own version of the 6502 sources. */
export interface CustomPlayer {
  /** The layout of song data that these sources read. The packer can write every layout that was ever released. */
  readonly dataFormat: number
  /** Every source file by name, changed or not, so that a later stock player cannot break them. */
  readonly files: Readonly<Record<string, string>>
}
