// Cells and effects in words, in the units that a musician thinks in.
import { Control, ENVELOPE_PERIOD_CYCLES, TIMING } from '@core/common/hardware'
import { hex } from '@core/common/numbers'
import { counted } from '@core/common/words'
import { chordOffsets, type Effect, EFFECTS, MIN_TEMPO_FRAMES, RELATIVE_SPEED, worksOnSampleTrack } from './effects'
import { beatsPerMinute, callsPerSecond } from './layout'
import { LIMITS } from './limits'
import { formatNote } from './notation'
import { type Row, SAMPLE_BASE_NOTE, type Song } from './song'
import type { TableKind } from './tables'
import { noteHz, registerHz } from './tuning'

/** Keyed by the three interval digits of a chord effect. */
export const CHORD_NAMES: ReadonlyMap<number, string> = new Map([
  [0x470, 'major'],
  [0x370, 'minor'],
  [0x270, 'suspended 2nd'],
  [0x570, 'suspended 4th'],
  [0x360, 'diminished'],
  [0x480, 'augmented'],
  [0x47a, 'dominant 7th'],
  [0x47b, 'major 7th'],
  [0x37a, 'minor 7th'],
  [0x36a, 'half-diminished 7th'],
  [0x369, 'diminished 7th'],
  [0x479, 'major 6th'],
  [0x379, 'minor 6th'],
  [0x380, 'major, 1st inversion'],
  [0x590, 'major, 2nd inversion'],
  [0x490, 'minor, 1st inversion'],
  [0x580, 'minor, 2nd inversion'],
  [0x700, 'fifth'],
  [0x7c0, 'fifth and octave'],
  [0xc00, 'octave'],
])

const ENVELOPE_LEVELS = 255
/** Decay and release slow down as they fall, so they take about three times as long as the same attack. */
const FALL_TO_RISE = 3

