// The layout of .sng files, as in section 6 of GoatTracker's manual, and the settings that two of its forks append.
import { InputError } from '@core/common/errors'
import type { ChipModel, Clock } from '@core/common/hardware'
import { clamp, range, signedByte } from '@core/common/numbers'
import { LIMITS } from '@core/song'
import { ByteReader, signatureOf } from './reader'

export interface RawInstrument {
  readonly attackDecay: number
  readonly sustainRelease: number
  readonly wavePointer: number
  readonly pulsePointer: number
  readonly filterPointer: number
  readonly vibratoPointer: number
  readonly vibratoDelay: number
  readonly gateTimer: number
  readonly firstWave: number
  readonly name: string
}

/** A left and a right byte for each row; pointers count rows from 1. */
export type RawTable = readonly (readonly [number, number])[]
export type RawTables = Readonly<Record<'wave' | 'pulse' | 'filter' | 'speed', RawTable>>

export interface StoredSettings {
  callsPerFrame?: number
  model?: ChipModel
  /** Attack/decay in the high byte, sustain/release in the low one. */
  hardRestart?: number
  clock?: Clock
  skipPulseSteps?: boolean
  skipEffectSteps?: boolean
  voiceCount?: number
  restsAreKeyOffs?: boolean
}

export interface RawSong {
  readonly title: string
  readonly author: string
  readonly release: string
  /** By subtune and voice, each with its end mark and restart position. */
  readonly orderLists: readonly (readonly Uint8Array[])[]
  readonly instruments: readonly RawInstrument[]
  readonly tables: RawTables
  /** Four bytes a row, with the end row. */
  readonly patterns: readonly Uint8Array[]
  readonly settings: StoredSettings
}

export const END_MARK = 0xff
export const NO_HARD_RESTART = 0x80
export const NO_GATE_OFF = 0x40

export function readInstrument(reader: ByteReader, version: number): RawInstrument {
  const [attackDecay, sustainRelease, wavePointer, pulsePointer, filterPointer, vibratoPointer, vibratoDelay] =
    reader.bytes(7)
  let [gateTimer, firstWave] = reader.bytes(2)
  if (version < 5) {
    // Older versions kept the two restart switches in the first-frame waveform.
    gateTimer |= (firstWave & 0x80 ? NO_HARD_RESTART : 0) | (firstWave & 0x7f ? 0 : NO_GATE_OFF)
    firstWave &= 0x7f
  }
  const pointers = { wavePointer, pulsePointer, filterPointer, vibratoPointer }
  return { attackDecay, sustainRelease, ...pointers, vibratoDelay, gateTimer, firstWave, name: reader.text(16) }
}

export function readTables(reader: ByteReader, version: number): RawTables {
  reader.part = 'tables'
  const [wave, pulse, filter, speed] = range(4).map((): RawTable => {
    const left = reader.bytes(reader.byte())
    return Array.from(reader.bytes(left.length), (right, row) => [left[row], right])
  })
  if (version > 3) return { wave, pulse, filter, speed }
  const doubled = (right: number): number => clamp(2 * signedByte(right), -128, 127) & 0xff
  return { wave, pulse: pulse.map(([left, right]) => [left, left < 0x80 ? doubled(right) : right]), filter, speed }
}

function readOrderLists(reader: ByteReader, subtuneCount: number, voiceCount: number): Uint8Array[][] {
  reader.part = 'order lists'
  return range(subtuneCount).map(() => range(voiceCount).map(() => reader.bytes(reader.byte() + 1)))
}

const hasEndMark = (list: Uint8Array): boolean => list.at(-2) === END_MARK

/** Nothing marks a file as having six voices, and one that has them often reads as three without running out. */
function hasSixVoices(bytes: Uint8Array, offset: number, subtuneCount: number): boolean {
  try {
    const lists = readOrderLists(new ByteReader(bytes, offset), subtuneCount, 6).flat()
    return lists.every((list) => hasEndMark(list) && list.at(-1)! < list.length)
  } catch {
    return false
  }
}

const speedOf = (stored: number): number => (stored === 0 ? 0.5 : Math.min(stored, LIMITS.callsPerFrame))
const modelOf = (stored: number): ChipModel => (stored === 0 ? '6581' : '8580')

function readSettings(reader: ByteReader, instrumentCount: number): StoredSettings {
  const settings: StoredSettings = {}
  reader.part = 'settings'
  while (reader.remaining > 0) {
    const tag = reader.byte()
    if (tag === 'G'.charCodeAt(0) && reader.remaining >= 7 && reader.text(3) === 'TM ') {
      settings.hardRestart = reader.littleEndian(2)
      settings.callsPerFrame = speedOf(reader.byte())
      settings.model = modelOf(reader.byte())
    } else if (tag === 0x1f) {
      const [, skipsPulse, skipsEffects, isNtsc, model] = reader.bytes(5)
      settings.skipPulseSteps = skipsPulse !== 0
      settings.skipEffectSteps = skipsEffects !== 0
      settings.clock = isNtsc ? 'ntsc' : 'pal'
      settings.model = modelOf(model)
      settings.hardRestart = reader.littleEndian(4) & 0xffff
      settings.callsPerFrame = speedOf(reader.littleEndian(4))
      settings.voiceCount = reader.littleEndian(4)
      reader.byte() // the editor's stereo mode
    } else if (tag === 0x9a)
      reader.bytes(Math.min(instrumentCount, reader.remaining)) // the editor's panning
    else if (tag === 0x9b) settings.restsAreKeyOffs = reader.byte() !== 0
    else break
  }
  return settings
}

const RESAVE = 'Open it in GoatTracker 2.6 or later, save it again, and open that file'

export function readSongFile(bytes: Uint8Array): RawSong {
  const signature = signatureOf(bytes)
  if (signature === 'GTS!') throw new InputError(`this is a GoatTracker 1 song, which Gatebit cannot read. ${RESAVE}`)
  if (signature === 'GTS2')
    throw new InputError(`this is a GTS2 song from an early GoatTracker 2, which Gatebit cannot read. ${RESAVE}`)
  if (!/^GTS[345]$/.test(signature))
    throw new InputError('this is not a GoatTracker song of version GTS3, GTS4 or GTS5')
  const version = Number(signature[3])
  const reader = new ByteReader(bytes, signature.length)
  const [title, author, release] = range(3).map(() => reader.text(32))
  const subtuneCount = reader.byte()
  if (subtuneCount < 1 || subtuneCount > LIMITS.subtunes)
    throw new InputError(
      `the file is damaged: it claims ${subtuneCount} subtunes, and 1 to ${LIMITS.subtunes} are possible`,
    )
  const orderLists = readOrderLists(reader, subtuneCount, hasSixVoices(bytes, reader.offset, subtuneCount) ? 6 : 3)
  if (!orderLists.flat().every(hasEndMark)) throw new InputError('the file is damaged: an order list has no end mark')
  reader.part = 'instruments'
  const instruments = range(reader.byte()).map(() => readInstrument(reader, version))
  const tables = readTables(reader, version)
  reader.part = 'patterns'
  const patterns = range(reader.byte()).map(() => reader.bytes(4 * reader.byte()))
  const settings = readSettings(reader, instruments.length)
  return { title, author, release, orderLists, instruments, tables, patterns, settings }
}
