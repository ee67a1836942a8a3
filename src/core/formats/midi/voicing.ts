// Fits a part's notes onto the voices that it was given.
import { range } from '@core/common/numbers'
import { drumRank } from './generalMidi'
import type { MidiNote, MidiPart } from './score'

/** Keys that start together on one voice, highest first. */
export interface Stroke {
  readonly row: number
  readonly endRow: number
  readonly keys: readonly number[]
}

/** Counts of notes, for the report. */
export interface Losses {
  /** Started more than a third of a row off the grid. */
  moved: number
  /** Cut by a later note on their voice. */
  shortened: number
  /** Found no voice and no place in an arpeggio. */
  crowdedOut: number
  octaveShifted: number
  unknownDrums: number
}

/** The notes that start on each row, in order of rows: for each key, its end row. */
function* quantise(
  notes: readonly MidiNote[],
  rowsPerQuarter: number,
  losses: Losses,
): Generator<[number, Map<number, number>]> {
  for (let next = 0; next < notes.length;) {
    const row = Math.round(notes[next].start * rowsPerQuarter)
    const ends = new Map<number, number>()
    while (next < notes.length && Math.round(notes[next].start * rowsPerQuarter) === row) {
      const { start, end, key } = notes[next++]
      if (Math.abs(row - start * rowsPerQuarter) > 0.3) losses.moved++
      ends.set(key, Math.max(row + 1, Math.round(end * rowsPerQuarter), ends.get(key) ?? 0))
    }
    yield [row, ends]
  }
}

/** The top line and then the bass keep voices of their own; what lies between shares one. */
function groupKeys(keys: readonly number[], voiceCount: number): number[][] {
  if (keys.length <= voiceCount) return keys.map((key) => [key])
  const bass = voiceCount > 2 ? keys.slice(-1) : []
  const top = keys.slice(0, voiceCount - 1 - bass.length)
  const shared = keys.slice(top.length, keys.length - bass.length)
  return [...top.map((key) => [key]), shared, ...bass.map((key) => [key])]
}

/** Places in `lastKeys` for `keys`, in the same order, so that the lines move as little as they can. */
function smoothestPlaces(keys: readonly number[], lastKeys: readonly number[]): number[] {
  if (keys.length === lastKeys.length) return keys.map((_, place) => place)
  // best[n] is the cheapest way to place the first n keys on the voices seen so far.
  const best = [{ cost: 0, places: [] as number[] }]
  lastKeys.forEach((lastKey, place) => {
    for (let placed = Math.min(best.length, keys.length) - 1; placed >= 0; placed--) {
      const cost = best[placed].cost + Math.abs(keys[placed] - lastKey)
      if (cost < (best[placed + 1]?.cost ?? Infinity))
        best[placed + 1] = { cost, places: [...best[placed].places, place] }
    }
  })
  return best[keys.length].places
}

export function voiceMelodicPart(
  part: MidiPart,
  voiceCount: number,
  rowsPerQuarter: number,
  losses: Losses,
): Stroke[][] {
  const span = part.highestKey - part.lowestKey
  const lanes = range(voiceCount).map((lane) => ({
    strokes: [] as Stroke[],
    last: { row: 0, endRow: 0, keys: [part.highestKey - (span * (lane + 0.5)) / voiceCount] } as Stroke,
  }))
  for (const [row, ends] of quantise(part.notes, rowsPerQuarter, losses)) {
    let free = lanes.filter(({ last }) => last.endRow <= row)
    if (free.length === 0) {
      free = [lanes.reduce((soonest, lane) => (lane.last.endRow < soonest.last.endRow ? lane : soonest))]
      losses.shortened += free[0].last.keys.length
    }
    const groups = groupKeys(
      [...ends.keys()].sort((a, b) => b - a),
      free.length,
    )
    const places = smoothestPlaces(
      groups.map(([top]) => top),
      free.map(({ last }) => last.keys[0]),
    )
    groups.forEach((keys, group) => {
      const lane = free[places[group]]
      lane.last = { row, endRow: Math.max(...keys.map((key) => ends.get(key) ?? 0)), keys }
      lane.strokes.push(lane.last)
    })
  }
  return lanes.map(({ strokes }) => strokes)
}

export function voiceDrums(
  notes: readonly MidiNote[],
  voiceCount: number,
  rowsPerQuarter: number,
  losses: Losses,
): Stroke[][] {
  const lanes = range(voiceCount).map((): Stroke[] => [])
  const lastRank = drumRank(0)
  for (const [row, ends] of quantise(notes, rowsPerQuarter, losses)) {
    const keys = [...ends.keys()].sort((a, b) => drumRank(a) - drumRank(b)).slice(0, voiceCount)
    losses.crowdedOut += ends.size - keys.length
    // Cymbals keep to the last voices, so that they do not cut the kick and snare short.
    let lane = -1
    keys.forEach((key, index) => {
      const preferred = Math.floor((drumRank(key) * voiceCount) / (lastRank + 1))
      lane = Math.min(Math.max(lane + 1, preferred), voiceCount - keys.length + index)
      lanes[lane].push({ row, endRow: Infinity, keys: [key] })
    })
  }
  return lanes
}
