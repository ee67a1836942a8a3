import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readWav } from '@core/formats/wavReader'
import { LIMITS } from '@core/song'
import { changeRecipe, makeSample, recipeOf, recipeOfWav } from '@renderer/features/samples/recipe'
import { chirpSample, toneWav } from '../../support/extrasSong'

const recipeOfTone = (options = {}) => recipeOfWav(readWav(toneWav(options)), 'tone.wav')
const spread = (levels: Uint8Array) => [Math.min(...levels), Math.max(...levels)]

describe('making a sample', () => {
  it('drops the silence and normalises, and can go back on both', () => {
    const sample = { name: '', ...makeSample(recipeOfTone()) }
    expect(sample.levels.length / sample.rateHz).toBeCloseTo(0.6, 2)
    expect(spread(sample.levels)).toEqual([1, 15])
    const { levels } = makeSample(changeRecipe(recipeOf(sample), { startSeconds: 0, normalise: false, rateHz: 8000 }))
    expect(levels.length / 8000).toBeCloseTo(0.7, 2)
    expect([spread(levels.subarray(0, 700)), spread(levels)]).toEqual([
      [8, 8],
      [6, 10],
    ])
  })

  it('trims a stored sample without changing a level, and widens it again', () => {
    const stored = chirpSample(4000, 4000)
    const trimmed = { name: '', ...makeSample(changeRecipe(recipeOf(stored), { startSeconds: 0.25, endSeconds: 0.5 })) }
    expect(trimmed.levels).toEqual(stored.levels.slice(1000, 2000))
    expect(makeSample(changeRecipe(recipeOf(trimmed), { startSeconds: 0, endSeconds: 1 })).levels).toEqual(
      stored.levels,
    )
  })

  it('keeps as much of a long recording as a sample can hold, from anywhere in it', () => {
    const recipe = recipeOfTone({ toneSeconds: 30, sampleRateHz: 8000 })
    const later = changeRecipe(recipe, { endSeconds: 25 })
    expect([recipe.endSeconds, later.startSeconds].map(Math.round)).toEqual([12, 13])
    expect(LIMITS.sampleLevels.max - makeSample(later).levels.length).toSatisfy(
      (spare: number) => spare >= 0 && spare < 20,
    )
  })

  it('gives a valid sample wherever the markers are dragged', () => {
    const seconds = fc.double({ min: -0.1, max: 0.3, noNaN: true })
    const change = fc.oneof(
      fc.record({ startSeconds: seconds }),
      fc.record({ endSeconds: seconds }),
      fc.record({ rateHz: fc.integer(LIMITS.sampleRateHz) }),
    )
    const sources = [recipeOfTone({ silentSeconds: 0.02, toneSeconds: 0.1 }), recipeOf(chirpSample(800, 4000))]
    fc.assert(
      fc.property(fc.constantFrom(0, 1), fc.array(change, { minLength: 1, maxLength: 4 }), (source, changes) => {
        const { levels } = makeSample(changes.reduce((recipe, next) => changeRecipe(recipe, next), sources[source]))
        expect(levels.length).toBeGreaterThanOrEqual(LIMITS.sampleLevels.min)
        expect(Math.max(...levels)).toBeLessThan(16)
      }),
    )
  })
})
