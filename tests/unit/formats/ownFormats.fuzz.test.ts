// Whatever is done to a file, it gives either a valid result or an InputError. GATEBIT_FUZZ_RUNS raises the count.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { InputError } from '@core/common/errors'
import { range } from '@core/common/numbers'
import { readGatebit, writeGatebit } from '@core/formats/gatebit'
import { readInstrumentFile } from '@core/formats/instrumentFile'
import { analyseMidi, convertMidi, defaultMidiOptions, MIDI_GRIDS } from '@core/formats/midi'
import { readSong } from '@core/formats/readSong'
import { parseScala } from '@core/formats/scala'
import { createSong, type Song, validateSong } from '@core/song'
import { loadLibrary } from '../../../src/cli/library'
import { midiFile, note, tempo } from './midiFile'

const numRuns = Number(process.env.GATEBIT_FUZZ_RUNS ?? 300)
const library = loadLibrary()
const fixture = (name: string) => readFileSync(`tests/fixtures/formats/${name}`)

const anyByte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0123456789AF-+.,/"{}[]\n ')))
const splice = fc.tuple(fc.nat(), fc.nat(2), fc.array(anyByte, { maxLength: 2 }))
const overwrite = fc.tuple(fc.nat(), fc.constant(1), fc.array(anyByte, { minLength: 1, maxLength: 1 }))

const withDamagedBytes = (file: Uint8Array) =>
  fc.array(fc.oneof(splice, overwrite, overwrite), { minLength: 1, maxLength: 4 }).map((edits) => {
    const bytes = [...file]
    for (const [at, removed, added] of edits) bytes.splice(at % bytes.length, removed, ...added)
    return Uint8Array.from(bytes)
  })

/** Still JSON, with one value replaced or removed. */
function withDamagedValue(file: Uint8Array) {
  const values: unknown[] = []
  JSON.parse(String(file), (_, value) => (values.push(value), value))
  const replacement = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.integer({ min: -2, max: 300 }),
    fc.constantFrom(undefined, ...values),
  )
  return fc.tuple(fc.nat(values.length - 2), replacement).map(([target, other]) => {
    let index = 0
    return Buffer.from(JSON.stringify(JSON.parse(String(file), (_, value) => (index++ === target ? other : value))))
  })
}

const damagedJson = (name: string) => fc.oneof(withDamagedBytes(fixture(name)), withDamagedValue(fixture(name)))

function fuzz<Input>(inputs: fc.Arbitrary<Input>, read: (input: Input) => Song, share = 1) {
  const check = (input: Input) => {
    let song: Song
    try {
      song = read(input)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      expect(error.message.length).toBeLessThan(700)
      return
    }
    validateSong(song)
    const saved = writeGatebit(song)
    expect(writeGatebit(readGatebit(Buffer.from(saved)))).toBe(saved)
  }
  fc.assert(fc.property(inputs, check), { numRuns: Math.ceil(share * numRuns) })
}

it('survives damaged songs', () => fuzz(damagedJson('version-1.gatebit'), (bytes) => readSong(bytes, 'f').song))

it('survives damaged instruments', () =>
  fuzz(damagedJson('version-1.gbi'), (bytes) => {
    const { instrument, tables } = readInstrumentFile(bytes, 'f')
    return { ...createSong(), instruments: [instrument], tables }
  }))

it('survives damaged scales', () =>
  fuzz(withDamagedBytes(fixture('five.scl')), (bytes) => ({
    ...createSong(),
    tuning: { a4Hz: 440, scale: parseScala(bytes) },
  })))

it('survives damaged MIDI files', () => {
  const meter = { type: 'timeSignature', numerator: 6, denominator: 8 }
  const file = midiFile(
    [[0, { type: 'trackName', text: 'Tune' }], tempo(0, 120), [1, meter], tempo(2, 90)],
    range(9).flatMap((index) => note(Math.floor(index / 3), 1, 50 + 4 * index)),
    range(4).flatMap((index) => note(index / 3, 0.1, 36 + index, 9)),
  )
  fuzz(withDamagedBytes(file), (bytes) => readSong(bytes, 'f', { library }).song)
})

it('converts any notes with any options', () => {
  const time = fc.nat(400).map((step) => step / 48)
  const notes = fc.array(fc.tuple(time, time, fc.nat(127), fc.constantFrom(0, 0, 1, 9)), {
    minLength: 1,
    maxLength: 40,
    size: 'max',
  })
  const tempos = fc.array(fc.tuple(time, fc.integer({ min: 4, max: 900 })), { maxLength: 4 })
  const options = fc.record({
    rowsPerQuarter: fc.constantFrom(...MIDI_GRIDS),
    chords: fc.constantFrom('arpeggio', 'highest', 'lowest'),
    tempo: fc.constantFrom('exact', 'steady'),
    callsPerFrame: fc.constantFrom(null, 0.5, 1, 16),
  })
  fuzz(
    fc.tuple(notes, tempos, options, fc.integer({ min: 1, max: 3 })),
    ([played, changes, chosen, chips]) => {
      const score = analyseMidi(
        midiFile(
          changes.map((change) => tempo(...change)),
          played.flatMap((each) => note(...each)),
        ),
      )
      return convertMidi(score, { ...defaultMidiOptions(score, chips), ...chosen }, library).song
    },
    1 / 3,
  )
})
