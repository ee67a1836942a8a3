import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hex } from '@core/common/numbers'
import { writeCells } from '@core/edit/cells'
import { enterDigit, enterEffect, TABLE_OF_EFFECT } from '@core/edit/cellsEntry'
import { writeCellsExtending } from '@core/edit/cellsExtend'
import { playedRow, quantise, recordNote } from '@core/edit/record'
import { Column } from '@core/edit/selection'
import { createInstrument, EFFECT_KINDS, EFFECTS, EMPTY_ROW, formatRow, makeEffect, parseRow } from '@core/song'
import type { Row, Song } from '@core/song'
import { validateSong } from '@core/song/validate'
import { gridSong, patternText, trackText } from '../../support/gridSong'

const note = (row: number, note: number | null, track = 0) => [{ track, row, patch: { note } }]

describe('writing cells', () => {
  test('a note sounds as typed in a transposed pattern', () => {
    const song = writeCells(gridSong(['...,...'], [[0, { pattern: 0, transpose: 5 }]]), 0, note(2, 48))
    expect(trackText(song)).toBe('G-3,...,C-4,...')
  })

  test('a note that the transpose cannot reach is refused', () => {
    const song = gridSong(['...'], [[{ pattern: 0, transpose: 5 }]])
    expect(() => writeCells(song, 0, note(0, 2))).toThrow('transposed by +5 here, so it can only play F-0 to B-7')
  })

  test('what does not change is shared', () => {
    const song = gridSong(['C-4 01 F06,D-4'])
    expect(writeCells(song, 0, [{ track: 0, row: 0, patch: parseRow('C-4 01 F06') }])).toBe(song)
    const edited = writeCells(song, 0, note(1, null))
    expect(edited.patterns[0].rows[0]).toBe(song.patterns[0].rows[0])
    expect(edited.patterns[0].rows[1]).toBe(EMPTY_ROW)
    expect(edited.patterns[1]).toBe(song.patterns[1])
  })
})

describe('writing past the end', () => {
  test('a voice with no entries gets a pattern as long as the others', () => {
    const song = writeCellsExtending(gridSong(['C-4,...,...'], [[0], []]), 0, note(1, 50, 1))
    expect(trackText(song, 1)).toBe('...,D-4,...')
    validateSong(song)
  })

  test('a subtune with no entries at all gets a pattern in every voice', () => {
    const song = writeCellsExtending(gridSong(['...'], [[], [], []]), 0, note(0, 50))
    expect(song.subtunes[0].tracks.map((track) => track.entries.length)).toEqual([1, 1, 1])
    expect(trackText(song)).toMatch(/^D-4,/)
  })

  test('of the song gives every voice a new pattern', () => {
    const song = writeCellsExtending(gridSong(['C-4,...']), 0, note(2, 50))
    expect([0, 1, 2].map((track) => trackText(song, track))).toEqual([
      'C-4,...,D-4,...',
      '...,...,...,...',
      '...,...,...,...',
    ])
    expect(song.patterns).toHaveLength(6)
    validateSong(song)
  })

  test('of a short loop keeps what it played, and changes one place only', () => {
    const before = gridSong(['C-4,...', 'E-4'], [[1, 0], [{ pattern: 0, repeat: 5 }]], 0)
    expect(trackText(writeCellsExtending(before, 0, note(8, 50)))).toBe('E-4,C-4,...,E-4,C-4,...,E-4,C-4,D-4')
  })

  test('of a voice that stops adds silence', () => {
    const before = gridSong(['C-4,...'], [[0], [{ pattern: 0, repeat: 3 }]], null)
    expect(trackText(writeCellsExtending(before, 0, note(5, 50)))).toBe('C-4,...,...,...,...,D-4')
  })

  test('with nothing changes nothing', () => {
    const song = gridSong(['C-4'])
    expect(writeCellsExtending(song, 0, note(9, null))).toBe(song)
  })

  test('stops at the limits', () => {
    expect(() => writeCellsExtending(gridSong(['C-4']), 0, note(2000, 1))).toThrow('4096 patterns')
  })
})

