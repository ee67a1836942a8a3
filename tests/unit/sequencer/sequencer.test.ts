import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Register } from '@core/common/hardware'
import { hex, range } from '@core/common/numbers'
import { Sequencer, songTiming } from '@core/sequencer'
import { frequencyTable, HARD_RESTART, type Instrument, type Song } from '@core/song'
import { gridSong } from '../../support/gridSong'
import { songArbitrary } from '../../support/randomSong'

const NOTES = frequencyTable({ a4Hz: 440, scale: null }, 'pal')
const [C4, E4, G4] = [48, 52, 55].map((note) => NOTES[note])

const withInstrument = (song: Song, changes: Partial<Instrument>, index = 0): Song => ({
  ...song,
  instruments: song.instruments.with(index, { ...song.instruments[index], ...changes }),
})

/** The first voice, frame by frame from the start of row 0. */
function play(song: Song, frameCount: number) {
  const sequencer = new Sequencer(song)
  sequencer.playUntilRow(0)
  const frames = range(frameCount).map(() => (sequencer.playFrame(), sequencer.chips[0].registers.slice()))
  const word = (register: number) => frames.map((frame) => frame[register] | (frame[register + 1] << 8))
  const bytes = (register: number) => frames.map((frame) => hex(frame[register])).join(' ')
  return { frequency: word(0), pulse: word(2), control: bytes(Register.control), bytes, frames }
}

const rowStarts = (song: Song, track: number, frameCount: number) => {
  const sequencer = new Sequencer(song)
  sequencer.playUntilRow(0)
  return range(frameCount).filter(() => (sequencer.playFrame(), sequencer.tracks[track].countdown === 0))
}

describe('a note', () => {
  it('is prepared two frames ahead, and starts with a test frame', () => {
    const { control, bytes, frequency } = play(gridSong(['C-4 01,E-4']), 8)
    expect(control).toBe('09 41 41 41 40 40 09 41')
    expect(bytes(Register.sustainRelease)).toBe('A8 A8 A8 A8 00 00 A8 A8')
    expect([frequency[1], frequency[6], frequency[7]]).toEqual([C4, C4, E4])
  })

  it('opens the gate before it writes the envelope, except in GoatTracker’s songs', () => {
    const order = (envelopeBeforeGate: boolean) => {
      const song = gridSong(['C-4 01'])
      const sequencer = new Sequencer({ ...song, quirks: { ...song.quirks, envelopeBeforeGate } })
      sequencer.playUntilRow(0)
      const registers: number[] = []
      sequencer.setSink({ write: (_, register) => registers.push(register), read: () => 0 })
      sequencer.playFrame()
      return registers
    }
    expect([order(false), order(true)]).toEqual([
      [4, 6, 5],
      [6, 5, 4],
    ])
  })

  it('is restarted as far ahead as its own instrument asks, within the row before', () => {
    const ahead = (frames: number) =>
      play(withInstrument(gridSong(['C-4 01,E-4 02']), { restart: { ...HARD_RESTART, frames } }, 1), 7).control
    expect([ahead(4), ahead(20)]).toEqual(['09 41 40 40 40 40 09', '09 40 40 40 40 40 09'])
  })

  it('follows key off and key on', () => {
    expect(play(gridSong(['C-4 01,===,+++']), 13).control).toBe('09 41 41 41 40 40 40 40 40 40 41 41 41')
  })

  it('keeps the gate open when tied or legato', () => {
    const legato = { restart: { ...HARD_RESTART, mode: 'legato', firstFrame: 'keep' } } as const
    for (const song of [gridSong(['C-4 01,E-4 .. 30000']), withInstrument(gridSong(['C-4 01,E-4 02']), legato, 1)]) {
      const { control, frequency } = play(song, 8)
      expect([control, frequency[7]]).toEqual(['09 41 41 41 41 41 41 41', E4])
    }
  })

  it('comes late by a delay, restart and all', () => {
    expect(play(gridSong(['C-4 01,E-4 .. W03,...']), 11).control).toBe('09 41 41 41 41 41 41 40 40 09 41')
  })

  it('is silenced by a cut', () => {
    const { control, bytes } = play(gridSong(['C-4 01 X03,...']), 5)
    expect([control, bytes(Register.sustainRelease)]).toEqual(['09 41 41 40 40', 'A8 A8 A8 00 00'])
  })
})

