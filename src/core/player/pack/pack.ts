import { type Song, trackCount, voiceCount } from '@core/song'
import { packClock } from './clock'
import { EffectNumbers } from './effectNumbers'
import { packSamples, packSoundEffects } from './extras'
import { packFrequencies } from './frequencies'
import { PackedInstruments } from './instruments'
import { constantName, Listing, trackMask } from './listing'
import { readScore } from './score'
import { PackedTables } from './tables'
import { packTracks } from './tracks'
import { FEATURES, Usage } from './usage'

export type Optimize = 'size' | 'speed'

/** Deeper calls make the tracks smaller and a row slower to read. Three is all that the player's stack has room for. */
const MAX_CALL_DEPTH: Readonly<Record<Optimize, number>> = { size: 3, speed: 1 }

/** The song as the player wants it: the text of song.asm, and the part of settings.asm that the song decides. */
export function packSong(song: Song, optimize: Optimize): { settings: string; data: string } {
  const listing = new Listing()
  const score = readScore(song)
  const usage = new Usage(song, score)
  listing.set({
    UNROLLED: optimize === 'speed',
    CHIPS: song.chips.length,
    VOICES: voiceCount(song),
    TRACKS: trackCount(song),
    SUBTUNES: song.subtunes.length,
    HAS_SAMPLES: song.hasSampleTrack,
    SOUND_EFFECTS: song.soundEffects.length,
    CHIPS_WITH_VOICE3_OFF: song.chips.reduce((mask, chip, index) => mask | (Number(chip.voice3Off) << index), 0),
  })
  for (const [quirk, isOn] of Object.entries(song.quirks)) listing.set({ [constantName(quirk)]: isOn })
  for (const feature of FEATURES) listing.set({ [`USES_${constantName(feature)}`]: trackMask(usage.mask(feature)) })

  const { shortestRowFrames, leadVaries } = packClock(song, usage, listing)
  const numbers = new EffectNumbers(usage)
  const tables = new PackedTables(song, usage, numbers, listing)
  const instruments = new PackedInstruments(usage, numbers, tables, leadVaries, listing)
  const firstInstrumentIndex = packTracks(
    score,
    {
      song,
      usage,
      shortestRowFrames,
      effectNumber: (effect) => numbers.of(effect),
      effectValue: (effect) => tables.valueOf(effect),
      instrumentRow: (instrument) => instruments.rowOf(song.instruments[instrument]),
      instrumentCount: instruments.count,
      maxCallDepth: MAX_CALL_DEPTH[optimize],
    },
    listing,
  )
  numbers.write(listing)
  instruments.write(listing, firstInstrumentIndex, song.instruments[0])
  packFrequencies(song, score, usage, listing)
  packSamples(score, listing)
  packSoundEffects(song, listing)
  return { settings: listing.settingsText, data: listing.songText }
}
