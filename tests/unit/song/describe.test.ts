import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createSong, EFFECT_KINDS, EFFECTS, makeEffect, parseEffect, parseRow } from '@core/song'
import { describeCell, describeEffect, summariseEffect } from '@core/song/describe'

const song = { ...createSong(), tables: { wave: [], pulse: [], filter: [{ name: 'Wah', steps: [], loopTo: null }] } }
const words = (text: string, context = {}, of = song) =>
  describeCell(of, parseRow(text), { transpose: 0, isSampleTrack: false, ...context })

test.each([
  ['F06', 'Tempo 125 BPM: 6 frames (120 ms) a row'],
  ['E0705', 'Swing at 125 BPM: rows of 7 and 5 frames in turn'],
  ['18003', 'Slide up by 1/8 semitone a frame (6.27 a second)'],
  ['20100', 'Slide down by 15 Hz a frame (754 Hz a second)'],
  ['30000', 'Tie: change the pitch without restarting the note'],
  ['48304', 'Vibrato at about 5.01 Hz, ±15.6 cents'],
  ['H3701', 'Chord, minor: the note and +3 and +7 semitones, 39.9 ms each'],
  ['H1500', 'Chord: the note and +1 and +5 semitones, 20 ms each'],
  // The data sheet gives 250 ms and 2.4 s at 1 MHz; PAL is 1.5% slower.
  ['59B', 'Attack 253 ms, decay 2.43 s'],
  ['753', 'Waveform: triangle + pulse, sync, gate open'],
  ['A01', 'Start filter table 01 “Wah”'],
  ['901', 'Start pulse table 01, which the song does not have'],
  ['BA5', 'Filter the chip’s voices 1 and 3, resonance 10 of 15'],
  ['W01', 'Delay the note by 1 frame (20 ms)'],
])('%s reads "%s"', (effect, text) => {
  expect(words(`... .. ${effect}`).effect).toBe(text)
})

test('times follow the song’s speed', () => {
  expect(words('... .. F0C', {}, { ...song, callsPerFrame: 2 }).effect).toBe('Tempo 125 BPM: 12 frames (120 ms) a row')
})

test('a transposed note is named as it sounds and as it is stored', () => {
  expect(words('G-4 01', { transpose: 2 })).toEqual({
    note: 'A-4, 440 Hz (G-4 transposed by +2)',
    instrument: 'Instrument 01 “Square”',
    effect: null,
  })
  expect(words('B-7', { transpose: 1 }).note).toContain('outside C-0 to B-7')
})

test('the sample track has its own meanings', () => {
  expect(words('C-5 01 H4700', { isSampleTrack: true })).toEqual({
    note: 'C-5, 200% speed',
    instrument: 'Sample 01, which the song does not have',
    effect: 'Chord, which the sample track ignores',
  })
})

test('every value of every effect has words', () => {
  fc.assert(
    fc.property(fc.constantFrom(...EFFECT_KINDS), fc.nat(0xffff), (kind, value) => {
      const effect = makeEffect(kind, value % 16 ** EFFECTS[kind].digits)
      for (const text of [describeEffect(song, effect), summariseEffect(song, effect)])
        expect(text).not.toMatch(/^$|NaN|undefined|Infinity|\de[-+]/)
    }),
    { numRuns: 2000 },
  )
})

test('the manual lists every effect under its name, with a valid example', () => {
  const rows = [...readFileSync('docs/effects.md', 'utf8').matchAll(/^\| `(\w+)` +\| (.+?) +\|.*\| `(\w+)`[^|]*\|$/gm)]
  const listed = rows.map(([, code, name, example]) => [parseEffect(example)?.kind, code[0], code.length - 1, name])
  const known = EFFECT_KINDS.map((kind) => [kind, EFFECTS[kind].letter, EFFECTS[kind].digits, EFFECTS[kind].name])
  expect(listed.toSorted()).toEqual(known.toSorted())
})
