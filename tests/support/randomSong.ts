// Seeded songs for property tests. The player is assembled differently for each set of features, so each song first
// draws the features that it may use: some songs have a handful, some have all.
import fc from 'fast-check'
import { range } from '@core/common/numbers'
import {
  createChip,
  createSong,
  EFFECT_KINDS,
  EFFECTS,
  EMPTY_ROW,
  EMPTY_TABLE,
  type Effect,
  type EffectKind,
  envelopeFromBytes,
  type FilterStep,
  type Instrument,
  isEmptyRow,
  makeEffect,
  MODULATION_SOURCES,
  MODULATION_TARGETS,
  NO_VIBRATO,
  type Pattern,
  type PulseStep,
  type Row,
  type Song,
  type StepPitch,
  type Table,
  type Track,
  type WaveStep,
} from '@core/song'

export class Dice {
  private state: number

  constructor(seed: number) {
    this.state = seed
  }

  /** From 0 up to but not including 1. */
  fraction() {
    let mixed = (this.state = (this.state + 0x9e3779b9) | 0)
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad)
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32
  }

  between = (min: number, max: number) => min + Math.floor(this.fraction() * (max - min + 1))
  chance = (probability: number) => this.fraction() < probability
  pick = <T>(choices: readonly T[]) => choices[this.between(0, choices.length - 1)]
  list = <T>(min: number, max: number, make: (index: number) => T) => range(this.between(min, max)).map(make)
}

const WAVEFORMS = [0x00, 0x01, 0x08, 0x09, 0x10, 0x11, 0x15, 0x20, 0x21, 0x23, 0x40, 0x41, 0x43, 0x51, 0x80, 0x81, 0xf1]
const SONG_TABLES = 3

class Composer extends Dice {
  private readonly features = new Map<string, boolean>()
  private readonly richness: number

  constructor(seed: number, richness?: number) {
    super(seed)
    this.richness = richness ?? this.pick([0.1, 0.3, 0.5, 0.8, 1])
  }

  /** Whether this song has a feature at all. */
  has(feature: string) {
    if (!this.features.has(feature)) this.features.set(feature, this.chance(this.richness))
    return this.features.get(feature)!
  }

  sometimes = (feature: string, probability = 0.4) => this.has(feature) && this.chance(probability)
  byte = () => this.between(0, 255)
  waveform = () => this.pick(this.has('odd waveforms') ? WAVEFORMS : [0x11, 0x21, 0x40, 0x41, 0x81])
  cutoff = () => (this.has('fine cutoff') ? this.between(0, 0x7ff) : this.byte() << 3)
  rowFrames = () => this.between(this.has('fast rows') ? 2 : 6, 9)

  speed() {
    if (this.sometimes('relative speed')) return 0x8000 | this.pick([0, 1, 2, 3, 4, 7, 16])
    return this.sometimes('wide speed', 0.3) ? this.between(0x100, 0x7fff) : this.byte()
  }

  vibrato() {
    const turnFrames = this.between(0, this.chance(0.9) ? 6 : 127)
    const relative = this.sometimes('relative speed')
    return { turnFrames, relative, depth: relative ? this.between(0, 6) : this.byte() }
  }

  effectValue(kind: EffectKind) {
    if (kind === 'portamento' && (!this.has('glide') || this.sometimes('tie'))) return 0
    if (kind === 'slideUp' || kind === 'slideDown' || kind === 'portamento') return this.speed()
    if (kind === 'vibrato') {
      const { turnFrames, relative, depth } = this.vibrato()
      return (relative ? 0x8000 : 0) | (turnFrames << 8) | depth
    }
    if (kind.endsWith('Table')) return this.between(0, SONG_TABLES + 1)
    if (kind === 'tempo' || kind === 'voiceTempo')
      return this.sometimes('recall', 0.3) ? this.between(0, 1) : this.rowFrames()
    if (kind === 'swing') return (this.rowFrames() << 8) | this.rowFrames()
    if (kind === 'chord') return this.chance(0.2) ? 0 : this.pick([0x4700, 0x3701, 0x47b0, 0xc002, 0x0503])
    if (kind === 'delay' || kind === 'cut') return this.between(0, 10)
    if (kind === 'cutoff') return this.cutoff()
    if (kind === 'waveform') return this.waveform()
    if (kind === 'volume' || kind === 'voice3Off') return this.between(0, kind === 'volume' ? 15 : 1)
    return this.chance(0.2) ? 0 : this.byte()
  }

