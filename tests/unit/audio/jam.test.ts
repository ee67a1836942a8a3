import { Register } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { createChip, createInstrument, type Instrument, type Sample, type Song } from '@core/song'
import { describe, expect, it } from 'vitest'
import { centsFrom, peakOf, rmsOf } from '../../support/listen'
import { A4, instrumentWith, pattern, RATE_HZ, Rig, songOf, TRIANGLE } from './rig'

const silent = songOf([pattern(16, {})])
const using = (instrument: Instrument, song = silent): Song => ({ ...song, instruments: [instrument] })
const msUntil = (reports: ReturnType<Rig['run']>['reports'], test: (registers: Uint8Array) => boolean) =>
  (reports.findIndex(({ heard }) => test(heard.chips[0].registers)) * 256_000) / RATE_HZ

describe('jamming', () => {
  it('costs nothing before the key and after its release', () => {
    const rig = new Rig(silent)
    expect(rig.engine.isIdle).toBe(true)
    expect(centsFrom(440, rig.noteOn(0, A4).run(0.5).left)).toBeLessThan(2)
    expect(rig.send({ type: 'noteOff', voice: 0 }).run(5).left.length).toBeLessThan(0.2 * RATE_HZ)
  })

  it('begins a frame after the key, even on a voice that needs its hard restart', () => {
    const rig = new Rig(using(instrumentWith(0x11, { release: 12 })))
    for (const note of [A4, A4 + 12, A4]) {
      const { reports } = rig.noteOn(0, note).run(0.2)
      expect(msUntil(reports, (registers) => registers[Register.control] === 0x11)).toBeLessThan(22)
      expect(reports[5].heard.chips[0].envelopes[0].level).toBe(255)
      rig.send({ type: 'noteOff', voice: 0 }).run(0.05)
    }
  })

  it('plays chords, and sounds the shortest tap', () => {
    const rig = new Rig(silent)
    range(3).forEach((voice) => rig.noteOn(voice, A4 + voice).run(0.005))
    rig.run(0.025)
    expect(rig.last.heard.chips[0].envelopes.map(({ level }) => level)).toEqual([255, 255, 255])
    const tap = new Rig(silent).noteOn(0, A4).send({ type: 'noteOff', voice: 0 })
    expect(peakOf(tap.run(1).left)).toBeGreaterThan(0.05)
    expect(tap.engine.isIdle).toBe(true)
  })

  it('takes an instrument that is not in the song, and another under the held key', () => {
    const rig = new Rig(silent).noteOn(0, A4, instrumentWith(0x81))
    rig.run(0.1)
    expect([rig.registers[Register.control], rig.last.heard.tracks[0].instrument]).toEqual([0x81, null])
    rig.send({ type: 'heldInstrument', voice: 0, instrument: 1 }).run(0.1)
    expect([rig.registers[Register.control], rig.last.heard.tracks[0].instrument]).toEqual([0x21, 1])
  })

  it('gives the voice back to the song, with the song’s instrument', () => {
    const rig = new Rig(songOf([pattern(16, { 0: 'C-3 01', 4: 'A-3' })])).play()
    rig.run(0.1)
    expect(centsFrom(880, rig.noteOn(0, A4 + 12, 1).run(0.3).left)).toBeLessThan(2)
    rig.run(0.2)
    const { left } = rig.send({ type: 'noteOff', voice: 0 }).run(0.3)
    expect(centsFrom(220, left)).toBeLessThan(2)
    expect(rig.registers[Register.control]).toBe(0x11)
  })
})

