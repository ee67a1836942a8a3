import { type ChipModel, Register } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { createChip, createSong, type Song, trackLayout } from '@core/song'
import { describe, expect, it } from 'vitest'
import { centsFrom, peakOf, rmsOf } from '../../support/listen'
import { hasShared } from '../../support/outside'
import { randomSong } from '../../support/randomSong'
import { loadSharedSong } from '../../support/sharedSongs'
import { instrumentWith, largestStep, pattern, RATE_HZ, Rig, songOf } from './rig'

const drone = songOf([pattern(64, { 0: 'A-4 01' })])
const withModel = (song: Song, model: ChipModel) => ({ ...song, chips: [createChip(0, model)] })

describe('playing', () => {
  it('sounds the first row at once and in tune', () => {
    const { left } = new Rig(drone).play().run(0.4)
    expect(peakOf(left.subarray(0, 0.03 * RATE_HZ))).toBeGreaterThan(0.05)
    expect(centsFrom(440, left)).toBeLessThan(2)
  })

  it('keeps the pace of a PAL machine', () => {
    const rig = new Rig(drone).play()
    rig.run(3)
    expect(rig.last.heard.tracks[0].row).toBe(Math.floor((3 * 985_248) / 19_656 / 6))
    expect(rig.last.heard.seconds).toBeCloseTo(3 + 6 / 50, 1)
  })

  it('starts from the same chip state whatever came before', () => {
    const used = new Rig(drone).send({ type: 'warmUp' })
    expect(used.engine.isIdle).toBe(true)
    used.noteOn(1, 30, 1)
    used.run(0.3)
    const [first, again] = [new Rig(drone), used].map((rig) => rig.play().run(0.2).reports.at(-1)!.heard.chips[0])
    expect(again.registers).toEqual(first.registers)
  })

  it('pans each chip, and mutes a voice without emptying its oscilloscope', () => {
    const rig = new Rig({ ...drone, chips: [{ ...createChip(0), pan: -1 }] }).play()
    const { left, right } = rig.run(0.2)
    expect([rmsOf(left) > 0.05, peakOf(right)]).toEqual([true, 0])
    rig.send({ type: 'muted', tracks: [true] }).run(0.1)
    expect(largestStep(rig.run(0.1).left)).toBeLessThan(largestStep(left.subarray(-1000)) / 100)
    expect(peakOf(rig.last.signals.subarray(256, 512))).toBeGreaterThan(0.5)
  })

  it('ends with a song that stops, and then makes no more sound', () => {
    const rig = new Rig(songOf([pattern(4, { 0: 'A-4 01' })], [[0]], null)).play()
    expect(rig.run(5).rows()).toEqual([0, 1, 2, 3, null])
    expect(rig.last).toMatchObject({ isLast: true, heard: { isPlaying: false } })
  })

  it('goes by another track where the first is empty, and ends at once if all are', () => {
    const patterns = [pattern(8, {})]
    expect(new Rig(songOf(patterns, [[], [0]], null)).play({ row: 3 }).run(0.2).rows(1)).toEqual([3, 4])
    expect(new Rig(songOf(patterns, [[], [], []], null)).play().run(1).reports.at(-1)?.isLast).toBe(true)
  })

  it.each([
    [2, 4, [2, 3, 4, 2, 3, 4, 2]],
    [6, 7, [6, 7, 6, 7, 6, 7, 6]],
  ])('loops rows %i to %i', (row, loopEnd, rows) => {
    expect(new Rig(songOf([pattern(8, {})])).play({ row, loopEnd }).run(0.8).rows()).toEqual(rows)
  })

  it('loops one row, and keeps a shorter track in step', () => {
    const song = songOf([pattern(16, { 9: 'C-4 01' }), pattern(4, {})], [[0], [1]])
    const single = new Rig(song).play({ row: 9, loopEnd: 9 }).run(0.55)
    expect(single.valuesOf(Register.control).filter((value) => value === 0x11)).toHaveLength(5)
    expect(new Rig(song).play({ row: 10, loopEnd: 12 }).run(0.7).rows(1)).toEqual([2, 3, 0, 2, 3, 0])
  })

  it('steps one row, lets it ring, and releases it', () => {
    const rig = new Rig(songOf(['C-4 01,A-4,C-5,C-3']))
    rig.send({ type: 'stepRow', take: 1, request: { subtune: 0, track: 0, row: 1 } })
    expect(centsFrom(440, rig.run(1).left)).toBeLessThan(2)
    expect(rig.last.heard.isPlaying).toBe(false)
    rig.run(2)
    expect(rig.engine.isIdle).toBe(true)
  })
})

describe.each(['6581', '8580'] as const)('on the %s', (model) => {
  const endless = { ...withModel(drone, model), instruments: [instrumentWith(0x11, { release: 15 })] }

  it('a start into silence does not thump', () => {
    expect(peakOf(new Rig(withModel(createSong(), model)).play().run(0.2).left)).toBeLessThan(0.005)
  })

  it.each(['stop', 'panic'] as const)('%s ends the longest release soon, without a click', (type) => {
    const rig = new Rig(endless).play()
    const steady = rig.run(0.4).left.subarray(-2000)
    const ending = rig.send({ type, take: 2 }).run(5).left
    expect(ending.length).toBeLessThan(0.15 * RATE_HZ)
    expect(largestStep(Float32Array.of(...steady, ...ending, 0))).toBeLessThan(1.5 * largestStep(steady))
    expect(rig.last).toMatchObject({ take: 2, isLast: true, heard: { isPlaying: false } })
  })
})

