import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { InputError } from '@core/common/errors'
import { range } from '@core/common/numbers'
import { importGoatTracker, importGoatTrackerInstrument } from '@core/formats/goattracker'
import { formatRow, validateSong } from '@core/song'
import { hasShared, shared } from '../../support/outside'
import { ONE_PATTERN, REST, sngFile, type SngParts } from './sngFile'

function imported(parts: SngParts) {
  const result = importGoatTracker(sngFile(parts))
  validateSong(result.song)
  return result
}
const songOf = (parts: SngParts) => imported(parts).song
const firstTrack = (list: number[]) => songOf({ orders: [[list, ONE_PATTERN, ONE_PATTERN]] }).subtunes[0].tracks[0]
const lists = (count: number) => range(count).map(() => ONE_PATTERN)
const ultra = (speed: number, voices: number) => [
  0x1f,
  0,
  0,
  1,
  1,
  1,
  0x00,
  0xf8,
  0,
  0,
  speed,
  0,
  0,
  0,
  voices,
  0,
  0,
  0,
  0,
]

describe('order lists', () => {
  it('count the restart position in bytes', () => {
    expect(firstTrack([0xf2, 0xd1, 0, 0, 0xff, 3])).toEqual({
      entries: [
        { pattern: 0, transpose: 2, repeat: 2 },
        { pattern: 0, transpose: 2, repeat: 1 },
      ],
      loopTo: 1,
    })
  })

  it('carry a transpose over the loop', () => {
    const { entries, loopTo } = firstTrack([0, 0xed, 0, 0xff, 0])
    expect([entries.map(({ transpose }) => transpose), loopTo]).toEqual([[0, -3, -3], 1])
  })

  it('stop if they restart at their end', () => expect(firstTrack([0, 0xff, 1]).loopTo).toBeNull())

  it('get empty patterns for those that the file lacks', () => {
    expect(songOf({ orders: [[[2, 0xff, 0], ONE_PATTERN, ONE_PATTERN]] }).patterns[2].rows).toHaveLength(64)
  })
})

describe('tables and effects', () => {
  it('follow jumps into steps of their own', () => {
    const { wave } = songOf({
      wave: [
        [0x41, 0],
        [0xff, 4],
        [0x81, 0xc0],
        [0x02, 0x7d],
        [0xff, 3],
      ],
    }).instruments[0]
    expect(wave).toEqual({
      steps: [
        { kind: 'wave', waveform: 0x41, pitch: { mode: 'relative', semitones: 0 } },
        { kind: 'pitch', delayFrames: 2, pitch: { mode: 'relative', semitones: -3 } },
        { kind: 'wave', waveform: 0x81, pitch: { mode: 'fixed', note: 0x40 } },
      ],
      loopTo: 1,
    })
  })

  it('join a cutoff to the filter setting just above it, but not across a jump', () => {
    const cutoffs = (filter: [number, number][]) =>
      songOf({ instruments: [[0, 0, 1, 0, 1, 0, 0, 2, 9]], filter }).instruments[0].filter.steps.map(
        (step) => 'cutoff' in step && step.cutoff,
      )
    expect(
      cutoffs([
        [0x90, 0xf1],
        [0, 0x40],
        [0xff, 0],
      ]),
    ).toEqual([0x200])
    expect(
      cutoffs([
        [0x90, 0xf1],
        [0xff, 3],
        [0, 0x40],
        [0xff, 0],
      ]),
    ).toEqual([null, 0x200])
  })

  it('carry their values', () => {
    const commands = [
      [1, 1],
      [3, 0],
      [3, 2],
      [8, 1],
      [0xc, 0x40],
      [0xd, 0x0a],
      [0xd, 0x20],
      [0xe, 3],
      [0xf, 2],
      [0xf, 0x85],
    ]
    const song = songOf({
      speed: [
        [1, 0x20],
        [0, 0],
        [9, 6],
      ],
      patterns: [commands.map((pair) => [0xbd, 0, ...pair])],
    })
    expect(song.patterns[0].rows.map((row) => formatRow(row).slice(7)).join(' ')).toBe(
      '10120 30000 38010 801 C200 D0A S20 E0906 F03 T05',
    )
    expect(song.tables.wave[0].steps).toEqual(song.instruments[0].wave.steps)
  })

  it('take the starting tempo from instrument 63', () => {
    const tempoWith = (byte: number) =>
      songOf({ instruments: range(63).map(() => [byte, 0, 0, 0, 0, 0, 0, 2, 9]) }).subtunes[0].tempo
    expect([0, 2, 9].map(tempoWith)).toEqual([
      [6, 6],
      [8, 5],
      [9, 9],
    ])
  })
})