describe('pitch effects', () => {
  it('slide until a row has no effect', () => {
    const { frequency } = play(gridSong(['C-4 01,... .. 10010,... .. 20020,...']), 20)
    expect([5, 6, 11, 17, 19].map((frame) => frequency[frame] - C4)).toEqual([0, 16, 96, -96, -96])
  })

  it('measure a relative speed from the semitone', () => {
    expect(play(gridSong(['C-4 01,... .. 18002']), 7).frequency[6] - C4).toBe((NOTES[49] - C4) >> 2)
  })

  it('glide to a note and stay there', () => {
    const { frequency } = play(gridSong(['C-4 01,E-4 .. 30200']), 10)
    expect(frequency.slice(5)).toEqual([C4, C4 + 0x200, C4 + 0x400, E4, E4])
  })

  it('swing a vibrato to both sides, after the instrument’s delay', () => {
    const vibrato = { delayFrames: 2, turnFrames: 2, depth: 10, relative: false }
    const { frequency } = play(withInstrument(gridSong(['C-4 01,...,...']), { vibrato }), 13)
    expect(frequency.slice(1).map((value) => value - C4)).toEqual([0, 0, 0, 10, 20, 10, 0, -10, -20, -10, 0, 10])
  })

  it('cycle a chord until the next note', () => {
    const { frequency } = play(gridSong(['C-4 01 H4700,...,C-4']), 16)
    expect(frequency.slice(1, 9)).toEqual([C4, E4, G4, C4, E4, G4, C4, E4])
    expect(frequency.slice(13)).toEqual([C4, C4, C4])
  })
})

describe('tables', () => {
  it('run waveforms, delays and pitches, and loop', () => {
    const steps = [
      { kind: 'wave', waveform: 0x81, pitch: { mode: 'fixed', note: 55 } },
      { kind: 'wave', waveform: 0x21, pitch: { mode: 'relative', semitones: 0 } },
      { kind: 'pitch', delayFrames: 1, pitch: { mode: 'relative', semitones: 4 } },
    ] as const
    const { control, frequency } = play(withInstrument(gridSong(['C-4 01,...']), { wave: { steps, loopTo: 1 } }), 8)
    expect(control).toBe('09 81 21 21 21 21 21 21')
    expect(frequency.slice(1)).toEqual([G4, C4, C4, E4, C4, C4, E4])
  })

  it('sweep the pulse width round its twelve bits', () => {
    const steps = [
      { kind: 'width', width: 0xfe0 },
      { kind: 'sweep', frames: 3, speed: 0x10 },
    ] as const
    const { pulse } = play(withInstrument(gridSong(['C-4 01,...']), { pulse: { steps, loopTo: null } }), 6)
    expect(pulse.slice(1)).toEqual([0xfe0, 0xff0, 0, 0x10, 0x10])
  })

  it('sweep all eleven bits of the cutoff, and route the voice that plays', () => {
    const steps = [
      { kind: 'setup', mode: 1, resonance: 12, routing: 'own', cutoff: 0x105 },
      { kind: 'sweep', frames: 2, speed: 3 },
    ] as const
    const { frames } = play(
      withInstrument(gridSong(['...', 'C-4 01'], [[0], [1]]), { filter: { steps, loopTo: null } }),
      5,
    )
    expect(frames.slice(1).map((frame) => (frame[0x16] << 3) | frame[0x15])).toEqual([0x105, 0x108, 0x10b, 0x10b])
    expect([frames[1][0x17], frames[1][0x18]]).toEqual([0xc2, 0x1f])
  })
})

