import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { TIMING, type Clock } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { buildProgram, shellData, STOCK_SHELL_SOURCE, type ProgramOptions } from '@core/player/shell'
import { hasProgram } from '../support/outside'
import { hasReference, inScratchFolder, refWrites, type TimedWrite } from '../support/reference'
import { countingMusic, SAMPLE_PERIOD_CYCLES } from '../support/testTune'

const CLOCKS = ['pal', 'ntsc'] as const
const meanGap = (writes: TimedWrite[]) => (writes.at(-1)!.cycle - writes[0].cycle) / (writes.length - 1)

/** Every chip must get every call, at the song's own rate to within a thousandth. */
function expectTempo(options: ProgramOptions, machine: Clock) {
  const extraChipAddresses = options.chipAddresses.slice(1)
  const writes = refWrites(buildProgram(options).bytes, { seconds: 2, clock: machine, extraChipAddresses })
  const { clockHz, cyclesPerFrame } = TIMING[options.clock]
  for (const chip of range(options.chipAddresses.length)) {
    const calls = writes.filter((write) => write.chip === chip && write.register === 0)
    expect(calls.map(({ value }) => value)).toEqual(calls.map((_, call) => (call + 1) & 0xff))
    const callsHz = TIMING[machine].clockHz / meanGap(calls)
    expect(Math.abs(callsHz / ((options.callsPerFrame * clockHz) / cyclesPerFrame) - 1)).toBeLessThan(0.001)
  }
  return writes
}

describe.skipIf(!hasReference())('the .prg shell on the reference C64', () => {
  const speeds = range(17).map((n) => [n || 0.5, 1 + (n % 3), CLOCKS[(n >> 1) & 1], CLOCKS[(n + 1) & 1]] as const)

  it.each(speeds)('keeps the tempo at speed %f with %i chips, %s on %s', (callsPerFrame, chipCount, clock, machine) => {
    expectTempo({ ...countingMusic({ chipCount }).options, clock, callsPerFrame }, machine)
  })

  it.each([0x0200, 0xa000, 0xf000])('plays music at %i', (loadAddress) => {
    expectTempo(countingMusic({ loadAddress, padTo: 0x1000 }).options, 'pal')
  })

  it.each(CLOCKS)("leaves the music's samples running on %s", (machine) => {
    const writes = expectTempo(countingMusic({ playsSamples: true }).options, machine)
    expect(meanGap(writes.filter(({ register }) => register === 0x18))).toBeCloseTo(SAMPLE_PERIOD_CYCLES, 1)
  })
})

describe.skipIf(!hasProgram('acme'))('shell.asm', () => {
  it('gives the same bytes under ACME', () => {
    const options = { ...countingMusic({ chipCount: 2 }).options, soundEffectNames: ['Zap', 'Coin'], subtuneCount: 12 }
    inScratchFolder((cwd) => {
      writeFileSync(join(cwd, 'shell.asm'), STOCK_SHELL_SOURCE)
      writeFileSync(join(cwd, 'shell-data.asm'), shellData(options))
      writeFileSync(join(cwd, 'music.bin'), options.music)
      execFileSync('acme', ['-f', 'cbm', '-o', 'out.prg', 'shell.asm'], { cwd })
      expect(new Uint8Array(readFileSync(join(cwd, 'out.prg')))).toEqual(buildProgram(options).bytes)
    })
  })
})
