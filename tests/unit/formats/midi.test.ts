import { readdirSync, readFileSync } from 'node:fs'
import { parseMidi } from 'midi-file'
import { describe, expect, it } from 'vitest'
import { range } from '@core/common/numbers'
import { analyseMidi, convertMidi, defaultMidiOptions, type MidiOptions } from '@core/formats/midi'
import { forMultispeed } from '@core/formats/midi/multispeed'
import { Sequencer, songTiming } from '@core/sequencer'
import { callsPerSecond, createSong, formatRow, type Song, trackLayout, validateSong } from '@core/song'
import { loadLibrary } from '../../../src/cli/library'
import { hasShared, shared } from '../../support/outside'
import { midiFile, note, tempo } from './midiFile'

const library = loadLibrary()

function convert(bytes: Uint8Array, options: Partial<MidiOptions> = {}) {
  const score = analyseMidi(bytes)
  const result = convertMidi(score, { ...defaultMidiOptions(score), ...options }, library)
  validateSong(result.song)
  return result
}

/** The MIDI keys that the sequencer starts, those of arpeggios included, with their seconds from the first row. */
function played(song: Song) {
  const sequencer = new Sequencer(song)
  sequencer.playUntilRow(0)
  return range(songTiming(song, 0).lengthFrames).flatMap((frame) => {
    sequencer.playFrame()
    return sequencer.voices.flatMap(({ startedNote, chord }) =>
      startedNote === null
        ? []
        : [...new Set([0, ...chord])].map((step) => ({
            key: 12 + startedNote + step,
            seconds: frame / callsPerSecond(song),
          })),
    )
  })
}

/** The same from the file, worked out without the importer. */
function written(bytes: Uint8Array) {
  const { header, tracks } = parseMidi(bytes)
  const events = tracks.flatMap((track) => {
    let tick = 0
    return track.map((event) => ({ event, tick: (tick += event.deltaTime) }))
  })
  let [seconds, lastTick, microsecondsPerBeat] = [0, 0, 500_000]
  return events
    .sort((a, b) => a.tick - b.tick)
    .flatMap(({ event, tick }) => {
      seconds += ((tick - lastTick) * microsecondsPerBeat) / header.ticksPerBeat! / 1e6
      lastTick = tick
      if (event.type === 'setTempo') microsecondsPerBeat = event.microsecondsPerBeat
      return event.type === 'noteOn' ? [{ key: event.noteNumber, seconds }] : []
    })
}

function expectSameNotes(bytes: Uint8Array, song: Song) {
  const [want, got] = [written(bytes), played(song)]
  const lackedBy = (notes: typeof want) => (one: (typeof want)[0]) =>
    !notes.some(({ key, seconds }) => key === one.key && Math.abs(seconds - one.seconds) < 0.025)
  expect(want.filter(lackedBy(got))).toEqual([])
  expect(got.filter(lackedBy(want))).toEqual([])
}

const rowsOf = (song: Song, voice: number) =>
  song.subtunes[0].tracks[voice].entries.flatMap(({ pattern }) => song.patterns[pattern].rows.map(formatRow))

describe.skipIf(!hasShared())('real MIDI files', () => {
  it('play every note, and no other, within 25 ms of its time', () => {
    const files = readdirSync(shared('midi')).filter((file) => file.endsWith('.mid'))
    expect(files.length).toBeGreaterThan(0)
    for (const file of files) {
      const bytes = readFileSync(shared('midi', file))
      expectSameNotes(bytes, convert(bytes).song)
    }
  })

  it('are described for the dialog', () => {
    const score = analyseMidi(readFileSync(shared('midi/BWV_799.mid')))
    expect(score).toMatchObject({ title: 'BWV 799', meters: [{ beats: 3, beatUnit: 8 }] })
    expect(score.parts.map(({ name, notes, polyphony }) => [name, notes.length, polyphony])).toEqual([
      ['Flute', 220, 1],
      ['Oboe', 196, 1],
      ['Bassoon', 218, 1],
    ])
  })
})

