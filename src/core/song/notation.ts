// Rows as text, the same in the grid, on the clipboard and in a .gatebit file: "C#4 01 F06".
import { InputError } from '@core/common/errors'
import { hex } from '@core/common/numbers'
import { EMPTY_ROW, isEmptyRow } from './defaults'
import { type Effect, effectKindOfLetter, EFFECTS, makeEffect } from './effects'
import type { Note, Row } from './song'

const NOTE_NAMES = ['C-', 'C#', 'D-', 'D#', 'E-', 'F-', 'F#', 'G-', 'G#', 'A-', 'A#', 'B-']
const KEY_OFF = '==='
const KEY_ON = '+++'

export function formatNote(note: Note | null): string {
  if (note === null) return '...'
  if (typeof note === 'string') return note === 'off' ? KEY_OFF : KEY_ON
  return NOTE_NAMES[note % 12] + Math.floor(note / 12)
}

export const formatInstrument = (instrument: number | null): string =>
  instrument === null ? '..' : hex(instrument + 1)

export const formatEffect = (effect: Effect | null): string =>
  effect === null ? '...' : EFFECTS[effect.kind].letter + hex(effect.value, EFFECTS[effect.kind].digits)

/** Empty columns at the end are left out. */
export function formatRow({ note, instrument, effect }: Row): string {
  const columns = [formatNote(note), formatInstrument(instrument), formatEffect(effect)]
  return columns.slice(0, effect ? 3 : instrument === null ? 1 : 2).join(' ')
}

const isBlank = (text: string): boolean => /^\.*$/.test(text)

export function parseNote(text: string): Note | null {
  if (isBlank(text)) return null
  if (text === KEY_OFF) return 'off'
  if (text === KEY_ON) return 'on'
  const semitone = NOTE_NAMES.indexOf(text.slice(0, 2).toUpperCase())
  if (semitone < 0 || !/^..[0-7]$/.test(text))
    throw new InputError(`"${text}" is not a note from C-0 to B-7, ${KEY_OFF} (key off) or ${KEY_ON} (key on)`)
  return 12 * Number(text[2]) + semitone
}

export function parseInstrument(text: string): number | null {
  if (isBlank(text)) return null
  const number = /^[0-9a-f]{1,2}$/i.test(text) ? parseInt(text, 16) : 0
  if (number === 0) throw new InputError(`"${text}" is not an instrument number from 01 to FF`)
  return number - 1
}

export function parseEffect(text: string): Effect | null {
  if (isBlank(text)) return null
  const kind = effectKindOfLetter(text[0])
  if (!kind) throw new InputError(`"${text}" is not an effect: there is none with the letter ${text[0]}`)
  const { name, digits, help } = EFFECTS[kind]
  const value = parseInt(text.slice(1), 16)
  if (!new RegExp(`^.[0-9a-f]{${digits}}$`, 'i').test(text) || makeEffect(kind, value).value !== value)
    throw new InputError(`"${text}" is not a valid effect. ${name} takes ${digits} hexadecimal digits. ${help}`)
  return { kind, value }
}

export function parseRow(text: string): Row {
  const [note = '', instrument = '', effect = '', ...extra] = text.trim().split(/\s+/)
  if (extra.length > 0) throw new InputError(`"${text}" has more than a note, an instrument and an effect`)
  const row = { note: parseNote(note), instrument: parseInstrument(instrument), effect: parseEffect(effect) }
  return isEmptyRow(row) ? EMPTY_ROW : row
}
