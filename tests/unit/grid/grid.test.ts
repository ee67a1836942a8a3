import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { layoutOf } from '@core/edit/cells'
import { highestValue } from '@core/edit/cellsEntry'
import { EFFECT_KINDS, formatEffect, makeEffect } from '@core/song'
import { effectFields } from '@renderer/features/effects/fields'
import { searchEffects } from '@renderer/features/effects/search'
import {
  columnLeft,
  cursorAt,
  MIN_TRACK_WIDTH,
  ROW_HEIGHT,
  trackLeft,
  trackWidthFor,
} from '@renderer/features/grid/geometry'
import { playheadRows } from '@renderer/features/grid/playheads'
import { shownCell } from '@renderer/features/grid/shownCell'
import { chooseVoice } from '@renderer/features/jam/voices'
import { MidiKeyboard } from '@renderer/features/midi-input/keyboard'
import { gridSong } from '../../support/gridSong'

const song = gridSong(['C-4,D-4'], [[0], [{ pattern: 0, repeat: 4 }], [{ pattern: 0, repeat: 4 }]])

test('nine voices fit between the panels of a window 1440 wide', () => {
  expect(trackLeft(9, trackWidthFor(840, 9))).toBeLessThanOrEqual(840)
})

test('a click finds the character that was drawn there', () => {
  fc.assert(
    fc.property(
      fc.nat(9),
      fc.nat(9999),
      fc.nat(7),
      fc.integer({ min: MIN_TRACK_WIDTH, max: 200 }),
      (track, row, column, width) => {
        const x = trackLeft(track, width) + columnLeft(column, width) + 4
        expect(cursorAt(x, row * ROW_HEIGHT + 3, width, 10)).toEqual({ track, row, column })
      },
    ),
  )
})

test('a short track shows its loop until the subtune ends', () => {
  expect(shownCell(song, { subtune: 0, track: 0, row: 5 })).toMatchObject({ isEcho: true, row: { note: 50 } })
  expect(shownCell(song, { subtune: 0, track: 0, row: 8 })).toBeUndefined()
})

test('a looped voice’s playhead stays beside the others, and one with its own tempo does not', () => {
  const layouts = [0, 1, 2].map((track) => layoutOf(song, 0, track))
  expect(playheadRows(layouts, [1, 5, 2])).toEqual([5, 5, 2])
  expect(playheadRows(layouts, [])).toEqual([null, null, null])
})

test('jamming passes over muted voices and steals the oldest note', () => {
  const held = [
    { note: 1, voice: 2 },
    { note: 2, voice: 0 },
  ]
  expect(chooseVoice(held, [false, false, false], 2)).toBe(1)
  expect(chooseVoice(held, [false, true, false], 0)).toBe(2)
  expect(chooseVoice([], [true, true, true], 1)).toBe(1)
})

test('the sustain pedal holds MIDI notes until it lifts', () => {
  const heard: string[] = []
  const keyboard = new MidiKeyboard({
    noteOn: (note) => heard.push(`on ${note}`),
    noteOff: (note) => heard.push(`off ${note}`),
    controller: (number) => heard.push(`knob ${number}`),
  })
  for (const bytes of [
    [0xb0, 64, 127],
    [0x90, 60, 1],
    [0x80, 60, 0],
    [0x90, 62, 1],
    [0xb0, 7, 0],
    [0xb0, 64, 0],
    [0xb0, 123, 0],
  ])
    keyboard.receive(bytes, 0)
  expect(heard).toEqual(['on 48', 'on 50', 'knob 7', 'off 48', 'off 50'])
})

describe('the effect picker', () => {
  test.each([
    ['major', 'H4700'],
    ['minor chord', 'H3700'],
    ['sus 4', 'H5700'],
    ['f', 'F06'],
    ['Slide down', '28003'],
    ['legato', '30000'],
    ['arp', '800'],
  ])('finds %s', (query, effect) => {
    expect(formatEffect(searchEffects(query)[0].effect)).toBe(effect)
  })

  test('every field shows a value that it offers, and gives back what it is set to', () => {
    fc.assert(
      fc.property(fc.constantFrom(...EFFECT_KINDS), fc.nat(0xffff), fc.nat(), (kind, number, pick) => {
        const effect = makeEffect(kind, number % (highestValue(song, kind) + 1))
        for (const field of effectFields(song, effect)) {
          expect(field.change(field.value)).toBe(effect.value)
          if (field.type === 'choice') expect(field.options.map(({ value }) => value)).toContain(field.value)
          const wanted =
            field.type === 'choice'
              ? field.options[pick % field.options.length].value
              : field.type === 'number'
                ? field.min + (pick % (field.max - field.min + 1))
                : pick % 2
          const changed = effectFields(song, makeEffect(kind, field.change(wanted)))
          expect(changed.find(({ label }) => label === field.label)?.value).toBe(wanted)
        }
      }),
      { numRuns: 500 },
    )
  })
})
