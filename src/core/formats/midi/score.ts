// What a MIDI file holds, in musical terms. Times are in quarter notes from the start.
import { InputError } from '@core/common/errors'
import { decodeText } from '@core/common/text'
import { LIMITS } from '@core/song'
import type { MidiData, MidiEvent } from 'midi-file'
import { readEvents } from './events'

export interface MidiNote {
  readonly start: number
  readonly end: number
  /** MIDI's numbering: 60 is C-4. */
  readonly key: number
}

/** The notes of one track on one channel. */
export interface MidiPart {
  readonly name: string
  /** Both from 0. */
  readonly track: number
  readonly channel: number
  /** The General MIDI program of its first note, from 0. */
  readonly program: number
  readonly isDrums: boolean
  /** In order of their starts; never empty. */
  readonly notes: readonly MidiNote[]
  readonly lowestKey: number
  readonly highestKey: number
  /** The most notes that sound at once. */
  readonly polyphony: number
}

export interface MidiTempo {
  readonly start: number
  readonly secondsPerQuarter: number
}

export interface MidiMeter {
  readonly start: number
  readonly beats: number
  /** 4 for quarter notes, 8 for eighths. */
  readonly beatUnit: number
}

export interface MidiScore {
  readonly title: string
  readonly copyright: string
  readonly parts: readonly MidiPart[]
  /** Both lists begin at 0 and are in order. */
  readonly tempos: readonly MidiTempo[]
  readonly meters: readonly MidiMeter[]
  /** Where the last note ends. */
  readonly end: number
  /** What the file has and a converted song will not. */
  readonly unused: readonly string[]
}

const MAX_NOTES = 50_000
const MAX_PARTS = 256
const DRUM_CHANNEL = 9
const SUSTAIN_PEDAL = 64
const DEFAULT_SECONDS_PER_QUARTER = 0.5
/** Notes played legato overlap by less than this many quarter notes. */
const LEGATO_OVERLAP = 1 / 8

interface TimedEvent {
  readonly time: number
  readonly track: number
  readonly event: MidiEvent
}

interface GrowingPart extends Pick<MidiPart, 'track' | 'channel' | 'program'> {
  readonly notes: { start: number; end: number; key: number }[]
  readonly held: Map<number, GrowingPart['notes']>
}

function inPlayingOrder({ header, tracks }: MidiData): TimedEvent[] {
  const { ticksPerBeat, framesPerSecond = 0, ticksPerFrame = 0 } = header
  const ticksPerQuarter = ticksPerBeat ?? framesPerSecond * ticksPerFrame * DEFAULT_SECONDS_PER_QUARTER
  if (!(ticksPerQuarter > 0)) throw new InputError('this MIDI file is damaged: its header has no time base')
  const timed: TimedEvent[] = []
  let tick = 0
  tracks.forEach((events, track) => {
    // In format 2 the tracks follow one another.
    if (header.format !== 2) tick = 0
    for (const event of events) {
      tick += Math.max(0, event.deltaTime)
      // A file timed in SMPTE frames runs by the clock, whatever tempo it names.
      if (ticksPerBeat || event.type !== 'setTempo') timed.push({ time: tick / ticksPerQuarter, track, event })
    }
  })
  return timed.sort((a, b) => a.time - b.time)
}

function collectParts(events: readonly TimedEvent[]): GrowingPart[] {
  const parts = new Map<number, GrowingPart>()
  const programs = new Uint8Array(16)
  let noteCount = 0
  for (const { time, track, event } of events) {
    if (event.type === 'programChange') programs[event.channel] = event.programNumber & 0x7f
    if (event.type !== 'noteOn' && event.type !== 'noteOff') continue
    const { channel } = event
    const key = event.noteNumber & 0x7f
    const id = track * 16 + channel
    if (event.type === 'noteOff') {
      const note = parts.get(id)?.held.get(key)?.shift()
      if (note) note.end = time
      continue
    }
    const part: GrowingPart = parts.get(id) ?? {
      track,
      channel,
      program: programs[channel],
      notes: [],
      held: new Map(),
    }
    // A note that is never ended lasts a quarter.
    const note = { start: time, end: time + 1, key }
    const held = part.held.get(key) ?? []
    held.push(note)
    part.held.set(key, held)
    part.notes.push(note)
    parts.set(id, part)
    if (++noteCount > MAX_NOTES) throw new InputError(`this MIDI file has more than ${MAX_NOTES} notes, the limit`)
    if (parts.size > MAX_PARTS) throw new InputError(`this MIDI file has more than ${MAX_PARTS} parts, the limit`)
  }
  return [...parts].sort(([a], [b]) => a - b).map(([, part]) => part)
}

