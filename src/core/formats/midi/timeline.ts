// Bars, and how many frames each row lasts.
import { InputError } from '@core/common/errors'
import { clamp, range } from '@core/common/numbers'
import { callsPerSecond, type Effect, LIMITS, makeEffect } from '@core/song'
import type { MidiOptions } from './options'
import type { MidiScore } from './score'

export interface Bar {
  readonly firstRow: number
  readonly rowCount: number
}

export interface Timeline {
  readonly bars: readonly Bar[]
  readonly callsPerFrame: number
  readonly rowFrames: readonly number[]
  /** The song's length over the file's. */
  readonly stretch: number
}

/** A flourish of tempo in this share of the rows is not worth more calls a frame. */
const RUSHED_ROWS_SHARE = 0.02
const MAX_AUTOMATIC_CALLS = 4

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)
const legalFrames = (frames: number): number => clamp(frames, LIMITS.tempoFrames.min, LIMITS.tempoFrames.max)

/** A new meter starts a new bar, and a bar too long for a pattern is split. Throws past the limits. */
export function layBars({ meters }: MidiScore, rowsPerQuarter: number, rowsNeeded: number): Bar[] {
  const meterRow = (index: number): number => Math.round((meters[index]?.start ?? Infinity) * rowsPerQuarter)
  const bars: Bar[] = []
  for (let firstRow = 0, meter = 0; firstRow < rowsNeeded;) {
    while (meterRow(meter + 1) <= firstRow) meter++
    const { beats, beatUnit } = meters[meter]
    const fullRows = clamp(Math.round((beats * 4 * rowsPerQuarter) / beatUnit), 1, LIMITS.patternRows)
    const rowCount = Math.min(fullRows, meterRow(meter + 1) - firstRow)
    bars.push({ firstRow, rowCount })
    firstRow += rowCount
    if (bars.length > LIMITS.orderEntries || firstRow > LIMITS.trackRows)
      throw new InputError(
        `this MIDI file is longer than ${LIMITS.orderEntries} bars or ${LIMITS.trackRows} rows, the limits`,
      )
  }
  return bars
}

function secondsOfRows({ tempos }: MidiScore, rowsPerQuarter: number, rowCount: number): number[] {
  let tempo = 0
  return range(rowCount).map((row) => {
    const end = (row + 1) / rowsPerQuarter
    let time = row / rowsPerQuarter
    let seconds = 0
    for (; tempo + 1 < tempos.length && tempos[tempo + 1].start < end; time = tempos[++tempo].start)
      seconds += (tempos[tempo + 1].start - time) * tempos[tempo].secondsPerQuarter
    return seconds + (end - time) * tempos[tempo].secondsPerQuarter
  })
}

/** Each bar starts on the frame nearest its time. Bars of as many frames are divided alike, so they can share patterns. */
function exactFrames(bars: readonly Bar[], ideal: readonly number[]): number[] {
  let lateFrames = 0
  return bars.flatMap(({ firstRow, rowCount }) => {
    const rows = ideal.slice(firstRow, firstRow + rowCount).map(legalFrames)
    const idealFrames = sum(rows)
    const barFrames = Math.round(idealFrames - lateFrames)
    lateFrames += barFrames - idealFrames
    let elapsed = 0
    // The small bias makes rows that fall halfway between two frames round alike in every bar.
    const frameAt = (): number => Math.round((elapsed * barFrames) / idealFrames + 1e-6)
    return rows.map((frames) => {
      const start = frameAt()
      elapsed += frames
      return legalFrames(frameAt() - start)
    })
  })
}

/** To the nearest half frame, which a swing of one frame gives. */
const steadyFrames = (ideal: readonly number[]): number[] =>
  ideal.map((frames, row) => legalFrames((Math.round(2 * frames + 1e-6) + 1 - (row % 2)) >> 1))

export function buildTimeline(score: MidiScore, options: MidiOptions, rowsNeeded: number): Timeline {
  const { rowsPerQuarter, clock } = options
  const bars = layBars(score, rowsPerQuarter, rowsNeeded)
  const seconds = secondsOfRows(score, rowsPerQuarter, sum(bars.map(({ rowCount }) => rowCount)))
  const shortRowSeconds = seconds.toSorted((a, b) => a - b)[Math.floor(RUSHED_ROWS_SHARE * seconds.length)]
  const neededCalls = LIMITS.tempoFrames.min / (shortRowSeconds * callsPerSecond({ clock, callsPerFrame: 1 }))
  const callsPerFrame = options.callsPerFrame ?? clamp(Math.ceil(neededCalls), 1, MAX_AUTOMATIC_CALLS)
  const ideal = seconds.map((rowSeconds) => rowSeconds * callsPerSecond({ clock, callsPerFrame }))
  const rowFrames = options.tempo === 'exact' ? exactFrames(bars, ideal) : steadyFrames(ideal)
  return { bars, callsPerFrame, rowFrames, stretch: sum(rowFrames) / sum(ideal) }
}

/** By row, the effects that give these lengths to a subtune whose tempo is the first two of them. */
export function tempoEffects(rowFrames: readonly number[]): Map<number, Effect> {
  const effects = new Map<number, Effect>()
  const pairAt = (row: number): number[] => [rowFrames[row], rowFrames[row + 1] ?? rowFrames[row]]
  let [pair, pairRow] = [pairAt(0), 0]
  rowFrames.forEach((frames, row) => {
    if (frames === pair[(row - pairRow) % 2]) return
    ;[pair, pairRow] = [pairAt(row), row]
    effects.set(row, pair[0] === pair[1] ? makeEffect('tempo', frames) : makeEffect('swing', (frames << 8) | pair[1]))
  })
  return effects
}
