import { describe, expect, it } from 'vitest'
import { Control, Register } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import type { Sid } from '@core/sid'
import { MODELS, newSid, readsOf, setFrequency, VOICE_2, VOICE_3 } from './chip'

function restart(sid: Sid, voice: number, control: number, frequency: number) {
  setFrequency(sid, voice, frequency)
  sid.write(voice + Register.control, Control.test)
  sid.write(voice + Register.control, control)
  return sid
}

/** One period of voice 3, read at the middle of each 256th. */
function period(sid: Sid, control: number) {
  restart(sid, VOICE_3, control, 0x1000).runSilently(8)
  return [sid.read(Register.osc3), ...readsOf(sid, Register.osc3, 255, 16)]
}

const osc3 = (sid: Sid, count: number, apartCycles: number) => readsOf(sid, Register.osc3, count, apartCycles)
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length

describe.each(MODELS)('the %s’s oscillators', (model) => {
  it('make a sawtooth, a triangle and a pulse', () => {
    const sid = newSid({ model })
    sid.write(VOICE_3 + Register.pulseHigh, 4)
    expect(period(sid, Control.sawtooth)).toEqual(range(256))
    expect(period(sid, Control.pulse)).toEqual(range(256).map((step) => (step < 64 ? 0 : 255)))
    expect(period(sid, Control.triangle).map((level) => level >> 1)).toEqual([...range(128), ...range(128).reverse()])
  })

  it('stand still under the test bit, with the pulse high', () => {
    const sid = restart(newSid({ model }), VOICE_3, Control.sawtooth | Control.test, 0x4321)
    expect(osc3(sid, 3, 100)).toEqual([0, 0, 0])
    sid.write(VOICE_3 + Register.pulseHigh, 15)
    sid.write(VOICE_3 + Register.control, Control.pulse | Control.test)
    expect(osc3(sid, 3, 100)).toEqual([255, 255, 255])
  })

  it('sync to a muted neighbour', () => {
    const sid = restart(newSid({ model }), VOICE_2, 0, 0x8000)
    sid.setMuted(1, true)
    restart(sid, VOICE_3, Control.sawtooth | Control.sync, 0x1000)
    expect(Math.max(...osc3(sid, 1000, 7))).toBeOneOf([31, 32])
  })

  it('turn the triangle over while the ring source is in its first half', () => {
    const plain = period(newSid({ model }), Control.triangle)
    const ringing = period(restart(newSid({ model }), VOICE_2, 0, 0x2000), Control.triangle | Control.ring)
    expect(ringing).toEqual(plain.map((level, step) => (step & 64 ? level : 255 - level)))
  })

  it('make noise from bits 22 and 17', () => {
    const sid = newSid({ model })
    setFrequency(sid, VOICE_3, 0x8000)
    sid.write(VOICE_3 + Register.control, Control.noise)
    let register = 0x7ffffe
    const expected = range(500).map(() => {
      register = (register << 1) | (((register >> 22) ^ (register >> 17)) & 1)
      return [20, 18, 14, 11, 9, 5, 2, 0].reduce((byte, bit) => (byte << 1) | ((register >> bit) & 1), 0)
    })
    expect(osc3(sid, 500, 32)).toEqual(expected)
  })

  it('lock the noise when it is combined, until the test bit frees it', () => {
    const sid = restart(newSid({ model }), VOICE_3, Control.noise | Control.triangle, 0x8000)
    sid.runSilently(20_000)
    sid.write(VOICE_3 + Register.control, Control.noise)
    expect(new Set(osc3(sid, 500, 100))).toEqual(new Set([0]))
    restart(sid, VOICE_3, Control.noise, 0x8000)
    expect(new Set(osc3(sid, 500, 100)).size).toBeGreaterThan(100)
  })

  it('hold the last output with no waveform, then let it fade', () => {
    const sid = restart(newSid({ model }), VOICE_3, Control.pulse | Control.test, 0)
    sid.runSilently(10)
    sid.write(VOICE_3 + Register.control, 0)
    expect(osc3(sid, 1, 50_000)).toEqual([255])
    expect(osc3(sid, 1, 50_000)).toEqual([model === '6581' ? 0 : 255])
    expect(osc3(sid, 1, 2_000_000)).toEqual([0])
  })

  it('make combined waveforms that are weaker than an AND', () => {
    const sid = newSid({ model })
    const triangle = period(sid, Control.triangle)
    const combined = period(sid, Control.triangle | Control.pulse)
    expect(combined.filter((level, step) => level & ~triangle[step])).toEqual([])
    expect(mean(combined)).toBeGreaterThan(20)
    expect(mean(combined)).toBeLessThan(mean(triangle) / 2)
  })
})

it('lets a combined sawtooth clear the top bit of the phase on the 6581 alone', () => {
  const [older, newer] = MODELS.map((model) => period(newSid({ model }), Control.sawtooth | Control.pulse))
  expect(older.slice(128)).toEqual(older.slice(0, 128))
  expect(mean(newer.slice(128))).toBeGreaterThan(5 * mean(newer.slice(0, 128)))
})