describe('a held note', () => {
  it('follows an edit of a table that has already stopped, without being struck again', () => {
    const square = createInstrument()
    const rig = new Rig(using(square)).noteOn(0, A4)
    rig.run(1)
    rig.setSong(using({ ...square, pulse: { steps: [{ kind: 'width', width: 0x234 }], loopTo: null } }))
    const { reports } = rig.run(0.5)
    expect([...reports[0].heard.chips[0].registers.subarray(2, 5)]).toEqual([0x34, 0x02, 0x41])
    expect(new Set(reports.map(({ heard }) => heard.chips[0].envelopes[0].level))).toEqual(new Set([170]))
  })

  it('rises with its sustain, which the chip alone would answer with silence', () => {
    const rig = new Rig(using(instrumentWith(0x11, { sustain: 3 }))).noteOn(0, A4)
    for (const sustain of range(12).map((step) => 4 + step)) {
      rig.run(0.02)
      rig.setSong(using(instrumentWith(0x11, { sustain })))
    }
    rig.run(0.4)
    expect(rig.last.heard.chips[0].envelopes[0].level).toBe(255)
  })

  it('follows the paddles', () => {
    const rig = new Rig(using({ ...TRIANGLE, modulation: { source: 'paddleX', target: 'pitch', depth: 128 } }))
    expect(centsFrom(440, rig.noteOn(0, A4).run(0.3).left)).toBeLessThan(2)
    const raisedHz = 440 + (200 * 8 * 985_248) / 2 ** 24
    expect(centsFrom(raisedHz, rig.send({ type: 'paddles', x: 200, y: 0 }).run(0.3).left)).toBeLessThan(2)
  })
})

describe('a sound effect', () => {
  const effect = { name: '', instrument: 1, note: A4 + 12, priority: 1, heldFrames: 15, releaseFrames: 2 }
  const song = { ...songOf([pattern(16, { 0: 'A-3 01', 6: 'A-4' })]), soundEffects: [effect] }

  it('borrows a voice of the playing song', () => {
    const rig = new Rig(song).play()
    rig.run(0.1)
    expect(centsFrom(880, rig.send({ type: 'soundEffect', index: 0, voice: 0 }).run(0.3).left)).toBeLessThan(2)
    expect(centsFrom(440, rig.run(0.7).left)).toBeLessThan(2)
  })

  it('plays alone too, and ends', () => {
    const rig = new Rig(song).send({ type: 'soundEffect', index: 0, voice: 2 })
    expect(centsFrom(880, rig.run(0.3).left)).toBeLessThan(2)
    rig.run(1)
    expect(rig.engine.isIdle).toBe(true)
  })
})

describe('samples', () => {
  const levels = Uint8Array.from(range(4000), (index) => (index % 10 < 5 ? 13 : 3))
  const sample: Sample = { name: '', rateHz: 5000, levels }
  const base = songOf([pattern(16, {}), pattern(16, { 0: 'C-4 01' })])
  const [subtune] = base.subtunes
  const track = { entries: [{ pattern: 1, transpose: 0, repeat: 1 }], loopTo: 0 }
  const song: Song = {
    ...base,
    chips: [createChip(0, '6581')],
    hasSampleTrack: true,
    samples: [sample],
    subtunes: [{ ...subtune, tracks: [...subtune.tracks, track] }],
  }

  it('go through the volume register at their own rate', () => {
    const rig = new Rig(song).play()
    const { left, valuesOf } = rig.run(0.5)
    expect(valuesOf(Register.modeVolume).slice(0, 2400)).toEqual([...levels.subarray(0, 2400)])
    expect(centsFrom(500, left)).toBeLessThan(3)
    expect(peakOf(rig.last.signals.subarray(4 * 256))).toBeCloseTo(5 / 8)
  })

  it('go on from their middle after a seek, and can be muted', () => {
    const rig = new Rig(song).play({ row: 4 })
    const written = rig.run(1).valuesOf(Register.modeVolume).length
    expect(Math.abs(written - (4000 - (24 * 19_656) / 197))).toBeLessThan(3)
    const muted = new Rig(song).send({ type: 'muted', tracks: [false, false, false, true] }).play()
    expect(peakOf(muted.run(0.3).left)).toBeLessThan(0.005)
  })

  it('are previewed at any pitch in a song without them, louder on a boosted 8580', () => {
    const [plain, boosted] = [false, true].map((volumeClickBoost) => {
      const rig = new Rig(silent).send({ type: 'chipSettings', settings: { filterBrightness: 0.5, volumeClickBoost } })
      return rig.send({ type: 'previewSample', sample, note: 36 }).run(0.4).left
    })
    expect(centsFrom(250, boosted)).toBeLessThan(3)
    expect(rmsOf(boosted)).toBeGreaterThan(3 * rmsOf(plain))
  })

  it('leave the music its volume after a preview', () => {
    const rig = new Rig(silent).play()
    rig.send({ type: 'previewSample', sample, note: 48 }).run(1)
    expect(rig.registers[Register.modeVolume]).toBe(15)
  })
})
