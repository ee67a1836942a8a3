import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import type { ChipModel } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { writeInstrument } from '@core/formats/instrumentFile'
import { defaultDrumNames, defaultInstrumentName } from '@core/formats/midi/generalMidi'
import { Sequencer } from '@core/sequencer'
import { createChip, createSong, EMPTY_ROW, type Instrument, registerHz, type Song, validateSong } from '@core/song'
import { createStarterSong, libraryInstruments } from '@renderer/content'
import { NEEDED_INSTRUMENTS } from '@renderer/features/library/entries'
import { loadLibrary } from '../../../src/cli/library'
import { peakOf } from '../../support/listen'
import { attacks, listen, LISTENING_RATE_HZ, rmsDb } from '../../support/songSound'
import { powerSpectrum } from '../../support/spectrum'

const MODELS = ['6581', '8580'] as const
const A4 = 57
const FRAME_SAMPLES = 880
/** Lets the thump of switching the volume on die away. */
const SETTLING_ROWS = 6
const SETTLING_FRAMES = 6 * (SETTLING_ROWS + 1)

const inCategories = (...categories: string[]) =>
  libraryInstruments.filter(({ category }) => categories.includes(category)).map(({ instrument }) => instrument.name)
const named = (name: string) => libraryInstruments.find(({ instrument }) => instrument.name === name)!.instrument
const allNames = libraryInstruments.map(({ instrument }) => instrument.name)
const silentNames = inCategories('Modulators')
const audibleNames = allNames.filter((name) => !silentNames.includes(name))

/** What voice 3 must play, as each description says. */
const PARTNERS: Record<string, [string, number?]> = {
  'OSC3 vibrato': ['LFO fast'],
  'OSC3 tremolo': ['LFO fast'],
  'OSC3 wah': ['LFO slow'],
  'OSC3 pulse width': ['LFO slow'],
  'Sample and hold': ['LFO random'],
  'ENV3 filter': ['Envelope source'],
  'ENV3 pitch drop': ['Envelope source'],
  'Sync lead': ['Silent carrier'],
  'Ring bell': ['Silent carrier', A4 + 7],
}

interface Playing {
  voice?: number
  note?: number
  rowsApart?: number
  tempo?: number
  partner?: [string, number?]
}

function songOf(instrument: Instrument, model: ChipModel, playing: Playing = {}): Song {
  const { voice = 0, note = A4, rowsApart = 64, tempo = 6, partner } = playing
  const notes = (pitch: number, index: number) => ({
    name: '',
    color: null,
    rows: range(64).map((row) =>
      row >= SETTLING_ROWS && (row - SETTLING_ROWS) % rowsApart === 0
        ? { note: pitch, instrument: index, effect: null }
        : EMPTY_ROW,
    ),
  })
  const empty = createSong()
  const patterns = empty.patterns.with(voice, notes(note, 0))
  return {
    ...empty,
    chips: [createChip(0, model)],
    subtunes: [{ ...empty.subtunes[0], tempo: [tempo, tempo] }],
    instruments: partner ? [instrument, named(partner[0])] : [instrument],
    patterns: partner ? patterns.with(2, notes(partner[1] ?? note, 1)) : patterns,
  }
}

const soundOf = (song: Song, frames: number, paddles = 0) =>
  listen(song, SETTLING_FRAMES + frames, { paddles }).subarray((SETTLING_FRAMES - 1) * FRAME_SAMPLES)

/** How far from `hz` the energy within two semitones of it is centred, and how much of the whole it is. */
function tuningOf(sound: Float32Array, hz: number) {
  const size = 16_384
  const { power } = powerSpectrum(sound.subarray(0, size))
  const centsOf = (bin: number) => 1200 * Math.log2((bin * LISTENING_RATE_HZ) / size / hz)
  const near = range(power.length).filter((bin) => Math.abs(centsOf(bin)) < 200)
  const energy = near.reduce((sum, bin) => sum + power[bin], 0)
  return {
    cents: near.reduce((sum, bin) => sum + power[bin] * centsOf(bin), 0) / energy,
    share: energy / power.reduce((sum, value) => sum + value),
  }
}

