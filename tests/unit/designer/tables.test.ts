import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { chordTable } from '@core/edit/instrumentShapes'
import { addPoint, closeLoop, curveSegments, loopDrift, movePoint, segmentValues } from '@core/edit/tableCurves'
import { insertStep, moveStep, removeStep } from '@core/edit/tableSteps'
import { noteFrames } from '@core/export/notePreview'
import { createInstrument, createSong, frequencyTable, type Instrument, TABLE_KINDS } from '@core/song'
import { pulseStepSchema, tableSchema } from '@core/song/schemaInstrument'
import { decodeFilter, decodeVoice } from '../../../src/renderer/audio/registers'
import { CURVE_SHAPES } from '../../../src/renderer/features/designer/curves/shapes'
import { parseTable, tableText } from '../../../src/renderer/features/designer/table/text'
import { typedCode, typedPitch } from '../../../src/renderer/features/designer/wave/steps'
import { songArbitrary } from '../../support/randomSong'

const setting = createSong()
/** From the frame on which the tables start. */
const played = (parts: Partial<Instrument>, frames: number) =>
  noteFrames({
    setting,
    instrument: { ...createInstrument(), ...parts },
    note: 48,
    voice: 0,
    heldFrames: frames + 1,
    releaseFrames: 0,
  }).slice(1)

describe('curves', () => {
  test('are what the sequencer plays, wrapping and loops included', () => {
    const FRAMES = 150
    fc.assert(
      fc.property(songArbitrary(), ({ instruments }) => {
        for (const { pulse, filter } of instruments.slice(0, 4)) {
          const frames = played({ pulse, filter }, FRAMES)
          const heard = {
            pulse: frames.map((each) => decodeVoice(each, 0).pulseWidth),
            filter: frames.map((each) => decodeFilter(each).cutoff),
          }
          for (const kind of ['pulse', 'filter'] as const) {
            const drawn = curveSegments(kind, { pulse, filter }[kind], FRAMES)
              .flatMap((each) => segmentValues(kind, each))
              .slice(0, FRAMES)
            expect(drawn).toEqual(heard[kind].slice(0, drawn.length))
          }
        }
      }),
      { numRuns: 15 },
    )
  })

  const swaying = parseTable('pulse', 'width 300\nloop\nsweep +24 x64\nsweep -24 x64')
  const point = fc.record({ frame: fc.integer({ min: -20, max: 400 }), value: fc.integer({ min: -500, max: 5000 }) })

  test('a dragged point stays in range and keeps the loop closed', () => {
    fc.assert(
      fc.property(point, (to) => {
        const moved = movePoint('pulse', swaying, 1, to)
        const [, { from, frames, speed }] = curveSegments('pulse', moved)
        expect(tableSchema(pulseStepSchema).safeParse(moved).error).toBeUndefined()
        expect((from + frames * speed!) >> 12).toBe(0)
        expect([loopDrift(moved), moved.steps.length]).toEqual([0, 3])
      }),
    )
  })

  test('a point lands where it is put, and the end of a loop can be pulled away', () => {
    const moved = movePoint('pulse', swaying, 1, { frame: 33, value: 0xb00 })
    expect(tableText('pulse', moved as typeof swaying)).toBe('width 300\nloop\nsweep +64 x32\nsweep -32 x64')
    expect(loopDrift(movePoint('pulse', swaying, 2, { frame: 129, value: 0x700 }))).toBe(0x400)
  })

  test('an added point splits a sweep without opening the loop', () => {
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 127 }), fc.nat(0xfff), (frame, value) => {
        const { table, step } = addPoint('pulse', swaying, { frame, value })
        const added = curveSegments('pulse', table)[step]
        expect(Math.abs(added.startFrame + added.frames - frame)).toBeLessThanOrEqual(1)
        expect(loopDrift(table)).toBe(0)
      }),
    )
  })

  test('any drifting loop can be closed', () => {
    const sweep = fc.record({
      kind: fc.constant('sweep' as const),
      frames: fc.integer({ min: 1, max: 80 }),
      speed: fc.integer({ min: -128, max: 127 }),
    })
    fc.assert(
      fc.property(fc.array(sweep, { minLength: 1, maxLength: 3 }), (steps) => {
        const closed = closeLoop('pulse', { steps, loopTo: 0 })
        expect(tableSchema(pulseStepSchema).safeParse(closed).error).toBeUndefined()
        expect(loopDrift(closed)).toBe(0)
      }),
    )
  })

  test('no ready-made shape drifts or wraps', () => {
    for (const kind of ['pulse', 'filter'] as const)
      for (const { table } of CURVE_SHAPES[kind])
        for (const { from, to, frames, speed } of curveSegments(kind, table, 5000))
          if (speed) expect(from + frames * speed).toBe(to)
  })
})

