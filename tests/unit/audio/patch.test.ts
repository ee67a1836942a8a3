import { range } from '@core/common/numbers'
import { createPattern, createSong, parseRow, type Song } from '@core/song'
import { applyPatch, makePatch } from '@renderer/audio/patch'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { songArbitrary } from '../../support/randomSong'

const sent = (before: unknown, after: unknown) => structuredClone(makePatch(before, after))

describe('a patch', () => {
  it('rebuilds a song from any other, whichever parts they share', () => {
    fc.assert(
      fc.property(songArbitrary(), songArbitrary(), fc.infiniteStream(fc.nat(9)), (before, other, dice) => {
        const roll = () => dice.next().value as number
        const blend = (ours: unknown, theirs: unknown): unknown => {
          if (roll() < 3) return ours
          if (Array.isArray(ours) && Array.isArray(theirs))
            return theirs.map((item) => blend(ours[roll() % ours.length] ?? item, item))
          if (ours?.constructor !== Object || theirs?.constructor !== Object) return theirs
          return Object.fromEntries(
            Object.entries(theirs).map(([key, value]) => [key, blend((ours as Record<string, unknown>)[key], value)]),
          )
        }
        const after = blend(before, other)
        expect(applyPatch(structuredClone(before), sent(before, after))).toEqual(after)
      }),
      { numRuns: 40 },
    )
  })

  describe('for a huge song', () => {
    const song: Song = { ...createSong(), patterns: range(4096).map(() => createPattern(64)) }
    const bytes = (after: Song) => JSON.stringify(makePatch(song, after)).length

    it('holds only the pattern that was edited, and leaves the rest as it was', () => {
      const edited = { ...song.patterns[2000], rows: song.patterns[2000].rows.with(3, parseRow('C-4')) }
      const after = { ...song, patterns: song.patterns.with(2000, edited) }
      const copy = applyPatch(song, sent(song, after))
      expect(bytes(after)).toBeLessThan(4000)
      expect(copy.patterns.filter((pattern, index) => pattern !== song.patterns[index])).toEqual([edited])
      expect(copy.instruments).toBe(song.instruments)
    })

    it('does not send patterns again that only moved', () => {
      expect(bytes({ ...song, patterns: song.patterns.slice(1) })).toBeLessThan(100)
      expect(bytes({ ...song, patterns: song.patterns.toReversed() })).toBeLessThan(5 * 4096)
    })
  })
})
