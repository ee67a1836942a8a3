// Our exports in other people's tools: the reference C64 in real time, sidplayfp and ACME.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { Register, TIMING } from '@core/common/hardware'
import { buildExport } from '@core/export/build'
import { readWav } from '@core/formats/wavReader'
import { Sequencer } from '@core/sequencer'
import { callsPerSecond, createChip, type Song } from '@core/song'
import { gridSong } from '../support/gridSong'
import { rmsOf } from '../support/listen'
import { hasProgram, hasShared } from '../support/outside'
import { pairwise } from '../support/pairwise'
import { randomSong } from '../support/randomSong'
import { hasReference, refWrites, sidplayfpWav, type TimedWrite } from '../support/reference'
import { loadSharedSong } from '../support/sharedSongs'
import { tempFolder } from '../support/tempFolder'

const SECONDS = 4

/** Each opening of a gate, with the frequency that the voice had by then. */
function noteStarts(writes: readonly TimedWrite[]) {
  const registers = new Uint8Array(96)
  return writes.flatMap(({ cycle, chip, register, value }) => {
    const at = 32 * chip + register
    const opens = register < Register.cutoffLow && register % 7 === Register.control && value & ~registers[at] & 1
    registers[at] = value
    return opens ? [{ cycle, note: `${at} ${registers[at - 4] | (registers[at - 3] << 8)}` }] : []
  })
}

/** Checks the notes against the sequencer's, and their pace to a thousandth. */
function expectSongIn(writes: TimedWrite[], song: Song, clockHz: number) {
  const wanted: TimedWrite[] = []
  const sequencer: Sequencer = new Sequencer(song, 0, {
    write: (chip, register, value) =>
      wanted.push({ cycle: (sequencer.frame / callsPerSecond(song)) * clockHz, chip, register, value }),
    read: () => 0,
  })
  while (sequencer.frame < (SECONDS + 1) * callsPerSecond(song)) sequencer.playFrame()
  const heard = noteStarts(writes)
  const expected = noteStarts(wanted).slice(0, heard.length)
  expect(heard.length).toBeGreaterThan(8)
  expect(heard.map(({ note }) => note)).toEqual(expected.map(({ note }) => note))
  const span = (starts: typeof heard) => starts.at(-1)!.cycle - starts[0].cycle
  expect(span(heard) / span(expected)).toBeCloseTo(1, 2.7)
}

function scales(chipCount: number, callsPerFrame: number, clock: Song['clock']): Song {
  const song = gridSong(['C-3 01,D-3,E-3,F-3,G-3,A-3,B-3'])
  const frames = Math.max(4, 6 * callsPerFrame)
  const tracks = Array.from({ length: 3 * chipCount }, (_, voice) => ({
    loopTo: 0,
    entries: [{ pattern: 0, transpose: voice, repeat: 1 }],
  }))
  const chips = [0xd400, 0xde00, 0xd420]
    .slice(0, chipCount)
    .map((address, index) => ({ ...createChip(index), address }))
  return { ...song, chips, clock, callsPerFrame, subtunes: [{ name: '', tempo: [frames, frames], tracks }] }
}

describe.skipIf(!hasReference())('in real time on the reference C64', () => {
  const combinations = pairwise({
    chipCount: [1, 2, 3],
    callsPerFrame: [0.5, 1, 4],
    clock: ['pal', 'ntsc'] as const,
    optimize: ['size', 'speed'] as const,
    loadAddress: [0x1000, 0x9f80, 0xa800, 0xe100],
  })

  it.each(combinations)(
    'the .sid, and the .prg on the other machine, keep notes and pace with %j',
    ({ chipCount, callsPerFrame, clock, ...options }) => {
      const song = scales(chipCount, callsPerFrame, clock)
      expectSongIn(refWrites(buildExport(song, 'sid', options).file, { seconds: SECONDS }), song, TIMING[clock].clockHz)
      const machine = {
        clock: clock === 'pal' ? 'ntsc' : 'pal',
        extraChipAddresses: song.chips.slice(1).map(({ address }) => address),
      } as const
      expectSongIn(
        refWrites(buildExport(song, 'prg', options).file, { seconds: SECONDS, ...machine }),
        song,
        TIMING[machine.clock].clockHz,
      )
    },
  )

  it('both keep up at 16 calls a frame', () => {
    const song = scales(1, 16, 'pal')
    for (const format of ['sid', 'prg'] as const)
      expectSongIn(refWrites(buildExport(song, format).file, { seconds: SECONDS }), song, TIMING.pal.clockHz)
  })

  it.skipIf(!hasShared()).each(['dojo.sng', '2xtest.sng', 'sleepwalk-2sid.sng'])(
    '%s plays alike as .prg and .sid, and sounds in sidplayfp',
    (name) => {
      const song = loadSharedSong({ song: name })
      const sid = buildExport(song, 'sid').file
      const extraChipAddresses = song.chips.slice(1).map(({ address }) => address)
      for (const file of [sid, buildExport(song, 'prg').file])
        expectSongIn(refWrites(file, { seconds: SECONDS, extraChipAddresses }), song, TIMING.pal.clockHz)
      expect(rmsOf(readWav(sidplayfpWav(sid, { seconds: 3 })).channels[0].subarray(44_100))).toBeGreaterThan(0.01)
    },
  )
})

describe.skipIf(!hasProgram('acme'))('ACME', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
    'assembles the .asm of random song %i to the same bytes, without a warning',
    (seed) => {
      const song = randomSong(seed, seed <= 4 ? { richness: 1, hasSampleTrack: true } : {})
      const { file, binary } = buildExport(song, 'asm', {
        optimize: seed % 2 ? 'size' : 'speed',
        loadAddress: 0x0801 + 777 * seed,
      })
      const folder = tempFolder()
      writeFileSync(join(folder, 'song.asm'), file)
      const { status, stdout, stderr } = spawnSync('acme', ['--format', 'plain', '-o', 'song.bin', 'song.asm'], {
        cwd: folder,
        encoding: 'utf8',
      })
      expect([status, stdout + stderr]).toEqual([0, ''])
      expect(new Uint8Array(readFileSync(join(folder, 'song.bin')))).toEqual(binary.bytes)
    },
  )
})
