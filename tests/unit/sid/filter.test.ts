import { describe, expect, it } from 'vitest'
import { Control, FilterMode, Register, VOICE_3_OFF } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { cutoffHz, filterGain, type SidOptions } from '@core/sid'
import { peakOf } from '../../support/listen'
import {
  decibels,
  frequencyOf,
  listen,
  MODELS,
  newSid,
  playNote,
  SECOND,
  setFilter,
  spectrumOf,
  VOICE_1,
  VOICE_3,
} from './chip'

const PITCH_HZ = 200

function sawThrough(
  options: Partial<SidOptions>,
  filter: [cutoff: number, resonance: number, routing: number, mode: number],
  sustain = 1,
) {
  const sid = newSid(options)
  playNote(sid, VOICE_1, Control.sawtooth, frequencyOf(PITCH_HZ), sustain)
  setFilter(sid, ...filter)
  return spectrumOf(listen(sid, SECOND / 3))
}

describe.each(MODELS)('the %s’s filter', (model) => {
  it.each(range(7).map((index) => index + 1))('gives a quiet voice the gain that is plotted, in mode %i', (mode) => {
    const plain = sawThrough({ model }, [0, 0, 0, 0])
    for (const [cutoff, resonance] of [
      [100, 0],
      [600, 8],
      [900, 15],
    ]) {
      const filtered = sawThrough({ model }, [cutoff, resonance, 1, mode])
      for (const hz of [1, 3, 10, 30].map((harmonic) => harmonic * PITCH_HZ)) {
        const plottedDb = decibels(filterGain({ model, cutoff, resonance, mode }, hz) ** 2)
        if (plottedDb < -10) continue
        expect(Math.abs(decibels(filtered.powerAt(hz) / plain.powerAt(hz)) - plottedDb)).toBeLessThan(
          model === '6581' ? 3 : 0.3,
        )
      }
    }
  })

  it('peaks at its cutoff, the more with more resonance', () => {
    const hz = cutoffHz(model, 700)
    const gain = (resonance: number, at: number) =>
      filterGain({ model, cutoff: 700, resonance, mode: FilterMode.bandPass }, at)
    expect(gain(15, hz)).toBeGreaterThan(Math.max(gain(15, hz * 1.15), gain(15, hz / 1.15), 2 * gain(0, hz)))
  })

  it('silences a routed voice when no mode is on', () => {
    const ratio =
      sawThrough({ model }, [500, 0, 1, 0]).powerAt(PITCH_HZ) / sawThrough({ model }, [500, 0, 2, 0]).powerAt(PITCH_HZ)
    expect(decibels(ratio)).toBeLessThan(-80)
  })

  it('turns voice 3 off only on the unfiltered path', () => {
    const [direct, filtered] = [0, 4].map((routing) => {
      const sid = newSid({ model })
      playNote(sid, VOICE_3, Control.triangle, frequencyOf(PITCH_HZ))
      setFilter(sid, 1000, 0, routing, (VOICE_3_OFF >> 4) | FilterMode.lowPass)
      return peakOf(listen(sid, SECOND / 10))
    })
    expect(direct).toBeLessThan(0.001)
    expect(filtered).toBeGreaterThan(0.1)
  })

  it('passes the external input, directly or through the filter', () => {
    const [direct, filtered] = [0, 8].map((routing) => {
      const sid = newSid({ model })
      setFilter(sid, 30, 0, routing, FilterMode.lowPass)
      for (const half of range(2000)) {
        sid.setExternalInput(half & 1 ? 0.2 : -0.2)
        sid.run(100)
      }
      return spectrumOf(listen(sid)).powerAt(SECOND / 200)
    })
    expect(decibels(direct)).toBeGreaterThan(30)
    expect(decibels(filtered / direct)).toBeLessThan(-25)
  })

  it('stays stable and falls silent after the loudest input at every setting', () => {
    for (const filterBrightness of [0, 1]) {
      const sid = newSid({ model, filterBrightness, volumeClickBoost: true })
      for (const voice of [0, 7, 14]) playNote(sid, voice, Control.pulse, 0x2000)
      for (const step of range(256)) {
        setFilter(sid, (step * 331) % 2048, 15, 15, 1 + (step % 7))
        expect(peakOf(listen(sid, 4000))).toBeLessThan(3)
      }
      for (const voice of [0, 7, 14]) sid.write(voice + Register.control, 0)
      for (const cutoff of range(9).map((eighth) => Math.min(2047, 256 * eighth))) {
        setFilter(sid, cutoff, 15, 15, 7)
        expect(decibels(spectrumOf(listen(sid, SECOND / 2)).powerBetween(100, 20_000))).toBeLessThan(-20)
      }
    }
  })
})

describe('the cutoff curves', () => {
  it('rise evenly on the 8580', () => {
    expect(cutoffHz('8580', 1024) / cutoffHz('8580', 512)).toBeCloseTo(2, 1)
    expect(cutoffHz('8580', 1024, 0)).toBe(cutoffHz('8580', 1024, 1))
  })

  it('have a floor, a knee and a step back at the converter’s top bit on the 6581', () => {
    expect(cutoffHz('6581', 0) / 320).toBeCloseTo(1, 0)
    expect(cutoffHz('6581', 1024) / 9000).toBeCloseTo(1, 0)
    expect(cutoffHz('6581', 1024)).toBeLessThan(cutoffHz('6581', 1023))
  })

  it('follow the brightness, also while playing', () => {
    const [dark, usual, bright] = [0, undefined, 1].map((brightness) => cutoffHz('6581', 700, brightness))
    expect(dark * 2).toBeLessThan(usual)
    expect(usual * 1.5).toBeLessThan(bright)
    const sid = newSid({ filterBrightness: 0 })
    playNote(sid, VOICE_1, Control.sawtooth, frequencyOf(PITCH_HZ), 2)
    setFilter(sid, 700, 0, 1, FilterMode.lowPass)
    const before = spectrumOf(listen(sid, SECOND / 4)).powerAt(5000)
    sid.setFilterBrightness(1)
    expect(decibels(spectrumOf(listen(sid, SECOND / 4)).powerAt(5000) / before)).toBeGreaterThan(15)
  })
})

it('opens the 6581’s filter further for a loud voice, but not the 8580’s', () => {
  const [older, newer] = MODELS.map((model) => {
    const [quiet, loud] = [1, 15].map((sustain) => {
      const spectrum = sawThrough({ model }, [200, 0, 1, FilterMode.lowPass], sustain)
      return spectrum.powerAt(10 * PITCH_HZ) / spectrum.powerAt(PITCH_HZ)
    })
    return decibels(loud / quiet)
  })
  expect(older).toBeGreaterThan(3)
  expect(Math.abs(newer)).toBeLessThan(0.3)
})
