import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { TuneCaller, TuneError, TunePlayer, type Tune } from '@core/c64'
import { InputError } from '@core/common/errors'
import { TIMING } from '@core/common/hardware'
import { recordingPort, SAMPLE_PERIOD_CYCLES, SAMPLE_SOURCE, tuneOf, writesOf } from '../../support/testTune'

const FRAME = TIMING.pal.cyclesPerFrame
const callerOf = (tune: Tune) => new TuneCaller(tune, recordingPort().port)
const meanGap = (writes: { cycle: number }[]) => (writes.at(-1)!.cycle - writes[1].cycle) / (writes.length - 2)

function errorOf(run: () => unknown) {
  try {
    run()
  } catch (error) {
    if (error instanceof TuneError) return error
    throw error
  }
  throw new Error('No error was thrown')
}

describe('TuneCaller', () => {
  it('counts the JSR and RTS, and stamps a write with its own cycle', () => {
    const { port, writes } = recordingPort()
    const caller = new TuneCaller(tuneOf('init sta $d401 : rts\nplay nop : rts'), port)
    expect([caller.init(5), caller.play()]).toEqual([16, 14])
    expect(writes).toEqual([{ cycle: 9, chip: 0, register: 1, value: 5 }])
  })

  it('passes registers, shows memory and profiles by address', () => {
    const tune = tuneOf('init sta $80 : stx $81\nloop dey : bne loop : rts')
    const caller = callerOf(tune)
    const profile = caller.startProfile()
    caller.call(tune.initAddress, { a: 1, x: 2, y: 10 })
    expect([...caller.memory.subarray(0x80, 0x82)]).toEqual([1, 2])
    expect([...profile.subarray(tune.at('loop'), tune.at('loop') + 4)]).toEqual([20, 29, 0, 6])
  })

  it('routes reads and writes by address, with the first chip in every free mirror', () => {
    const source = 'init lda $d43b : sta $d420 : sta $de01 : sta $d7e2 : sta $de20 : rts'
    const { port, writes } = recordingPort()
    port.read = (_, chip, register) => 100 * chip + register
    new TuneCaller(tuneOf(source, { chipAddresses: [0xd400, 0xd420, 0xde00] }), port).init(0)
    expect(writes.map(({ chip, register, value }) => [chip, register, value])).toEqual([
      [1, 0, 127],
      [2, 1, 127],
      [0, 2, 127],
    ])
  })

  it.each([
    [0x9f00, 0x37],
    [0xa000, 0x36],
    [0xd000, 0x34],
    [0xe000, 0x35],
  ])('calls a routine at %i with the banks %i', (loadAddress, banks) => {
    const caller = callerOf(tuneOf('init lda 1 : sta 2 : rts', { loadAddress }))
    caller.init(0)
    expect(caller.memory[2]).toBe(banks)
  })

  it('hides RAM behind the ROMs and the SID behind RAM, as $01 says', () => {
    const { port, writes } = recordingPort()
    const source = `init lda #9 : sta $a000 : lda $a000 : sta 2
      ldx #$34 : stx 1 : lda $a000 : sta $d400 : rts`
    const caller = new TuneCaller(tuneOf(source), port)
    caller.init(0)
    expect(caller.memory[2]).not.toBe(9)
    expect([caller.memory[0xd400], writes.length]).toEqual([9, 0])
  })
})