/** Three significant digits, without an exponent for anything that a song can hold. */
const figure = (value: number): string => String(Number(value >= 100 ? value.toFixed(0) : value.toPrecision(3)))
const duration = (seconds: number): string => (seconds < 1 ? `${figure(1000 * seconds)} ms` : `${figure(seconds)} s`)
const listed = (items: readonly (string | number)[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('')

const framesAsTime = (song: Song, frames: number): string => duration(frames / callsPerSecond(song))
const bpm = (song: Song, framesPerRow: number): string => `${figure(beatsPerMinute(song, framesPerRow))} BPM`

export const describeFrames = (song: Song, frames: number): string =>
  `${counted(frames, 'frame')} (${framesAsTime(song, frames)})`

export const describeEnvelopeTime = (song: Song, setting: number, isFalling: boolean): string =>
  duration(
    ((isFalling ? FALL_TO_RISE : 1) * ENVELOPE_LEVELS * ENVELOPE_PERIOD_CYCLES[setting]) / TIMING[song.clock].clockHz,
  )

export const semitoneFraction = (halvings: number): string => (halvings === 0 ? '1' : `1/${2 ** halvings}`)

/** The effect as a sentence, and in a word or two for the margin of the grid. */
type Words = [full: string, short: string]

function speedWords(song: Song, value: number): Words {
  if (!(value & RELATIVE_SPEED)) {
    const hz = registerHz(value, song.clock)
    return [`${figure(hz)} Hz a frame (${figure(hz * callsPerSecond(song))} Hz a second)`, `${figure(hz)} Hz`]
  }
  const fraction = semitoneFraction(value & 0xff)
  return [
    `${fraction} semitone a frame (${figure(callsPerSecond(song) / 2 ** (value & 0xff))} a second)`,
    `${fraction} st`,
  ]
}

function vibratoWords(song: Song, value: number): Words {
  const [turnFrames, depth] = [(value >> 8) & 0x7f, value & 0xff]
  if (depth === 0 && !(value & RELATIVE_SPEED)) return ['No vibrato', 'no vibrato']
  const sweepFrames = turnFrames + 2
  const rate = `${figure(callsPerSecond(song) / (2 * sweepFrames))} Hz`
  const reach =
    value & RELATIVE_SPEED
      ? `${figure((50 * sweepFrames) / 2 ** depth)} cents`
      : `${figure(registerHz((depth * sweepFrames) / 2, song.clock))} Hz`
  return [`Vibrato at about ${rate}, ±${reach}`, `vibrato ${rate}`]
}

function waveformWords(value: number): Words {
  const named = (bits: readonly (keyof typeof Control)[]): string[] => bits.filter((bit) => value & Control[bit])
  const shape = named(['triangle', 'sawtooth', 'pulse', 'noise']).join(' + ') || 'silent'
  const switches = [...named(['sync', 'ring', 'test']), value & Control.gate ? 'gate open' : 'gate closed']
  return [`Waveform: ${shape}, ${switches.join(', ')}`, shape]
}

function tableWords(song: Song, kind: TableKind, number: number): Words {
  if (number === 0) return [`Stop the ${kind} table`, `stop ${kind}`]
  const table = song.tables[kind].at(number - 1)
  const name = table ? table.name && ` “${table.name}”` : ', which the song does not have'
  return [`Start ${kind} table ${hex(number)}${name}`, table?.name || `${kind} table`]
}

function routingWords(value: number): Words {
  if (value === 0) return ['Filter off: no voice goes through it, and its table stops', 'filter off']
  const voices = [1, 2, 3].filter((voice) => value & (1 << (voice - 1)))
  const routed = voices.length === 0 ? 'no voice' : `the chip’s voice${voices.length > 1 ? 's' : ''} ${listed(voices)}`
  return [
    `Filter ${routed}${value & 8 ? ' and the external input' : ''}, resonance ${value >> 4} of 15`,
    `resonance ${value >> 4}`,
  ]
}

function tempoWords(song: Song, subject: string, frames: number): Words {
  if (frames >= MIN_TEMPO_FRAMES)
    return [`${subject} ${bpm(song, frames)}: ${describeFrames(song, frames)} a row`, bpm(song, frames)]
  return [`${subject} returns to the swing, from its ${frames === 0 ? 'first' : 'second'} length`, 'swing']
}

function chordWords(song: Song, value: number): Words {
  const intervals = chordOffsets(value & 0xfff0).slice(1)
  if (intervals.length === 0) return ['End the chord', 'chord ends']
  const name = CHORD_NAMES.get(value >> 4)
  const steps = intervals.map((semitones) => `+${semitones}`)
  const each = framesAsTime(song, (value & 15) + 1)
  return [
    `Chord${name ? `, ${name}` : ''}: the note and ${listed(steps)} semitones, ${each} each`,
    name ?? steps.join(' '),
  ]
}

function effectWords(song: Song, { kind, value }: Effect): Words {
  const [high, low] = [value >> 4, value & 15]
  switch (kind) {
    case 'slideUp':
    case 'slideDown':
    case 'portamento': {
      if (kind === 'portamento' && value === 0) return ['Tie: change the pitch without restarting the note', 'tie']
      const [full, short] = speedWords(song, value)
      if (kind === 'portamento') return [`Glide to the note by ${full}`, `glide ${short}`]
      return [`${EFFECTS[kind].name} by ${full}`, `${kind === 'slideUp' ? 'up' : 'down'} ${short}`]
    }
    case 'vibrato':
      return vibratoWords(song, value)
    case 'attackDecay': {
      const [attack, decay] = [describeEnvelopeTime(song, high, false), describeEnvelopeTime(song, low, true)]
      return [`Attack ${attack}, decay ${decay}`, `attack ${attack}`]
    }
    case 'sustainRelease': {
      const sustain = `${Math.round((100 * high) / 15)}%`
      return [`Sustain ${sustain}, release ${describeEnvelopeTime(song, low, true)}`, `sustain ${sustain}`]
    }
    case 'waveform':
      return waveformWords(value)
    case 'waveTable':
      return tableWords(song, 'wave', value)
    case 'pulseTable':
      return tableWords(song, 'pulse', value)
    case 'filterTable':
      return tableWords(song, 'filter', value)
    case 'filterRouting':
      return routingWords(value)
    case 'cutoff': {
      const percent = `${Math.round((100 * value) / LIMITS.cutoff)}%`
      return [`Filter cutoff ${value} of ${LIMITS.cutoff} (${percent})`, `cutoff ${percent}`]
    }
    case 'volume':
      return [`Master volume ${value} of 15`, `volume ${value}`]
    case 'swing': {
      const [first, second] = [value >> 8, value & 0xff]
      const tempo = bpm(song, (first + second) / 2)
      return [`Swing at ${tempo}: rows of ${first} and ${second} frames in turn`, `swing ${tempo}`]
    }
    case 'tempo':
      return tempoWords(song, 'Tempo', value)
    case 'voiceTempo':
      return tempoWords(song, 'This voice’s tempo', value)
    case 'chord':
      return chordWords(song, value)
    case 'delay':
      return [`Delay the note by ${describeFrames(song, value)}`, `${framesAsTime(song, value)} late`]
    case 'cut':
      return [`Cut the note after ${describeFrames(song, value)}`, `cut at ${framesAsTime(song, value)}`]
    case 'voice3Off':
      return value
        ? ['Take the chip’s voice 3 off the output', 'voice 3 off']
        : ['Bring the chip’s voice 3 back', 'voice 3 on']
    case 'sync':
      return [`Set the sync byte to ${value} ($${hex(value)}), for a demo or game to read`, `sync ${value}`]
  }
}

export const describeEffect = (song: Song, effect: Effect): string => effectWords(song, effect)[0]
export const summariseEffect = (song: Song, effect: Effect): string => effectWords(song, effect)[1]

export interface CellContext {
  /** Of the order entry; the row holds the note as stored. */
  readonly transpose: number
  readonly isSampleTrack: boolean
}

function noteWords(song: Song, note: NonNullable<Row['note']>, { transpose, isSampleTrack }: CellContext): string {
  if (note === 'off') return isSampleTrack ? 'Stop the sample' : 'Key off: the note is released'
  if (note === 'on') return 'Key on: the gate opens again'
  const sounding = note + transpose
  const origin = `${formatNote(note)} transposed by ${transpose > 0 ? '+' : ''}${transpose}`
  if (sounding < 0 || sounding > LIMITS.highestNote) return `${origin}, which is outside C-0 to B-7`
  const pitch = isSampleTrack
    ? `${figure(100 * 2 ** ((sounding - SAMPLE_BASE_NOTE) / 12))}% speed`
    : `${Number(noteHz(song.tuning, sounding).toFixed(1))} Hz`
  return `${formatNote(sounding)}, ${pitch}${transpose === 0 ? '' : ` (${origin})`}`
}

function soundWords(song: Song, index: number, isSampleTrack: boolean): string {
  const sound = (isSampleTrack ? song.samples : song.instruments).at(index)
  const name = sound ? sound.name && ` “${sound.name}”` : ', which the song does not have'
  return `${isSampleTrack ? 'Sample' : 'Instrument'} ${hex(index + 1)}${name}`
}

/** A phrase for each field, or null where it is empty. */
export function describeCell(song: Song, row: Row, context: CellContext): Record<keyof Row, string | null> {
  const { note, instrument, effect } = row
  const isIgnored = effect && context.isSampleTrack && !worksOnSampleTrack(effect.kind)
  return {
    note: note === null ? null : noteWords(song, note, context),
    instrument: instrument === null ? null : soundWords(song, instrument, context.isSampleTrack),
    effect:
      effect &&
      (isIgnored ? `${EFFECTS[effect.kind].name}, which the sample track ignores` : describeEffect(song, effect)),
  }
}