describe('playing from the middle', () => {
  /** What each block of `row` reported. */
  function stateAt(song: Song, fromRow: number, row: number, track = 0) {
    const rig = new Rig(song).play({ row: fromRow, track })
    const timeline = []
    for (let current = -1; current <= row && !rig.engine.isIdle;) {
      const { heard, writes } = rig.run(0.001).reports[0]
      current = heard.tracks[track].row ?? (current < 0 ? -1 : Infinity)
      if (current === row) timeline.push({ heard, writes })
    }
    return timeline
  }

  function expectSameAsFromStart(song: Song, row: number, track = 0) {
    // Blocks fall differently on frames, so the comparison is of what each finished frame left.
    const [whole, sought] = [0, row].map(
      (fromRow) =>
        new Map(
          stateAt(song, fromRow, row, track)
            .filter(({ writes }, index) => index > 0 && writes.length === 0)
            .map(({ heard }) => [heard.seconds, heard.chips.map(({ registers }) => [...registers.subarray(0, 25)])]),
        ),
    )
    const shared = [...sought.keys()].filter((seconds) => whole.has(seconds))
    expect(shared.length).toBeGreaterThan(0)
    for (const seconds of shared) expect(sought.get(seconds)).toEqual(whole.get(seconds))
  }

  it.each(range(16))('gives the registers that playing from the start gives: random song %i', (seed) => {
    const song = randomSong(seed, { hasSampleTrack: false, callsPerFrame: 1 })
    const rowCounts = song.subtunes[0].tracks.map((track) => trackLayout(song, track).rowCount)
    const track = rowCounts.indexOf(Math.max(...rowCounts))
    expectSameAsFromStart(song, Math.min(20, rowCounts[track] - 2), track)
  })

  it.skipIf(!hasShared())('does so in a real song', () => {
    expectSameAsFromStart(loadSharedSong({ song: 'dojo.sng', speed: 1 }), 70)
  })

  it('finds a slow envelope where it would be', () => {
    const song = { ...drone, instruments: [instrumentWith(0x11, { attack: 12, decay: 13, sustain: 2 })] }
    for (const row of [4, 20]) {
      const [whole, sought] = [0, row].map((from) => stateAt(song, from, row)[0].heard.chips[0].envelopes[0])
      expect(whole.level).toBeGreaterThan(50)
      expect(sought.phase).toBe(whole.phase)
      expect(Math.abs(sought.level - whole.level)).toBeLessThanOrEqual(2)
    }
  })
})

describe('an edit while playing', () => {
  const scale = songOf([pattern(64, { 0: 'A-4 01' })])

  function editAfterASecond(edited: Song) {
    const rig = new Rig(scale).play()
    rig.run(1)
    rig.setSong(edited)
    const { left, rows } = rig.run(1)
    return { rig, left, rows: rows().filter((row) => row !== null) }
  }

  it('is heard without a restart', () => {
    const { left, rows } = editAfterASecond({ ...scale, patterns: songOf([pattern(64, { 10: 'A-5 01' })]).patterns })
    expect(centsFrom(880, left)).toBeLessThan(2)
    expect(rows).toEqual(range(9).map((row) => 8 + row))
  })

  it.each([
    ['model', withModel(scale, '6581'), 16],
    ['clock', { ...scale, clock: 'ntsc' }, 18],
    ['speed', { ...scale, callsPerFrame: 2 }, 25],
  ] as const)('of the %s keeps the place and the note', (_, edited, lastRow) => {
    const { rig, left, rows } = editAfterASecond(edited)
    expect([rows[0], rows.at(-1)]).toEqual([8, lastRow])
    expect(rmsOf(left.subarray(-4800))).toBeGreaterThan(0.05)
    expect(rig.last.heard).toMatchObject({ clock: edited.clock, chips: [{ model: edited.chips[0].model }] })
  })

  it('that adds a chip keeps the place and the note', () => {
    const { tracks } = scale.subtunes[0]
    const subtunes = [{ ...scale.subtunes[0], tracks: [...tracks, ...tracks] }]
    const { rig, left, rows } = editAfterASecond({ ...scale, chips: [createChip(0), createChip(1)], subtunes })
    expect(rows[0]).toBe(8)
    expect(rig.last.heard.chips.map(({ envelopes }) => envelopes[0].level)).toEqual([255, 255])
    expect(centsFrom(440, left)).toBeLessThan(2)
  })

  it('may be any other song at all, in any mode', () => {
    const rig = new Rig(randomSong(100))
    for (const seed of range(60)) {
      if (seed % 4 === 0)
        rig.play({ subtune: seed % 3, track: seed % 10, row: seed, loopEnd: seed % 8 ? undefined : 99 })
      if (seed % 7 === 0) rig.send({ type: 'stop', take: seed })
      rig.noteOn(seed % 10, 40, seed % 6).send({ type: 'soundEffect', index: 0, voice: seed % 9 })
      rig.setSong(randomSong(seed))
      expect(peakOf(rig.run(0.1).left)).toBeLessThanOrEqual(1.5)
    }
  })
})
