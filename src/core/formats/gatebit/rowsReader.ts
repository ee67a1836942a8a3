// The two readings of unread rows: one that checks them and keeps nothing, and one that makes them.
import { InputError } from '@core/common/errors'
import { EMPTY_ROW, LIMITS, parseEffect, parseInstrument, parseNote, parseRow, type Row } from '@core/song'
import { fail, firstFault, list, spelt } from '@core/song/schemaParts'
import * as z from 'zod'
import { UnreadRows } from './unreadRows'

const THREE_COLUMNS = /^\S{3} \S{2} \S+$/
const EFFECT_COLUMN = 7
const COLUMN_PARSERS = [parseNote, parseInstrument, parseEffect]
const SPACE = 0x20
const QUOTE = 0x22
/** Five characters from ! to _, at six bits each, make an integer that the engine need not allocate. */
const PACKED = { length: 5, bits: 6, lastCode: 0x5f }

/** parseRow gives only valid rows, and its one empty row is shared by all. */
const anyRows: z.ZodType<Row[]> = list(spelt(parseRow, z.any()), 1, LIMITS.patternRows)

function remembering(parse: (text: string) => Row): (text: string) => Row {
  const known = new Map<string, Row>()
  return (text) => known.get(text) ?? known.set(text, parse(text)).get(text)!
}

function accepts(parse: (text: string) => unknown, text: string): boolean {
  try {
    parse(text)
    return true
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}

/** For one file. */
export class RowsReader {
  private readonly unread = new Map<readonly Row[], UnreadRows>()
  // Rows repeat less than their columns do.
  private readonly soundColumns = COLUMN_PARSERS.map(() => new Set<number>())
  private readonly parseStart = remembering(parseRow)
  private readonly parseEnd = remembering((effect) => parseRow(`... .. ${effect}`))

  /** For unread rows it gives as many empty ones, which `finish` exchanges. */
  readonly schema: z.ZodType<Row[]> = z.any().transform((value: unknown, context) => {
    const count = value instanceof UnreadRows ? this.countIfSound(value) : 0
    if (value instanceof UnreadRows && count > 0) {
      const standIns = Array<Row>(count).fill(EMPTY_ROW)
      this.unread.set(standIns, value)
      return standIns
    }
    const result = anyRows.safeParse(value instanceof UnreadRows ? value.lines() : value)
    if (result.success) return result.data
    const { message, path } = firstFault(result.error)
    return fail(context, message, path)
  })

  finish(rows: readonly Row[]): readonly Row[] {
    return this.unread.get(rows)?.lines().map(this.parse) ?? rows
  }

  /** 0 if a row is wrong, and also if it is only unusually written. */
  private countIfSound({ file, start, end }: UnreadRows): number {
    let count = 0
    for (let at = file.indexOf('"', start); at >= 0 && at < end; at = file.indexOf('"', at + 1), count++) {
      for (let column = 0, code = SPACE; code === SPACE; column++) {
        const first = at + 1
        let packed = 0
        while ((code = file.charCodeAt(++at)) !== SPACE && code !== QUOTE) {
          if (code > PACKED.lastCode) return 0
          packed = (packed << PACKED.bits) | (code - SPACE)
        }
        if (at === first || at - first > PACKED.length || column === COLUMN_PARSERS.length) return 0
        if (this.soundColumns[column].has(packed)) continue
        if (!accepts(COLUMN_PARSERS[column], file.slice(first, at))) return 0
        this.soundColumns[column].add(packed)
      }
    }
    return count
  }

  private readonly parse = (line: string): Row => {
    if (line.length < EFFECT_COLUMN) return this.parseStart(line)
    if (!THREE_COLUMNS.test(line)) return parseRow(line)
    const start = this.parseStart(line.slice(0, EFFECT_COLUMN - 1))
    const { effect } = this.parseEnd(line.slice(EFFECT_COLUMN))
    return effect ? { note: start.note, instrument: start.instrument, effect } : start
  }
}
