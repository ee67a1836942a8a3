// Edits that only tidy must leave every register write as it was.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@core/common/errors'
import { spellOutRepeats } from '@core/edit/arrangement'
import { joinPatterns, makeUnique, splitPattern } from '@core/edit/arrangementPatterns'
import * as cleanup from '@core/edit/cleanup'
import { changeChip, setCallsPerFrame, setChipCount, setSampleTrack } from '@core/edit/songSettings'
import { setStartTempo, startTempo } from '@core/edit/subtunes'
import { Sequencer, songTiming } from '@core/sequencer'
import { callsPerSecond, createInstrument, createSong, type Song, subtuneRowCount, validateSong } from '@core/song'
import { gridSong, patternText, trackText } from '../../support/gridSong'
import { Dice, randomSong } from '../../support/randomSong'
import { randomPlace, randomSection } from './randomEdits'

function sound(song: Song) {
  return song.subtunes.map((_, subtune) => {
    const events: unknown[] = []
    const sequencer = new Sequencer(song, subtune, {
      write: (chip, register, value) => events.push(sequencer.frame, chip, register, value),
      read: () => 0,
      playSample: (sample, period) => events.push(sample?.name, period),
    })
    for (let frame = 0; frame < 300; frame++) sequencer.playFrame()
    return events.join()
  })
}

const TIDYING: Record<string, (song: Song, dice: Dice) => Song> = {
  makeUnique: (song, dice) => makeUnique(song, randomSection(song, dice)),
  spellOutRepeats: (song, dice) => spellOutRepeats(song, randomSection(song, dice)),
  joinPatterns: (song, dice) => joinPatterns(song, randomSection(song, dice, 1)),
  splitPattern(song, dice) {
    const { subtune, track, row } = randomPlace(song, dice)
    return splitPattern(song, subtune, track, row)
  },
  removeUnusedPatterns: cleanup.removeUnusedPatterns,
  mergeEqualPatterns: (song, dice) => cleanup.mergeEqualPatterns(makeUnique(song, randomSection(song, dice))),
  removeUnusedInstruments: (song) => cleanup.removeUnusedInstruments(cleanup.removeUnusedPatterns(song)),
  removeUnusedTables: cleanup.removeUnusedTables,
  removeUnusedSamples: cleanup.removeUnusedSamples,
}

describe('tidying', () => {
  it.each(Object.keys(TIDYING))('%s does not change the sound', (name) => {
    let changedCount = 0
    const check = (seed: number) => {
      const random = randomSong(seed, name === 'removeUnusedSamples' ? { hasSampleTrack: true } : {})
      // With this habit the end of a pattern can be heard, so moving one changes the sound by design.
      const song = { ...random, quirks: { ...random.quirks, skipPulseSteps: false } }
      let tidied = song as Song
      try {
        tidied = TIDYING[name](song, new Dice(seed))
      } catch (error) {
        if (!(error instanceof InputError)) throw error
      }
      if (tidied === song) return
      changedCount++
      validateSong(tidied)
      expect(sound(tidied)).toEqual(sound(song))
    }
    fc.assert(fc.property(fc.noShrink(fc.integer()), check), { numRuns: 50 })
    expect(changedCount).toBeGreaterThan(2)
  })

  it('renumbers instruments in rows and sound effects, and keeps the first', () => {
    const song = {
      ...gridSong(['C-4 03']),
      instruments: ['First', 'Idle', 'Played', 'Effect'].map((name) => createInstrument(name)),
      soundEffects: [{ name: '', instrument: 3, note: 40, priority: 1, heldFrames: 1, releaseFrames: 0 }],
    }
    const cleaned = cleanup.removeUnusedInstruments(song)
    expect(cleaned.instruments.map(({ name }) => name)).toEqual(['First', 'Played', 'Effect'])
    expect([patternText(cleaned), cleaned.soundEffects[0].instrument]).toEqual(['C-4 02', 2])
  })
})

describe('song settings', () => {
  it('gives new voices silence as long as the song, before the sample track', () => {
    const sampled = setSampleTrack(gridSong(['C-4,D-4'], [[0, { pattern: 0, repeat: 2 }]]), true)
    const wide = setChipCount(sampled, 3)
    validateSong(wide)
    expect(trackText(wide, 8)).toBe('...,...,...,...,...,...')
    expect(wide.subtunes[0].tracks[9]).toEqual(sampled.subtunes[0].tracks[3])
    expect(subtuneRowCount(wide, 0)).toBe(6)
    expect(setChipCount(wide, 1)).toEqual(sampled)
  })

  it('keeps the music of voices that are removed', () => {
    const base = createSong(2)
    const song = { ...base, patterns: base.patterns.with(4, gridSong(['C-4']).patterns[0]) }
    expect(setChipCount(song, 1).patterns.map(({ rows }) => rows[0].note)).toEqual([null, null, null, 48])
  })

  it('never puts two chips at one address', () => {
    const song = changeChip(createSong(2), 1, { address: 0xd440 })
    expect(setChipCount(song, 3).chips.map(({ address }) => address)).toEqual([0xd400, 0xd440, 0xd420])
    expect(() => changeChip(createSong(3), 1, { address: 0xd440 })).toThrow('already')
    expect(() => changeChip(song, 0, { address: 0xd420 })).toThrow('cannot be')
  })

  it('keeps the pace when the speed changes', () => {
    const song = gridSong(['...,... .. F04,... .. E0705,...,... .. T03,...'], [[0], [0], [0]])
    const seconds = (timed: Song) => songTiming(timed, 0).loopFrames / callsPerSecond(timed)
    expect(seconds(setCallsPerFrame(song, 4))).toBeCloseTo(seconds(song), 3)
  })

  it('changes a tempo effect on the first row, which would override the setting', () => {
    const song = gridSong(['C-4 01 F04,... .. F09'])
    expect(startTempo(song, 0)).toEqual([4, 4])
    expect(patternText(setStartTempo(song, 0, [7, 5]))).toBe('C-4 01 E0705,... .. F09')
  })
})
