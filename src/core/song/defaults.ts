import { type ChipModel, Control, FIRST_CHIP_ADDRESS, VOICES_PER_CHIP } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { envelopeFromBytes, type Instrument, type Restart, type Vibrato } from './instrument'
import type { Chip, Pattern, Quirks, Row, Song } from './song'
import { EMPTY_TABLE } from './tables'

export const EMPTY_ROW: Row = { note: null, instrument: null, effect: null }
export const DEFAULT_PATTERN_ROWS = 64
export const DEFAULT_TEMPO_FRAMES = 6

export const NO_QUIRKS: Quirks = {
  skipPulseSteps: false,
  skipEffectSteps: false,
  inheritTimers: false,
  envelopeBeforeGate: false,
}

export const NO_VIBRATO: Vibrato = { delayFrames: 0, turnFrames: 0, depth: 0, relative: false }

/** With every rate at its fastest when the gate opens, the envelope's counter cannot overshoot: notes start on time. */
export const HARD_RESTART: Restart = {
  mode: 'hard',
  frames: 2,
  envelope: envelopeFromBytes(0x00, 0x00),
  firstFrame: Control.test | Control.gate,
}

export const isEmptyRow = (row: Row): boolean => row.note === null && row.instrument === null && row.effect === null

export const createPattern = (rowCount = DEFAULT_PATTERN_ROWS): Pattern => ({
  name: '',
  color: null,
  rows: Array<Row>(rowCount).fill(EMPTY_ROW),
})

/** The chip that goes in place `index` of a song. */
export const createChip = (index: number, model: ChipModel = '8580'): Chip => ({
  model,
  address: FIRST_CHIP_ADDRESS + 0x20 * index,
  pan: 0,
  voice3Off: false,
})

/** A plain square wave that sounds at once. */
export const createInstrument = (name = 'Square'): Instrument => ({
  name,
  envelope: { attack: 0, decay: 9, sustain: 10, release: 8 },
  restart: HARD_RESTART,
  vibrato: NO_VIBRATO,
  wave: {
    steps: [{ kind: 'wave', waveform: Control.pulse | Control.gate, pitch: { mode: 'relative', semitones: 0 } }],
    loopTo: null,
  },
  pulse: { steps: [{ kind: 'width', width: 0x800 }], loopTo: null },
  filter: EMPTY_TABLE,
  modulation: null,
})

/** A silent song with one instrument and an empty pattern for each voice. */
export function createSong(chipCount = 1): Song {
  const voices = range(chipCount * VOICES_PER_CHIP)
  return {
    title: '',
    author: '',
    release: '',
    clock: 'pal',
    chips: range(chipCount).map((index) => createChip(index)),
    callsPerFrame: 1,
    tuning: { a4Hz: 440, scale: null },
    rowsPerBeat: 4,
    beatsPerBar: 4,
    quirks: NO_QUIRKS,
    subtunes: [
      {
        name: '',
        tempo: [DEFAULT_TEMPO_FRAMES, DEFAULT_TEMPO_FRAMES],
        tracks: voices.map((pattern) => ({ entries: [{ pattern, transpose: 0, repeat: 1 }], loopTo: 0 })),
      },
    ],
    patterns: voices.map(() => createPattern()),
    instruments: [createInstrument()],
    tables: { wave: [], pulse: [], filter: [] },
    hasSampleTrack: false,
    samples: [],
    soundEffects: [],
    customPlayer: null,
  }
}
