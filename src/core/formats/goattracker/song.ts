import { InputError } from '@core/common/errors'
import { type ChipModel, type Clock, TIMING, VOICES_PER_CHIP } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import {
  createChip,
  createPattern,
  createSong,
  DEFAULT_TEMPO_FRAMES,
  LIMITS,
  type Song,
  type Subtune,
} from '@core/song'
import { type RawInstrument, type RawSong, readSongFile } from './file'
import { convertInstrument, DEFAULT_HARD_RESTART } from './instrument'
import { convertOrderList, convertPattern } from './patterns'
import { signatureOf } from './reader'
import { TableConverter } from './tables'

/** What GoatTracker itself takes from its command line, and only some of its forks store. */
export interface GoatTrackerSettings {
  readonly callsPerFrame: number
  readonly model: ChipModel
  /** Attack/decay in the high byte, sustain/release in the low one. */
  readonly hardRestart: number
  readonly clock: Clock
}

export interface GoatTrackerImport {
  readonly song: Song
  readonly notices: string[]
  /** What the song was made with: the caller's choice, else the file's, else a guess from its title, else the default. */
  readonly settings: GoatTrackerSettings
  /** Whether the file stores its speed, chip and hard restart. */
  readonly storesSettings: boolean
}

/** GoatTracker's note table is made for a round clock figure, whichever machine plays it. */
const TABLE_CLOCK_HZ = 985_000
/** From this hard-restart value up, a three-voice song opens the gate before it writes the envelope. */
const GATE_FIRST_HARD_RESTART = 0xf000
const TEMPO_INSTRUMENT = 62
const FUNK_TEMPO = [8, 5] as const

export const isGoatTracker = (bytes: Uint8Array): boolean => /^GTS[!2-5]$/.test(signatureOf(bytes))

function guessFromText(text: string): Partial<GoatTrackerSettings> {
  const speed = Number(/\b(\d{1,2}) ?x\b/i.exec(text)?.[1])
  return {
    callsPerFrame: speed >= 1 && speed <= LIMITS.callsPerFrame ? speed : undefined,
    model: /6581|8580/.exec(text)?.[0] as ChipModel | undefined,
    clock: /\bNTSC\b/i.test(text) && !/\bPAL\b/i.test(text) ? 'ntsc' : undefined,
  }
}

function settle(raw: RawSong, chosen: Partial<GoatTrackerSettings>): GoatTrackerSettings {
  const guessed = guessFromText([raw.title, raw.author, raw.release].join(' / '))
  const pick = <Key extends keyof GoatTrackerSettings>(key: Key): GoatTrackerSettings[Key] | undefined =>
    [chosen, raw.settings as Partial<GoatTrackerSettings>, guessed].find((from) => from[key] !== undefined)?.[key]
  return {
    callsPerFrame: pick('callsPerFrame') ?? 1,
    model: pick('model') ?? '6581',
    hardRestart: pick('hardRestart') ?? DEFAULT_HARD_RESTART,
    clock: pick('clock') ?? 'pal',
  }
}

function startingTempo(raw: RawSong, callsPerFrame: number): Subtune['tempo'] {
  const holder: RawInstrument | undefined = raw.instruments[TEMPO_INSTRUMENT]
  const stored = holder?.wavePointer === 0 ? holder.attackDecay : 0
  if (stored === 2) return FUNK_TEMPO
  const frames = stored > 2 ? stored : DEFAULT_TEMPO_FRAMES * Math.ceil(callsPerFrame)
  return [frames, frames]
}

/** The order lists of each subtune. Beyond six voices, each pair of stored subtunes makes one. */
function playedOrderLists({ orderLists, settings: { voiceCount = Infinity } }: RawSong): (readonly Uint8Array[])[] {
  const storedCount = orderLists[0].length
  if (voiceCount === 12)
    throw new InputError(`this song has 12 voices on four chips, and Gatebit plays up to ${LIMITS.chips} chips`)
  if (voiceCount !== 9 || storedCount < 6)
    return orderLists.map((lists) => (voiceCount === 3 ? lists.slice(0, 3) : lists))
  const silence = Array<Uint8Array>(3).fill(Uint8Array.of(0xff, 0))
  return range(Math.ceil(orderLists.length / 2)).map((pair) => [
    ...orderLists[2 * pair],
    ...(orderLists[2 * pair + 1]?.slice(0, 3) ?? silence),
  ])
}

/** What GoatTracker has in a slot that the file does not store. */
const blankInstrument = (callsPerFrame: number): RawInstrument => ({
  ...{ attackDecay: 0, sustainRelease: 0, wavePointer: 0, pulsePointer: 0, filterPointer: 0 },
  ...{ vibratoPointer: 0, vibratoDelay: 0, gateTimer: 2 * callsPerFrame, firstWave: 0x09, name: '' },
})

export function importGoatTracker(bytes: Uint8Array, chosen: Partial<GoatTrackerSettings> = {}): GoatTrackerImport {
  const raw = readSongFile(bytes)
  const settings = settle(raw, chosen)
  const { callsPerFrame, model, hardRestart, clock } = settings
  const notices = new Set<string>()
  const tables = new TableConverter(raw.tables, (text) => notices.add(text))

  const tempo = startingTempo(raw, callsPerFrame)
  const subtunes = playedOrderLists(raw).map((lists) => ({ name: '', tempo, tracks: lists.map(convertOrderList) }))
  const chipCount = subtunes[0].tracks.length / VOICES_PER_CHIP

  const patterns = raw.patterns.map((rows) => convertPattern(rows, tables, raw.settings.restsAreKeyOffs ?? false))
  for (const { pattern } of subtunes.flatMap(({ tracks }) => tracks.flatMap(({ entries }) => entries)))
    while (patterns.length <= pattern) patterns.push(createPattern())
  if (patterns.length === 0) patterns.push(createPattern())

  let instrumentCount = Math.max(1, raw.instruments.length)
  for (const { rows } of patterns)
    for (const { instrument } of rows) instrumentCount = Math.max(instrumentCount, (instrument ?? 0) + 1)
  const instruments = range(instrumentCount).map((index) =>
    convertInstrument(raw.instruments[index] ?? blankInstrument(callsPerFrame), tables, hardRestart),
  )

  const song: Song = {
    ...createSong(),
    title: raw.title.trim(),
    author: raw.author.trim(),
    release: raw.release.trim(),
    clock,
    chips: range(chipCount).map((index) => createChip(index, model)),
    callsPerFrame,
    tuning: { a4Hz: (440 * TIMING[clock].clockHz) / TABLE_CLOCK_HZ, scale: null },
    quirks: {
      skipPulseSteps: raw.settings.skipPulseSteps ?? true,
      skipEffectSteps: raw.settings.skipEffectSteps ?? true,
      inheritTimers: true,
      envelopeBeforeGate: hardRestart < GATE_FIRST_HARD_RESTART || chipCount > 1,
    },
    subtunes,
    patterns,
    instruments,
    tables: tables.songTables,
  }
  return { song, notices: [...notices], settings, storesSettings: raw.settings.callsPerFrame !== undefined }
}
