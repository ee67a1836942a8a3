import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { EFFECT_KINDS, EFFECTS, formatRow, frequencyTable, makeEffect, noteHz, parseRow } from '@core/song'

describe('rows as text', () => {
  it('reads back every row that it writes', () => {
    const row = fc.record({
      note: fc.oneof(fc.integer({ min: 0, max: 95 }), fc.constantFrom(null, 'off' as const, 'on' as const)),
      instrument: fc.option(fc.integer({ min: 0, max: 254 })),
      effect: fc.option(fc.tuple(fc.constantFrom(...EFFECT_KINDS), fc.nat(0xffff)).map((pair) => makeEffect(...pair))),
    })
    fc.assert(
      fc.property(row, (made) => void expect(parseRow(formatRow(made))).toEqual(made)),
      { numRuns: 500 },
    )
  })

  it('gives each effect a letter of its own', () => {
    expect(new Set(EFFECT_KINDS.map((kind) => EFFECTS[kind].letter)).size).toBe(EFFECT_KINDS.length)
  })

  it.each([
    ['H-4', 'not a note'],
    ['C-8', 'not a note'],
    ['C-4 00', 'not an instrument'],
    ['C-4 01 Z00', 'none with the letter Z'],
    ['C-4 01 C800', 'Cutoff takes 3'],
    ['C-4 01 F06 x', 'more than'],
  ])('refuses %s', (text, why) => expect(() => parseRow(text)).toThrow(why))
})

describe('tuning', () => {
  it('puts A-4 where the clock says', () => {
    expect(frequencyTable({ a4Hz: 440, scale: null }, 'pal')[57]).toBe(0x1d45)
    expect(frequencyTable({ a4Hz: 440, scale: null }, 'ntsc')[57]).toBe(0x1c32)
  })

  it('repeats a scale to both sides of its root', () => {
    const tuning = { a4Hz: 440, scale: { name: '', cents: [701.955, 1200], rootNote: 57 } }
    expect([55, 56, 57, 58, 59].map((note) => Math.round(noteHz(tuning, note)))).toEqual([220, 330, 440, 660, 880])
  })
})
