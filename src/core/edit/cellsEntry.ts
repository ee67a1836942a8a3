// What a typed digit or letter does to a cell.
import { InputError } from '@core/common/errors'
import {
  type Effect,
  type EffectKind,
  EFFECTS,
  isSampleTrack,
  makeEffect,
  type Row,
  type Song,
  type TableKind,
  worksOnSampleTrack,
} from '@core/song'
import type { CellPatch } from './cells'
import { Column } from './selection'

export const TABLE_OF_EFFECT: Partial<Record<EffectKind, TableKind>> = {
  waveTable: 'wave',
  pulseTable: 'pulse',
  filterTable: 'filter',
}

export interface Entry {
  readonly patch: CellPatch
  /** Where the next digit goes, or null when the value is complete. */
  readonly nextColumn: number | null
}

/** How many instruments, or on the sample track samples, the instrument column can name. */
export const soundCount = (song: Song, track: number): number =>
  (isSampleTrack(song, track) ? song.samples : song.instruments).length

/** The cursor's last stop in a cell. An empty effect has no digits to stop at. */
export const lastColumnOf = ({ effect }: Row): number => Column.effect + (effect ? EFFECTS[effect.kind].digits : 0)

export function highestValue(song: Song, kind: EffectKind): number {
  const table = TABLE_OF_EFFECT[kind]
  return table ? song.tables[table].length : 16 ** EFFECTS[kind].digits - 1
}

export const trackTakesEffect = (song: Song, track: number, kind: EffectKind): boolean =>
  !isSampleTrack(song, track) || worksOnSampleTrack(kind)

function withDigit(value: number, digits: number, position: number, digit: number): number {
  const shift = 4 * (digits - 1 - position)
  return (value & ~(15 << shift)) | (digit << shift)
}

/** A first digit that no two-digit value can start with is the whole value: among five instruments, 3 means 03. */
function enterByte(old: number, position: number, digit: number, highest: number): [value: number, isDone: boolean] {
  if (position === 0 && digit > highest >> 4) return [Math.min(digit, highest), true]
  return [Math.min(withDigit(old, 2, position, digit), highest), position === 1]
}

function enterEffectDigit(song: Song, { kind, value }: Effect, column: number, digit: number): Entry {
  const { digits, legal } = EFFECTS[kind]
  const position = column - Column.effectValue
  const [typed, isDone] =
    digits === 2
      ? enterByte(value, position, digit, legal(highestValue(song, kind)))
      : [withDigit(value, digits, position, digit), position === digits - 1]
  return { patch: { effect: makeEffect(kind, typed) }, nextColumn: isDone ? null : column + 1 }
}

/** Overwrites one digit of the instrument or of the effect's value. The result is always legal. */
export function enterDigit(song: Song, track: number, cell: Row, column: number, digit: number): Entry {
  if (column >= Column.effectValue && cell.effect) return enterEffectDigit(song, cell.effect, column, digit)
  const old = cell.instrument === null ? 0 : cell.instrument + 1
  const [number, isDone] = enterByte(old, column - Column.instrument, digit, soundCount(song, track))
  return { patch: { instrument: number === 0 ? null : number - 1 }, nextColumn: isDone ? null : column + 1 }
}

/** A new effect starts with its usual value, so it is useful before any digit is typed. */
export function enterEffect(song: Song, track: number, cell: Row, kind: EffectKind): Entry {
  if (!trackTakesEffect(song, track, kind))
    throw new InputError(
      `${EFFECTS[kind].name} does nothing on the sample track, which takes only tempo and sync effects.`,
    )
  return {
    patch: { effect: cell.effect?.kind === kind ? cell.effect : makeEffect(kind) },
    nextColumn: Column.effectValue,
  }
}
