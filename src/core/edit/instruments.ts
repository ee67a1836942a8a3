// The song's list of instruments. Rows and sound effects follow the instruments that they name.
import { InputError } from '@core/common/errors'
import { hex, range } from '@core/common/numbers'
import { type Instrument, LIMITS, type Row, type Song, type SongTables, voiceCount } from '@core/song'
import { withPatternRows } from './cells'
import { adoptTables } from './tablesOfSong'

export const changeInstrument = (song: Song, index: number, changed: Instrument): Song =>
  JSON.stringify(changed) === JSON.stringify(song.instruments[index])
    ? song
    : { ...song, instruments: song.instruments.with(index, changed) }

/** An instrument from outside the song, with the tables that its effect steps start, numbered as they count them. */
export interface PackedInstrument {
  readonly instrument: Instrument
  readonly tables?: SongTables
}

/** Puts it in place of instrument `index`, or after the last. */
export function placeInstrument(song: Song, packed: PackedInstrument, index = song.instruments.length): Song {
  if (index >= LIMITS.instruments) throw new InputError(`A song can have ${LIMITS.instruments} instruments at most.`)
  const { tables, instrument } = packed.tables
    ? adoptTables(song.tables, packed.instrument, packed.tables)
    : { tables: song.tables, instrument: packed.instrument }
  return { ...song, tables, instruments: song.instruments.toSpliced(index, 1, { ...instrument }) }
}

export function duplicateInstrument(song: Song, index: number): Song {
  const original = song.instruments[index]
  const stem = original.name.replace(/ \d+$/, '').slice(0, LIMITS.textLength - 4)
  const name = range(LIMITS.instruments + 1)
    .map((count) => `${stem} ${count + 2}`.trim())
    .find((candidate) => song.instruments.every((other) => other.name !== candidate))!
  return placeInstrument(song, { instrument: { ...original, name } })
}

/** On the sample track the instrument column names samples. */
function patternsPlayed(song: Song, by: 'voices' | 'samples'): Set<number> {
  const voices = voiceCount(song)
  const tracks = song.subtunes.flatMap(({ tracks }) =>
    by === 'voices' ? tracks.slice(0, voices) : tracks.slice(voices),
  )
  return new Set(tracks.flatMap(({ entries }) => entries.map(({ pattern }) => pattern)))
}

function instrumentPatterns(song: Song): number[] {
  const [voices, samples] = [patternsPlayed(song, 'voices'), patternsPlayed(song, 'samples')]
  return range(song.patterns.length).filter((pattern) => voices.has(pattern) || !samples.has(pattern))
}

export interface InstrumentUse {
  rows: number
  soundEffects: number
}

export function instrumentUses(song: Song): InstrumentUse[] {
  const uses = song.instruments.map(() => ({ rows: 0, soundEffects: 0 }))
  for (const pattern of instrumentPatterns(song))
    for (const { instrument } of song.patterns[pattern].rows)
      if (instrument !== null && instrument < uses.length) uses[instrument].rows++
  for (const { instrument } of song.soundEffects) uses[instrument].soundEffects++
  return uses
}

/** `order` lists the instruments that stay, by their old places. */
function rearrange(song: Song, order: readonly number[]): Song {
  const follow = (row: Row): Row => {
    if (row.instrument === null || row.instrument >= song.instruments.length) return row
    const place = order.indexOf(row.instrument)
    return { ...row, instrument: place < 0 ? null : place }
  }
  const drafts = instrumentPatterns(song).map((index) => [index, song.patterns[index].rows.map(follow)] as const)
  const { patterns } = withPatternRows(song, new Map(drafts))
  for (const shared of patternsPlayed(song, 'samples'))
    if (patterns[shared] !== song.patterns[shared])
      throw new InputError(
        `Pattern ${hex(shared)} is played by a voice and by the sample track, so its numbers cannot be changed. ` +
          'Give one of them a copy of its own first.',
      )
  const soundEffects = song.soundEffects
    .map((effect) => ({ ...effect, instrument: order.indexOf(effect.instrument) }))
    .filter(({ instrument }) => instrument >= 0)
  return { ...song, patterns, soundEffects, instruments: order.map((index) => song.instruments[index]) }
}

/** Every voice begins with the first instrument. This writes its number beside the notes that rely on that. */
function nameFirstInstrument(song: Song): Song {
  const drafts = new Map<number, readonly Row[]>()
  for (const { entries } of song.subtunes.flatMap(({ tracks }) => tracks.slice(0, voiceCount(song))))
    for (const { pattern } of entries) {
      const { rows } = song.patterns[pattern]
      const first = rows.findIndex(({ note, instrument }) => typeof note === 'number' || instrument !== null)
      if (first < 0) continue
      if (rows[first].instrument === null) drafts.set(pattern, rows.with(first, { ...rows[first], instrument: 0 }))
      break
    }
  return withPatternRows(song, drafts)
}

export function moveInstrument(song: Song, from: number, to: number): Song {
  if (from === to || to < 0 || to >= song.instruments.length) return song
  const order = range(song.instruments.length).toSpliced(from, 1).toSpliced(to, 0, from)
  return rearrange(order[0] === 0 ? song : nameFirstInstrument(song), order)
}

/** Its notes stay, without an instrument number, and its sound effects go with it. */
export function removeInstrument(song: Song, index: number): Song {
  if (song.instruments.length === 1) throw new InputError('A song needs at least one instrument.')
  return rearrange(song, range(song.instruments.length).toSpliced(index, 1))
}
