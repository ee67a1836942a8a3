import { type Note, type OrderEntry, type Pattern, EMPTY_ROW, isEmptyRow, type Row, type Track } from '@core/song'
import { END_MARK } from './file'
import type { TableConverter } from './tables'

const FIRST_NOTE = 0x60
const REST = 0xbd
const KEY_OFF = 0xbe
const KEY_ON = 0xbf
const FIRST_REPEAT = 0xd0
const FIRST_TRANSPOSE = 0xe0
const NO_TRANSPOSE = 0xf0

function noteOf(byte: number, rest: Note | null): Note | null {
  if (byte >= FIRST_NOTE && byte < REST) return byte - FIRST_NOTE
  return byte === KEY_OFF ? 'off' : byte === KEY_ON ? 'on' : rest
}

export function convertPattern(bytes: Uint8Array, tables: TableConverter, restsAreKeyOffs: boolean): Pattern {
  const rows: Row[] = []
  for (let at = 0; at < bytes.length && bytes[at] !== END_MARK; at += 4) {
    const [note, instrument, command, data] = bytes.subarray(at, at + 4)
    const row = {
      note: noteOf(note, restsAreKeyOffs ? 'off' : null),
      instrument: instrument & 0x3f ? (instrument & 0x3f) - 1 : null,
      effect: tables.effect(command & 15, data),
    }
    rows.push(isEmptyRow(row) ? EMPTY_ROW : row)
  }
  return { name: '', color: null, rows: rows.length > 0 ? rows : [EMPTY_ROW] }
}

/**
 * A transpose lasts until the next one, also across the loop, so the entries after the restart position may play at
 * another pitch the second time. The list is followed until it is at the same place with the same transpose again.
 */
export function convertOrderList(list: Uint8Array): Track {
  const end = list.indexOf(END_MARK)
  const restart = list[list.length - 1]
  const entries: OrderEntry[] = []
  const entryAtState = new Map<string, number>()
  const loops = list.subarray(restart, end).some((byte) => byte < FIRST_REPEAT)
  let transpose = 0
  let repeat = 1
  for (let at = 0; at < end || loops; at++) {
    if (at >= end) at = restart
    const byte = list[at]
    if (byte >= FIRST_TRANSPOSE) transpose = byte - NO_TRANSPOSE
    else if (byte >= FIRST_REPEAT) repeat = byte - FIRST_REPEAT + 1
    else {
      const state = `${at} ${transpose} ${repeat}`
      const seen = entryAtState.get(state)
      if (seen !== undefined) return { entries, loopTo: seen }
      entryAtState.set(state, entries.push({ pattern: byte, transpose, repeat }) - 1)
      repeat = 1
    }
  }
  return { entries, loopTo: null }
}
