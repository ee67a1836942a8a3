// Plans in which frames the player reads its rows, so that the reading falls where the voices leave the most time.
import { range } from '@core/common/numbers'
import type { ClockFacts } from './clock'
import type { Listing } from './listing'
import type { Token } from './tokens'

/** One subtune as a draft of the player played it. */
export interface MeasuredRun {
  /** Of each frame, without the reading of rows. */
  readonly cycles: Uint16Array
  /** For each track, the frames on which its rows start, from the lead-in on. */
  readonly rowStarts: readonly (readonly number[])[]
}

/** When rows.asm reads ahead. A row that it has not read by its fetch is read then. */
export interface ReadPolicy {
  /** The tracks in the order in which they are served. */
  readonly order: readonly number[]
  /** Reading happens on this track's countdowns from 1 to `highest`, and perhaps on 0. */
  readonly clockTrack: number
  readonly highest: number
  readonly atRowStart: boolean
}

/** The tokens that are read in one go. */
export interface Read {
  /** Where they stand among all tracks' tokens. */
  readonly places: readonly number[]
  readonly rows: number
  readonly cycles: number
}

/** A track's reads in the order of playing: `intro`, then `loop` for ever. */
export interface TrackReads {
  readonly intro: readonly Read[]
  readonly loop: readonly Read[]
}

const EVERY_COUNTDOWN = 0xff
const NEVER = 2 ** 29
const SKIPPED_TRACK_CYCLES = 7

/** What rows.asm takes for a token, near enough. The last one of a read also pays for getting in and out. */
export function tokenCycles(token: Token): number {
  if (token.kind === 'effect') return token.value === undefined ? 35 : 55
  return { instrument: 30, seam: 45, wait: 69, key: 79, note: 89 }[token.kind]
}

export interface ReadingFacts extends ClockFacts {
  readonly chipCount: number
  /** Those that are read at all. */
  readonly tracks: readonly number[]
}

export const readAlways = ({ tracks }: ReadingFacts): ReadPolicy => ({
  order: tracks,
  clockTrack: 0,
  highest: EVERY_COUNTDOWN,
  atRowStart: true,
})

const permutations = (items: readonly number[]): number[][] =>
  items.length <= 1
    ? [[...items]]
    : items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]))

/** Settles the frames, the order and the clock in turn, which comes close to trying every combination. */
export function bestPolicy(facts: ReadingFacts, peakOf: (policy: ReadPolicy) => number): ReadPolicy {
  const { tracks, longestLead, hasOwnTempos } = facts
  const highests = [...[1, 2, 3, 4].map((frames) => longestLead + frames), EVERY_COUNTDOWN]
  const windows = highests.flatMap((highest) => [false, true].map((atRowStart) => ({ highest, atRowStart })))
  const orders = (tracks.length <= 3 ? permutations(tracks) : [tracks.toReversed()]).map((order) => ({ order }))
  const clocks = (hasOwnTempos ? tracks : []).map((clockTrack) => ({ clockTrack }))
  const tried = new Set<string>()
  let best = { policy: readAlways(facts), peak: Infinity }
  for (const changes of [windows, orders, clocks, windows]) {
    const before = best.policy
    for (const change of changes) {
      const policy = { ...before, ...change }
      if (tried.has(JSON.stringify(policy))) continue
      tried.add(JSON.stringify(policy))
      const peak = peakOf(policy)
      if (peak < best.peak) best = { policy, peak }
    }
  }
  return best.policy
}

export function writePolicy(policy: ReadPolicy, facts: ReadingFacts, listing: Listing): void {
  const { order, clockTrack, highest, atRowStart } = policy
  const framesBeforeFetch = Math.max(0, Math.min(highest, facts.shortestRowFrames - 1) - facts.longestLead)
  const certainReads = (framesBeforeFetch + Number(atRowStart)) * facts.chipCount
  listing.set({
    READ_ORDER: `[${order.join(', ')}]`,
    READS_AT_ROW_START: atRowStart,
    READ_CLOCK_TRACK: clockTrack,
    HIGHEST_READ_COUNTDOWN: highest,
    MAY_FETCH_UNREAD: facts.hasOwnTempos || certainReads < order.length,
  })
}

