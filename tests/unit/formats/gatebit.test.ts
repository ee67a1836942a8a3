import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readGatebit, writeGatebit } from '@core/formats/gatebit'
import { createPattern, createSong, LIMITS, parseRow, type Song, validateSong } from '@core/song'
import { hasShared } from '../../support/outside'
import { songArbitrary } from '../../support/randomSong'
import { loadSharedSong, tracedSongs } from '../../support/sharedSongs'
import { EVERY_FIELD_SONG } from './everyField'
import { SAVED_AS } from './savedAs'

const frozen = readFileSync('tests/fixtures/formats/version-1.gatebit', 'utf8')
const read = (text: string) => readGatebit(Buffer.from(text))

function expectRoundTrip(song: Song) {
  validateSong(song)
  expect(read(writeGatebit(song))).toEqual(song)
}

describe('a .gatebit file', () => {
  it.each(SAVED_AS)('of version 1 reads as it always did, saved as %s', (_, save) => {
    expect(readGatebit(save(frozen))).toEqual(EVERY_FIELD_SONG)
  })

  it('is written as the frozen example', () => {
    expect(writeGatebit(EVERY_FIELD_SONG)).toBe(frozen)
  })

  it('reads after another tool has laid it out, sorted it or dropped its numbers', () => {
    const sorted = Object.fromEntries(Object.entries(JSON.parse(frozen)).sort())
    expect(read(JSON.stringify(sorted, (key, value) => (key === 'number' ? undefined : value)))).toEqual(
      EVERY_FIELD_SONG,
    )
  })

  it('keeps random songs exactly', () => {
    fc.assert(fc.property(songArbitrary(), expectRoundTrip), { numRuns: 150 })
  })

  it('keeps any text exactly', () => {
    const anyText = fc
      .array(fc.integer({ min: 0, max: 0xffff }), { maxLength: 40 })
      .map((units) => String.fromCharCode(...units))
    fc.assert(
      fc.property(fc.oneof(anyText, fc.string()), (text) =>
        expectRoundTrip({
          ...createSong(),
          title: text,
          customPlayer: { dataFormat: 1, files: { [`a${text}`]: text } },
        }),
      ),
    )
  })

  it('keeps a player source of very many lines', () => {
    expectRoundTrip({ ...createSong(), customPlayer: { dataFormat: 1, files: { a: '\n'.repeat(100_000) } } })
  })

  it.skipIf(!hasShared())('keeps imported songs exactly', () => {
    for (const entry of tracedSongs().filter((_, index) => index % 4 === 0)) expectRoundTrip(loadSharedSong(entry))
  })

  it('changes by one line when one row does', () => {
    const [first, ...others] = EVERY_FIELD_SONG.patterns
    const rows = first.rows.with(1, { note: 48, instrument: 0, effect: null })
    const lines = writeGatebit({ ...EVERY_FIELD_SONG, patterns: [{ ...first, rows }, ...others] }).split('\n')
    const before = frozen.split('\n')
    expect(lines.filter((line, index) => line !== before[index])).toEqual(['        "C-4 01",'])
  })
})

describe('a mistake made by hand', () => {
  it('in a row is judged as the clipboard would judge it, however the row is spaced or spelt', () => {
    const word = fc.constantFrom(...'C-4|c#4|H-0|===|...|..|.||01|0a|00|F06|f06|F0|30123|130123'.split('|'))
    const outcome = (parse: () => unknown) => {
      try {
        return parse()
      } catch (error) {
        return (error as Error).message.replace(/^line.*row 0: /, '')
      }
    }
    const sound = fc.tuple(
      ...['C-4|c#4|...|.', '01|0a|..|1', 'F06|...|30123'].map((words) => fc.constantFrom(...words.split('|'))),
    )
    fc.assert(
      fc.property(fc.oneof(sound, fc.array(word, { maxLength: 4 })), (words) => {
        const line = words.join(' ')
        const readBack = () => read(frozen.replace('"C-0 01"', `"${line}"`)).patterns[0].rows[0]
        expect(outcome(readBack)).toEqual(outcome(() => parseRow(line)))
      }),
      { numRuns: 300 },
    )
  })

  it.each([
    ['"C-0 01"', '"H-0 01"', 'pattern 00, row 0: "H-0" is not a note'],
    ['"A#7 .. 30123"', '"A#7 .. 312"', 'pattern 00, row 4: "312" is not a valid effect'],
    ['"01 -12 x16"', '"02 -12 x16"', 'subtune 1, track 1, order entry 1: there is no pattern 02'],
    [
      '"01 -12 x16"',
      '"01 -12 x65"',
      'subtune 1, track 1, order entry 1, repeat: must be a whole number from 1 to 64, not 65',
    ],
    ['"41 -12"', '"41 down"', 'instrument 01, wave, step 1: "41 down" is not a wave step'],
    ['"effect 901"', '"effect F06"', 'instrument 01, wave, step 5, effect: Tempo cannot be used in a wave table'],
    ['"width 080"', '"width 1080"', 'tables, pulse table 01, step 0, width: must be a whole number from 0 to 4095'],
    ['"19AF"', '"19A"', 'instrument 01, envelope: "19A" is not 4 hexadecimal digits'],
    ['"ntsc"', '"secam"', 'clock: must be "pal" or "ntsc", not "secam"'],
    ['"DE00"', '"D410"', 'chip 2, address: must be D420 to D7E0 or DE00 to DFE0'],
    ['432.5', '"432.5"', 'tuning, a4Hz: must be a number from 200 to 1000, not "432.5"'],
    ['"02",', '"03",', 'instrument 02, number: must be "02" at this place in the list'],
    ['"0123"', '"012G"', 'sample 01, levels 2: must be hexadecimal digits'],
    ['"Gatebit",', 'Gatebit,', 'Gatebit is not valid here'],
    ['"author"', '"title"', '"title" is given twice'],
    ['"clock"', '// slow\n"clock"', 'JSON has no comments'],
    ['{', '// mine\n{', 'JSON has no comments'],
    ['"clock"', '<<<<<<< HEAD\n"clock"', 'a merge conflict is still to be resolved'],
  ])('%s → %s is reported where it is', (good, bad, message) => {
    const before = frozen.slice(0, frozen.indexOf(good)).split('\n')
    expect(() => read(frozen.replace(good, bad))).toThrow(
      `line ${before.length}, column ${before.at(-1)!.length + 1}: ${message}`,
    )
  })

  it.each([
    ['"Gatebit",', '"Gatebit"', 'line 6, column 3: a comma is missing'],
    ['"00 +5"', '"00 +5",', 'is there a comma too many?'],
    ['"author"', '"tempo": 6, "author"', 'line 5, column 12: tempo: is not a field that belongs here'],
    ['"author": "Gatebit",', '', 'author: is missing'],
    ['"hasSampleTrack": true', '"hasSampleTrack": false', 'subtune 1, tracks: must hold 6, one for each voice, not 7'],
    ['"loopTo": 4', '"loopTo": 5', 'instrument 01, filter, loopTo: must be null or from 0 to 4, not 5'],
    ['"instrument": "02"', '"instrument": "06"', 'sound effect 1, instrument: there is no instrument 06'],
  ])('%s → %s is explained', (good, bad, message) => {
    expect(() => read(frozen.replace(good, bad))).toThrow(message)
  })
})

