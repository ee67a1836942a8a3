// The song's list of sound effects. An effect's place is its number for the export's call and its letter in the .prg.
import { InputError } from '@core/common/errors'
import { LIMITS, type Song, type SoundEffect } from '@core/song'

export function addSoundEffect(song: Song, effect: SoundEffect): Song {
  if (song.soundEffects.length >= LIMITS.soundEffects)
    throw new InputError(`A song can have ${LIMITS.soundEffects} sound effects at most.`)
  return { ...song, soundEffects: [...song.soundEffects, effect] }
}

export function changeSoundEffect(song: Song, index: number, changes: Partial<SoundEffect>): Song {
  const effect = song.soundEffects[index]
  if (Object.entries(changes).every(([key, value]) => Reflect.get(effect, key) === value)) return song
  return { ...song, soundEffects: song.soundEffects.with(index, { ...effect, ...changes }) }
}

export function moveSoundEffect(song: Song, from: number, to: number): Song {
  const { soundEffects } = song
  if (from === to || to < 0 || to >= soundEffects.length) return song
  return { ...song, soundEffects: soundEffects.toSpliced(from, 1).toSpliced(to, 0, soundEffects[from]) }
}

export const removeSoundEffect = (song: Song, index: number): Song => ({
  ...song,
  soundEffects: song.soundEffects.toSpliced(index, 1),
})
