import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { range } from '@core/common/numbers'
import { type BinaryOptions, sectionsOf } from '@core/export/binary'
import { buildExport } from '@core/export/build'
import { findPhrases } from '@core/player/pack/phrases'
import { createInstrument, formatNote, type Instrument, makeEffect, type Song } from '@core/song'
import { gridSong } from '../../support/gridSong'
import { Dice } from '../../support/randomSong'

const binaryOf = (song: Song, options?: BinaryOptions) => buildExport(song, 'sid', options).binary
const bytesOf = (song: Song, section: string) =>
  sectionsOf(binaryOf(song)).find(({ name }) => name === section)?.length ?? 0
const melody = (rows: number, transpose = 0, seed = 1) => {
  const dice = new Dice(seed)
  return range(rows)
    .map(() => formatNote(dice.between(30, 60) + transpose))
    .join()
}
const arpeggio = (...offsets: number[]): Instrument => ({
  ...createInstrument(),
  wave: {
    steps: offsets.map((semitones) => ({ kind: 'wave', waveform: 0x41, pitch: { mode: 'relative', semitones } })),
    loopTo: null,
  },
})

describe('phrases', () => {
  it('stand for the same tokens, and nest no deeper than allowed', () => {
    const roots = fc.array(fc.array(fc.nat(2), { maxLength: 300, size: 'max' }), { minLength: 1, maxLength: 4 })
    fc.assert(
      fc.property(roots, fc.nat(3), (given, maxDepth) => {
        const costs = {
          tokenBytes: [1, 2, 1],
          maxPhrases: 20,
          shortCalls: 10,
          maxDepth,
          callCycles: 0,
          returnCycles: 0,
        }
        const grammar = findPhrases(given, costs)
        const expand = (symbols: number[], depth: number): number[] => {
          expect(depth).toBeLessThanOrEqual(maxDepth)
          return symbols.flatMap((symbol) => (symbol < 3 ? symbol : expand(grammar.phrases[symbol - 3], depth + 1)))
        }
        expect(grammar.roots.map((root) => expand(root, 0))).toEqual(given)
      }),
      { numRuns: 60 },
    )
  })

  it('hold a melody once, though it returns transposed inside another pattern', () => {
    const once = bytesOf(gridSong([melody(100), '...'], [[0], [1], [1]]), 'tracks')
    const thrice = bytesOf(
      gridSong([melody(100), '...', `C-2,${melody(100, 5)},D-2,${melody(100, -3)}`], [[0, 2], [1], [1]]),
      'tracks',
    )
    expect(thrice - once).toBeLessThan(30)
  })
})

describe('what a song does not use', () => {
  const plain = gridSong(['C-4 01,E-4,G-4'])

  it('costs nothing', () => {
    const modulation = { source: 'osc3', target: 'pitch', depth: 9 } as const
    const spare = {
      ...plain,
      instruments: [...plain.instruments, { ...arpeggio(1, 2, 3), modulation }],
      samples: [{ name: '', rateHz: 4000, levels: new Uint8Array(500) }],
    }
    expect(binaryOf(spare).bytes).toEqual(binaryOf(plain).bytes)
  })

  it.each(['10010', '40210', 'H4700', 'W02', 'X02', 'C200', 'F04'])('leaves out the code of effect %s', (effect) => {
    expect(bytesOf(gridSong([`C-4 01,E-4 .. ${effect},G-4`]), 'code')).toBeGreaterThan(bytesOf(plain, 'code'))
  })

  it('leaves the notes beyond its range out of the frequency table', () =>
    expect(bytesOf(plain, 'frequencies')).toBe(2 * 8))
})

describe('tables', () => {
  it('share their endings', () => {
    const tableBytes = (...instruments: Instrument[]) =>
      bytesOf({ ...gridSong(['C-4 01,C-4 02']), instruments }, 'tables')
    const first = arpeggio(1, 2, 3, 4, 5, 6)
    expect(tableBytes(first, arpeggio(9, 2, 3, 4, 5, 6)) - tableBytes(first, first)).toBe(2)
  })

  it('are refused with advice when they outgrow a byte', () => {
    const instruments = range(3).map((index) => arpeggio(...range(90).map((step) => (step === 89 ? index : step % 50))))
    expect(() => binaryOf({ ...gridSong(['C-4 01,C-4 02,C-4 03']), instruments })).toThrow(
      /270 different wave steps.*room for 255/,
    )
  })
})

describe.each(['size', 'speed'] as const)('a song with more than a byte can number, built for %s,', (optimize) => {
  it('takes two bytes for instruments, effects and calls', () => {
    const dice = new Dice(5)
    const song = gridSong(['...'])
    const instruments = range(200).map((index) => ({
      ...createInstrument(),
      envelope: { attack: index >> 4, decay: index & 15, sustain: 9, release: 1 },
    }))
    const motifs = range(200).map((index) =>
      range(6).map((row) => ({
        note: dice.between(0, 95),
        instrument: index,
        effect: row === 2 ? makeEffect('slideUp', index + 1) : null,
      })),
    )
    const patterns = range(60).map(() => ({
      name: '',
      color: null,
      rows: dice.list(15, 15, () => dice.pick(motifs)).flat(),
    }))
    const tracks = range(3).map((voice) => ({
      loopTo: 0,
      entries: range(20).map((entry) => ({ pattern: 20 * voice + entry, transpose: 0, repeat: 1 })),
    }))
    const { symbols } = binaryOf(
      { ...song, instruments, patterns, subtunes: [{ ...song.subtunes[0], tracks }] },
      { optimize },
    ).assembly
    expect(['WIDE_INSTRUMENTS', 'WIDE_EFFECTS', 'HAS_LONG_CALLS'].map((name) => symbols.get(name))).toEqual([1, 1, 1])
  })
})

it('nests calls in a build for speed that would otherwise not fit', () => {
  const patterns = range(100).map((seed) => melody(256, 0, seed))
  const order = (first: number) => [...range(33), ...range(33)].map((entry) => first + entry)
  const { symbols } = binaryOf(gridSong(patterns, [order(0), order(33), order(66)]), { optimize: 'speed' }).assembly
  expect(symbols.get('CALL_DEPTH')).toBe(3)
})
