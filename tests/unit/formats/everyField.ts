// What the frozen files in tests/fixtures/formats must always read as. Between them they use every field and form.
import type { InstrumentFile } from '@core/formats/instrumentFile'
import { range } from '@core/common/numbers'
import {
  EFFECT_KINDS,
  EMPTY_ROW,
  EMPTY_TABLE,
  type Instrument,
  makeEffect,
  NO_VIBRATO,
  type Song,
  type SongTables,
} from '@core/song'

const full: Instrument = {
  name: 'Café "lead" <b>\n日本',
  envelope: { attack: 1, decay: 9, sustain: 10, release: 15 },
  restart: { mode: 'hard', frames: 2, envelope: { attack: 0, decay: 15, sustain: 1, release: 2 }, firstFrame: 0x09 },
  vibrato: { delayFrames: 12, turnFrames: 3, depth: 4, relative: true },
  wave: {
    steps: [
      { kind: 'wave', waveform: 0x81, pitch: { mode: 'fixed', note: 73 } },
      { kind: 'wave', waveform: 0x41, pitch: { mode: 'relative', semitones: -12 } },
      { kind: 'wave', waveform: 0x1d, pitch: { mode: 'keep' } },
      { kind: 'pitch', delayFrames: 11, pitch: { mode: 'relative', semitones: 7 } },
      { kind: 'pitch', delayFrames: 0, pitch: { mode: 'keep' } },
      { kind: 'effect', effect: { kind: 'pulseTable', value: 1 } },
    ],
    loopTo: 1,
  },
  pulse: {
    steps: [
      { kind: 'width', width: 0x8a0 },
      { kind: 'sweep', frames: 40, speed: -16 },
    ],
    loopTo: null,
  },
  filter: {
    steps: [
      { kind: 'setup', mode: 3, resonance: 15, routing: 'own', cutoff: 0x200 },
      { kind: 'setup', mode: 4, resonance: 2, routing: 13, cutoff: null },
      { kind: 'setup', mode: 0, resonance: 0, routing: 0, cutoff: 0 },
      { kind: 'cutoff', cutoff: 0x7ff },
      { kind: 'sweep', frames: 256, speed: 1023 },
    ],
    loopTo: 4,
  },
  modulation: { source: 'osc3', target: 'pitch', depth: 20 },
}

const bare = (restart: Partial<Instrument['restart']>, modulation: Instrument['modulation']): Instrument => ({
  name: '',
  envelope: full.envelope,
  restart: { ...full.restart, ...restart },
  vibrato: NO_VIBRATO,
  wave: EMPTY_TABLE,
  pulse: EMPTY_TABLE,
  filter: EMPTY_TABLE,
  modulation,
})

const tables: SongTables = {
  wave: [{ name: 'Stop', ...EMPTY_TABLE }],
  pulse: [{ name: 'Narrow', steps: [{ kind: 'width', width: 0x080 }], loopTo: 0 }],
  filter: [{ name: 'Close', steps: [{ kind: 'sweep', frames: 1, speed: -8 }], loopTo: 0 }],
}

export const EVERY_FIELD_INSTRUMENT: InstrumentFile = {
  category: 'Leads',
  description: 'All of it.',
  instrument: full,
  tables,
}

const entries = [
  { pattern: 0, transpose: 0, repeat: 1 },
  { pattern: 1, transpose: -12, repeat: 16 },
  { pattern: 0, transpose: 5, repeat: 1 },
]

export const EVERY_FIELD_SONG: Song = {
  title: 'Every field',
  author: 'Gatebit',
  release: '2026 Gatebit',
  clock: 'ntsc',
  chips: [
    { model: '6581', address: 0xd400, pan: -0.5, voice3Off: true },
    { model: '8580', address: 0xde00, pan: 1, voice3Off: false },
  ],
  callsPerFrame: 0.5,
  tuning: { a4Hz: 432.5, scale: { name: 'Three steps', cents: [386.3137, 701.955, 1200], rootNote: 50 } },
  rowsPerBeat: 6,
  beatsPerBar: 3,
  quirks: { skipPulseSteps: true, skipEffectSteps: false, inheritTimers: true, envelopeBeforeGate: true },
  subtunes: [
    {
      name: 'Title',
      tempo: [7, 5],
      tracks: range(7).map((track) =>
        track === 0 ? { entries, loopTo: 1 } : { entries: entries.slice(0, 1), loopTo: null },
      ),
    },
  ],
  patterns: [
    {
      name: 'Notes',
      color: 11,
      rows: [
        { note: 0, instrument: 0, effect: null },
        EMPTY_ROW,
        { note: 'off', instrument: null, effect: null },
        { note: 'on', instrument: 254, effect: null },
        { note: 94, instrument: null, effect: { kind: 'portamento', value: 0x0123 } },
      ],
    },
    { name: '', color: null, rows: EFFECT_KINDS.map((kind) => ({ ...EMPTY_ROW, effect: makeEffect(kind) })) },
  ],
  instruments: [
    full,
    bare({ mode: 'soft', firstFrame: 'gateOn' }, { source: 'env3', target: 'cutoff', depth: 255 }),
    bare({ mode: 'legato', firstFrame: 'keep' }, { source: 'paddleX', target: 'pulse', depth: 1 }),
    bare({ firstFrame: 'gateOff' }, { source: 'paddleY', target: 'volume', depth: 128 }),
    { ...bare({ frames: 63 }, null), vibrato: { delayFrames: 0, turnFrames: 127, depth: 255, relative: false } },
  ],
  tables,
  hasSampleTrack: true,
  samples: [{ name: 'Ramp', rateHz: 7812, levels: Uint8Array.from(range(100), (index) => index % 16) }],
  soundEffects: [{ name: 'Zap', instrument: 1, note: 61, priority: 3, heldFrames: 10, releaseFrames: 20 }],
  customPlayer: { dataFormat: 1, files: { 'player.asm': '; "ours"\n\tlda #0\r\n\trts\n', 'empty.asm': '' } },
}