describe('versions and forks', () => {
  it.each(['GTS3', 'GTS4'])('finds the restart switches of %s in the first-frame waveform', (signature) => {
    const { instruments } = songOf({
      signature,
      instruments: [0x09, 0x89, 0x00].map((first) => [0, 0, 1, 0, 0, 0, 0, 2, first]),
    })
    expect(instruments.map(({ restart }) => [restart.mode, restart.firstFrame])).toEqual([
      ['hard', 9],
      ['soft', 9],
      ['legato', 'keep'],
    ])
  })

  it('doubles the pulse speeds of GTS3 alone', () => {
    const speeds = (signature: string) =>
      songOf({
        signature,
        instruments: [[0, 0, 1, 1, 0, 0, 0, 2, 9]],
        pulse: [
          [1, 0x10],
          [1, 0x70],
          [1, 0x90],
          [0xff, 0],
        ],
      }).instruments[0].pulse.steps.map((step) => 'speed' in step && step.speed)
    expect([speeds('GTS3'), speeds('GTS4')]).toEqual([
      [32, 127, -128],
      [16, 112, -112],
    ])
  })

  it('finds six voices, and nine in pairs of subtunes', () => {
    expect(songOf({ orders: [lists(6)] }).chips).toHaveLength(2)
    expect(songOf({ orders: [lists(3), lists(3)] }).chips).toHaveLength(1)
    const nine = songOf({ orders: [lists(6), lists(6)], appended: ultra(1, 9) })
    expect([nine.chips.length, nine.subtunes.length]).toEqual([3, 1])
    expect(() => songOf({ orders: [lists(6), lists(6)], appended: ultra(1, 12) })).toThrow('12 voices')
  })

  it('reads GTMobile’s settings', () => {
    const { settings, storesSettings, song } = imported({ appended: [...Buffer.from('GTM '), 0x34, 0x12, 0, 1] })
    expect([settings, storesSettings]).toEqual([
      { callsPerFrame: 0.5, model: '8580', hardRestart: 0x1234, clock: 'pal' },
      true,
    ])
    expect(song.subtunes[0].tempo).toEqual([6, 6])
  })

  it('reads GTUltra’s blocks up to an unknown one', () => {
    const song = songOf({ appended: [...ultra(2, 3), 0x9a, 0x77, 0x9b, 1, 0x55, 0x1f] })
    expect(song).toMatchObject({
      clock: 'ntsc',
      callsPerFrame: 2,
      quirks: { skipPulseSteps: false, skipEffectSteps: true, envelopeBeforeGate: false },
    })
    expect([song.patterns[0].rows[1].note, song.subtunes[0].tempo]).toEqual(['off', [12, 12]])
  })

  it('guesses from the title what the file does not store, and lets the caller overrule it', () => {
    expect(imported({ title: 'Fast one (4x, 8580)' })).toMatchObject({
      settings: { callsPerFrame: 4, model: '8580' },
      storesSettings: false,
    })
    expect(imported({ title: '4x4 Racer' }).settings.callsPerFrame).toBe(1)
    expect(importGoatTracker(sngFile({ title: '2x' }), { callsPerFrame: 3 }).song.callsPerFrame).toBe(3)
  })

  it('reads names as Latin-1 up to their first zero', () => expect(songOf({ title: 'Sång\0junk' }).title).toBe('Sång'))

  it.each([
    ['GTS!', 'GoatTracker 1'],
    ['GTS2', 'GTS2'],
  ])('refuses %s by name, with a way out', (signature, name) => {
    expect(() => songOf({ signature })).toThrow(new RegExp(`${name}.*save it again`))
  })

  it('refuses a file that is cut off anywhere', () => {
    const whole = sngFile({ patterns: [[REST], [REST]] })
    for (const length of range(whole.length))
      expect(() => importGoatTracker(whole.subarray(0, length))).toThrow(InputError)
  })
})

describe.skipIf(!hasShared())('an .ins file', () => {
  it('has its jumps moved back from where they were in its song', () => {
    const { instrument } = importGoatTrackerInstrument(readFileSync(shared('goattracker/instruments/SnareFilter.ins')))
    expect(instrument.name).toBe('snare filter')
    expect([instrument.wave.steps.length, instrument.wave.loopTo]).toEqual([5, 3])
    expect(instrument.pulse.steps.map((step) => 'width' in step && step.width)).toEqual([0x400, 0x800, 0x800, 0x100])
  })
})