describe('steps', () => {
  const table = { steps: ['a', 'b', 'c'], loopTo: 1 }

  test('the loop stays with its step', () => {
    expect(insertStep(table, 1, 'x')).toEqual({ steps: ['a', 'x', 'b', 'c'], loopTo: 2 })
    expect(removeStep(table, 0)).toEqual({ steps: ['b', 'c'], loopTo: 0 })
    expect(removeStep(removeStep(table, 1), 1)).toEqual({ steps: ['a'], loopTo: null })
    expect(moveStep(table, 0, 2)).toEqual({ steps: ['b', 'c', 'a'], loopTo: 1 })
    expect(() => insertStep({ steps: Array(256).fill('a'), loopTo: null }, 0, 'a')).toThrow('256 steps')
  })

  test.each([1, 3])('a chord gives each note %i frames', (framesEach) => {
    const frequencies = frequencyTable(setting.tuning, setting.clock)
    const frames = played({ wave: chordTable(createInstrument().wave, [0, 3, 7], framesEach) }, 7 * framesEach)
    expect(frames.map((each) => frequencies.indexOf(decodeVoice(each, 0).frequency) - 48)).toEqual(
      [0, 3, 7, 0, 3, 7, 0].flatMap((semitones) => Array(framesEach).fill(semitones)),
    )
  })

  test('the lane takes what people type', () => {
    const [step] = createInstrument().wave.steps
    const typed = [
      typedPitch(step, '7'),
      typedPitch(step, 'c4'),
      typedPitch(step, ''),
      typedCode(step, '$9'),
      typedCode(step, 'w3'),
      typedCode(step, '6a8'),
    ]
    expect(tableText('wave', { steps: typed, loopTo: null }).split('\n')).toEqual([
      '41 +7',
      '41 C-4',
      '41',
      '09 +0',
      'wait 3 +0',
      'effect 6A8',
    ])
    expect(() => typedCode(step, 'F06')).toThrow('Tempo cannot be used in a wave table')
  })
})

describe('a table as text', () => {
  test('reads back as it was', () => {
    fc.assert(
      fc.property(songArbitrary(), ({ instruments }) => {
        for (const instrument of instruments)
          for (const kind of TABLE_KINDS)
            expect(parseTable(kind, tableText(kind, instrument[kind]))).toEqual(instrument[kind])
      }),
      { numRuns: 10 },
    )
  })

  test('forgives case, blanks and line ends, and names a bad line', () => {
    expect(parseTable('wave', '\ufeff 41  +0\r\n\r\nLOOP \r\n81\tc-6\r\n')).toEqual(
      parseTable('wave', '41 +0\nloop\n81 C-6'),
    )
    expect(() => parseTable('pulse', 'width 800\nsweep +400 x2')).toThrow(/^Line 2: speed/)
    expect(() => parseTable('wave', '41\nloop')).toThrow('above the steps')
    expect(() => parseTable('wave', '41\n'.repeat(1000))).toThrow('Line 257')
  })
})