describe('a file that cannot be opened', () => {
  it('is called cut off wherever it ends', () => {
    for (let length = 1; length < frozen.length - 2; length += 7)
      expect(() => read(frozen.slice(0, length)), `${length}`).toThrow('the file is cut off here')
  })

  it('is refused by its version if it is newer, whatever else it holds', () => {
    expect(() => read('{ "format": "gatebit-song", "version": 2, "voices": 12 }')).toThrow(
      /version 2, saved by a newer Gatebit/,
    )
  })

  it('is refused past a limit', () => {
    expect(() => readGatebit(new Uint8Array(33 << 20))).toThrow('larger than 32 MB')
    expect(() => read(`{"a":${'['.repeat(100_000)}`)).toThrow('nested too deeply')
    expect(() => read(`{"a":[${'{},'.repeat(100_000)}{}]}`)).toThrow('more parts than the limits allow')
    expect(() => read(`{"a":[${'1,'.repeat(100_000)}1]}`)).toThrow('this list is longer than the limits allow')
    expect(() => read(`{"a":"${'x'.repeat(6_000_001)}"}`)).toThrow(
      'column 6: this text is longer than the limits allow',
    )
    const long = { ...createPattern(), rows: Array(LIMITS.patternRows + 1).fill(createPattern(1).rows[0]) }
    expect(() => read(writeGatebit({ ...createSong(), patterns: [long] }))).toThrow('rows: must hold 1 to 256, not 257')
    const patterns = Array(LIMITS.patterns + 1).fill(createPattern(1))
    expect(() => read(writeGatebit({ ...createSong(), patterns }))).toThrow('patterns: must hold 1 to 4096, not 4097')
  })
})

describe('validateSong', () => {
  const song = createSong()
  const withRow = (row: object) => ({ patterns: song.patterns.with(2, { ...createPattern(), rows: [row] } as never) })
  const [subtune] = song.subtunes
  const endless = { entries: Array(65).fill({ pattern: 0, transpose: 0, repeat: 64 }), loopTo: 0 }

  it.each([
    [{ title: 'x'.repeat(257) }, 'title: must be text of at most 256 characters'],
    [{ callsPerFrame: 1.5 }, 'callsPerFrame: must be 0.5 or a whole number'],
    [{ instruments: [] }, 'instruments: must hold 1 to 255, not 0'],
    [{ chips: [{ ...song.chips[0], pan: NaN }] }, 'chip 1, pan: must be a number from -1 to 1, not NaN'],
    [withRow({ note: 96, instrument: null, effect: null }), 'pattern 02, row 0, note: must be a note'],
    [withRow({ note: null, instrument: null, effect: { kind: 'volume', value: 16 } }), 'does not take the value 16'],
    [{ subtunes: [{ ...subtune, tracks: subtune.tracks.with(1, endless) }] }, 'track 2: plays 266240 rows'],
    [{ samples: [{ name: '', rateHz: 4000, levels: Uint8Array.of(0, 16) }] }, 'sample 01, levels: must be'],
  ])('refuses case %#', (change, message) => {
    expect(() => validateSong({ ...song, ...change } as Song)).toThrow(message)
  })

  it('lets a row name an instrument or a table that is still to be made', () => {
    const row = { note: 48, instrument: 200, effect: { kind: 'waveTable', value: 9 } }
    expect(() => validateSong({ ...song, ...withRow(row) })).not.toThrow()
  })
})
