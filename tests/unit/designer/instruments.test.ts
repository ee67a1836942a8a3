import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { range } from '@core/common/numbers'
import { encodeUtf8 } from '@core/common/text'
import {
  duplicateInstrument,
  instrumentUses,
  moveInstrument,
  placeInstrument,
  removeInstrument,
} from '@core/edit/instruments'
import { packInstrument, placeSongTable, removeSongTable, songTableUses } from '@core/edit/tablesOfSong'
import { noteFrames } from '@core/export/notePreview'
import { readInstrumentFile, writeInstrument } from '@core/formats/instrumentFile'
import { Sequencer } from '@core/sequencer'
import { createInstrument, createSong, formatRow, LIMITS, parseRow, type Song, validateSong } from '@core/song'
import { parseTable } from '../../../src/renderer/features/designer/table/text'
import { songArbitrary } from '../../support/randomSong'

function songOf(rows: string[], names = ['A', 'B', 'C']): Song {
  const song = createSong()
  const instruments = names.map((name, index) => ({
    ...createInstrument(name),
    envelope: { attack: index % 16, decay: 9, sustain: 9, release: 9 },
  }))
  return { ...song, instruments, patterns: song.patterns.with(0, { name: '', color: null, rows: rows.map(parseRow) }) }
}

const rowsOf = (song: Song, pattern = 0) => song.patterns[pattern].rows.map(formatRow)

function writesOf(song: Song, frames: number) {
  const writes: number[] = []
  const sink = {
    write: (chip: number, register: number, value: number) => void writes.push((chip << 16) | (register << 8) | value),
    read: () => 0,
  }
  const sequencer = new Sequencer(song, 0, sink)
  while (sequencer.frame < frames) sequencer.playFrame()
  return writes.join()
}

const soundEffect = (instrument: number) => ({
  name: '',
  instrument,
  note: 40,
  priority: 1,
  heldFrames: 5,
  releaseFrames: 5,
})

describe('the list of instruments', () => {
  test('moving one leaves any song sounding as it did', () => {
    fc.assert(
      fc.property(songArbitrary({ hasSampleTrack: false }), fc.nat(), fc.nat(), (song, from, to) => {
        const movable = song.instruments.length - 1
        fc.pre(movable >= 2)
        const moved = moveInstrument(song, 1 + (from % movable), 1 + (to % movable))
        validateSong(moved)
        expect(writesOf(moved, 300)).toBe(writesOf(song, 300))
      }),
      { numRuns: 25 },
    )
  })

  test('notes that relied on the first instrument keep it when it moves', () => {
    const song = songOf(['C-4', 'D-4', 'E-4 02', 'F-4 03'])
    const moved = moveInstrument(song, 0, 2)
    expect(rowsOf(moved)).toEqual(['C-4 03', 'D-4', 'E-4 01', 'F-4 02'])
    expect(writesOf(moved, 26)).toBe(writesOf(song, 26))
  })

  test('deleting one keeps its notes, drops its sound effects and renumbers the rest', () => {
    const song = { ...songOf(['C-4 01', 'D-4 02', 'E-4 03', 'F-4 02']), soundEffects: [soundEffect(1), soundEffect(2)] }
    expect(instrumentUses(song)[1]).toEqual({ rows: 2, soundEffects: 1 })
    const removed = removeInstrument(song, 1)
    expect(rowsOf(removed)).toEqual(['C-4 01', 'D-4', 'E-4 02', 'F-4'])
    expect(removed.soundEffects).toEqual([soundEffect(1)])
    expect(() => removeInstrument(createSong(), 0)).toThrow('at least one instrument')
  })

  test('the sample track’s numbers are left alone, and a pattern with both jobs is refused', () => {
    const base = songOf(['C-4 03'])
    const withSamplesIn = (pattern: number): Song => ({
      ...base,
      hasSampleTrack: true,
      patterns: [...base.patterns, base.patterns[0]],
      subtunes: [
        {
          ...base.subtunes[0],
          tracks: [...base.subtunes[0].tracks, { entries: [{ pattern, transpose: 0, repeat: 1 }], loopTo: 0 }],
        },
      ],
    })
    const removed = removeInstrument(withSamplesIn(3), 1)
    expect([rowsOf(removed, 0), rowsOf(removed, 3)]).toEqual([['C-4 02'], ['C-4 03']])
    expect(() => removeInstrument(withSamplesIn(0), 1)).toThrow(
      'Pattern 00 is played by a voice and by the sample track',
    )
  })

  test('copies get names of their own, up to the limit', () => {
    const twice = duplicateInstrument(duplicateInstrument(songOf(['...'], ['Bass']), 0), 1)
    expect(twice.instruments.map(({ name }) => name)).toEqual(['Bass', 'Bass 2', 'Bass 3'])
    expect(() => duplicateInstrument(songOf(['...'], range(LIMITS.instruments).map(String)), 0)).toThrow(
      '255 instruments',
    )
  })
})

describe('song tables', () => {
  const withWidths = (song: Song, widths: string[]) =>
    widths.reduce(
      (all, width) => placeSongTable(all, 'pulse', { name: width, ...parseTable('pulse', `width ${width}`) }),
      song,
    )
  const starter = { ...createInstrument(), wave: parseTable('wave', '41 +0\neffect 901\nwait 2\neffect 903') }
  const song = withWidths(
    { ...songOf(['... .. 901', '... .. 902', '... .. 903', '... .. A03']), instruments: [starter] },
    ['100', '200', '300'],
  )

  test('deleting one renumbers rows and wave steps', () => {
    expect(songTableUses(song, 'pulse')).toEqual([2, 1, 2])
    const removed = removeSongTable(song, 'pulse', 1)
    expect(rowsOf(removed)).toEqual(['... .. 901', '... .. 900', '... .. 902', '... .. A03'])
    expect(removed.instruments[0].wave).toEqual(parseTable('wave', '41 +0\neffect 901\nwait 2\neffect 902'))
  })

  test('travel with an instrument through its file, and are not added twice', () => {
    const file = readInstrumentFile(encodeUtf8(writeInstrument(packInstrument(song, 0))), 'a.gbi')
    const other = placeInstrument(placeInstrument(withWidths(createSong(), ['777', '300']), file), file)
    expect(other.tables.pulse.map(({ name }) => name)).toEqual(['777', '300', '100'])
    const play = (setting: Song, index: number) =>
      noteFrames({
        setting,
        instrument: setting.instruments[index],
        note: 40,
        voice: 0,
        heldFrames: 10,
        releaseFrames: 0,
      })
    expect(play(other, 2)).toEqual(play(song, 0))
    expect(play(other, 2).at(-1)![3]).toBe(3)
  })
})