describe('MIDI import', () => {
  const scale = (count: number, step: number, from = 0) =>
    range(count).flatMap((index) => note(from + index * step, step, 60 + (index % 8)))

  it('keeps triplets beside sixteenths, with more calls a frame where the rows need them', () => {
    const bytes = midiFile([tempo(0, 150), ...scale(16, 1 / 4), ...scale(12, 1 / 3, 4)])
    const { song } = convert(bytes)
    expect(song).toMatchObject({ rowsPerBeat: 12, callsPerFrame: 2 })
    expectSameNotes(bytes, song)
  })

  it('quantises playing by hand to sixteenths', () => {
    const bytes = midiFile(range(64).flatMap((index) => note(1 + index / 4 + 0.06 * Math.sin(index * 2.4), 0.2, 60)))
    expect(defaultMidiOptions(analyseMidi(bytes)).rowsPerQuarter).toBe(4)
  })

  it('follows changes of tempo and meter', () => {
    const waltz = { type: 'timeSignature', numerator: 3, denominator: 4 }
    const slowing = range(12).map((step) => tempo(10 + step / 3, 140 - 7 * step))
    const bytes = midiFile([tempo(0, 97), tempo(4, 171), ...slowing, [8, waltz]], scale(40, 1 / 2))
    const { song } = convert(bytes)
    expectSameNotes(bytes, song)
    expect(trackLayout(song, song.subtunes[0].tracks[0]).blocks.map(({ rowCount }) => rowCount)).toEqual([
      16, 16, 12, 12, 12, 12,
    ])
  })

  it('rounds a steady tempo, says so, and shares equal bars', () => {
    const { song, notices } = convert(midiFile(scale(64, 1 / 2)), { tempo: 'steady' })
    expect(song.subtunes[0].tempo).toEqual([7, 6])
    expect(song.subtunes[0].tracks.map(({ entries }) => entries)).toEqual(
      [0, 1, 1].map((pattern) => [{ pattern, transpose: 0, repeat: 8 }]),
    )
    expect(notices).toEqual(['The song plays 3.6% slower than the file: rows last whole frames.'])
  })

  const chords = midiFile([
    tempo(0, 125.31),
    ...[60, 64, 67].flatMap((key) => note(0, 1, key)),
    ...[48, 60, 64, 67, 70].flatMap((key) => note(2, 1, key)),
  ])

  it('turns chords into arpeggios, and ends them with a key off', () => {
    const { song, notices } = convert(chords, { voices: [0, null, null] })
    expect(rowsOf(song, 0).filter((_, row) => row % 4 === 0)).toEqual(['C-4 01 H4700', '===', 'C-3 01 H47A0', '==='])
    expect(notices[0]).toBe(
      '“Track 1”: 1 note dropped for want of a voice; 3 notes moved by octaves to fit the chip or an arpeggio.',
    )
  })

  it('spreads chords over spare voices, or keeps one line', () => {
    const { song } = convert(chords)
    expect(range(3).map((voice) => rowsOf(song, voice)[8])).toEqual(['A#4 01', 'C-4 01 H4700', 'C-3 01'])
    expect(rowsOf(convert(chords, { voices: [0, null, null], chords: 'highest' }).song, 0)[0]).toBe('G-4 01')
    expect(rowsOf(convert(chords, { voices: [0, null, null], chords: 'lowest' }).song, 0)[0]).toBe('C-4 01')
  })

  it('keeps time when every voice is busy with chords', () => {
    const part = (channel: number) =>
      range(32).flatMap((beat) => [60, 64].flatMap((key) => note(beat / 2, 0.5, key, channel)))
    const { song } = convert(midiFile(part(0), part(1), part(2)))
    expect(played(song).at(-1)!.seconds).toBeCloseTo(7.75, 1)
  })

  it('maps drums to the library, the weightier first', () => {
    const hits = [
      [0, 36],
      [0, 42],
      [1, 38],
      [2, 46],
      [3, 81],
    ]
    const { song, notices } = convert(midiFile(hits.flatMap(([start, key]) => note(start, 0.1, key, 9))), {
      voices: [0, null, null],
    })
    expect(song.instruments.map(({ name }) => name)).toEqual(['Kick', 'Snare', 'Open hi-hat'])
    expect(notices[0]).toMatch('1 note dropped for want of a voice; 1 note dropped for want of a drum instrument')
  })

  it('adds chips for more parts, and reports those left over', () => {
    const parts = (count: number) => midiFile(...range(count).map((track) => scale(12 - track, 1)))
    expect([3, 4, 7].map((count) => convert(parts(count)).song.chips.length)).toEqual([1, 2, 3])
    expect(convert(parts(10)).notices).toContain('“Track 10” has no voice: 3 notes dropped.')
  })

  it('reads a file wrapped as .rmi or with a private chunk', () => {
    const bytes = midiFile(scale(4, 1))
    const wrapped = Buffer.concat([Buffer.from('RIFF....RMIDdata....'), bytes])
    const withChunk = Buffer.concat([bytes.subarray(0, 14), Buffer.from('XFIH\0\0\0\x01!'), bytes.subarray(14)])
    expect([wrapped, withChunk].map(analyseMidi)).toEqual([analyseMidi(bytes), analyseMidi(bytes)])
  })

  it('refuses what it cannot convert', () => {
    const bytes = midiFile(scale(4, 1))
    const backwards = Buffer.concat([
      bytes.subarray(0, 18),
      Buffer.from([0, 0, 0, 7, 0, 0xf0, 0x8f, 0xff, 0xff, 0xff, 0x79]),
    ])
    expect(() => analyseMidi(backwards)).toThrow('damaged')
    expect(() => analyseMidi(bytes.subarray(0, -1))).toThrow('cut off in track 1 of 1')
    expect(() => analyseMidi(midiFile([tempo(0, 120)]))).toThrow('has no notes')
    expect(() => convert(midiFile(note(100_000, 1, 60)))).toThrow('longer than 4096 bars')
    expect(() => analyseMidi(Buffer.concat([bytes, Buffer.alloc(512 * 1024)]))).toThrow('larger than 512 KB')
    expect(() => analyseMidi(midiFile(Array(50_001).fill(note(0, 1, 60)[0])))).toThrow('more than 50000 notes')
    expect(() => convert(bytes, { voices: [null, null, null] })).toThrow('at least one voice')
  })

  it('slows instruments to their own pace at more calls a frame', () => {
    const kick = library.find(({ name }) => name === 'Kick')!
    const pitches = (calls: number) => {
      const sequencer = new Sequencer({
        ...createSong(),
        callsPerFrame: calls,
        instruments: [forMultispeed(kick, calls)],
      })
      sequencer.noteOn(0, 48, 0, false)
      sequencer.playFrame()
      return range(8 * calls).map(() => (sequencer.playFrame(), sequencer.voices[0].frequency))
    }
    expect(pitches(3)).toEqual(pitches(1).flatMap((pitch) => [pitch, pitch, pitch]))
    validateSong({ ...createSong(), instruments: library.map((instrument) => forMultispeed(instrument, 16)) })
  })
})
