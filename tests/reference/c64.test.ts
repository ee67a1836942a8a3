import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { TuneCaller } from '@core/c64'
import { TIMING, WRITABLE_REGISTERS } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { readPsid, writePsid } from '@core/formats/psid'
import {
  cheeseCutterTunes,
  formatFrames,
  hasCheeseCutter,
  hasReference,
  refCost,
  refFrames,
  refWrites,
  type TimedWrite,
} from '../support/reference'
import { CHIP_ADDRESSES, SAMPLE_SOURCE, tuneOf, writesOf } from '../support/testTune'

function expectSameCalls(file: Uint8Array, frames: number) {
  const tune = readPsid(file)
  const registers = new Uint8Array(WRITABLE_REGISTERS * tune.chipAddresses.length)
  const caller = new TuneCaller(tune, {
    write: (_, chip, register, value) => void (registers[WRITABLE_REGISTERS * chip + register] = value),
    read: () => 0,
  })
  caller.init(0)
  const calls = range(frames).map(() => ({ cycles: caller.play(), registers: registers.slice() }))
  // The reference misses the writes of its first few thousand cycles, so the first frames may differ.
  const settled = (all: Uint8Array[]) => formatFrames(all.slice(2)).split('\n')
  expect(settled(calls.map((call) => call.registers))).toEqual(settled(refFrames(file, { frames })))
  const { peakCycles, meanCycles } = refCost(file, { frames })
  expect(Math.max(...calls.map(({ cycles }) => cycles))).toBe(peakCycles)
  expect(Math.abs(calls.reduce((sum, { cycles }) => sum + cycles, 0) / frames - meanCycles)).toBeLessThan(0.051)
}

/** Compares two seconds from the reference's first write on. A bad line or an NMI may delay a write on either. */
function expectSameWrites(file: Uint8Array, streamOf: (write: TimedWrite) => number = () => 0) {
  const tune = readPsid(file)
  const theirs = refWrites(file, { seconds: 2 })
  const ours = writesOf(tune, Math.round(2.1 * TIMING[tune.clock].clockHz))
  expect(theirs).not.toEqual([])
  for (const stream of new Set(theirs.map(streamOf))) {
    const inStream = (write: TimedWrite) => streamOf(write) === stream
    expectSameStream(theirs.filter(inStream), ours.filter(inStream))
  }
}

function expectSameStream(theirs: TimedWrite[], all: TimedWrite[]) {
  const start = theirs.findIndex(({ cycle }) => cycle > 10_000)
  const content = ({ chip, register, value }: TimedWrite) => `${chip} ${register} ${value}`
  const first = all.findIndex(
    (write) => write.cycle > theirs[start].cycle - 300 && content(write) === content(theirs[start]),
  )
  const [wanted, ours] = [theirs.slice(start), all.slice(first, first + theirs.length - start)]
  expect(wanted.length).toBeGreaterThan(40)
  expect(ours.map(content)).toEqual(wanted.map(content))
  const lags = ours.map(({ cycle }, i) => wanted[i].cycle - cycle)
  expect(Math.max(...lags) - Math.min(...lags)).toBeLessThan(4 * TIMING.pal.cyclesPerLine)
}

