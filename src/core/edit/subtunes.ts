import { InputError } from '@core/common/errors'
import { clamp } from '@core/common/numbers'
import { createPattern, type Effect, LIMITS, makeEffect, MIN_TEMPO_FRAMES, type Song, type Subtune } from '@core/song'
import { PatternPool, playOnce, withSubtune } from './arrangementTracks'
import { readCell, writeCells } from './cells'

function insertSubtune(song: Song, at: number, subtune: Subtune): Song {
  if (song.subtunes.length >= LIMITS.subtunes) throw new InputError(`A song can hold ${LIMITS.subtunes} subtunes.`)
  return { ...song, subtunes: song.subtunes.toSpliced(at, 0, subtune) }
}

/** A silent subtune at the end, so that the others keep the numbers that a game may know them by. */
export function addSubtune(song: Song, like: number): Song {
  const pool = new PatternPool(song.patterns)
  const tracks = song.subtunes[like].tracks.map(() => ({ entries: [playOnce(pool.add(createPattern()))], loopTo: 0 }))
  const subtune = { name: '', tempo: startTempo(song, like), tracks }
  return insertSubtune({ ...song, patterns: pool.patterns }, song.subtunes.length, subtune)
}

/** The copy goes at the end and plays the same patterns. */
export const duplicateSubtune = (song: Song, index: number): Song =>
  insertSubtune(song, song.subtunes.length, { ...song.subtunes[index] })

export function removeSubtune(song: Song, index: number): Song {
  if (song.subtunes.length === 1) throw new InputError('A song needs at least one subtune.')
  return { ...song, subtunes: song.subtunes.toSpliced(index, 1) }
}

export const moveSubtune = (song: Song, from: number, to: number): Song =>
  from === to ? song : { ...song, subtunes: song.subtunes.toSpliced(from, 1).toSpliced(to, 0, song.subtunes[from]) }

export const nameSubtune = (song: Song, index: number, name: string): Song =>
  song.subtunes[index].name === name ? song : withSubtune(song, index, { name: name.slice(0, LIMITS.textLength) })

export type Tempo = Subtune['tempo']

function tempoOfEffect(effect: Effect | null): Tempo | undefined {
  if (effect?.kind === 'swing') return [effect.value >> 8, effect.value & 0xff]
  return effect?.kind === 'tempo' && effect.value >= MIN_TEMPO_FRAMES ? [effect.value, effect.value] : undefined
}

const firstRowTempos = (song: Song, subtune: number): (Tempo | undefined)[] =>
  song.subtunes[subtune].tracks.map((_, track) => tempoOfEffect(readCell(song, { subtune, track, row: 0 }).effect))

/** The tempo that is heard first. An effect on the first row, as most GoatTracker songs have, overrides the subtune's. */
export const startTempo = (song: Song, subtune: number): Tempo =>
  firstRowTempos(song, subtune).findLast((tempo) => tempo) ?? song.subtunes[subtune].tempo

/** Sets the subtune's tempo, and any effect on its first row that would override it. */
export function setStartTempo(song: Song, subtune: number, wanted: Tempo): Song {
  const [first, second] = wanted.map((frames) => clamp(frames, LIMITS.tempoFrames.min, LIMITS.tempoFrames.max))
  const effect = first === second ? makeEffect('tempo', first) : makeEffect('swing', (first << 8) | second)
  const writes = firstRowTempos(song, subtune).flatMap((tempo, track) =>
    tempo ? [{ track, row: 0, patch: { effect } }] : [],
  )
  const written = writeCells(song, subtune, writes)
  const { tempo } = song.subtunes[subtune]
  return tempo[0] === first && tempo[1] === second ? written : withSubtune(written, subtune, { tempo: [first, second] })
}