/** For each note, how many that began no later are still sounding, itself included. */
export function soundingCounts(notes: readonly MidiNote[]): number[] {
  const ends = new Float64Array(notes.map(({ start, end }) => Math.max(start + 1e-6, end - LEGATO_OVERLAP))).sort()
  let ended = 0
  return notes.map(({ start }, index) => {
    while (ends[ended] <= start) ended++
    return index + 1 - ended
  })
}

/** The library gives one character a byte, whatever the encoding. */
const cleanText = (raw: string): string =>
  decodeText(Uint8Array.from(raw.replaceAll('\0', ''), (character) => character.charCodeAt(0)))
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, LIMITS.textLength)

function unusedFeatures(events: readonly TimedEvent[]): string[] {
  const has = (test: (event: MidiEvent) => boolean): boolean => events.some(({ event }) => test(event))
  const velocities = new Set<number>()
  for (const { event } of events) if (event.type === 'noteOn') velocities.add(event.velocity)
  const changes = (type: MidiEvent['type']): boolean =>
    events.some(({ time, event }) => time > 0 && event.type === type)
  return Object.entries({
    velocities: velocities.size > 1,
    'pitch bends': has((event) => event.type === 'pitchBend' && event.value !== 0),
    'the sustain pedal': has(
      (event) => event.type === 'controller' && event.controllerType === SUSTAIN_PEDAL && event.value >= 64,
    ),
    'controller changes': changes('controller'),
    'later program changes': changes('programChange'),
  }).flatMap(([feature, isPresent]) => (isPresent ? [feature] : []))
}

/** Of several changes at one time the last counts. */
const lastAtEachTime = <T extends { start: number }>(changes: T[]): T[] =>
  changes.filter(({ start }, index) => changes[index + 1]?.start !== start)

/** Reads a Standard MIDI File of format 0, 1 or 2. */
export function analyseMidi(bytes: Uint8Array): MidiScore {
  const events = inPlayingOrder(readEvents(bytes))
  const tempos: MidiTempo[] = [{ start: 0, secondsPerQuarter: DEFAULT_SECONDS_PER_QUARTER }]
  const meters: MidiMeter[] = [{ start: 0, beats: 4, beatUnit: 4 }]
  const trackNames: string[] = []
  let copyright = ''
  for (const { time: start, track, event } of events) {
    if (event.type === 'setTempo' && event.microsecondsPerBeat > 0)
      tempos.push({ start, secondsPerQuarter: event.microsecondsPerBeat / 1e6 })
    else if (event.type === 'timeSignature' && event.numerator > 0 && event.denominator > 0 && event.denominator <= 32)
      meters.push({ start, beats: event.numerator, beatUnit: event.denominator })
    else if (event.type === 'trackName') trackNames[track] ||= cleanText(event.text)
    else if (event.type === 'copyrightNotice') copyright ||= cleanText(event.text)
  }

  const found = collectParts(events)
  if (found.length === 0) throw new InputError('this MIDI file has no notes')
  const isSingleTrack = found.every(({ track }) => track === 0)
  const parts = found.map(({ track, channel, program, notes }): MidiPart => {
    const sharesTrack = found.some((other) => other.track === track && other.channel !== channel)
    return {
      name: sharesTrack ? `Channel ${channel + 1}` : trackNames[track] || `Track ${track + 1}`,
      track,
      channel,
      program,
      isDrums: channel === DRUM_CHANNEL,
      notes,
      lowestKey: notes.reduce((lowest, { key }) => Math.min(lowest, key), Infinity),
      highestKey: notes.reduce((highest, { key }) => Math.max(highest, key), 0),
      polyphony: soundingCounts(notes).reduce((most, count) => Math.max(most, count)),
    }
  })
  return {
    // The first track's name is the title, unless that track is one part among others.
    title: isSingleTrack || found[0].track > 0 ? (trackNames[0] ?? '') : '',
    copyright,
    parts,
    tempos: lastAtEachTime(tempos),
    meters: lastAtEachTime(meters),
    end: Math.max(...parts.map(({ notes }) => notes.reduce((last, { end }) => Math.max(last, end), 0))),
    unused: unusedFeatures(events),
  }
}
