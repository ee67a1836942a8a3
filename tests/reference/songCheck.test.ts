// The song check's late notes against the reference chip, whose envelope shows in ENV3.
import { describe, expect, test } from 'vitest'
import { range } from '@core/common/numbers'
import { type Binary, buildBinary, playerOptions } from '@core/export/binary'
import { binaryPlayer } from '@core/export/runner'
import { findStalledAttacks } from '@core/export/songCheckEnvelopes'
import { cyclesPerCall } from '@core/song'
import { hasShared } from '../support/outside'
import { type ChipStep, hasReference, refChip } from '../support/reference'
import { restartSong } from '../support/restartSong'
import { loadSharedSong } from '../support/sharedSongs'

const FRAMES = 1200
const [CONTROL_3, ATTACK_DECAY_3, ENV3] = [0x12, 0x13, 0x1c]
/** Readings for 6 ms from a gate. An attack of 0 to 8 that is on time takes 14 steps or more in them. */
const READING_CYCLES = range(24).map((index) => 3 + 250 * index)

/** One voice's writes, moved to voice 3. */
function writesOf(binary: Binary, voice: number) {
  const writes: Required<ChipStep>[] = []
  const write = (cycle: number, _chip: number, register: number, value: number) => {
    if (Math.floor(register / 7) === voice) writes.push({ cycle, register: 14 + (register % 7), value })
  }
  binaryPlayer(binary, 0, { write, read: () => 0 }).run(FRAMES * cyclesPerCall(binary.song))
  return writes
}

/** The gates of fast attacks, and those of them after which the reference's level all but fails to rise. */
function referenceGates(binary: Binary, voice: number) {
  const writes = writesOf(binary, voice)
  const controls = writes.filter(({ register }) => register === CONTROL_3)
  const attackAt = (at: number) => writes.findLast((w) => w.register === ATTACK_DECAY_3 && w.cycle < at)!.value >> 4
  const gates = controls
    .filter(({ value }, index) => value & 1 && !(controls[index - 1]?.value & 1))
    .map(({ cycle }) => cycle)
    .filter((cycle) => attackAt(cycle + 500) <= 8 && cycle < (FRAMES - 4) * cyclesPerCall(binary.song))
  const readings = gates.flatMap((gate) => READING_CYCLES.map((after) => ({ cycle: gate + after, register: ENV3 })))
  const { reads } = refChip([...writes, ...readings].sort((a, b) => a.cycle - b.cycle))
  const late = gates.filter((_, index) => {
    const levels = reads.slice(index * READING_CYCLES.length).slice(0, READING_CYCLES.length)
    return Math.max(...levels.map(({ value }) => value)) - levels[0].value < 3
  })
  return { gates, late }
}

function compare(song: Binary['song'], voice: number) {
  const binary = buildBinary(song, playerOptions({}, 'sidFile'))
  const { gates, late } = referenceGates(binary, voice)
  const found = findStalledAttacks(binary, 0, FRAMES).filter((stall) => stall.voice === voice)
  expect(found.map(({ gateCycle }) => gateCycle).filter((cycle) => cycle <= gates.at(-1)!)).toEqual(late)
  return late.length / gates.length
}

describe.skipIf(!hasReference())('the same notes are late on the reference chip', () => {
  test.each([
    ['0000', false, 0, 0],
    ['0F00', false, 0.02, 0.4],
    ['F000', false, 0.9, 1],
    ['FF00', false, 0.9, 1],
    ['0000', true, 0.5, 1],
  ])('after a restart to %s, envelope before gate: %s', (adsr, quirk, least, most) => {
    // A PAL frame is a whole number of the fastest rate's periods, so all its notes would fare alike.
    const share = compare({ ...restartSong(parseInt(adsr, 16), quirk), clock: 'ntsc' }, 0)
    expect(share).toBeGreaterThanOrEqual(least)
    expect(share).toBeLessThanOrEqual(most)
  })

  test.skipIf(!hasShared()).each([0, 1, 2])('in voice index %i of a GoatTracker song', (voice) => {
    compare(loadSharedSong({ song: 'dojo.sng' }), voice)
  })
})
