// What each track can ever do, so that everything else is left out of the player.
import { range } from '@core/common/numbers'
import { restingVoices } from '@core/sequencer'
import {
  type Effect,
  type EffectKind,
  EMPTY_TABLE,
  type FilterStep,
  hasVibrato,
  type Instrument,
  isMotion,
  isSampleTrack,
  type MotionKind,
  type PulseStep,
  RELATIVE_SPEED,
  type Song,
  type Table,
  type TableKind,
  trackCount,
  type WaveStep,
} from '@core/song'
import { type Score, strikesNote } from './score'

export type OneShotKind = Exclude<EffectKind, MotionKind>

/** Those that a wave table can run come first, since their numbers must fit between its delays and its waveforms. */
// prettier-ignore
export const ONE_SHOT_KINDS: readonly OneShotKind[] = [
  'attackDecay', 'sustainRelease', 'waveform', 'pulseTable', 'filterTable', 'filterRouting', 'volume', 'voice3Off',
  'sync', 'cutoff', 'waveTable', 'swing', 'tempo', 'voiceTempo', 'chord', 'delay', 'cut',
]

// prettier-ignore
const OTHER_FEATURES = [
  'keys', 'hardRestarts', 'softRestarts', 'legato', 'firstFrameWords',
  'pitchSteps', 'waveDelays', 'keptPitch', 'fixedPitch', 'waveMotions', 'waveOneShots', 'syncSteps',
  'rowMotions', 'rowOneShots', 'rowPortamento',
  'vibrato', 'instrumentVibrato', 'vibratoDelays', 'slides', 'glides', 'ties', 'relativeSpeeds',
  'instrumentPulses', 'pulseSweeps',
  'instrumentFilters', 'filterSetups', 'loneFilterSetups', 'filterSweeps', 'ownRouting', 'fineCutoff',
  'pitchModulation', 'pulseModulation', 'cutoffModulation', 'volumeModulation',
] as const

export type Feature = OneShotKind | (typeof OTHER_FEATURES)[number]
export const FEATURES: readonly Feature[] = [...OTHER_FEATURES, ...ONE_SHOT_KINDS]

type StepOf = { wave: WaveStep; pulse: PulseStep; filter: FilterStep }

/** The song table that an effect's value names. One that does not exist stops the running table, as an empty one does. */
export const songTable = <Kind extends TableKind>(song: Song, kind: Kind, value: number): Table<StepOf[Kind]> =>
  (song.tables as { [Each in TableKind]: readonly Table<StepOf[Each]>[] })[kind][value - 1] ?? EMPTY_TABLE

export class TrackUsage {
  readonly features = new Set<Feature>()
  /** Instruments that are ever current, and those of them that strike a note. */
  readonly instruments = new Set<Instrument>()
  readonly struck = new Set<Instrument>()
  /** Of rows and of wave steps. */
  readonly effects = new Set<Effect>()
  readonly waveTables = new Set<Table<WaveStep>>()
  readonly pulseTables = new Set<Table<PulseStep>>()
  readonly filterTables = new Set<Table<FilterStep>>()

  constructor(private readonly song: Song) {}

  addRowEffect(effect: Effect): void {
    this.features.add(isMotion(effect.kind) ? 'rowMotions' : 'rowOneShots')
    this.mark('rowPortamento', effect.kind === 'portamento')
    this.addEffect(effect)
  }

  addInstrument(instrument: Instrument): void {
    this.instruments.add(instrument)
    if (!hasVibrato(instrument.vibrato)) return
    this.features.add('vibrato').add('instrumentVibrato')
    this.mark('relativeSpeeds', instrument.vibrato.relative)
  }

  addStruck(instrument: Instrument): void {
    if (this.struck.has(instrument)) return
    this.struck.add(instrument)
    const { restart, wave, pulse, filter, modulation } = instrument
    this.features.add(({ hard: 'hardRestarts', soft: 'softRestarts', legato: 'legato' } as const)[restart.mode])
    this.mark('firstFrameWords', typeof restart.firstFrame === 'string')
    this.mark('instrumentPulses', pulse.steps.length > 0)
    this.mark('instrumentFilters', filter.steps.length > 0)
    if (modulation) this.features.add(`${modulation.target}Modulation`)
    this.addWaveTable(wave)
    this.addPulseTable(pulse)
    this.addFilterTable(filter)
  }

