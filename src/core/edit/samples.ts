// The song's list of samples. The sample track's rows follow the samples that they name.
import { InputError } from '@core/common/errors'
import { hex, range } from '@core/common/numbers'
import { isEmptyRow, LIMITS, type Row, type Sample, type Song, type Track, voiceCount } from '@core/song'
import { withPatternRows } from './cells'
import { setSampleTrack } from './songSettings'

const sampleTracks = (song: Song): Track[] => song.subtunes.flatMap(({ tracks }) => tracks.slice(voiceCount(song)))

const patternsOf = (tracks: readonly Track[]): Set<number> =>
  new Set(tracks.flatMap(({ entries }) => entries.map(({ pattern }) => pattern)))

/** The first sample brings the sample track with it. */
export function addSample(song: Song, sample: Sample): Song {
  if (song.samples.length >= LIMITS.samples) throw new InputError(`A song can have ${LIMITS.samples} samples at most.`)
  return {
    ...setSampleTrack(song, song.hasSampleTrack || song.samples.length === 0),
    samples: [...song.samples, sample],
  }
}

export const changeSample = (song: Song, index: number, changes: Partial<Sample>): Song => ({
  ...song,
  samples: song.samples.with(index, { ...song.samples[index], ...changes }),
})

/**
 * Calls back for each note on the sample track, once for each order entry, with the sample that it plays.
 * The track begins with the first sample, and a row without a number keeps the one before.
 */
function forEachNote(song: Song, visit: (sample: number, pattern: number, row: number) => void): void {
  for (const { entries, loopTo } of sampleTracks(song)) {
    let sample = 0
    // A second playing of a pattern or of the loop inherits from its own end.
    for (const { pattern, repeat } of [...entries, ...entries.slice(loopTo ?? entries.length)])
      for (let pass = 0; pass < Math.min(repeat, 2); pass++)
        song.patterns[pattern].rows.forEach(({ note, instrument }, row) => {
          if (instrument !== null && instrument < song.samples.length) sample = instrument
          if (typeof note === 'number') visit(sample, pattern, row)
        })
  }
}

const placeOf = (pattern: number, row: number): number => pattern * LIMITS.patternRows + row

/** For each sample, the places of the notes that play it. */
function notesBySample(song: Song): Set<number>[] {
  const notes = song.samples.map(() => new Set<number>())
  forEachNote(song, (sample, pattern, row) => notes.at(sample)?.add(placeOf(pattern, row)))
  return notes
}

/** How many rows play each sample. A pattern that plays twice counts once. */
export const sampleUses = (song: Song): number[] => notesBySample(song).map(({ size }) => size)

function changeSampleRows(song: Song, change: (row: Row, place: number) => Row): Song {
  const drafts = [...patternsOf(sampleTracks(song))].map(
    (pattern) => [pattern, song.patterns[pattern].rows.map((row, at) => change(row, placeOf(pattern, at)))] as const,
  )
  const changed = withPatternRows(song, new Map(drafts))
  for (const shared of patternsOf(song.subtunes.flatMap(({ tracks }) => tracks.slice(0, voiceCount(song)))))
    if (changed.patterns[shared] !== song.patterns[shared])
      throw new InputError(
        `Pattern ${hex(shared)} is played by a voice and by the sample track, so its numbers cannot be changed. ` +
          'Give one of them a copy of its own first.',
      )
  return changed
}

/** `order` lists the samples that stay, by their old places. */
function rearrange(song: Song, order: readonly number[]): Song {
  const renumbered = changeSampleRows(song, (row) => {
    if (row.instrument === null || row.instrument >= song.samples.length) return row
    const place = order.indexOf(row.instrument)
    return { ...row, instrument: place < 0 ? null : place }
  })
  return { ...renumbered, samples: order.map((index) => song.samples[index]) }
}

/** Writes the first sample's number beside the notes that only play it because a track begins with it. */
function nameFirstSample(song: Song): Song {
  const places = new Set<number>()
  for (const { entries } of sampleTracks(song))
    for (const { pattern } of entries) {
      const row = song.patterns[pattern].rows.findIndex(
        (row) => typeof row.note === 'number' || row.instrument !== null,
      )
      if (row < 0) continue
      places.add(placeOf(pattern, row))
      break
    }
  return changeSampleRows(song, (row, place) => (places.has(place) ? { ...row, instrument: row.instrument ?? 0 } : row))
}

export function moveSample(song: Song, from: number, to: number): Song {
  if (from === to || to < 0 || to >= song.samples.length) return song
  const order = range(song.samples.length).toSpliced(from, 1).toSpliced(to, 0, from)
  return rearrange(order[0] === 0 ? song : nameFirstSample(song), order)
}

export const isSampleTrackEmpty = (song: Song): boolean =>
  [...patternsOf(sampleTracks(song))].every((pattern) => song.patterns[pattern].rows.every(isEmptyRow))

/** The notes that play only this sample go with it, and with the last sample so does a track that is left empty. */
export function removeSample(song: Song, index: number): Song {
  const notes = notesBySample(song)
  const isOwn = (place: number): boolean => notes.every((places, sample) => places.has(place) === (sample === index))
  const silenced = changeSampleRows(song, (row, place) => (isOwn(place) ? { ...row, note: null } : row))
  const removed = rearrange(silenced, range(song.samples.length).toSpliced(index, 1))
  return removed.samples.length === 0 && isSampleTrackEmpty(removed) ? setSampleTrack(removed, false) : removed
}
