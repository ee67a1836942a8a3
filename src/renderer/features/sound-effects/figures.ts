// A sound effect's name in the export, its length and its cost. The tests hold the bytes to real exports.
import { clamp } from '@core/common/numbers'
import { envelopeCurve, stretchMs } from '@core/export/notePreviewEnvelope'
import { soundEffectFrames } from '@core/sequencer'
import { callsPerSecond, LIMITS, type Song, type SoundEffect } from '@core/song'

/** Its priority, its address and the mark at its end. */
const FIXED_BYTES = 4
const USUAL_NOTE = 48
const USUAL_HELD_SECONDS = 0.2
/** A new effect should not keep a voice from the music for long. */
const USUAL_RELEASE_SECONDS = 1

/** The key that fires it in the .prg. */
export const effectLetter = (index: number): string => String.fromCharCode(0x41 + index)

export function effectFigures(song: Song, effect: SoundEffect): { seconds: number; bytes: number } {
  const frames = soundEffectFrames(song, effect)
  return {
    seconds: frames.length / callsPerSecond(song),
    bytes: frames.reduce((sum, writes) => sum + 1 + writes.length, FIXED_BYTES),
  }
}

/** The frames in which the instrument's release reaches silence, as far as an effect can wait. */
export function fittingReleaseFrames(song: Song, instrument: number): number {
  const seconds = stretchMs(envelopeCurve(song.instruments[instrument].envelope, song.clock).release) / 1000
  return Math.min(Math.ceil(seconds * callsPerSecond(song)), LIMITS.soundEffectReleaseFrames.max)
}

export function newSoundEffect(song: Song, instrument: number): SoundEffect {
  const framesIn = (seconds: number): number => Math.round(seconds * callsPerSecond(song))
  const { min, max } = LIMITS.soundEffectHeldFrames
  return {
    name: song.instruments[instrument].name,
    instrument,
    note: USUAL_NOTE,
    priority: LIMITS.soundEffectPriority.min,
    heldFrames: clamp(framesIn(USUAL_HELD_SECONDS), min, max),
    releaseFrames: Math.min(fittingReleaseFrames(song, instrument), framesIn(USUAL_RELEASE_SECONDS)),
  }
}
