import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as block from '@core/edit/block'
import { interpolateRegion } from '@core/edit/blockInterpolate'
import { copyRegion, parseClip, pasteClip } from '@core/edit/clipboard'
import { deleteRows, insertRows } from '@core/edit/rows'
import { EFFECT_KINDS, EFFECTS, formatRow, makeEffect } from '@core/song'
import { validateSong } from '@core/song/validate'
import { gridSong, patternText, region, trackText } from '../../support/gridSong'

const at = (row: number, track = 0) => ({ subtune: 0, track, row })

describe('block edits', () => {
  test('a pattern that the selection covers four times is transposed once', () => {
    const song = gridSong(['C-4,==='], [[{ pattern: 0, repeat: 2 }], [0, { pattern: 0, transpose: 7 }]])
    expect(patternText(block.transposeRegion(song, region(0, 3, [0, 'note'], [1, 'effect']), 2))).toBe('D-4,===')
  })

  test('a transpose past the range is refused', () => {
    expect(() => block.transposeRegion(gridSong(['C-4,B-7']), region(0, 1), 1)).toThrow('above B-7')
  })

  test('only selected fields change', () => {
    const song = gridSong(['C-4 01 F06', 'D-4 02 F03'], [[0], [1]])
    const cleared = block.clearRegion(song, region(0, 0, [0, 'effect'], [1, 'note']))
    expect([patternText(cleared, 0), patternText(cleared, 1)]).toEqual(['C-4 01', '... 02 F03'])
  })

  test('reversing across a transpose reverses what is heard', () => {
    const song = gridSong(['C-4,D-4', 'C-4,==='], [[0, { pattern: 1, transpose: 12 }]])
    expect(trackText(block.reverseRegion(song, region(0, 3)))).toBe('===,C-5,D-4,C-4')
  })

  test('whole patterns change length when expanded or shrunk; parts do not', () => {
    const song = gridSong(['C-4 01,D-4 02 F03,...,E-4 03'])
    expect(patternText(block.expandRegion(song, region(0, 3)))).toBe('C-4 01,...,D-4 02 F03,...,...,...,E-4 03,...')
    expect(patternText(block.shrinkRegion(song, region(0, 3)))).toBe('C-4 01 F03,E-4 03')
    expect(patternText(block.expandRegion(song, region(0, 1)))).toBe('C-4 01,...,D-4 02 F03,...')
    expect(patternText(block.shrinkRegion(song, region(1, 3)))).toBe('C-4 01,D-4 02 F03,E-4 03,...')
    expect(trackText(block.expandRegion(song, region(1, 3)))).toBe('C-4 01,D-4 02 F03,...,...,...,E-4 03,...,...')
    expect(() => block.expandRegion(gridSong([','.repeat(128)]), region(0, 128))).toThrow('256 rows')
  })

  test('rows move within their pattern', () => {
    const song = gridSong(['C-4,D-4,E-4,F-4', 'G-4'], [[0, 1]])
    expect(trackText(insertRows(song, region(1, 1)))).toBe('C-4,...,D-4,E-4,G-4')
    expect(trackText(deleteRows(song, region(0, 1)))).toBe('E-4,F-4,...,...,G-4')
    expect(insertRows(song, region(9, 9))).toBe(song)
  })

  test('instruments are replaced in a selection or the song, but samples are not', () => {
    const song = gridSong(['C-4 01,C-4 02,C-4 01', 'C-4 01'])
    const notes = region(0, 1, [0, 'note'], [0, 'note'])
    expect(patternText(block.replaceInstrumentInRegion(song, notes, 0, 2))).toBe('C-4 03,C-4 02,C-4 01')
    expect(patternText(block.replaceInstrumentInRegion(song, notes, null, 2))).toBe('C-4 03,C-4 03,C-4 01')
    const [subtune] = song.subtunes
    const samples = { entries: [{ pattern: 1, transpose: 0, repeat: 1 }], loopTo: 0 }
    const sampled = { ...song, hasSampleTrack: true, subtunes: [{ ...subtune, tracks: [...subtune.tracks, samples] }] }
    const replaced = block.replaceInstrumentInSong(sampled, 0, 2)
    expect([patternText(replaced, 0), patternText(replaced, 1)]).toEqual(['C-4 03,C-4 02,C-4 03', 'C-4 01'])
  })
})

describe('interpolation', () => {
  test.each([
    ['C000,,,,C400', 'C000,C100,C200,C300,C400'],
    ['50F,,,5F0', '50F,55A,5A5,5F0'],
    ['B01,,BF4', 'B01,B81,BF4'],
    ['D0F,F03,,D00,F06', 'D0F,F03,D05,D00,F06'],
    ['18001,,18005', '18001,18003,18005'],
  ])('%s becomes %s', (before, after) => {
    const rows = (effects: string) => effects.replace(/[^,]+/g, 'C-4 01 $&').replace(/,(?=,)/g, ',C-4 01')
    expect(patternText(interpolateRegion(gridSong([rows(before)]), region(0, 4)))).toBe(rows(after))
  })

  test('notes are filled in only when the effects are not selected', () => {
    const song = gridSong(['C-4,...,...,F#4'])
    expect(patternText(interpolateRegion(song, region(0, 3, [0, 'note'], [0, 'note'])))).toBe('C-4,D-4,E-4,F#4')
    expect(() => interpolateRegion(song, region(0, 3))).toThrow('To interpolate')
  })
})

