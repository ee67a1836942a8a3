// A block as text: a line for each row, "|" between voices, notes as they sound, "_" for columns that were not copied.
//   C-4 01 F06   | E-4 02 ___
import { InputError } from '@core/common/errors'
import { range } from '@core/common/numbers'
import { formatEffect, formatInstrument, formatNote, LIMITS, parseRow, type Song, trackCount } from '@core/song'
import { type CellPatch, type CellWrite, pickFields, readCell } from './cells'
import { writeCellsExtending } from './cellsExtend'
import { type CellAddress, FIELDS, laneOf, type Region, regionFields, regionRowCount, regionTracks } from './selection'

/** By row, then by voice. */
export type Clip = readonly (readonly CellPatch[])[]

const CELL_WIDTH = 'C-4 01 18003'.length
const MAX_LINE_LENGTH = 1000
const MAX_QUOTED_LENGTH = 160
const NOT_COPIED = /^_+$/

/** A transpose can push a note past what can be written. */
function intoRange(note: number): number {
  const pitchClass = ((note % 12) + 12) % 12
  return note < 0 ? pitchClass : note > LIMITS.highestNote ? LIMITS.highestNote - 11 + pitchClass : note
}

function formatCell({ note, instrument, effect }: CellPatch): string {
  return [
    note === undefined ? '___' : formatNote(typeof note === 'number' ? intoRange(note) : note),
    instrument === undefined ? '__' : formatInstrument(instrument),
    effect === undefined ? '___' : formatEffect(effect),
  ].join(' ')
}

export function copyRegion(song: Song, region: Region): string {
  const lines = range(regionRowCount(region)).map((offset) => {
    const cells = regionTracks(region).map((track) => {
      const cell = readCell(song, { subtune: region.subtune, track, row: region.firstRow + offset })
      return formatCell(pickFields(cell, regionFields(region, track))).padEnd(CELL_WIDTH)
    })
    return `${cells.join(' | ').trimEnd()}\n`
  })
  return lines.join('')
}

function parseCell(text: string): CellPatch {
  const words = text.trim().split(/\s+/)
  const row = parseRow(words.map((word) => (NOT_COPIED.test(word) ? '.' : word)).join(' '))
  return pickFields(
    row,
    FIELDS.filter((_, index) => !NOT_COPIED.test(words[index] ?? '')),
  )
}

/** A spreadsheet gives tabs between whole cells. Tabs between single columns are only spaces. */
const splitVoices = (line: string): string[] =>
  /^[^|\t]+ [^|\t]+\t[^|]+$/.test(line) ? line.split('\t') : line.replace(/^\||\|$/g, '').split('|')

function parseLine(line: string, number: number): CellPatch[] {
  try {
    if (line.length > MAX_LINE_LENGTH) throw new InputError('it is too long')
    // Word processors and chat programs turn three dots into an ellipsis.
    return splitVoices(line.replaceAll('…', '...')).map(parseCell)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const reason =
      error.message.length > MAX_QUOTED_LENGTH ? `${error.message.slice(0, MAX_QUOTED_LENGTH)}…` : error.message
    throw new InputError(`The clipboard does not hold pattern rows such as "C-4 01 F06". Line ${number}: ${reason}`)
  }
}

/** Blank lines, and the fences of a Markdown code block, are skipped. */
export function parseClip(text: string): Clip {
  const lines = text.split(/\r\n?|\n/, LIMITS.trackRows + 2)
  if (lines.length > LIMITS.trackRows + 1)
    throw new InputError(`The clipboard holds more than ${LIMITS.trackRows} lines.`)
  const clip = lines.flatMap((line, index) =>
    /^\s*(```\w*)?\s*$/.test(line.slice(0, MAX_LINE_LENGTH)) ? [] : [parseLine(line.trim(), index + 1)],
  )
  if (clip.length === 0) throw new InputError('The clipboard holds no text to paste.')
  return clip
}

const withoutEmptyFields = (patch: CellPatch): CellPatch =>
  Object.fromEntries(Object.entries(patch).filter(([, value]) => value !== null))

export interface Pasted {
  readonly song: Song
  readonly region: Region
}

/** Fields keep their kind wherever the cursor is. With `mix`, the clip's empty fields leave what is there. */
export function pasteClip(song: Song, at: CellAddress, clip: Clip, mix: boolean): Pasted {
  const writes: CellWrite[] = []
  const lanes = new Set<number>()
  for (const [rowOffset, cells] of clip.entries()) {
    for (const [trackOffset, cell] of cells.slice(0, trackCount(song) - at.track).entries()) {
      const track = at.track + trackOffset
      for (const field of FIELDS) if (field in cell) lanes.add(laneOf(track, field))
      writes.push({ track, row: at.row + rowOffset, patch: mix ? withoutEmptyFields(cell) : cell })
    }
  }
  if (lanes.size === 0) lanes.add(laneOf(at.track, 'note'))
  const rows = { firstRow: at.row, lastRow: at.row + clip.length - 1 }
  return {
    song: writeCellsExtending(song, at.subtune, writes),
    region: { subtune: at.subtune, ...rows, firstLane: Math.min(...lanes), lastLane: Math.max(...lanes) },
  }
}
