import { describe, expect, it } from 'vitest'
import { Control, FilterMode, Register, VOICE_3_OFF } from '@core/common/hardware'
import { buildExport } from '@core/export/build'
import { readWav } from '@core/formats/wavReader'
import {
  createChip,
  createInstrument,
  createSong,
  frequencyTable,
  type Instrument,
  type Modulation,
  type Song,
} from '@core/song'
import { callsOf, rowsText } from '../support/extrasSong'
import { gridSong } from '../support/gridSong'
import { rmsOf } from '../support/listen'
import { hasReference, refChip, refWrites, sidplayfpWav } from '../support/reference'

const DEPTH = 200
const SECTION_CALLS = 48
/** The player reads a few hundred cycles into its call, and voice 3 moves on meanwhile. */
const READING_TOLERANCE = 6

const C5_FREQUENCY = frequencyTable(createSong().tuning, 'pal')[60]
const word = (registers: Uint8Array, low: number) => registers[low] | (registers[low + 1] << 8)

/** Each target's distance from its plain value, how far a reading of 1 moves it, and by how many calls it lags. */
const TARGETS = [
  {
    target: 'pitch',
    offset: (registers: Uint8Array) => word(registers, 0) - C5_FREQUENCY,
    unit: DEPTH / 16,
    lag: 0,
  },
  {
    target: 'pulse',
    offset: (registers: Uint8Array) => (word(registers, 2) & 0xfff) - 0x680,
    unit: DEPTH / 32,
    lag: 0,
  },
  {
    target: 'cutoff',
    offset: (registers: Uint8Array) => registers[Register.cutoffHigh] - 0x60,
    unit: DEPTH / 512,
    lag: 1,
  },
  {
    target: 'volume',
    offset: (registers: Uint8Array) => 15 - (registers[Register.modeVolume] & 15),
    unit: DEPTH / 4096,
    lag: 1,
  },
] as const

const modulated = (modulation: Modulation): Instrument => ({
  ...createInstrument(),
  pulse: { steps: [{ kind: 'width', width: 0x680 }], loopTo: null },
  filter: {
    steps: [{ kind: 'setup', mode: FilterMode.lowPass, resonance: 0, routing: 1, cutoff: 0x300 }],
    loopTo: null,
  },
  modulation,
})

const SLOW_SWELL: Instrument = {
  ...createInstrument(),
  envelope: { attack: 10, decay: 9, sustain: 0, release: 0 },
  wave: {
    steps: [{ kind: 'wave', waveform: Control.triangle | Control.gate, pitch: { mode: 'relative', semitones: 0 } }],
    loopTo: null,
  },
}

/** Voice 1 takes each target in turn for eight rows, while voice 3 swells. */
const songOf = (source: Modulation['source']): Song => ({
  ...gridSong(
    [
      rowsText(32, { 0: 'C-5 01', 8: 'C-5 02', 16: 'C-5 03', 24: 'C-5 04' }),
      rowsText(32),
      rowsText(8, { 0: 'C-0 05' }),
    ],
    [[0], [1], [2]],
  ),
  instruments: [
    // Half the depth keeps the pulse width and the cutoff within their ranges.
    ...TARGETS.map(({ target }) =>
      modulated({ source, target, depth: target === 'pulse' || target === 'cutoff' ? DEPTH / 2 : DEPTH }),
    ),
    SLOW_SWELL,
  ],
})

describe.skipIf(!hasReference())('modulation on the reference C64', () => {
  it.each([
    ['osc3', 'size'],
    ['env3', 'speed'],
  ] as const)('every target follows %s in a build for %s', (source, optimize) => {
    const writes = refWrites(buildExport(songOf(source), 'sid', { optimize }).file, { seconds: 5 })
    const calls = callsOf(writes)
    // A second reference chip gets the same writes, and says what the register held at each call.
    const probes = calls.map(({ cycle }) => ({ cycle: cycle + 200, register: Register[source] }))
    const { reads } = refChip(
      [...writes, ...probes].sort((a, b) => a.cycle - b.cycle),
      { model: '8580' },
    )

    TARGETS.forEach(({ target, offset, unit, lag }, section) => {
      const centre = source === 'osc3' && target !== 'volume' ? 128 : 0
      const readings = []
      for (let call = section * SECTION_CALLS + 8; call < (section + 1) * SECTION_CALLS - 2; call++) {
        const error = offset(calls[call + lag].registers) - (reads[call].value - centre) * unit
        expect(Math.abs(error), `${target} at call ${call}`).toBeLessThan(READING_TOLERANCE * unit + 1)
        readings.push(reads[call].value)
      }
      expect(Math.max(...readings) - Math.min(...readings)).toBeGreaterThan(180)
    })
  })

  it('takes voice 3 off the output by the switch and by the effect', () => {
    const song = {
      ...gridSong([rowsText(32), rowsText(32, { 0: 'C-4 01', 8: '... .. M00', 16: '... .. M01' })], [[0], [0], [1]]),
      chips: [{ ...createChip(0), voice3Off: true }],
    }
    const { file } = buildExport(song, 'sid')
    const calls = callsOf(refWrites(file, { seconds: 3 }))
    const [sound] = readWav(sidplayfpWav(file, { seconds: 3, sampleRateHz: 8000 })).channels
    const seconds = [0.7, 1.5, 2.5]
    const isOff = seconds.map((at) => calls[Math.round(50 * at)].registers[Register.modeVolume] & VOICE_3_OFF)
    expect(isOff).toEqual([VOICE_3_OFF, 0, VOICE_3_OFF])
    const [bySwitch, on, byEffect] = seconds.map((at) => rmsOf(sound.subarray(8000 * at, 8000 * (at + 0.2))))
    expect(Math.max(bySwitch, byEffect)).toBeLessThan(on / 10)
  })
})