describe('the clipboard', () => {
  const song = gridSong(['C-4 01 F06,===', 'E-4 02 18003,...'], [[0], [{ pattern: 1, transpose: 1 }]])

  test('holds what is heard, and marks what was not selected', () => {
    expect(copyRegion(song, region(0, 1, [0, 'instrument'], [1, 'note']))).toBe(
      '___ 01 F06   | F-4 __ ___\n___ .. ...   | ... __ ___\n',
    )
  })

  test('paste overwrites and mix-paste fills in', () => {
    const clip = parseClip('... 03\nD-4')
    expect(trackText(pasteClip(song, at(0), clip, false).song)).toBe('... 03,D-4')
    expect(trackText(pasteClip(song, at(0), clip, true).song)).toBe('C-4 03 F06,D-4')
  })

  test('a paste grows the song, and drops voices that it lacks', () => {
    const pasted = pasteClip(song, at(1, 2), parseClip('C-2 | C-3\nD-2 | D-3'), false)
    expect(trackText(pasted.song, 2)).toBe('...,C-2,D-2,...')
    expect(pasted.region).toEqual(region(1, 2, [2, 'note'], [2, 'effect']))
  })

  test.each([
    'C-4 01 F06\tD-4\n... .. ...\t===\n',
    '\ufeffC-4 01 F06 | D-4\r\n... .. ... | ===\r\n\r\n',
    '```\n| c-4\t01\u00a0f06 | D-4 |\n| … .. … | === |\n```',
  ])('text that went through mail, chat or a spreadsheet reads the same: %j', (text) => {
    expect(parseClip(text)).toEqual(parseClip('C-4 01 F06|D-4\n...|==='))
  })

  test.each([
    ['Dear Sir,', 'Line 1: "Dear" is not a note'],
    ['C-4\nC-4 01 Z00', 'Line 2: "Z00" is not an effect'],
    [' \n', 'no text'],
    ['x'.repeat(1e6), 'too long'],
    ['\n'.repeat(1e6), 'more than 262144 lines'],
  ])('foreign text %# is refused', (text, message) => {
    expect(() => parseClip(text)).toThrow(message)
  })
})

describe('on random patterns', () => {
  const effect = fc
    .tuple(fc.constantFrom(...EFFECT_KINDS), fc.nat(0xffff))
    .map(([kind, value]) => makeEffect(kind, value % 16 ** EFFECTS[kind].digits))
  const row = fc.record({
    note: fc.oneof(fc.integer({ min: 24, max: 70 }), fc.constantFrom(null, 'off' as const, 'on' as const)),
    instrument: fc.option(fc.nat(2)),
    effect: fc.option(effect),
  })
  const pattern = fc.array(row, { minLength: 4, maxLength: 8 }).map((rows) => rows.map(formatRow).join(','))
  const entry = fc.record({
    pattern: fc.nat(2),
    transpose: fc.integer({ min: -5, max: 5 }),
    repeat: fc.constantFrom(1, 2),
  })
  const three = { minLength: 3, maxLength: 3 }
  const songs = fc
    .tuple(fc.array(pattern, three), fc.array(fc.array(entry, { minLength: 1, maxLength: 3 }), three))
    .map(([patterns, orders]) => gridSong(patterns, orders))
  const regions = fc.tuple(fc.nat(20), fc.nat(20), fc.nat(8), fc.nat(8)).map(([row, rows, a, b]) => ({
    subtune: 0,
    firstRow: row,
    lastRow: row + rows,
    firstLane: Math.min(a, b),
    lastLane: Math.max(a, b),
  }))

  test('cut and paste, and transposing there and back, restore the song', () => {
    fc.assert(
      fc.property(songs, regions, (song, selected) => {
        const clip = parseClip(copyRegion(song, selected))
        const corner = at(selected.firstRow, Math.floor(selected.firstLane / 3))
        expect(pasteClip(block.clearRegion(song, selected), corner, clip, false).song).toEqual(song)
        expect(block.transposeRegion(block.transposeRegion(song, selected, 7), selected, -7)).toEqual(song)
      }),
    )
  })

  test('every edit leaves a valid song', () => {
    const edits = [block.reverseRegion, block.expandRegion, block.shrinkRegion, insertRows, deleteRows]
    fc.assert(
      fc.property(songs, regions, fc.constantFrom(...edits), fc.nat(60), (song, selected, edit, row) => {
        validateSong(edit(song, selected))
        validateSong(pasteClip(song, at(row, row % 3), parseClip(copyRegion(song, selected)), false).song)
      }),
    )
  })
})
