import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@core/common/errors'
import { Control, FilterMode, Register } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { cutoffHz, type Sid } from '@core/sid'
import { peakOf } from '../../support/listen'
import { playScript, randomVoiceScript } from '../../support/sidScripts'
import { largestGap, listen, MODELS, newSid, playNote, SECOND, setFilter, VOICE_1, VOICE_2, VOICE_3 } from './chip'

function playChord(sid: Sid) {
  playNote(sid, VOICE_1, Control.pulse, 0x0912)
  playNote(sid, VOICE_2, Control.triangle | Control.ring, 0x2345, 9)
  playNote(sid, VOICE_3, Control.noise, 0x5432, 5)
  setFilter(sid, 400, 12, 3, FilterMode.lowPass)
  return sid
}

describe.each(MODELS)('the %s', (model) => {
  it('sounds the same however its time is cut up, and whatever other chips do meanwhile', () => {
    fc.assert(
      fc.property(fc.array(fc.oneof(fc.nat(20), fc.nat(5000)), { minLength: 30, maxLength: 60 }), (runs) => {
        const other = playChord(newSid({ model: '8580', clock: 'ntsc', sampleRateHz: 48_000 }))
        const sid = playChord(newSid({ model }))
        const pieces = runs.flatMap((cycles) => {
          listen(other, 777)
          cutoffHz('6581', cycles)
          return [...listen(sid, cycles)]
        })
        const whole = listen(
          playChord(newSid({ model })),
          runs.reduce((sum, cycles) => sum + cycles),
        )
        expect(largestGap(Float32Array.from(pieces), whole)).toBeLessThan(1e-3)
      }),
      { numRuns: 30 },
    )
  })

  it.each([Register.osc3, Register.env3])(
    'reads register %i the same aloud, silently and cycle by cycle',
    (register) => {
      const waveforms = range(16).map((waveform) => waveform << 4)
      const script = randomVoiceScript(register, 100, waveforms, register)
      const { reads, samples } = playScript(script, { model })
      expect(playScript(script, { model }, true).reads).toEqual(reads)
      expect(peakOf(samples)).toBe(0)

      const sid = newSid({ model })
      let now = 0
      const stepped = script.flatMap(({ cycle, register, value }) => {
        for (; now < cycle; now++) {
          sid.runSilently(1)
          sid.read(Register.paddleX)
        }
        if (value === undefined) return [sid.read(register)]
        sid.write(register, value)
        return []
      })
      expect(stepped).toEqual(reads)
    },
  )

  it('continues exactly from a saved state, in another chip', () => {
    const sid = playChord(newSid({ model }))
    listen(sid, 54_321)
    const state = structuredClone(sid.save())
    const wanted = listen(sid, 30_000)
    const other = newSid({ model })
    other.run(999)
    other.restore(state)
    expect(listen(other, 30_000)).toEqual(wanted)
    expect(peakOf(wanted)).toBeGreaterThan(0.1)
  })

  it('is as new after a reset, but keeps its mutes', () => {
    const [used, fresh] = range(2).map(() => newSid({ model }))
    for (const sid of [used, fresh]) sid.setMuted(2, true)
    playChord(used).run(SECOND)
    used.reset()
    expect(listen(playChord(used), 30_000)).toEqual(listen(playChord(fresh), 30_000))
  })

  it('answers in its mirrors, and from the bus for a register that cannot be read', () => {
    const sid = newSid({ model })
    expect(sid.read(Register.paddleX)).toBe(255)
    sid.setPaddles(12, 34)
    expect([sid.read(0x39), sid.read(0xd7fa), sid.read(0x05)]).toEqual([12, 34, 34])
    sid.write(0xd420 + VOICE_3 + Register.control, 0x48)
    sid.run(7000)
    expect([sid.read(0x00), sid.read(Register.osc3)]).toEqual([0x48, 255])
    sid.run(8000)
    expect(sid.read(0x1f)).toBe(model === '6581' ? 0 : 255)
  })

  it('gives bounded samples for any writes', () => {
    const write = fc.tuple(fc.nat(400), fc.nat(24), fc.nat(255))
    fc.assert(
      fc.property(fc.array(write, { minLength: 400, maxLength: 600 }), (writes) => {
        const sid = newSid({ model })
        for (const [cycles, register, value] of writes) {
          sid.run(cycles)
          sid.write(register, value)
        }
        expect(peakOf(listen(sid))).toBeLessThan(2)
      }),
    )
  })
})

it('hands out waiting samples in pieces of any size', () => {
  const whole = listen(playChord(newSid()), 3 * SECOND)
  const sid = playChord(newSid())
  const pieces = new Float32Array(whole.length)
  sid.run(3 * SECOND)
  for (let done = 0; sid.pendingSamples > 0;) done += sid.takeSamples(pieces.subarray(done, done + 1234))
  expect(largestGap(pieces, whole)).toBe(0)
  expect(sid.takeSamples(pieces)).toBe(0)
})

it('seeks an hour ahead', () => {
  const sid = newSid()
  playNote(sid, VOICE_3, Control.sawtooth, 0x1235, 7)
  sid.runSilently(3600 * SECOND)
  expect(sid.read(Register.osc3)).toBe(((0x555555 + 0x1235 * 3600 * SECOND) % 2 ** 24) >> 16)
  expect([sid.read(Register.env3), sid.pendingSamples]).toEqual([0x77, 0])
})

it('refuses a rate, a voice or a state that it cannot have', () => {
  expect(() => newSid({ sampleRateHz: 100 })).toThrow(InputError)
  expect(() => newSid().envelope(3)).toThrow(RangeError)
  expect(() => newSid().restore(newSid({ model: '8580' }).save())).toThrow('not the state of a 6581')
})