  finish(): void {
    // A delayed note is struck by whichever instrument is current by then.
    if (this.features.has('delay')) for (const instrument of this.instruments) this.addStruck(instrument)
    const delays = [...this.instruments].some(({ vibrato }) => vibrato.delayFrames > 0)
    this.mark('vibratoDelays', delays && this.features.has('instrumentVibrato'))
  }

  private mark(feature: Feature, isUsed: boolean): void {
    if (isUsed) this.features.add(feature)
  }

  private addEffect(effect: Effect): void {
    if (this.effects.has(effect)) return
    this.effects.add(effect)
    const { kind, value } = effect
    if (isMotion(kind)) {
      this.features.add(kind === 'vibrato' ? kind : kind !== 'portamento' ? 'slides' : value === 0 ? 'ties' : 'glides')
      return this.mark('relativeSpeeds', (value & RELATIVE_SPEED) !== 0)
    }
    this.features.add(kind)
    if (kind === 'waveTable') this.addWaveTable(songTable(this.song, 'wave', value))
    if (kind === 'pulseTable') this.addPulseTable(songTable(this.song, 'pulse', value))
    if (kind === 'filterTable') this.addFilterTable(songTable(this.song, 'filter', value))
    this.mark('fineCutoff', kind === 'cutoff' && value % 8 !== 0)
  }

  private addWaveTable(table: Table<WaveStep>): void {
    this.waveTables.add(table)
    for (const step of table.steps) {
      if (step.kind === 'effect') {
        this.features.add(isMotion(step.effect.kind) ? 'waveMotions' : 'waveOneShots')
        this.mark('syncSteps', step.effect.kind === 'sync')
        this.addEffect(step.effect)
        continue
      }
      this.mark('pitchSteps', step.kind === 'pitch')
      this.mark('waveDelays', step.kind === 'pitch' && step.delayFrames > 0)
      this.mark('keptPitch', step.pitch.mode === 'keep')
      this.mark('fixedPitch', step.pitch.mode === 'fixed')
    }
  }

  private addPulseTable(table: Table<PulseStep>): void {
    this.pulseTables.add(table)
    for (const step of table.steps) this.mark('pulseSweeps', step.kind === 'sweep')
  }

  private addFilterTable(table: Table<FilterStep>): void {
    this.filterTables.add(table)
    for (const step of table.steps) {
      this.mark('fineCutoff', (step.kind === 'sweep' ? step.speed : (step.cutoff ?? 0)) % 8 !== 0)
      this.mark('filterSweeps', step.kind === 'sweep')
      if (step.kind !== 'setup') continue
      this.features.add('filterSetups')
      this.mark('loneFilterSetups', step.cutoff === null)
      this.mark('ownRouting', step.routing === 'own')
    }
  }
}

export class Usage {
  /** By track number, over all subtunes. */
  readonly tracks: readonly TrackUsage[]
  readonly restingVoices: number

  constructor(song: Song, score: Score) {
    this.tracks = range(trackCount(song)).map(() => new TrackUsage(song))
    this.restingVoices = restingVoices(song)
    for (const { track, first, again } of score.tracks) {
      const usage = this.tracks[track]
      if (this.restingVoices & (1 << track)) {
        usage.instruments.add(song.instruments[0])
        continue
      }
      const isVoice = !isSampleTrack(song, track)
      let current = song.instruments[0]
      if (isVoice) usage.addInstrument(current)
      for (const row of [first, again].flat()) {
        if (row.effect) usage.addRowEffect(row.effect)
        if (typeof row.note === 'string') usage.features.add('keys')
        if (!isVoice) continue
        if (song.instruments[row.instrument] !== current)
          usage.addInstrument((current = song.instruments[row.instrument]))
        if (strikesNote(row)) usage.addStruck(current)
      }
    }
    for (const usage of this.tracks) usage.finish()
  }

  /** A bit for each track that has the feature. */
  mask(feature: Feature): number {
    return this.tracks.reduce((mask, usage, track) => mask | (usage.features.has(feature) ? 1 << track : 0), 0)
  }

  has(feature: Feature): boolean {
    return this.mask(feature) !== 0
  }

  /** Everything of one kind that any track uses, once each. */
  all<Item>(pick: (usage: TrackUsage) => ReadonlySet<Item>): Item[] {
    return [...new Set(this.tracks.flatMap((usage) => [...pick(usage)]))]
  }
}
