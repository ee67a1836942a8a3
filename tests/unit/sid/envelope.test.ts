import { describe, expect, it } from 'vitest'
import { Control, ENVELOPE_PERIOD_CYCLES, Register } from '@core/common/hardware'
import type { Sid } from '@core/sid'
import { newSid, VOICE_3 } from './chip'

function gated(attackDecay: number, sustainRelease: number, sid = newSid()) {
  sid.write(VOICE_3 + Register.attackDecay, attackDecay)
  sid.write(VOICE_3 + Register.sustainRelease, sustainRelease)
  sid.write(VOICE_3 + Register.control, Control.gate)
  return sid
}

function cyclesUntil(sid: Sid, level: number) {
  let cycles = 0
  for (; sid.read(Register.env3) !== level && cycles < 100_000; cycles++) sid.runSilently(1)
  return cycles
}

describe('the envelope', () => {
  it('steps at each of the sixteen rates', () => {
    const periods = ENVELOPE_PERIOD_CYCLES.map((_, attack) => {
      const sid = gated(attack << 4, 0)
      cyclesUntil(sid, 2)
      return cyclesUntil(sid, 3)
    })
    expect(periods).toEqual(ENVELOPE_PERIOD_CYCLES)
  })

  it('falls more slowly from levels 93, 54, 26, 14 and 6', () => {
    const sid = gated(0, 0)
    cyclesUntil(sid, 255)
    const periods = [200, 92, 53, 25, 13, 5].map((level) => {
      cyclesUntil(sid, level)
      return cyclesUntil(sid, level - 1) / 9
    })
    expect(periods).toEqual([1, 2, 4, 8, 16, 30])
  })

  it('names its phases', () => {
    const sid = gated(0x22, 0xa2)
    const after = (cycles: number) => (sid.runSilently(cycles), sid.envelope(2))
    expect(after(6270)).toEqual({ level: 100, phase: 'attack' })
    expect(after(11_000).phase).toBe('decay')
    expect(after(100_000)).toEqual({ level: 0xaa, phase: 'sustain' })
    sid.write(VOICE_3 + Register.control, 0)
    expect(after(100_000)).toEqual({ level: 0, phase: 'release' })
  })

  it('falls to zero when the sustain is raised above its level', () => {
    const sid = gated(0, 0x80)
    sid.runSilently(10_000)
    sid.write(VOICE_3 + Register.sustainRelease, 0xc0)
    sid.runSilently(10_000)
    expect(sid.read(Register.env3)).toBe(0)
  })

  it('waits for the counter to wrap when the rate is lowered past its count', () => {
    const sid = newSid()
    sid.write(VOICE_3 + Register.sustainRelease, 0x0f)
    sid.runSilently(1000)
    expect(cyclesUntil(gated(0, 0, sid), 1)).toBeCloseTo(32_767 - 1000, -2)
  })
})
