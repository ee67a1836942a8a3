import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { buildExport } from '@core/export/build'
import { writeGatebit } from '@core/formats/gatebit'
import { songTiming } from '@core/sequencer'
import { callsPerSecond, trackLayout } from '@core/song'
import { demoSongs } from '@renderer/content'
import { peakOf } from '../../support/listen'
import { attacks, listen, rmsDb } from '../../support/songSound'

const songs = await Promise.all(demoSongs.map((demo) => demo.load()))

it('offers every file in resources/songs, under its title and as Gatebit would save it', () => {
  const texts = readdirSync('resources/songs').map((file) => readFileSync(`resources/songs/${file}`, 'utf8'))
  expect(songs.map(writeGatebit).sort()).toEqual(texts.sort())
  expect(songs.map(({ title, author }) => [title, author])).toEqual(demoSongs.map(({ title }) => [title, 'Gatebit']))
})

it('has songs for each chip, for two chips, and with sound effects', () => {
  const setups = songs.map(({ chips }) => chips.map(({ model }) => model).join('+'))
  expect(setups).toEqual(expect.arrayContaining(['6581', '8580', '8580+8580']))
  expect(songs.some(({ soundEffects }) => soundEffects.length > 0)).toBe(true)
})

it('has sampled drums that are heard in the first bar', () => {
  const song = songs.find(({ hasSampleTrack }) => hasSampleTrack)!
  // The second half of the bar, after the thump of switching the volume on.
  const [withDrums, without] = [song, { ...song, samples: [] }].map((each) => rmsDb(listen(each, 85).subarray(40_000)))
  expect(withDrums).toBeGreaterThan(Math.max(-30, without + 20))
})

describe.each(songs)('$title', (song) => {
  const { lengthFrames } = songTiming(song, 0)

  it('lasts 90 s or more, and loops with all its tracks together', () => {
    expect(lengthFrames / callsPerSecond(song)).toBeGreaterThan(90)
    const layouts = song.subtunes[0].tracks.map((track) => trackLayout(song, track))
    expect(new Set(layouts.map(({ rowCount, loopRow }) => `${rowCount} ${loopRow}`)).size).toBe(1)
    expect(layouts[0].loopRow).not.toBeNull()
  })

  it('starts every note on time, through the loop', () => {
    const found = attacks(song, lengthFrames + 200)
    expect(found.length).toBeGreaterThan(1000)
    expect(found.filter(({ isOnTime }) => !isOnTime)).toEqual([])
  })

  it('exports as a .sid that plays what the sequencer does', () => {
    const { notices, subtunes } = buildExport(song, 'sid')
    expect(notices).toEqual([])
    expect(subtunes[0].cycles.length).toBeGreaterThan(lengthFrames)
  })

  it('opens at a healthy level without clipping', () => {
    const sound = listen(song, 1500)
    expect(peakOf(sound)).toBeLessThan(1)
    expect(rmsDb(sound)).toBeGreaterThan(-24)
  })
})
