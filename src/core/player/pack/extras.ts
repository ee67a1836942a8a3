// Samples and sound effects, as samples.asm and sound_effects.asm read them.
import { range } from '@core/common/numbers'
import { soundEffectFrames } from '@core/sequencer'
import { NOTE_SPACE, type Sample, SAMPLE_REST_LEVEL, type Song } from '@core/song'
import { type Listing, refuseOver } from './listing'
import type { Score } from './score'

/** Notes reach the player with bit 7 set. */
const FIRST_NOTE_INDEX = 0x80
const END_OF_SOUND_EFFECT = 0x80

/** Two levels a byte, the first in the high nybble, ending at rest. */
const packedLevels = ({ levels }: Sample): number[] =>
  range((levels.length >> 1) + 1).map(
    (byte) => ((levels[2 * byte] ?? SAMPLE_REST_LEVEL) << 4) | (levels[2 * byte + 1] ?? SAMPLE_REST_LEVEL),
  )

export function packSamples({ sampleTriggers: triggers }: Score, listing: Listing): void {
  refuseOver(NOTE_SPACE, triggers.length, 'different pairs of a sample and a pitch', 'Use fewer pitches.')
  const samples = [...new Set(triggers.map(({ sample }) => sample))]
  const labels = triggers.map(({ sample }) => `sample_${samples.indexOf(sample)}`)
  // A timer's period is one cycle longer than its value.
  const timers = triggers.map(({ periodCycles }) => periodCycles - 1)
  listing.addressColumns('samples', 'sampleStart', FIRST_NOTE_INDEX, labels)
  listing.addressColumns(
    'samples',
    'sampleEnd',
    FIRST_NOTE_INDEX,
    labels.map((label) => `${label}_end`),
  )
  listing.column(
    'samples',
    'sampleTimerLows',
    FIRST_NOTE_INDEX,
    timers.map((timer) => timer & 0xff),
  )
  listing.column(
    'samples',
    'sampleTimerHighs',
    FIRST_NOTE_INDEX,
    timers.map((timer) => timer >> 8),
  )
  samples.forEach((sample, index) => {
    listing.line('samples', `sample_${index}`)
    listing.bytes('samples', packedLevels(sample))
    listing.line('samples', `sample_${index}_end`)
    listing.bytes('samples', [0x11 * SAMPLE_REST_LEVEL])
  })
}

export function packSoundEffects(song: Song, listing: Listing): void {
  const effects = song.soundEffects
  listing.column(
    'soundEffects',
    'soundEffectPriorities',
    0,
    effects.map(({ priority }) => priority),
  )
  listing.addressColumns(
    'soundEffects',
    'soundEffect',
    0,
    effects.map((_, index) => `sound_effect_${index}`),
  )
  effects.forEach((effect, index) => {
    const frames = soundEffectFrames(song, effect).flatMap((writes) => [
      writes.reduce((mask, [register]) => mask | (1 << register), 0),
      ...writes.map(([, value]) => value),
    ])
    listing.line('soundEffects', `sound_effect_${index}`)
    listing.bytes('soundEffects', [...frames, END_OF_SOUND_EFFECT])
  })
}