describe.skipIf(!hasReference())('the built-in C64 against the reference', () => {
  it.skipIf(!hasCheeseCutter())("plays CheeseCutter's example tunes alike", () => {
    const tunes = cheeseCutterTunes()
    expect(tunes).toHaveLength(14)
    for (const { psid } of tunes) expectSameCalls(psid, 1000)
    // Each start of the reference takes half a second, so timing is compared for one tune and those timed by the CIA.
    for (const { psid } of tunes.filter(({ psid }, i) => i === 0 || readPsid(psid).speedBits)) expectSameWrites(psid)
  })

  it.each([
    [1, 'pal', 0, 0xa000],
    [2, 'ntsc', 0, 0xe000],
    [2, 'pal', 1, 0x1000],
    [3, 'ntsc', 1, 0xc000],
  ] as const)('plays %i chips on %s with speed bits %i at %i', (chipCount, clock, speedBits, loadAddress) => {
    const chipAddresses = CHIP_ADDRESSES.slice(0, chipCount)
    const source = `init lda #$31 : sta $dc04 : lda #$13 : sta $dc05 : rts
      play inc count : ldx count\n${chipAddresses.map((chip) => `stx ${chip + 1} : inx`).join('\n')}\nrts
      count !byte 0`
    const { bytes } = writePsid(tuneOf(source, { chipAddresses, clock, speedBits, loadAddress }))
    if (chipCount === 3) expectSameCalls(bytes, 100)
    expectSameWrites(bytes)
  })

  it.each([
    [
      'a raster IRQ',
      'lda #$7f : sta $dc0d : lda #$1b : sta $d011 : lda #99 : sta $d012 : lda #1 : sta $d01a : sta $d019',
    ],
    ["CIA 1's timer A", 'lda #$20 : sta $dc05 : lda #$11 : sta $dc0e'],
    [
      'timer B counting timer A',
      'lda #$7f : sta $dc0d : lda #9 : sta $dc06 : lda #0 : sta $dc07 : lda #4 : sta $dc05 : lda #$11 : sta $dc0e : lda #$51 : sta $dc0f : lda #$82 : sta $dc0d',
    ],
  ])('plays an RSID with %s and samples', (_, setUp) => {
    // The reference has no ROMs here, and no stand-in for the KERNAL's NMI entry.
    const source = `init sei : lda #$35 : sta 1 : lda #<irq : sta $fffe : lda #>irq : sta $ffff
      ${setUp} : lda $dc0d : jsr start_samples : cli : rts
      irq pha : inc $d019 : inc count : lda count : sta $d400 : lda $dc0d : pla : rti
      count !byte 0
      ${SAMPLE_SOURCE.replace('lda #0 : sta $dd05', 'lda #1 : sta $dd05')}`
    const { bytes } = writePsid(tuneOf(source, { isRsid: true }))
    expectSameWrites(bytes, ({ register }) => register)
  })

  it('reads the same values from a running timer', () => {
    const source = `init rts
      play inc count : lda count : sta $dd04 : sta $dd06 : lda #0 : sta $dd05 : sta $dd07
      lda #$11 : sta $dd0e : lda #$19 : sta $dd0f : lda $dd04 : sta $d402
      lda #0 : sta $dd0e : sta $dd0f : lda $dd04 : sta $d400 : lda $dd06 : sta $d401 : rts
      count !byte 40`
    expectSameCalls(writePsid(tuneOf(source)).bytes, 100)
  })

  it('runs the stable undocumented opcodes alike, in decimal mode too', () => {
    const modifying = [0x00, 0x20, 0x40, 0x60, 0xc0, 0xe0].flatMap((row) =>
      [3, 7, 0xf, 0x13, 0x17, 0x1b, 0x1f].map((c) => row + c),
    )
    const loadsAndStores = [0x83, 0x87, 0x8f, 0x97, 0xa3, 0xa7, 0xaf, 0xb3, 0xb7, 0xbf, 0xbb]
    const immediates = [0x0b, 0x2b, 0x4b, 0x6b, 0xcb, 0xeb, 0x80, 0x82, 0x89, 0xc2, 0xe2]
    const idlers = [0x04, 0x44, 0x64, 0x0c, 0x14, 0x34, 0x54, 0x74, 0xd4, 0xf4, 0x1c, 0x3c, 0x5c, 0x7c, 0xdc, 0xfc]
    const opcodes = range(6).flatMap(() => [...modifying, ...loadsAndStores, ...immediates, ...idlers, 0x6b, 0x6b])
    const inputs = fc.sample(fc.uint8Array({ minLength: 3, maxLength: 3 }), opcodes.length)
    // Every mode is aimed at $90, with X and Y at $3C.
    const cases = opcodes.map((opcode, i) => {
      const [a, value, status] = inputs[i].map((byte, n) => byte * 37 + i * (11 + 18 * n))
      const operands = [[0x20], [0x90], [value], [0x90, 0], [0x5e], [0x54], [0x54, 0], [0x54, 0]]
      const operand = immediates.includes(opcode) ? [value] : operands[(opcode >> 2) & 7]
      return `case${i} lda #${value} : sta $90 : lda #${status | 4} : pha : lda #${a} : plp
        !byte ${[opcode, ...operand]}\njmp report`
    })
    const source = `init lda #$90 : sta $5c : lda #$54 : sta $5e : lda #0 : sta $5d : sta $5f : rts
      play tsx : stx $91 : ldx #$b7 : txs : ldx #$3c : ldy #$3c
      next jmp case0
      report sta $d400 : stx $d401 : php : pla : sta $d402 : ldx $91 : txs : lda $90 : sta $d403 : cld
      lda next + 1 : clc : adc #32 : sta next + 1 : bcc + : inc next + 2
      + rts
      ${cases.map((code) => `!align 31, 0\n${code}`).join('\n')}
      !align 31, 0
      rts`
    expectSameCalls(writePsid(tuneOf(source)).bytes, opcodes.length)
  })
})