describe('TunePlayer', () => {
  const COUNTER = 'play inc 2 : lda 2 : sta $d400 : rts'

  it.each(['pal', 'ntsc'] as const)('calls play once a %s frame', (clock) => {
    const { cyclesPerFrame } = TIMING[clock]
    expect(meanGap(writesOf(tuneOf(`init rts\n${COUNTER}`, { clock }), 20 * cyclesPerFrame))).toBe(cyclesPerFrame)
  })

  it("follows each subtune's speed bit and the timer that init sets", () => {
    const tune = tuneOf(`init lda #<4913 : sta $dc04 : lda #>4913 : sta $dc05 : rts\n${COUNTER}`, { speedBits: 0b10 })
    expect(meanGap(writesOf(tune, 200 * FRAME, 0))).toBe(FRAME)
    expect(meanGap(writesOf(tune, 200 * FRAME, 1))).toBeCloseTo(4914, 0)
  })

  const RSID = `init sei : lda #<irq : sta $0314 : lda #>irq : sta $0315
    lda #$7f : sta $dc0d : lda #1 : sta $d01a : sta $d019 : jsr start_samples : cli
    MAIN
    irq asl $d019 : inc 2 : lda 2 : sta $d400 : jmp $ea31
    poke stx $d401 : rts
    ${SAMPLE_SOURCE}`
  const BUSY = 'ldx #7\nmain cpx #7 : beq main : brk'

  it.each(['rts', BUSY])('serves a raster IRQ, a timer NMI and an injected call beside "%s"', (main) => {
    const tune = tuneOf(RSID.replace('MAIN', main), { isRsid: true })
    const { port, writes } = recordingPort()
    const player = new TunePlayer(tune, 0, port)
    player.call(tune.at('poke'), { x: 99 })
    player.run(50.5 * FRAME)
    const to = (register: number) => writes.filter((write) => write.register === register)
    expect([player.playCalls, to(0).length]).toEqual([50, 50])
    expect(meanGap(to(0x18))).toBeCloseTo(SAMPLE_PERIOD_CYCLES, 1)
    expect(to(1).map(({ value }) => value)).toEqual([99])
  })

  it('gives the same writes, in time order, however the time is divided', () => {
    const tune = tuneOf(RSID.replace('MAIN', BUSY), { isRsid: true })
    const whole = writesOf(tune, 4 * FRAME).filter(({ cycle }) => cycle < 3 * FRAME)
    expect(whole).toEqual(whole.toSorted((a, b) => a.cycle - b.cycle))
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 3000 }), (step) => {
        const { port, writes } = recordingPort()
        const player = new TunePlayer(tune, 0, port)
        while (player.cycle < 4 * FRAME) player.run(step)
        expect(writes.filter(({ cycle }) => cycle < 3 * FRAME)).toEqual(whole)
      }),
      { numRuns: 30 },
    )
  })

  it('takes one NMI only, until the flags are read', () => {
    const source = `init jmp start_samples\n${SAMPLE_SOURCE.replace('lda $dd0d', '')}`
    expect(writesOf(tuneOf(source, { isRsid: true }), FRAME)).toHaveLength(1)
  })

  it('keeps time beyond 2^32 cycles', () => {
    const player = new TunePlayer(tuneOf('init lda #$0b : sta $d011\nplay rts'), 0, recordingPort().port)
    player.run(250_000.5 * FRAME)
    expect(player.playCalls).toBe(250_001)
  })
})

describe('a faulty tune', () => {
  it.each([
    ['jmp play', 0x1001, /hangs at \$1001: its play routine does not return/],
    ['nop : brk', 0x1002, /BRK instruction at \$1002/],
    ['!byte $12', 0x1001, /opcode \$12 at \$1001/],
    ['jsr $bdcd', 0xbdcd, /\$BDCD in the BASIC ROM/],
    ['jsr $ffd5', 0xffd5, /\$FFD5 in the KERNAL ROM/],
  ])('is stopped at "%s"', (code, address, message) => {
    const tune = tuneOf(`init rts\nplay ${code}`)
    for (const run of [() => callerOf(tune).play(), () => writesOf(tune, 3_000_000)])
      expect(errorOf(run)).toMatchObject({ address, message: expect.stringMatching(message) })
  })

  it('is stopped when init hangs', () => {
    expect(errorOf(() => writesOf(tuneOf('init jmp init\nplay rts'), 21e6)).message).toMatch(/init routine/)
    expect(errorOf(() => writesOf(tuneOf('init jmp init'), 21e6)).message).toMatch(/takes no interrupts/)
  })

  it('of random bytes plays or is refused, and its writes stay in time order', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 64, maxLength: 64 }), fc.boolean(), (noise, isRsid) => {
        // Stores to I/O, then the noise as code.
        const stores = [...noise.subarray(0, 16)].flatMap((n, i) => [
          0xa9,
          noise[i + 16],
          0x8d,
          n & 31,
          [0xd0, 0xd4, 0xdc, 0xdd][n >> 6],
        ])
        const { port, writes } = recordingPort()
        const tune = {
          ...tuneOf('init\nplay rts'),
          isRsid,
          bytes: Uint8Array.from([...stores, ...(noise[0] & 1 ? noise : []), 0x60]),
        }
        try {
          new TunePlayer(tune, 0, port).run(3 * FRAME)
        } catch (error) {
          expect(error).toBeInstanceOf(InputError)
        }
        expect(writes.every(({ cycle }, i) => i === 0 || cycle >= writes[i - 1].cycle)).toBe(true)
      }),
      { numRuns: 300 },
    )
  })
})
