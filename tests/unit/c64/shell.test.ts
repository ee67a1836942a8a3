import { describe, expect, it } from 'vitest'
import { TunePlayer } from '@core/c64'
import { TIMING, type Clock } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { assembleShell, buildProgram, STOCK_SHELL_SOURCE, type ProgramOptions } from '@core/player/shell'
import { countingMusic, programTune, recordingPort, tuneOf } from '../../support/testTune'

const FRAME = TIMING.pal.cyclesPerFrame
const UNLIT = 11

function start(options: ProgramOptions, machine: Clock = 'pal') {
  const { bytes, assembly } = buildProgram(options)
  const symbol = (name: string) => assembly.symbols.get(name)!
  const { port, writes } = recordingPort()
  const c64 = new TunePlayer(programTune(bytes, machine, options.chipAddresses), 0, port)
  while (c64.playCalls === 0 && c64.cycle < 100 * FRAME) c64.run(FRAME)
  const character = (code: number) => String.fromCharCode(code >= 1 && code <= 26 ? code + 0x60 : code)
  return {
    c64,
    symbol,
    written: (register: number) => writes.filter((w) => w.chip === 0 && w.register === register).map((w) => w.value),
    row: (row: number) =>
      Array.from(c64.memory.subarray(symbol('SCREEN') + 40 * row).subarray(0, 40), character)
        .join('')
        .trim()
        .replace(/ +/g, ' '),
    lamps: (voice: number) =>
      range(symbol('BAR_HEIGHT')).filter(
        (lamp) =>
          c64.video.colors[40 * (symbol('BAR_TOP') + lamp) + symbol('BAR_LEFT') + voice * symbol('BAR_PITCH')] !==
          UNLIT,
      ).length,
    press(key: string) {
      for (const pressed of [true, false]) {
        c64.setKey(key, pressed)
        c64.run(5 * FRAME)
      }
    },
  }
}

const { options } = countingMusic()

describe('the .prg shell', () => {
  it("shows users' text as text", () => {
    const { row } = start({ ...options, title: 'Ünï "q" } !error ;x', author: '', release: `© ${'9'.repeat(60)}` })
    expect([row(0), row(1), row(2)]).toEqual(['Uni "q" ) !error ;x', '', `(C) ${'9'.repeat(36)}`])
  })

  it.each([
    ['pal', 'pal', 1],
    ['pal', 'ntsc', 0.5],
    ['ntsc', 'pal', 16],
  ] as const)('counts the time of a %s song on a %s machine at speed %f', (clock, machine, callsPerFrame) => {
    const { c64, row, symbol } = start({ ...options, clock, callsPerFrame }, machine)
    c64.run(Math.round(61.5 * TIMING[machine].clockHz))
    expect(row(symbol('VALUE_ROW'))).toMatch(/^01:01 01\/01 /)
  })

  it.each([
    [630, '10 10'],
    [631, '11 11'],
  ])('shows a call of %i cycles as the raster lines %s', (cycles, shown) => {
    const music = tuneOf(`rts : nop : nop\n${cycles % 2 ? 'bit 2' : 'nop'}\n!fill 308, $ea\nrts`).bytes
    const { c64, row, symbol } = start({ ...options, music })
    c64.run(40 * FRAME)
    expect(row(symbol('VALUE_ROW'))).toBe(`00:00 01/01 ${shown}`)
  })

  it("makes each voice's bar jump on its gate and fall off", () => {
    const { c64, lamps, symbol } = start(countingMusic({ chipCount: 3 }).options)
    c64.run(64 * FRAME)
    const history = range(64).map(() => (c64.run(FRAME), range(9).map(lamps)))
    for (const voice of range(9)) {
      const heights = history.map((frame) => frame[voice])
      expect(Math.abs(heights.indexOf(symbol('BAR_HEIGHT')) - 7 * voice)).toBeLessThanOrEqual(1)
      expect(Math.min(...heights)).toBe(0)
    }
  })

  it('chooses subtunes with the number keys, + and -', () => {
    const { press, written, row, symbol } = start({ ...options, subtuneCount: 12 })
    const after = (key: string) => (press(key), written(2).at(-1))
    expect(['9', '+', '+', '+', '+', '-', '3', '-', 'a', '0'].map(after)).toEqual([8, 9, 10, 11, 0, 11, 2, 1, 1, 1])
    expect(row(symbol('VALUE_ROW'))).toMatch(/^00:00 02\/12 /)
  })

  it('ignores the number of a subtune that the song lacks', () => {
    const { press, written } = start({ ...options, subtuneCount: 2 })
    press('3')
    expect(written(0)).toEqual(written(0).map((_, call) => call + 1))
  })

  it('fires effects from the letter keys, once a press, on the voice that Space chooses', () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz']
    const { press, written, row } = start({ ...options, soundEffectNames: letters.slice(0, 25).map((l) => `Zap ${l}`) })
    for (const key of [...letters, 'space', 'b']) press(key)
    expect(written(9)).toEqual([...range(25), 1])
    expect(written(10).slice(-2)).toEqual([2, 0])
    expect(row(16)).toBe('A Zap a B Zap b C Zap c D Zap d')
    expect(row(24)).toBe('1 Restart Space Effect voice 1')
  })

  it.each([
    [0x0200, 0xb000],
    [0x0801, 0x1234],
    [0x0f00, 0x3000],
    [0x1003, 0xbffd],
    [0x9f80, 0x0200],
    [0xe000, 0x1000],
    [0xe000, 0x2000],
  ])('moves music to %i (%i bytes) and plays it unharmed', (loadAddress, padTo) => {
    const { tune, options } = countingMusic({ loadAddress, padTo })
    const { c64, written, row } = start(options)
    c64.memory.fill(0xa5, 2, 0x100)
    c64.run(20 * FRAME)
    expect(written(0).slice(0, 20)).toEqual(range(20).map((call) => call + 1))
    expect(row(0)).toBe('Counting Song')
    const data = (bytes: Uint8Array) =>
      Buffer.from(bytes.subarray(tune.bytes.length, Math.min(padTo, 0xfffe - loadAddress)))
    expect(data(c64.memory.subarray(loadAddress)).equals(data(options.music))).toBe(true)
    expect(c64.memory.subarray(2, 0x100).every((byte) => byte === 0xa5)).toBe(true)
  })

  it('lends the IRQ vector back to music that ends there', () => {
    const music = tuneOf('rts : nop : nop : lda $ffff : sta $d400 : inc $ffff : rts : !fill 242, 0 : !byte 40', {
      loadAddress: 0xff00,
    }).bytes
    const { c64, written } = start({ ...options, music, loadAddress: 0xff00 })
    c64.run(5 * FRAME)
    expect(written(0).slice(0, 3)).toEqual([40, 41, 42])
  })

  it('refuses music that cannot be placed or loaded', () => {
    expect(() => buildProgram({ ...options, loadAddress: 0xcff0 })).toThrow(/\$CFF0-\$D0..\. It must fit/)
    expect(() => buildProgram(countingMusic({ loadAddress: 0x200, padTo: 0xc800 }).options)).toThrow(
      /only up to \$CFFF/,
    )
  })

  it('takes a changed source, which can read no file', () => {
    expect(start({ ...options, source: STOCK_SHELL_SOURCE.replace('"Gatebit"', '"Mine"') }).row(24)).toMatch(/Mine$/)
    expect(() => buildProgram({ ...options, source: '\n lda nowhere' })).toThrow(/^shell\.asm:2:/)
    expect(assembleShell({ ...options, source: '* = $0801\n!binary "package.json"' }).ok).toBe(false)
  })
})
