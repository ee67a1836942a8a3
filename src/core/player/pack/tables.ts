// All tables, and the bytes by which effects refer to them.
import { VOICE_3_OFF } from '@core/common/hardware'
import {
  chordOffsets,
  type Effect,
  type FilterStep,
  type PulseStep,
  type Song,
  type Table,
  type WaveStep,
} from '@core/song'
import type { EffectNumbers } from './effectNumbers'
import { type Listing, MAX_ROWS, refuseOver } from './listing'
import { RowPool } from './rowPool'
import { packFilterTables, packPulseTables } from './sweptTables'
import { songTable, type Usage } from './usage'
import { packWaveTables } from './waveTables'

export class PackedTables {
  readonly pulse: RowPool<PulseStep>
  readonly filter: RowPool<FilterStep>
  readonly wave: RowPool<WaveStep>
  private readonly chordTables: Map<number, Table<number>>
  private readonly chords: RowPool<number>
  private readonly swings: number[]

  constructor(
    private readonly song: Song,
    usage: Usage,
    numbers: EffectNumbers,
    listing: Listing,
  ) {
    const valuesOf = (wanted: Effect['kind']): number[] => [
      ...new Set(usage.all((track) => track.effects).flatMap(({ kind, value }) => (kind === wanted ? [value] : []))),
    ]
    // Wave steps start pulse and filter tables, so those must have their places first.
    this.pulse = packPulseTables(usage, listing)
    this.filter = packFilterTables(usage, listing)
    this.wave = packWaveTables(usage, numbers, (effect) => this.valueOf(effect), listing)

    this.chordTables = new Map(valuesOf('chord').map((value) => [value, { steps: chordOffsets(value), loopTo: 0 }]))
    this.chords = new RowPool([...this.chordTables.values()], (semitones) => [[semitones]])
    this.chords.write(listing, 'effects', 'chord', ['Offsets'])

    this.swings = valuesOf('swing')
    refuseOver(MAX_ROWS, this.swings.length, 'different swing tempos', 'Use fewer.')
    listing.column(
      'effects',
      'swingFirsts',
      0,
      this.swings.map((value) => value >> 8),
    )
    listing.column(
      'effects',
      'swingSeconds',
      0,
      this.swings.map((value) => value & 0xff),
    )
  }

  /** The byte that goes with an effect that acts once. */
  valueOf({ kind, value }: Effect): number {
    // prettier-ignore
    switch (kind) {
      case 'waveTable': return this.wave.startOf(songTable(this.song, 'wave', value))
      case 'pulseTable': return this.pulse.startOf(songTable(this.song, 'pulse', value))
      case 'filterTable': return this.filter.startOf(songTable(this.song, 'filter', value))
      case 'chord': return this.chords.startOf(this.chordTables.get(value)!)
      case 'swing': return this.swings.indexOf(value)
      case 'cutoff': return value >> 3
      case 'voice3Off': return value * VOICE_3_OFF
      // The timer first counts down on the frame that sets it.
      case 'cut': return value + 1
      default: return value
    }
  }
}
