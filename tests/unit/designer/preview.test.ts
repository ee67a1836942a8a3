import { describe, expect, test } from 'vitest'
import { Register, TIMING } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { newInstrument, restartPresets } from '@core/edit/instrumentShapes'
import { noteFrames, PREVIEW_RATE_HZ, renderNote } from '@core/export/notePreview'
import { envelopeCurve } from '@core/export/notePreviewEnvelope'
import { noteStart } from '@core/export/notePreviewStart'
import { Sid } from '@core/sid'
import { A4_NOTE, attackDecayByte, callsPerSecond, createInstrument, createSong, sustainReleaseByte } from '@core/song'
import { decodeVoice } from '../../../src/renderer/audio/registers'
import { centsMeter, vibratoHz } from '../../../src/renderer/features/designer/parts/vibrato'
import { parseTable } from '../../../src/renderer/features/designer/table/text'
import { pitchHz, rmsOf } from '../../support/listen'

const setting = createSong()
const note = { setting, instrument: createInstrument(), note: A4_NOTE, voice: 0, heldFrames: 20, releaseFrames: 0 }

describe('a rendered note', () => {
  test('starts at once, is in tune, and fades after the key comes up', () => {
    const samples = renderNote({ ...note, releaseFrames: 20 })
    const between = (from: number, to: number) => samples.subarray(from * PREVIEW_RATE_HZ, to * PREVIEW_RATE_HZ)
    expect(samples.length / PREVIEW_RATE_HZ).toBeCloseTo(40 / callsPerSecond(setting), 2)
    expect(rmsOf(between(0.02, 0.04))).toBeGreaterThan(0.1)
    expect(pitchHz(between(0.2, 0.39), PREVIEW_RATE_HZ)).toBeCloseTo(440, 0)
    expect(rmsOf(between(0.75, 0.79))).toBeLessThan(0.01)
  })

  test('hears the paddles and its companions', () => {
    const bent = { ...note.instrument, modulation: { source: 'paddleX', target: 'pitch', depth: 255 } } as const
    expect(pitchHz(renderNote({ ...note, instrument: bent, paddles: { x: 128, y: 0 } }), PREVIEW_RATE_HZ)).toBeCloseTo(
      560,
      -1,
    )

    const synced = { ...note.instrument, wave: parseTable('wave', '23 +0') }
    const carrier = {
      instrument: { ...note.instrument, wave: parseTable('wave', '10 +0') },
      note: A4_NOTE - 7,
      voice: 2,
    }
    expect(pitchHz(renderNote({ ...note, instrument: synced, companions: [carrier] }), PREVIEW_RATE_HZ)).toBeCloseTo(
      293.7,
      -0.5,
    )
  })
})

test.each([
  { attack: 4, decay: 4, sustain: 2, release: 4 },
  { attack: 2, decay: 9, sustain: 11, release: 10 },
])('the drawn envelope is the chip’s: %o', (envelope) => {
  const sid = new Sid({ model: '6581', clock: 'pal', sampleRateHz: PREVIEW_RATE_HZ })
  const curve = envelopeCurve(envelope, 'pal')
  sid.write(Register.attackDecay, attackDecayByte(envelope))
  sid.write(Register.sustainRelease, sustainReleaseByte(envelope))
  sid.runSilently(100_000)
  sid.write(Register.control, 1)
  for (const phase of ['attack', 'decay', 'release'] as const) {
    if (phase === 'release') sid.write(Register.control, 0)
    let elapsedMs = 0
    for (const { ms, level } of curve[phase]) {
      sid.runSilently(Math.round(((ms - elapsedMs) * TIMING.pal.clockHz) / 1000))
      elapsedMs = ms
      if (phase !== 'attack' || envelope.release === envelope.attack)
        expect(Math.abs(sid.envelope(0).level - level)).toBeLessThanOrEqual(2)
    }
    // A faster attack than the release before it waits for the counter to wrap; then it is timed from its top.
    while (phase === 'attack' && sid.envelope(0).phase === 'attack') sid.runSilently(10)
  }
})

describe('how a note starts', () => {
  const [tight, classic, , legato] = restartPresets(1).map(({ restart }) =>
    noteStart(setting, { ...note.instrument, restart }, 4),
  )

  test('the tight restart is always on time, and the classic one is not', () => {
    expect(tight.lateStarts).toBe(0)
    expect(tight.frames.map(({ control }) => control).slice(0, 6)).toEqual([0x41, 0x41, 0x40, 0x40, 0x09, 0x41])
    expect(classic.lateStarts).toBeGreaterThan(0)
    expect(classic.worstDelayMs).toBeCloseTo(33, 0)
    expect(legato.worstDelayMs).toBeNull()
  })

  test('a new instrument is on time in a fast song, where two frames would not do', () => {
    const fast = { ...setting, callsPerFrame: 4 }
    expect(noteStart(fast, newInstrument(4), 10).lateStarts).toBe(0)
    expect(noteStart(fast, newInstrument(1), 10).lateStarts).toBeGreaterThan(0)
  })
})

test.each([2, 5])('the vibrato’s Hz and cents are those that play, turning after %i frames', (turnFrames) => {
  const vibrato = { delayFrames: 0, turnFrames, depth: 3, relative: true }
  const frames = noteFrames({ ...note, instrument: { ...note.instrument, vibrato }, heldFrames: 500 }).slice(20)
  const cents = frames.map((each) => 1200 * Math.log2(decodeVoice(each, 0).frequency))
  const [lowest, highest] = [Math.min(...cents), Math.max(...cents)]
  const crests = range(cents.length).filter((frame) => cents[frame] === highest)
  expect(callsPerSecond(setting) / (crests[1] - crests[0])).toBeCloseTo(vibratoHz(setting, vibrato), 3)
  expect(Math.abs((highest - lowest) / 2 - centsMeter(setting, A4_NOTE)(vibrato))).toBeLessThan(1)
})
