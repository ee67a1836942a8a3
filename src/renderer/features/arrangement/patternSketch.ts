import { isEmptyRow, type Pattern } from '@core/song'

/** A pattern's notes in miniature. */
export interface Sketch {
  readonly isEmpty: boolean
  /** `height` is from 0, the pattern's lowest note, to 1. */
  readonly notes: readonly { readonly row: number; readonly rowCount: number; readonly height: number }[]
}

/** A narrower tune is not stretched further. */
const MIN_SEMITONES = 12
const MAX_NOTE_ROWS = 8

const sketches = new WeakMap<Pattern['rows'], Sketch>()

function makeSketch(rows: Pattern['rows']): Sketch {
  const events = rows.flatMap(({ note }, row) => (note === null ? [] : [{ note, row }]))
  const pitches = events.flatMap(({ note }) => (typeof note === 'number' ? [note] : []))
  const [low, high] = [Math.min(...pitches), Math.max(...pitches)]
  const notes = events.flatMap(({ note, row }, index) => {
    if (typeof note !== 'number') return []
    const rowCount = Math.min(MAX_NOTE_ROWS, (events.at(index + 1)?.row ?? rows.length) - row)
    return [{ row, rowCount, height: 0.5 + (note - (low + high) / 2) / Math.max(MIN_SEMITONES, high - low) }]
  })
  return { isEmpty: rows.every(isEmptyRow), notes }
}

export function sketchOf({ rows }: Pattern): Sketch {
  if (!sketches.has(rows)) sketches.set(rows, makeSketch(rows))
  return sketches.get(rows)!
}