describe('time', () => {
  it('lets a tempo govern its own row, on every voice or on one', () => {
    expect(rowStarts(gridSong(['...,... .. F03,...']), 2, 13)).toEqual([0, 6, 9, 12])
    const own = gridSong(['... .. T04,...'])
    expect([rowStarts(own, 0, 13), rowStarts(own, 1, 13)]).toEqual([
      [0, 4, 8, 12],
      [0, 6, 12],
    ])
  })

  it('swings from the first length, by effect or from the start', () => {
    const song = gridSong(['...,...,...,...,...'])
    const swung = { ...song, subtunes: [{ ...song.subtunes[0], tempo: [7, 3] as const }] }
    expect(rowStarts(swung, 0, 21)).toEqual([0, 7, 10, 17, 20])
    expect(rowStarts(gridSong(['... .. E0703,...,...,...,...']), 0, 21)).toEqual([0, 7, 10, 17, 20])
  })

  it('repeats, transposes and loops the order list', () => {
    const { frequency } = play(
      gridSong(['C-4 01'], [[0, { pattern: 0, transpose: 4, repeat: 2 }, { pattern: 0, transpose: 7 }]], 0),
      30,
    )
    expect([1, 7, 13, 19, 25].map((frame) => frequency[frame])).toEqual([C4, E4, E4, G4, C4])
  })

  it('releases a voice whose track stops', () => {
    expect(play(gridSong(['C-4 01'], [[0]], null), 9).control).toBe('09 41 41 41 40 40 40 40 40')
  })

  it('finds the length and the loop', () => {
    const song = gridSong(
      ['... .. F04,...', '...,...,...'],
      [
        [0, 1],
        [1, 0],
        [0, 1],
      ],
      1,
    )
    expect(songTiming(song, 0)).toEqual({ lengthFrames: 6 + 5 * 4, loopFrames: 3 * 4, twicePlayedFrames: 6 + 8 * 4 })
  })

  it('times any song as its frames really fall', () => {
    fc.assert(
      fc.property(songArbitrary(), (song) => {
        const { lengthFrames } = songTiming(song, 0)
        const sequencer = new Sequencer(song)
        range(lengthFrames + 1).forEach(() => sequencer.playFrame())
        expect(sequencer.tracks.some(({ countdown }) => countdown === 0)).toBe(true)
      }),
      { numRuns: 30 },
    )
  })
})

describe('while playing', () => {
  it('lets an edit to the instrument be heard on a held note', () => {
    const sweep = (speed: number) => ({ pulse: { steps: [{ kind: 'sweep', frames: 1, speed }], loopTo: 0 } }) as const
    const song = withInstrument(gridSong(['C-4 01,...,...']), sweep(1))
    const sequencer = new Sequencer(song)
    sequencer.playUntilRow(1)
    sequencer.setSong(withInstrument(song, sweep(100)))
    sequencer.playFrame()
    expect(sequencer.voices[0].pulseWidth).toBe(5 + 100)
  })

  it('goes on with any other song of the same shape', () => {
    const shape = { chipCount: 1, hasSampleTrack: true }
    fc.assert(
      fc.property(songArbitrary(shape), songArbitrary(shape), fc.nat(500), (first, second, frames) => {
        const values: number[] = []
        const sequencer = new Sequencer(first, first.subtunes.length - 1, {
          write: (_, __, value) => values.push(value),
          read: () => 7,
        })
        range(frames).forEach(() => sequencer.playFrame())
        sequencer.setSong(second)
        range(300).forEach(() => sequencer.playFrame())
        expect(values.every((value) => value === (value & 0xff))).toBe(true)
      }),
      { numRuns: 100 },
    )
  })

  it('leaves a voice that the song never uses alone, unless another could listen to it', () => {
    const vibrato = { delayFrames: 0, turnFrames: 2, depth: 10, relative: false }
    const touchesThirdVoice = (pattern: string) =>
      play(withInstrument(gridSong([pattern]), { vibrato }), 6).frames.some((frame) => frame[14] !== 0)
    expect([touchesThirdVoice('C-4 01'), touchesThirdVoice('C-4 01 715')]).toEqual([false, true])
  })
})
