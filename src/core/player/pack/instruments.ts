// Instruments as columns, which steps.asm and modulation.asm describe.
import { Register } from '@core/common/hardware'
import { isCentred } from '@core/sequencer'
import {
  attackDecayByte,
  type Instrument,
  type Modulation,
  MODULATION_TARGETS,
  type Restart,
  sustainReleaseByte,
} from '@core/song'
import type { EffectNumbers } from './effectNumbers'
import type { Listing } from './listing'
import type { PackedTables } from './tables'
import type { Usage } from './usage'

const RESTART_MODES: readonly Restart['mode'][] = ['hard', 'soft', 'legato']
const FIRST_GATES = { keep: 0, gateOff: 0xfe, gateOn: 0xff, waveform: 1 }

/** By column; null where the player never looks. */
type InstrumentRow = Readonly<Record<string, number | null>>

const modulationKey = (modulation: Modulation): string =>
  `${modulation.source} ${modulation.target} ${modulation.depth}`

/** Returns each modulation's number, from 1. */
function packModulations(struck: readonly Instrument[], listing: Listing): (modulation: Modulation | null) => number {
  const used = struck.flatMap(({ modulation }) =>
    modulation ? [[modulationKey(modulation), modulation] as const] : [],
  )
  const rank = ({ target }: Pick<Modulation, 'target'>): number => MODULATION_TARGETS.indexOf(target)
  const modulations = [...new Map(used).values()].sort((a, b) => rank(a) - rank(b))
  for (const target of MODULATION_TARGETS) {
    const before = modulations.filter((modulation) => rank(modulation) < rank({ target }))
    listing.set({ [`FIRST_${target.toUpperCase()}_MODULATION`]: before.length + 1 })
  }
  const centres = modulations.map((modulation) => (isCentred(modulation) ? (0x80 * modulation.depth) >> 4 : 0))
  listing.column(
    'instruments',
    'modulationSources',
    1,
    modulations.map(({ source }) => Register[source]),
  )
  listing.column(
    'instruments',
    'modulationDepths',
    1,
    modulations.map(({ depth }) => depth),
  )
  listing.column(
    'instruments',
    'modulationCentreLows',
    1,
    centres.map((centre) => centre & 0xff),
  )
  listing.column(
    'instruments',
    'modulationCentreHighs',
    1,
    centres.map((centre) => centre >> 8),
  )
  const keys = modulations.map(modulationKey)
  return (modulation) => (modulation ? keys.indexOf(modulationKey(modulation)) + 1 : 0)
}

export class PackedInstruments {
  private readonly rows: { mode: Restart['mode']; cells: InstrumentRow }[] = []
  private readonly rowNumbers = new Map<Instrument, number>()

  constructor(usage: Usage, numbers: EffectNumbers, tables: PackedTables, leadVaries: boolean, listing: Listing) {
    const struck = usage.all((track) => track.struck)
    const modulationNumber = packModulations(struck, listing)
    const cellsOf = (instrument: Instrument): InstrumentRow => {
      const { envelope, restart, vibrato } = instrument
      const { firstFrame } = restart
      const ifStruck = (value: number | null): number | null => (struck.includes(instrument) ? value : null)
      const ifHard = (value: number): number | null => ifStruck(restart.mode === 'hard' ? value : null)
      return {
        instrumentAttackDecays: ifStruck(attackDecayByte(envelope)),
        instrumentSustainReleases: ifStruck(sustainReleaseByte(envelope)),
        instrumentFirstGates: ifStruck(FIRST_GATES[typeof firstFrame === 'number' ? 'waveform' : firstFrame]),
        instrumentFirstWaveforms: ifStruck(typeof firstFrame === 'number' ? firstFrame : null),
        instrumentWaveSteps: ifStruck(tables.wave.startOf(instrument.wave)),
        instrumentPulseSteps: ifStruck(tables.pulse.startOf(instrument.pulse)),
        instrumentFilterSteps: ifStruck(tables.filter.startOf(instrument.filter)),
        instrumentModulations: ifStruck(modulationNumber(instrument.modulation)),
        instrumentVibratos: numbers.ofVibrato(vibrato),
        instrumentVibratoDelays: usage.has('vibratoDelays') ? vibrato.delayFrames : null,
        instrumentLeads: leadVaries ? restart.frames : null,
        restartAttackDecays: ifHard(attackDecayByte(restart.envelope)),
        restartSustainReleases: ifHard(sustainReleaseByte(restart.envelope)),
      }
    }
    const rank = ({ restart }: Instrument): number => RESTART_MODES.indexOf(restart.mode)
    const rowOfKey = new Map<string, number>()
    for (const instrument of usage.all((track) => track.instruments).sort((a, b) => rank(a) - rank(b))) {
      const row = { mode: instrument.restart.mode, cells: cellsOf(instrument) }
      const key = JSON.stringify(row)
      if (!rowOfKey.has(key)) rowOfKey.set(key, this.rows.push(row) - 1)
      this.rowNumbers.set(instrument, rowOfKey.get(key)!)
    }
  }

  get count(): number {
    return this.rows.length
  }

  /** From 0. Instruments that differ only in name share a row. */
  rowOf(instrument: Instrument): number {
    return this.rowNumbers.get(instrument)!
  }

  /** `firstIndex` is what the player indexes row 0 with: the token itself, where each instrument has one. */
  write(listing: Listing, firstIndex: number, startingInstrument: Instrument): void {
    const firstOf = (mode: Restart['mode']): number =>
      firstIndex + this.rows.filter((row) => RESTART_MODES.indexOf(row.mode) < RESTART_MODES.indexOf(mode)).length
    listing.set({
      STARTING_INSTRUMENT: firstIndex + this.rowOf(startingInstrument),
      FIRST_SOFT_INSTRUMENT: firstOf('soft'),
      FIRST_LEGATO_INSTRUMENT: firstOf('legato'),
    })
    for (const name of Object.keys(this.rows[0].cells))
      listing.column(
        'instruments',
        name,
        firstIndex,
        this.rows.map(({ cells }) => cells[name]),
      )
  }
}
