// What the song check finds, gathered by kind and then by cause, so that a thousand notes with one cause read as one.
import type { RowPlace } from './places'

export type FindingKind =
  | 'swallowed'
  | 'filterWithoutMode'
  | 'pulseWithoutWidth'
  | 'outOfRange'
  | 'missing'
  | 'late'
  | 'slideWraps'
  | 'ignoredEffect'
  | 'quietSamples'

/** Places past this many for one cause are only counted. */
export const MAX_LISTED_PLACES = 200

export interface Cause {
  /** Unique within its kind. */
  readonly subject: string
  /** How to mend it. */
  readonly advice: string
  /** The instrument to change, if that is the mend. */
  readonly instrument?: number
}

export interface Entry extends Cause {
  /** In the order of the song, each row once. */
  readonly places: readonly RowPlace[]
  readonly placeCount: number
}

export class Findings {
  private readonly kinds = new Map<FindingKind, Map<string, { cause: Cause; places: Map<string, RowPlace> }>>()

  add(kind: FindingKind, cause: Cause, place: RowPlace): void {
    const causes = this.kinds.get(kind) ?? new Map()
    const found = causes.get(cause.subject) ?? { cause, places: new Map() }
    found.places.set(`${place.subtune} ${place.track} ${place.row}`, place)
    this.kinds.set(kind, causes.set(cause.subject, found))
  }

  /** The cause with the most places comes first. */
  entriesOf(kind: FindingKind): Entry[] {
    const inOrder = (a: RowPlace, b: RowPlace): number => a.subtune - b.subtune || a.row - b.row || a.track - b.track
    return [...(this.kinds.get(kind)?.values() ?? [])]
      .map(({ cause, places }) => ({
        ...cause,
        places: [...places.values()].sort(inOrder).slice(0, MAX_LISTED_PLACES),
        placeCount: places.size,
      }))
      .sort((a, b) => b.placeCount - a.placeCount)
  }
}
