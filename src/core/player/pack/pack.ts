import { range } from '@core/common/numbers'
import { type Song, trackCount, voiceCount } from '@core/song'
import { packClock } from './clock'
import { EffectNumbers } from './effectNumbers'
import { packSamples, packSoundEffects } from './extras'
import { packFrequencies } from './frequencies'
import { PackedInstruments } from './instruments'
import { constantName, Listing, trackMask } from './listing'
import type { MeasuredRun } from './reading'
import { readScore } from './score'
import { PackedTables } from './tables'
import { tokenizeTracks } from './tokenizedTracks'
import { type Optimize, packTracks } from './tracks'
import { FEATURES, Usage } from './usage'

/** The text of song.asm, and the part of settings.asm that the song decides. */
export interface PackedSong {
  readonly settings: string
  readonly data: string
}

/** Plays a draft, and says what each frame cost; null if the draft is too large to be played. */
export type Measure = (draft: PackedSong) => readonly MeasuredRun[] | null

function writeShape(song: Song, usage: Usage, optimize: Optimize, listing: Listing): void {
  listing.set({
    UNROLLED: optimize === 'speed',
    CHIPS: song.chips.length,
    VOICES: voiceCount(song),
    TRACKS: trackCount(song),
    SUBTUNES: song.subtunes.length,
    HAS_SAMPLES: song.hasSampleTrack,
    SOUND_EFFECTS: song.soundEffects.length,
    RESTING_VOICES: trackMask(usage.restingVoices),
    CHIPS_WITH_VOICE3_OFF: song.chips.reduce((mask, chip, index) => mask | (Number(chip.voice3Off) << index), 0),
  })
  for (const [quirk, isOn] of Object.entries(song.quirks)) listing.set({ [constantName(quirk)]: isOn })
  for (const feature of FEATURES) listing.set({ [`USES_${constantName(feature)}`]: trackMask(usage.mask(feature)) })
}

/** The song as the player wants it. It is packed twice: what the draft costs in each frame guides the final tracks. */
export function packSong(song: Song, optimize: Optimize, measure: Measure): PackedSong {
  const listing = new Listing()
  const score = readScore(song)
  const usage = new Usage(song, score)
  writeShape(song, usage, optimize, listing)
  const clock = packClock(song, usage, listing)
  const numbers = new EffectNumbers(usage)
  const tables = new PackedTables(song, usage, numbers, listing)
  const instruments = new PackedInstruments(usage, numbers, tables, clock.leadVaries, listing)
  const tokenized = tokenizeTracks(
    score,
    {
      song,
      usage,
      shortestRowFrames: clock.shortestRowFrames,
      effectNumber: (effect) => numbers.of(effect),
      effectValue: (effect) => tables.valueOf(effect),
      instrumentRow: (instrument) => instruments.rowOf(song.instruments[instrument]),
    },
    instruments.count,
  )
  instruments.write(listing, tokenized.codes.firstInstrumentIndex, song.instruments[0])
  const frequencies = packFrequencies(song, score, usage, listing)
  numbers.write(listing, optimize === 'speed' ? frequencies : null)
  packSamples(score, listing)
  packSoundEffects(song, listing)

  const tracks = range(trackCount(song)).filter((track) => !(usage.restingVoices & (1 << track)))
  const withTracks = (runs: readonly MeasuredRun[] | null): PackedSong => {
    const whole = listing.copy()
    packTracks(tokenized, { ...clock, chipCount: song.chips.length, tracks }, optimize, runs, whole)
    return { settings: whole.settingsText, data: whole.songText }
  }
  const draft = withTracks(null)
  const runs = measure(draft)
  return runs ? withTracks(runs) : draft
}
