import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { range } from '@core/common/numbers'
import { addSample, moveSample, removeSample, sampleUses } from '@core/edit/samples'
import { setSampleTrack } from '@core/edit/songSettings'
import { Sequencer, SILENT_SINK } from '@core/sequencer'
import { createSong, LIMITS, type Song, validateSong } from '@core/song'
import { chirpSample, rowsText, withSamples } from '../../support/extrasSong'
import { gridSong, trackText } from '../../support/gridSong'

const SAMPLES = ['kick', 'snare', 'hat'].map((name) => ({ ...chirpSample(10, 4000), name }))
const MUSIC = gridSong([rowsText(4, { 0: 'C-2 01', 2: 'C-2 03' })])
const DRUMS = withSamples(MUSIC, SAMPLES, 'C-4,D-4 02 F05,E-4,C-4 03', 'F-4,===,C-4 01,...')

/** Twice through the loop, each start as its frame and name. */
function starts(song: Song) {
  const found: string[] = []
  const sequencer: Sequencer = new Sequencer(song, 0, {
    ...SILENT_SINK,
    playSample: (sample) => sample && found.push(`${sequencer.frame} ${sample.name}`),
  })
  range(200).forEach(() => sequencer.playFrame())
  return found
}

describe('the list of samples', () => {
  it('gains the sample track with its first sample, and loses an empty one with its last', () => {
    const one = addSample(createSong(), SAMPLES[0])
    validateSong(one)
    expect(one.hasSampleTrack).toBe(true)
    expect(addSample(setSampleTrack(one, false), SAMPLES[1]).hasSampleTrack).toBe(false)
    expect(removeSample(one, 0)).toEqual(createSong())
    expect(removeSample(withSamples(MUSIC, [SAMPLES[0]], 'C-4 01 F05'), 0).hasSampleTrack).toBe(true)
  })

  it('is limited', () => {
    const full = { ...DRUMS, samples: Array(LIMITS.samples).fill(SAMPLES[0]) }
    expect(() => addSample(full, SAMPLES[0])).toThrow('64 samples at most')
  })

  it('counts the notes that play a sample, named or not', () => {
    expect(sampleUses(DRUMS)).toEqual([2, 2, 2])
  })

  it('renumbers the sample track alone', () => {
    const moved = moveSample(DRUMS, 0, 2)
    expect(trackText(moved, 3)).toBe('C-4 03,D-4 01 F05,E-4,C-4 02,F-4,===,C-4 03,...')
    expect(trackText(moved, 0)).toBe(trackText(DRUMS, 0))
  })

  it('deletes a sample’s notes and keeps their effects', () => {
    expect(trackText(removeSample(DRUMS, 1), 3)).toBe('C-4,... .. F05,...,C-4 02,F-4,===,C-4 01,...')
  })

  it('refuses to renumber a pattern that a voice plays too', () => {
    const [subtune] = DRUMS.subtunes
    const shared = { ...DRUMS, subtunes: [{ ...subtune, tracks: subtune.tracks.with(1, subtune.tracks[3]) }] }
    expect(() => moveSample(shared, 1, 2)).toThrow('is played by a voice and by the sample track')
  })

  it('leaves what the other samples play as it was', () => {
    const row = fc.constantFrom('...', 'C-4', 'C-4', '===', 'C-4 01', 'C-4 02', 'C-4 03', '... 02')
    const pattern = fc.array(row, { minLength: 4, maxLength: 4 }).map(String)
    const index = fc.integer({ min: 0, max: 2 })
    fc.assert(
      fc.property(pattern, pattern, index, index, (first, second, from, to) => {
        const song = withSamples(MUSIC, SAMPLES, `C-4 01,${first}`, second)
        expect(starts(moveSample(song, from, to))).toEqual(starts(song))
        expect(starts(removeSample(song, from))).toEqual(starts(song).filter((at) => !at.endsWith(SAMPLES[from].name)))
      }),
    )
  })
})