  effect(place: 'row' | 'wave'): Effect | null {
    const kinds = EFFECT_KINDS.filter(
      (kind) => (place === 'row' || EFFECTS[kind].inWaveTable) && this.has(place + kind),
    )
    if (kinds.length === 0) return null
    const kind = this.pick(kinds)
    return makeEffect(kind, this.effectValue(kind))
  }

  table<Step>(minSteps: number, step: () => Step): Table<Step> {
    const steps = this.list(minSteps, 4, step)
    return {
      steps,
      loopTo: steps.length > 0 && this.sometimes('table loops') ? this.between(0, steps.length - 1) : null,
    }
  }

  pitch(): StepPitch {
    if (this.sometimes('keep pitch', 0.3)) return { mode: 'keep' }
    if (this.sometimes('fixed pitch', 0.3)) return { mode: 'fixed', note: this.between(0, 95) }
    return { mode: 'relative', semitones: this.sometimes('arpeggio') ? this.between(-24, 36) : 0 }
  }

  waveTable = () =>
    this.table(this.has('empty wave') ? 0 : 1, (): WaveStep => {
      const effect = this.sometimes('wave effects', 0.25) ? this.effect('wave') : null
      if (effect) return { kind: 'effect', effect }
      if (!this.sometimes('pitch steps')) return { kind: 'wave', waveform: this.waveform(), pitch: this.pitch() }
      return { kind: 'pitch', delayFrames: this.sometimes('wave delay') ? this.between(1, 15) : 0, pitch: this.pitch() }
    })

  sweepFrames = () => (this.chance(0.9) ? this.between(1, 12) : this.pick([127, 128, 200, 255, 256]))

  pulseTable = () =>
    this.table(0, (): PulseStep =>
      this.sometimes('pulse sweep', 0.6)
        ? { kind: 'sweep', frames: this.sweepFrames(), speed: this.between(-128, 127) }
        : { kind: 'width', width: this.between(0, 0xfff) },
    )

  filterTable = () =>
    this.table(0, (): FilterStep => {
      if (this.sometimes('filter sweep'))
        return { kind: 'sweep', frames: this.sweepFrames(), speed: this.cutoff() - 1024 }
      if (this.sometimes('cutoff steps')) return { kind: 'cutoff', cutoff: this.cutoff() }
      const routing = this.sometimes('own routing') ? 'own' : this.between(0, 15)
      const cutoff = this.sometimes('setup alone') ? null : this.cutoff()
      return { kind: 'setup', mode: this.between(0, 7), resonance: this.between(0, 15), routing, cutoff }
    })

  instrument = (index: number): Instrument => ({
    name: `Sound ${index}`,
    envelope: envelopeFromBytes(this.byte(), this.byte()),
    restart: {
      mode: this.sometimes('legato', 0.3) ? 'legato' : this.sometimes('soft', 0.5) ? 'soft' : 'hard',
      frames: this.has('restart frames') ? this.between(1, 7) : 2,
      envelope: this.has('restart envelopes') ? envelopeFromBytes(this.byte(), this.byte()) : envelopeFromBytes(15, 0),
      firstFrame: this.sometimes('first-frame words')
        ? this.pick(['keep', 'gateOn', 'gateOff'] as const)
        : this.sometimes('first frames')
          ? this.waveform()
          : 9,
    },
    vibrato: this.sometimes('vibrato', 0.6)
      ? { ...this.vibrato(), delayFrames: this.sometimes('vibrato delay', 0.7) ? this.between(1, 12) : 0 }
      : NO_VIBRATO,
    wave: this.waveTable(),
    pulse: this.has('pulse') ? this.pulseTable() : EMPTY_TABLE,
    filter: this.sometimes('filter', 0.6) ? this.filterTable() : EMPTY_TABLE,
    modulation: this.sometimes('modulation')
      ? { source: this.pick(MODULATION_SOURCES), target: this.pick(MODULATION_TARGETS), depth: this.between(1, 255) }
      : null,
  })

