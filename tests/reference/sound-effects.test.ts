import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { assemble } from '@core/asm'
import { Control, Register, REGISTERS_PER_VOICE, TIMING } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { buildExport, symbolFile } from '@core/export/build'
import { Sequencer } from '@core/sequencer'
import { createInstrument, frequencyTable, type Song } from '@core/song'
import { callsOf, rowsText } from '../support/extrasSong'
import { gridSong } from '../support/gridSong'
import { hasProgram } from '../support/outside'
import { hasReference, inScratchFolder, refWrites } from '../support/reference'

const EXAMPLE = readFileSync('docs/examples/game.asm', 'utf8')
const NOISE = Control.noise | Control.gate
const [HELD_FRAMES, RELEASE_FRAMES] = [14, 9]

const SONG: Song = {
  ...gridSong(
    [
      rowsText(32, { 0: 'C-2 01', 5: '... .. S01', 6: 'G-2' }),
      rowsText(32, { 0: 'C-4 01', 4: 'D-4', 7: 'E-4', 12: 'F-4', 16: 'G-4' }),
    ],
    [[0], [1]],
  ),
  instruments: [
    createInstrument(),
    {
      ...createInstrument('Noise'),
      wave: { steps: [{ kind: 'wave', waveform: NOISE, pitch: { mode: 'relative', semitones: 0 } }], loopTo: null },
    },
  ],
  soundEffects: [
    { name: 'Boom', instrument: 1, note: 72, priority: 1, heldFrames: HELD_FRAMES, releaseFrames: RELEASE_FRAMES },
  ],
}

const { file, binary } = buildExport(SONG, 'bin')
const FILES = { 'song.bin': file, 'song.sym': symbolFile(binary), 'game.asm': EXAMPLE }

function assembleExample() {
  const { bytes, origin, diagnostics } = assemble(EXAMPLE, { resolve: (name) => Reflect.get(FILES, name) })
  expect(diagnostics).toEqual([])
  return Uint8Array.of(origin & 0xff, origin >> 8, ...bytes)
}

/** Without the four bits that the pulse width does not have. */
const voiceOf = (registers: Uint8Array, voice: number) =>
  range(REGISTERS_PER_VOICE).map(
    (register) => registers[voice * REGISTERS_PER_VOICE + register] & (register === Register.pulseHigh ? 0x0f : 0xff),
  )

describe('the manual’s game', () => {
  it('is printed whole in the manual', () => {
    expect(readFileSync('docs/sound-effects.md', 'utf8')).toContain(EXAMPLE)
  })

  it.skipIf(!hasProgram('acme'))('gives the same bytes under ACME', () => {
    inScratchFolder((cwd) => {
      for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content)
      execFileSync('acme', ['-f', 'cbm', '-o', 'game.prg', 'game.asm'], { cwd })
      expect(new Uint8Array(readFileSync(join(cwd, 'game.prg')))).toEqual(assembleExample())
    })
  })

  it.skipIf(!hasReference())('plays the effect on its voice at the sync byte, and then the music in its place', () => {
    const calls = callsOf(refWrites(assembleExample(), { seconds: 3 }))
    expect(calls.length).toBeGreaterThan(120)
    expect((calls.at(-1)!.cycle - calls[1].cycle) / (calls.length - 2)).toBeCloseTo(TIMING.pal.cyclesPerFrame, 0)
    expect(new Set(calls.map(({ registers }) => registers[Register.modeVolume]))).toEqual(new Set([12]))

    const sequencer = new Sequencer(SONG)
    const undisturbed = calls.map(() => {
      sequencer.playFrame()
      return { registers: sequencer.chips[0].registers.slice(), syncByte: sequencer.syncByte }
    })
    const callsWhere = (test: (call: number) => boolean) => range(calls.length).filter(test)
    const differing = (voice: number) =>
      callsWhere(
        (call) => String(voiceOf(calls[call].registers, voice)) !== String(voiceOf(undisturbed[call].registers, voice)),
      )
    expect([...differing(0), ...differing(2)].join()).toBe('')
    expect(differing(1)[0]).toBe(undisturbed.findIndex(({ syncByte }) => syncByte === 1) + 1)

    const control = (call: number) => voiceOf(calls[call].registers, 1)[Register.control]
    const held = callsWhere((call) => control(call) === NOISE)
    const released = callsWhere((call) => control(call) === Control.noise)
    expect([held.length, released.length]).toEqual([HELD_FRAMES, RELEASE_FRAMES])
    const [low, high] = voiceOf(calls[held[0]].registers, 1)
    expect(low + 256 * high).toBe(frequencyTable(SONG.tuning, 'pal')[72])

    // The note of row 7 fell within the effect and stays silent. From row 12's on, the music is as it would have been.
    const row12 = (1 + 12) * 6
    expect(callsWhere((call) => call > released.at(-1)! && (control(call) & Control.gate) > 0)[0]).toBe(row12)
    expect(differing(1).at(-1)).toBeLessThan(row12)
  })
})
