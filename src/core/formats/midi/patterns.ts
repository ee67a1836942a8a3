import { InputError } from '@core/common/errors'
import { formatRow, isEmptyRow, LIMITS, type OrderEntry, type Pattern, type Row, type Track } from '@core/song'
import type { Bar } from './timeline'

/** Cuts each voice into one pattern a bar. Equal bars share a pattern, and a run of them becomes a repeat. */
export function arrange(voices: readonly Row[][], bars: readonly Bar[]): { patterns: Pattern[]; tracks: Track[] } {
  const patterns: Pattern[] = []
  const known = new Map<string, number>()
  const patternOf = (rows: Row[], voice: number, bar: number): number => {
    const content = rows.map(formatRow).join()
    const index = known.get(content) ?? patterns.length
    if (index < patterns.length) return index
    if (index === LIMITS.patterns)
      throw new InputError(`this MIDI file needs more than ${LIMITS.patterns} patterns, the limit; try fewer voices`)
    known.set(content, index)
    patterns.push(
      rows.every(isEmptyRow) ? { name: 'Rest', color: null, rows } : { name: `Bar ${bar + 1}`, color: voice, rows },
    )
    return index
  }
  const tracks = voices.map((rows, voice): Track => {
    const entries: OrderEntry[] = []
    bars.forEach(({ firstRow, rowCount }, bar) => {
      const pattern = patternOf(rows.slice(firstRow, firstRow + rowCount), voice, bar)
      const last = entries.at(-1)
      if (last?.pattern === pattern && last.repeat < LIMITS.repeat)
        entries[entries.length - 1] = { ...last, repeat: last.repeat + 1 }
      else entries.push({ pattern, transpose: 0, repeat: 1 })
    })
    return { entries, loopTo: null }
  })
  return { patterns, tracks }
}
