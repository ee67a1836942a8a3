import { describe, expect, it } from 'vitest'
import { Control, FilterMode, Register, TIMING } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import type { SidOptions } from '@core/sid'
import { centsFrom, peakOf } from '../../support/listen'
import {
  decibels,
  frequencyOf,
  largestGap,
  listen,
  MODELS,
  newSid,
  playNote,
  SECOND,
  setFilter,
  spectrumOf,
  VOICE_1,
  VOICE_2,
} from './chip'

const FRAME = TIMING.pal.cyclesPerFrame

describe.each(MODELS)('the %s’s sound', (model) => {
  it.each([
    ['pal', 0x1d45],
    ['ntsc', 0x1c32],
  ] as const)('has A-4 at 440 Hz on %s', (clock, frequency) => {
    const sid = newSid({ model, clock, sampleRateHz: 48_000 })
    playNote(sid, VOICE_1, Control.triangle, frequency)
    listen(sid, SECOND)
    expect(centsFrom(440, listen(sid, SECOND / 2))).toBeLessThan(1)
  })

  it.each([8000, 22_050, 44_100, 48_000, 96_000, 192_000])('keeps a high sawtooth clean at %i Hz', (sampleRateHz) => {
    const sid = newSid({ model, sampleRateHz })
    playNote(sid, VOICE_1, Control.sawtooth, 0xd039)
    const samples = listen(sid, 5 * SECOND)
    const spectrum = spectrumOf(samples, sampleRateHz, 32_768)
    const pitchHz = (0xd039 * SECOND) / 2 ** 24
    const topHz = Math.min(18_000, 0.41 * sampleRateHz)
    const harmonic = range(Math.floor(topHz / pitchHz)).reduce((sum, k) => sum + spectrum.powerAt((k + 1) * pitchHz), 0)
    const strayDb = decibels(spectrum.powerBetween(20, topHz) / harmonic - 1)
    if (sampleRateHz === 44_100) console.log(`${model}: ${strayDb.toFixed(1)} dB off the harmonics`)
    expect(strayDb).toBeLessThan(-37)
    expect(Math.abs(samples.length - 5 * sampleRateHz)).toBeLessThanOrEqual(1)
  })

  it('fills about -1 to 1 with three loud voices', () => {
    const sid = newSid({ model })
    for (const voice of range(3)) playNote(sid, 7 * voice, Control.pulse, 3000 + 1000 * voice)
    const peak = peakOf(listen(sid, SECOND))
    expect(peak).toBeGreaterThan(0.55)
    expect(peak).toBeLessThan(1)
  })

  it('moves with a write that is one cycle later', () => {
    const [early, late, lateByMany] = [0, 1, 8].map((delay) => {
      const sid = newSid({ model })
      playNote(sid, VOICE_1, Control.sawtooth | Control.test, 0)
      sid.run(FRAME + delay)
      sid.write(Register.control, Control.pulse | Control.test | Control.gate)
      return listen(sid, 1000 - delay)
    })
    expect(largestGap(early, lateByMany) / largestGap(early, late)).toBeCloseTo(8, 0)
  })

  it('starts without a thump, however a song sets the chip up', () => {
    const sid = newSid({ model, volumeClickBoost: true })
    sid.write(Register.modeVolume, 0x0f)
    sid.run(500)
    sid.write(Register.modeVolume, 0)
    sid.run(FRAME)
    sid.write(Register.resonanceRouting, 0xf3)
    sid.run(20 * FRAME)
    sid.write(Register.modeVolume, 0x3f)
    expect(peakOf(listen(sid, SECOND))).toBeLessThan(0.001)
  })

  it('resumes without a thump after running silently', () => {
    const sid = newSid({ model })
    sid.write(Register.modeVolume, 3)
    listen(sid, SECOND)
    sid.runSilently(SECOND)
    setFilter(sid, 300, 15, 7, FilterMode.lowPass)
    sid.runSilently(SECOND)
    expect(peakOf(listen(sid, SECOND))).toBeLessThan(0.001)
  })

  it('mutes one voice and still shows it on its tap', () => {
    const sid = newSid({ model, voiceTaps: true })
    playNote(sid, VOICE_1, Control.triangle, frequencyOf(500))
    playNote(sid, VOICE_2, Control.triangle, frequencyOf(1200))
    sid.setMuted(0, true)
    sid.run(SECOND / 4)
    const [mix, ...taps] = range(4).map(() => new Float32Array(sid.pendingSamples))
    sid.takeSamples(mix, taps)
    const balance = (samples: Float32Array) =>
      decibels(spectrumOf(samples).powerAt(500) / spectrumOf(samples).powerAt(1200))
    expect(balance(mix)).toBeLessThan(-50)
    expect(balance(taps[0])).toBeGreaterThan(50)
    expect(balance(taps[1])).toBeLessThan(-50)
    expect(taps.map((tap) => Math.round(10 * peakOf(tap)))).toEqual([10, 10, 0])
  })
})

describe('volume writes', () => {
  /** A 1 kHz square wave, played at 8 kHz from power-on. */
  function samplePower(options: Partial<SidOptions>) {
    const sid = newSid(options)
    for (const index of range(1600)) {
      sid.write(Register.modeVolume, index & 4 ? 15 : 0)
      sid.run(123)
    }
    return spectrumOf(listen(sid)).powerAt(SECOND / 123 / 8)
  }

  it('are loud on the 6581, and faint on the 8580 unless boosted', () => {
    const voice = newSid()
    playNote(voice, VOICE_1, Control.pulse, frequencyOf(1000))
    const voicePower = spectrumOf(listen(voice, SECOND / 4)).powerAt(1000)
    const levelDb = (options: Partial<SidOptions>) => decibels(samplePower(options) / voicePower)
    expect(Math.abs(levelDb({ model: '6581' }))).toBeLessThan(2)
    expect(levelDb({ model: '8580' })).toBeLessThan(-12)
    expect(levelDb({ model: '8580' })).toBeGreaterThan(-22)
    expect(Math.abs(levelDb({ model: '8580', volumeClickBoost: true }))).toBeLessThan(3)
  })

  it('click once the song is under way, and the output capacitor lets the click die', () => {
    const sid = newSid()
    sid.write(Register.modeVolume, 15)
    listen(sid, SECOND / 4)
    sid.write(Register.modeVolume, 0)
    expect(peakOf(listen(sid, SECOND))).toBeGreaterThan(0.25)
    expect(peakOf(listen(sid, FRAME))).toBeLessThan(0.001)
  })
})