  pattern(instrumentCount: number): Pattern {
    const density = this.pick([0.05, 0.3, 0.9])
    const motif = this.list(1, 12, (): Row => {
      const key = this.sometimes('keys', 0.2) ? this.pick(['off', 'on'] as const) : this.between(20, 75)
      const row = {
        note: this.chance(density) ? key : null,
        instrument: this.chance(density / 2) ? this.between(0, instrumentCount) : null,
        effect: this.chance(density / 2) ? this.effect('row') : null,
      }
      return isEmptyRow(row) ? EMPTY_ROW : row
    }).flatMap((row) =>
      this.chance(0.2) ? [row, ...this.list(1, 3, () => ({ ...EMPTY_ROW, effect: row.effect }))] : row,
    )
    const rows = this.list(1, this.chance(0.95) ? 24 : 256, (row) => motif[row % motif.length])
    return { name: '', color: null, rows }
  }

  track(patternCount: number): Track {
    const entries = this.list(this.has('empty tracks') ? 0 : 1, 6, () => ({
      pattern: this.between(0, patternCount - 1),
      transpose: this.sometimes('transpose') ? this.between(-24, 24) : 0,
      repeat: this.sometimes('repeat', 0.3) ? this.between(2, 5) : 1,
    }))
    const stops = entries.length === 0 || this.sometimes('stops', 0.2)
    return { entries, loopTo: stops ? null : this.between(0, entries.length - 1) }
  }
}

export interface RandomSongOptions {
  /** The chance of each feature, from 0 to 1. Drawn for each song if left out. */
  richness?: number
  chipCount?: number
  hasSampleTrack?: boolean
  callsPerFrame?: number
}

export function randomSong(seed: number, options: RandomSongOptions = {}): Song {
  const dice = new Composer(seed, options.richness)
  const chipCount = options.chipCount ?? dice.pick([1, 1, 1, 2, 3])
  const hasSampleTrack = options.hasSampleTrack ?? dice.sometimes('samples', 0.3)
  const instruments = dice.list(1, 6, dice.instrument)
  const patterns = dice.list(1, 8, () => dice.pattern(instruments.length))
  const named = <Step>(make: () => Table<Step>) => range(SONG_TABLES).map((index) => ({ name: `T${index}`, ...make() }))
  const subtunes = dice.list(1, dice.has('subtunes') ? 3 : 1, () => {
    const frames = dice.rowFrames()
    const tempo = [frames, dice.sometimes('starts swinging') ? dice.rowFrames() : frames] as const
    const tracks = range(3 * chipCount + Number(hasSampleTrack)).map(() => dice.track(patterns.length))
    return { name: '', tempo, tracks }
  })
  return {
    ...createSong(),
    title: `Song ${seed}`,
    clock: dice.pick(['pal', 'ntsc']),
    chips: range(chipCount).map((index) => ({
      ...createChip(index, dice.pick(['6581', '8580'])),
      ...(index > 0 && dice.has('far chips') && { address: index === 1 ? 0xde00 : 0xd500 }),
      voice3Off: dice.sometimes('voice 3 off'),
    })),
    callsPerFrame: options.callsPerFrame ?? (chipCount > 1 || hasSampleTrack ? 1 : dice.pick([1, 1, 1, 0.5, 2, 4])),
    tuning: {
      a4Hz: dice.between(415, 466),
      scale: dice.sometimes('scale') ? { name: 'Five', cents: [240, 480, 720, 960, 1200], rootNote: 48 } : null,
    },
    quirks: {
      skipPulseSteps: dice.chance(0.5),
      skipEffectSteps: dice.chance(0.5),
      inheritTimers: dice.chance(0.5),
      envelopeBeforeGate: dice.chance(0.5),
    },
    subtunes,
    patterns,
    instruments,
    tables: { wave: named(dice.waveTable), pulse: named(dice.pulseTable), filter: named(dice.filterTable) },
    hasSampleTrack,
    samples: dice.list(Number(hasSampleTrack), hasSampleTrack ? 3 : 0, (index) => ({
      name: `Sample ${index}`,
      rateHz: dice.between(4000, 8000),
      levels: Uint8Array.from(dice.list(2, 700, () => dice.between(0, 15))),
    })),
    soundEffects: dice.list(0, dice.sometimes('sound effects', 0.5) ? 3 : 0, (index) => ({
      name: `Effect ${index}`,
      instrument: dice.between(0, instruments.length - 1),
      note: dice.between(20, 80),
      priority: dice.between(1, 3),
      heldFrames: dice.between(1, 20),
      releaseFrames: dice.between(0, 10),
    })),
  }
}

export const songArbitrary = (options: RandomSongOptions = {}) =>
  fc.noShrink(fc.integer()).map((seed) => randomSong(seed, options))
