import { InputError } from '@core/common/errors'
import { range } from '@core/common/numbers'
import {
  envelopeFromBytes,
  type Instrument,
  makeEffect,
  RELATIVE_SPEED,
  type Restart,
  type SongTables,
  type Vibrato,
} from '@core/song'
import { NO_GATE_OFF, NO_HARD_RESTART, type RawInstrument, type RawTable, readInstrument, readTables } from './file'
import { ByteReader, signatureOf } from './reader'
import { TableConverter } from './tables'

export const DEFAULT_HARD_RESTART = 0x0f00

const FIRST_FRAME_WORDS: Readonly<Record<number, Restart['firstFrame']>> = {
  0x00: 'keep',
  0xfe: 'gateOff',
  0xff: 'gateOn',
}

/** Vibrato and its delay, which GoatTracker counts from 1 with 0 for none. */
function vibratoOf(speedRow: number, delay: number): Vibrato {
  const value = delay === 0 ? 0 : makeEffect('vibrato', speedRow).value
  return {
    delayFrames: Math.max(0, delay - 1),
    turnFrames: (value >> 8) & 0x7f,
    depth: value & 0xff,
    relative: (value & RELATIVE_SPEED) !== 0,
  }
}

export function convertInstrument(raw: RawInstrument, tables: TableConverter, hardRestart: number): Instrument {
  return {
    name: raw.name,
    envelope: envelopeFromBytes(raw.attackDecay, raw.sustainRelease),
    restart: {
      mode: raw.gateTimer & NO_GATE_OFF ? 'legato' : raw.gateTimer & NO_HARD_RESTART ? 'soft' : 'hard',
      frames: Math.max(1, raw.gateTimer & 0x3f),
      envelope: envelopeFromBytes(hardRestart >> 8, hardRestart & 0xff),
      firstFrame: FIRST_FRAME_WORDS[raw.firstWave] ?? raw.firstWave,
    },
    vibrato: vibratoOf(tables.speed(raw.vibratoPointer), raw.vibratoDelay),
    wave: tables.wave(raw.wavePointer),
    pulse: tables.pulse(raw.pulsePointer),
    filter: tables.filter(raw.filterPointer),
    modulation: null,
  }
}

export const isGoatTrackerInstrument = (bytes: Uint8Array): boolean => /^GTI[!2-5]$/.test(signatureOf(bytes))

/** An .ins file holds the rows from each pointer on, whose jumps still count from the top of the song they came from. */
function inOriginalPlace(rows: RawTable, pointer: number, elsewhere: RawTable[number]): RawTable {
  return range(0xff).map((row) => (pointer > 0 ? rows[row + 1 - pointer] : undefined) ?? elsewhere)
}

/** `tables` are those that the instrument's wave steps start. */
export function importGoatTrackerInstrument(bytes: Uint8Array): {
  instrument: Instrument
  tables: SongTables
  notices: string[]
} {
  const signature = signatureOf(bytes)
  if (!/^GTI[345]$/.test(signature))
    throw new InputError(
      isGoatTrackerInstrument(bytes)
        ? 'this instrument is from GoatTracker 1 or an early GoatTracker 2. Load it in GoatTracker 2.6 or later and save it again'
        : 'this is not a GoatTracker instrument',
    )
  const reader = new ByteReader(bytes, signature.length)
  const version = Number(signature[3])
  const raw = readInstrument(reader, version)
  const { wave, pulse, filter, speed } = readTables(reader, version)
  const notices = new Set<string>()
  const stop = [0xff, 0] as const
  const tables = new TableConverter(
    {
      wave: inOriginalPlace(wave, raw.wavePointer, stop),
      pulse: inOriginalPlace(pulse, raw.pulsePointer, stop),
      filter: inOriginalPlace(filter, raw.filterPointer, stop),
      speed: inOriginalPlace(speed, raw.vibratoPointer, [0, 0]),
    },
    (text) => notices.add(text),
  )
  const instrument = convertInstrument(raw, tables, DEFAULT_HARD_RESTART)
  if (wave.some(([left, right]) => right > 0 && [0xf1, 0xf2, 0xf3, 0xf4, 0xf9, 0xfa].includes(left)))
    notices.add(
      'Its wave table refers to speeds or tables of its song, which an .ins file may not hold. Check its effect steps.',
    )
  return { instrument, tables: tables.songTables, notices: [...notices] }
}