function type(song: Song, cell: Row, column: number, digits: string) {
  let at: number | null = column
  for (const digit of digits) {
    if (at === null) throw new Error(`complete before the last of ${digits}`)
    const entry = enterDigit(song, 0, cell, at, parseInt(digit, 16))
    cell = parseRow(formatRow({ ...cell, ...entry.patch }))
    at = entry.nextColumn
  }
  return { text: formatRow(cell), isDone: at === null }
}

describe('typing digits', () => {
  const song = gridSong(['...'])

  test('any legal value can be typed over any other, and is legal after every digit', () => {
    const kinds = EFFECT_KINDS.filter((kind) => !TABLE_OF_EFFECT[kind])
    fc.assert(
      fc.property(fc.constantFrom(...kinds), fc.nat(0xffff), fc.nat(0xffff), (kind, a, b) => {
        const { digits } = EFFECTS[kind]
        const [old, wanted] = [a, b].map((value) => makeEffect(kind, value % 16 ** digits))
        expect(type(song, { ...EMPTY_ROW, effect: old }, Column.effectValue, hex(wanted.value, digits))).toEqual({
          text: formatRow({ ...EMPTY_ROW, effect: wanted }),
          isDone: true,
        })
      }),
      { numRuns: 2000 },
    )
  })

  test.each([
    ['02', 'C-4 02'],
    ['2', 'C-4 02'],
    ['09', 'C-4 03'],
    ['00', 'C-4'],
  ])('%s among three instruments gives %s', (digits, text) => {
    expect(type(song, parseRow('C-4 01'), Column.instrument, digits)).toEqual({ text, isDone: true })
  })

  test('two digits reach every instrument of a large song', () => {
    const large = { ...song, instruments: Array(0x12).fill(createInstrument()) }
    expect(type(large, parseRow('C-4 05'), Column.instrument, '10').text).toBe('C-4 10')
  })

  test('a table effect names no table that the song lacks', () => {
    expect(type(song, parseRow('... .. 800'), Column.effectValue, '07').text).toBe('... .. 800')
  })

  test('a letter keeps the value of the same effect, and the sample track takes only time effects', () => {
    expect(enterEffect(song, 0, parseRow('... .. F03'), 'tempo').patch.effect).toEqual(makeEffect('tempo', 3))
    expect(enterEffect(song, 0, parseRow('... .. F03'), 'chord').patch.effect).toEqual(makeEffect('chord'))
    expect(() => enterEffect(song, 3, EMPTY_ROW, 'chord')).toThrow('sample track')
  })
})

describe('recording', () => {
  const at = (row: number) => ({ subtune: 0, track: 0, row })

  test.each([
    [5, 2, 1, 5, 0],
    [5, 3, 1, 6, 0],
    [5, 5, 4, 4, 0],
    [6, 0, 4, 8, 0],
    [5, 4, 0, 5, 4],
  ])('row %i, frame %i, on a grid of %i is row %i, %i frames late', (row, framesIntoRow, grid, to, delayFrames) => {
    expect(quantise({ row, framesIntoRow, rowFrames: 6 }, grid)).toEqual({ row: to, delayFrames })
  })

  test('an early first beat wraps to the loop, unless the voice stops', () => {
    expect(playedRow(gridSong(['...,...']), at(2))).toBe(0)
    expect(playedRow(gridSong(['...,...'], [[0]], null), at(2))).toBeNull()
  })

  test('notes and other effects survive key offs and delays', () => {
    let song = gridSong(['C-4,... .. F03,... .. W02,...'])
    song = recordNote(song, at(0), 'off', null, 0)
    song = recordNote(song, at(1), 50, 1, 2)
    song = recordNote(song, at(2), 52, 1, 0)
    song = recordNote(song, at(3), 'off', null, 4)
    expect(patternText(song)).toBe('C-4,D-4 02 F03,E-4 02,=== .. W04')
  })
})