describe('the library', () => {
  it('has each instrument in a file of its own, as Gatebit would save it', () => {
    const files = readdirSync('resources/instruments', { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('.gbi'),
    )
    const texts = files.map((file) => readFileSync(`resources/instruments/${file}`, 'utf8'))
    expect(libraryInstruments.map(writeInstrument).sort()).toEqual(texts.sort())
    expect(new Set(allNames).size).toBe(files.length)
    expect(files.length).toBeGreaterThanOrEqual(40)
    expect(libraryInstruments.filter(({ category, description }) => !category || !description)).toEqual([])
  })

  it('is the same on the command line', () => {
    expect(loadLibrary()).toEqual(libraryInstruments.map(({ instrument }) => instrument))
  })

  it('has every instrument that MIDI import names', () => {
    const wanted = [...Object.values(defaultDrumNames()), ...range(128).map(defaultInstrumentName)]
    expect(wanted.filter((name) => !allNames.includes(name) || named(name).filter.steps.length > 0)).toEqual([])
  })

  it('has every instrument that the designer names', () => {
    expect(NEEDED_INSTRUMENTS.filter((name) => !allNames.includes(name))).toEqual([])
  })

  it('gives a new song nine instruments', () => {
    validateSong(createStarterSong())
    expect(createStarterSong().instruments).toHaveLength(9)
  })
})

describe.each(MODELS)('on the %s', (model) => {
  it.each(audibleNames)('%s is audible, and starts on time in fast repeats', (name) => {
    const sound = soundOf(songOf(named(name), model, { partner: PARTNERS[name] }), 25)
    const loudestFrameDb = Math.max(
      ...range(24).map((frame) => rmsDb(sound.subarray(frame * FRAME_SAMPLES, (frame + 1) * FRAME_SAMPLES))),
    )
    expect(loudestFrameDb).toBeGreaterThan(-36)
    expect(peakOf(sound)).toBeLessThan(1)

    for (const [tempo, rowsApart] of [
      [4, 1],
      [5, 1],
      [6, 1],
      [6, 2],
    ]) {
      const found = attacks(songOf(named(name), model, { tempo, rowsApart }), tempo * (SETTLING_ROWS + 25))
      expect(found.length).toBeGreaterThanOrEqual(named(name).restart.mode === 'legato' ? 1 : 24 / rowsApart)
      expect(found.filter(({ isOnTime }) => !isOnTime)).toEqual([])
    }
  })

  const notSteady = ['Octave bass', 'Ring bell', 'ENV3 pitch drop']
  const pitched = inCategories('Bass', 'Leads', 'Keys', 'Strings and winds', 'Bells', 'Modulated')
  it.each([...pitched.filter((name) => !notSteady.includes(name)), 'Chord stab', 'Filter pad'])(
    '%s is in tune',
    (name) => {
      const sound = soundOf(songOf(named(name), model, { partner: PARTNERS[name] }), 30)
      const { cents, share } = tuningOf(sound.subarray(5 * FRAME_SAMPLES), 440)
      expect(Math.abs(cents)).toBeLessThan(8)
      expect(share).toBeGreaterThan(0.02)
    },
  )

  it.each(silentNames)('%s is silent', (name) => {
    const sound = soundOf(songOf(named(name), model, { voice: 2 }), 60)
    expect(rmsDb(sound.subarray(20 * FRAME_SAMPLES))).toBeLessThan(-55)
  })

  it.each([...inCategories('Modulated'), 'Sync lead', 'Ring bell'])('%s answers to its source', (name) => {
    const driven = soundOf(songOf(named(name), model, { partner: PARTNERS[name] }), 40, 200)
    const plain = soundOf(songOf(named(name), model), 40)
    const difference = driven.map((value, index) => value - plain[index]).subarray(8 * FRAME_SAMPLES)
    expect(rmsDb(difference) - rmsDb(plain)).toBeGreaterThan(-15)
  })
})

it.each([
  ['Major chord', [0, 4, 7]],
  ['Minor chord', [0, 3, 7]],
  ['Suspended chord', [0, 5, 7]],
  ['Diminished chord', [0, 3, 6]],
  ['Seventh chord', [0, 4, 7, 10]],
  ['Minor seventh chord', [0, 3, 7, 10]],
  ['Major seventh chord', [0, 4, 7, 11]],
  ['Power chord', [0, 7, 12]],
  ['Octave bass', [0, 12]],
])('%s plays its notes in tune', (name, semitones) => {
  const sequencer = new Sequencer(songOf(named(name), '8580'))
  sequencer.playUntilRow(SETTLING_ROWS + 1)
  const cents = range(24).map(() => {
    sequencer.playFrame()
    return Math.round(1200 * Math.log2(registerHz(sequencer.voices[0].frequency, 'pal') / 440)) + 0
  })
  expect(new Set(cents)).toEqual(new Set(semitones.map((semitone) => 100 * semitone)))
})

it('finds the late notes of an instrument without hard restart', () => {
  const lead = named('PWM lead')
  const soft: Instrument = { ...lead, restart: { ...lead.restart, mode: 'soft' } }
  expect(attacks(songOf(soft, '8580', { rowsApart: 1 }), 180).some(({ isOnTime }) => !isOnTime)).toBe(true)
})
