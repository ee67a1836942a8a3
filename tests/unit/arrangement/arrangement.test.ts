import { describe, expect, it } from 'vitest'
import {
  changeEntries,
  copyEntries,
  dropEntries,
  duplicateEntries,
  insertEmptyPatterns,
  loopToSection,
  nudgeEntries,
  pasteEntries,
  removeEntries,
  setStopsAtEnd,
  spellOutRepeats,
} from '@core/edit/arrangement'
import { joinPatterns, makeUnique, resizePatterns, splitPattern } from '@core/edit/arrangementPatterns'
import { sectionBetween } from '@core/edit/arrangementTracks'
import { removeUnusedPatterns } from '@core/edit/cleanup'
import { LIMITS } from '@core/song'
import { gridSong, patternText, trackText } from '../../support/gridSong'
import { orderText as order } from '../../support/orderText'

const PATTERNS = ['C-4,D-4', 'E-4,F-4', 'G-4,A-4', 'B-4,...,...,===']
const section = (track: number, first: number, last = first) => ({ subtune: 0, spans: [{ track, first, last }] })

describe('order lists', () => {
  const song = gridSong(
    PATTERNS,
    [
      [0, 1, 2],
      [3, 3],
      [2, 1, 0],
    ],
    1,
  )

  it('keeps the loop point with its entry as others come and go', () => {
    expect(order(insertEmptyPatterns(song, section(0, 0)).song)).toBe('0 4 >1 2')
    expect(order(duplicateEntries(song, section(0, 1, 2)).song)).toBe('0 >1 2 1 2')
    expect(order(removeEntries(song, section(0, 0)))).toBe('>1 2')
    expect(order(removeEntries(song, section(0, 1)))).toBe('0 >2')
    expect(order(removeEntries(song, section(0, 1, 2)))).toBe('>0')
  })

  it('leaves an empty pattern in a lane that is cleared, and only once', () => {
    const cleared = removeEntries(song, section(0, 0, 2))
    expect(trackText(cleared)).toBe('...,...')
    expect(removeEntries(cleared, section(0, 0))).toBe(cleared)
  })

  it('selects across lanes whose patterns differ in length', () => {
    expect(sectionBetween(song, 0, { track: 0, row: 1 }, { track: 1, row: 0 }).spans).toEqual([
      { track: 0, first: 0, last: 1 },
      { track: 1, first: 0, last: 0 },
    ])
  })

  it('moves and copies entries, and says where they landed', () => {
    const drop = (trackOffset: number, row: number, copy = false) =>
      dropEntries(song, section(0, 0), { trackOffset, row, copy })
    expect(order(drop(0, 6).song)).toBe('1 >2 0')
    expect(drop(0, 6).section).toEqual(section(0, 2))
    expect(drop(0, 2).song).toBe(song)
    expect(order(drop(0, 4, true).song)).toBe('0 >1 0 2')
    expect([0, 1].map((track) => order(drop(1, 5).song, track))).toEqual(['>1 2', '3 0 >3'])
    expect(order(nudgeEntries(song, section(0, 1, 2), -1).song)).toBe('1 >2 0')
    expect(nudgeEntries(song, section(0, 2), 1).song).toBe(song)
  })

  it('pastes the copied music even after its pattern was removed', () => {
    const clip = copyEntries(song, section(1, 0))
    expect(order(pasteEntries(song, 0, 0, 2, clip).song)).toBe('0 3 >1 2')
    const without = removeUnusedPatterns(removeEntries(song, section(1, 0, 1)))
    expect(trackText(pasteEntries(without, 0, 0, 0, clip).song)).toBe(`${PATTERNS[3]},${trackText(song)}`)
  })

  it('sets the loop point, and stops', () => {
    expect(order(loopToSection(song, section(0, 2)))).toBe('0 1 >2')
    const stopped = setStopsAtEnd(song, section(0, 0), true)
    expect([order(stopped), order(stopped, 1)]).toEqual(['0 1 2', '3 >3'])
    expect(order(setStopsAtEnd(stopped, section(0, 0), false))).toBe('>0 1 2')
  })

  it('fills a track that has no entries, which then loops like the others', () => {
    const sparse = setStopsAtEnd(gridSong(PATTERNS, [[0, 1], []]), section(1, 0, -1), true)
    const empty = sectionBetween(sparse, 0, { track: 1, row: 9 }, { track: 1, row: 9 })
    expect(removeEntries(sparse, empty)).toBe(sparse)
    expect(order(insertEmptyPatterns(sparse, empty).song, 1)).toBe('>5')
    expect(order(dropEntries(sparse, section(0, 1), { trackOffset: 1, row: 2, copy: false }).song, 1)).toBe('>1')
  })

  it('refuses to pass the limits', () => {
    const full = gridSong(PATTERNS, [Array(LIMITS.orderEntries).fill(0)])
    expect(() => duplicateEntries(full, section(0, 0))).toThrow('4096 entries')
    const all = section(0, 0, LIMITS.orderEntries - 1)
    expect(() => changeEntries(full, all, () => ({ repeat: 64 }))).toThrow('262144 rows')
    expect(() => resizePatterns(full, section(0, 0), 65)).toThrow('262144 rows')
    expect(() => makeUnique(full, all)).toThrow('4096 patterns')
  })
})

describe('patterns', () => {
  const song = gridSong(PATTERNS, [
    [
      { pattern: 0, repeat: 3 },
      { pattern: 1, transpose: 2 },
    ],
    [0],
    [3],
  ])

  it('copies only what is played elsewhere', () => {
    expect(order(makeUnique(song, section(0, 0, 1)))).toBe('>4x3 1+2')
    expect(makeUnique(song, section(2, 0))).toBe(song)
    expect(order(spellOutRepeats(song, section(0, 0)))).toBe('>0 0 0 1+2')
  })

  it('splits one playing and leaves the others whole', () => {
    const split = splitPattern(song, 0, 0, 3)
    expect([order(split), order(split, 1)]).toEqual(['>0 4 5 0 1+2', '>0'])
    expect(order(splitPattern(song, 0, 2, 1), 2)).toBe('>3 4')
    expect(() => splitPattern(song, 0, 0, 2)).toThrow('Put the cursor')
  })

  it('joins repeats and transposes into the notes', () => {
    const joined = joinPatterns(song, section(0, 0))
    expect(order(joined)).toBe('>4')
    expect(patternText(joined, 4)).toBe('C-4,D-4,C-4,D-4,C-4,D-4,F#4,G-4')
    expect(() => joinPatterns(song, section(2, 0))).toThrow('No pattern follows')
    expect(() => joinPatterns(loopToSection(song, section(0, 1)), section(0, 0))).toThrow('loop point')
    const high = changeEntries(song, section(0, 1), () => ({ transpose: 60 }))
    expect(() => joinPatterns(high, section(0, 0))).toThrow('outside C-0 to B-7')
  })

  it('pads and cuts', () => {
    expect(patternText(resizePatterns(song, section(1, 0), 3))).toBe('C-4,D-4,...')
    expect(patternText(resizePatterns(song, section(1, 0), 1))).toBe('C-4')
  })
})