/** A track's next read, which can be made from the end of frame `from` and must be made in frame `due`. */
class NextRead {
  from = 0
  due = 0
  private count = 0
  private row = 0

  constructor(
    private readonly reads: TrackReads,
    private readonly rowStarts: readonly number[],
    private readonly leadFrames: number,
  ) {
    this.schedule()
  }

  take(): Read {
    const { intro, loop } = this.reads
    const count = this.count++
    const read = count < intro.length ? intro[count] : loop[(count - intro.length) % loop.length]
    this.row += read.rows
    this.schedule()
    return read
  }

  private schedule(): void {
    const { rowStarts, row } = this
    this.from = row < rowStarts.length ? rowStarts[row] : NEVER
    this.due = row + 1 < rowStarts.length ? Math.max(this.from + 1, rowStarts[row + 1] - this.leadFrames) : NEVER
  }
}

/** Returns each frame's cycles with the reading, and tells `onRead` in which frame each read happens. */
export function simulateReading(
  { cycles, rowStarts }: MeasuredRun,
  reads: readonly TrackReads[],
  { order, clockTrack, highest, atRowStart }: ReadPolicy,
  { longestLead, chipCount }: ReadingFacts,
  onRead?: (read: Read, frame: number) => void,
): Uint16Array {
  const loads = cycles.slice()
  const nexts = order.map((track) => new NextRead(reads[track], rowStarts[track], longestLead))
  const take = (next: NextRead, frame: number): void => {
    const read = next.take()
    loads[frame] += read.cycles
    onRead?.(read, frame)
  }
  const clockStarts = rowStarts[clockTrack]
  for (let frame = 0, nextRow = 0; frame < loads.length; frame++) {
    for (let turn = 0; turn < nexts.length; turn++) if (nexts[turn].due <= frame) take(nexts[turn], frame)
    if (clockStarts[nextRow] < frame && nextRow + 1 < clockStarts.length) nextRow++
    const countdown = clockStarts[nextRow] - frame
    if (countdown === 0 ? !atRowStart : countdown > highest) continue
    for (let chip = 0; chip < chipCount; chip++) {
      let turn = 0
      while (turn < nexts.length && nexts[turn].from > frame) turn++
      loads[frame] += turn * SKIPPED_TRACK_CYCLES
      if (turn < nexts.length) take(nexts[turn], frame)
    }
  }
  return loads
}

/** Cuts a track's tokens into reads. `placeOf` numbers them: the intro's from 0, then the loop's. */
export function trackReads(
  intro: readonly Token[],
  loop: readonly Token[],
  placeOf: (index: number) => number,
): TrackReads {
  const tokens = [...intro, ...loop]
  const endsRead = ({ kind }: Token): boolean => kind === 'key' || kind === 'note' || kind === 'wait'
  const cut = (indexes: readonly number[]): Read[] => {
    const reads: Read[] = []
    let places: number[] = []
    let cycles = 0
    for (const index of indexes) {
      const token = tokens[index]
      places.push(placeOf(index))
      cycles += tokenCycles(token)
      if (!endsRead(token)) continue
      reads.push({ places, cycles, rows: token.kind === 'wait' ? token.rows : 1 })
      ;[places, cycles] = [[], 0]
    }
    return reads
  }
  // The loop may begin within a read, so its reads are counted from the end of that one.
  const firstEnd = loop.findIndex(endsRead) + 1
  return {
    intro: cut(range(intro.length + firstEnd)),
    loop: cut(range(loop.length).map((index) => intro.length + ((firstEnd + index) % loop.length))),
  }
}
