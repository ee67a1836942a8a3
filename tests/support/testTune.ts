// Small tunes of our own for testing the built-in C64 and the .prg shell, and a port that records their writes.
import { assemble, formatDiagnostic } from '@core/asm'
import { TunePlayer, type SidPort, type Tune } from '@core/c64'
import type { Clock } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import type { Psid } from '@core/formats/psid'
import type { ProgramOptions } from '@core/player/shell'
import type { TimedWrite } from './reference'

export const CHIP_ADDRESSES = [0xd400, 0xd420, 0xde00]

/** A tune from source that has the label `init`, and `play` unless it sets up its own interrupts. */
export function tuneOf(source: string, fields: Partial<Psid> = {}) {
  const { bytes, origin, symbols, diagnostics } = assemble(`* = ${fields.loadAddress ?? 0x1000}\n${source}`)
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  if (errors.length > 0) throw new Error(errors.map((error) => formatDiagnostic(error)).join('\n'))
  const at = (label: string) => symbols.get(label) ?? 0
  const chipAddresses = fields.chipAddresses ?? [0xd400]
  const psid: Psid = {
    ...{ bytes, loadAddress: origin, initAddress: at('init'), playAddress: at('play'), subtuneCount: 1, clock: 'pal' },
    ...{ chipAddresses, chipModels: chipAddresses.map(() => '8580'), title: 'Test', author: '', release: '' },
    ...fields,
  }
  return { ...psid, at }
}

export function recordingPort() {
  const writes: TimedWrite[] = []
  const port: SidPort = {
    write: (cycle, chip, register, value) => void writes.push({ cycle, chip, register, value }),
    read: () => 0,
  }
  return { port, writes }
}

export function writesOf(tune: Tune, cycles: number, subtuneIndex = 0) {
  const { port, writes } = recordingPort()
  new TunePlayer(tune, subtuneIndex, port).run(cycles)
  return writes
}

/** A .prg as a tune that starts at the address in its SYS line. */
export const programTune = (
  prg: Uint8Array,
  clock: Clock = 'pal',
  chipAddresses: readonly number[] = [0xd400],
): Tune => ({
  bytes: prg.subarray(2),
  loadAddress: prg[0] | (prg[1] << 8),
  initAddress: parseInt(String.fromCharCode(...prg.subarray(7, 13))),
  playAddress: 0,
  isRsid: true,
  clock,
  chipAddresses,
})

export const SAMPLE_PERIOD_CYCLES = 160

/** Counts through the volume register from CIA 2's timer. */
export const SAMPLE_SOURCE = `
start_samples
  lda #<nmi : sta $fffa : sta $0318
  lda #>nmi : sta $fffb : sta $0319
  lda #${SAMPLE_PERIOD_CYCLES - 1} : sta $dd04
  lda #0 : sta $dd05
  lda #$81 : sta $dd0d
  lda #$11 : sta $dd0e
  rts
nmi
  pha
  inc sample
  lda sample : and #15 : sta $d418
  lda $dd0d
  pla
  rti
sample !byte 0`

/**
 * Music with an export's entry points. Each call writes its number, counted from 1, to every chip's register 0 and the
 * subtune to register 2, and gates the voices in turn. An effect writes its number and voice to $D409 and $D40A.
 */
export function countingMusic({ loadAddress = 0x1000, chipCount = 1, playsSamples = false, padTo = 0 } = {}) {
  const chipAddresses = CHIP_ADDRESSES.slice(0, chipCount)
  const voices = range(3 * chipCount)
  const source = `
    init jmp start
    play jmp tick
      rts : nop : nop
      sta $d409 : stx $d40a : rts
    start
      sta subtune
      lda #0 : sta calls
      ${playsSamples ? 'jmp start_samples' : 'rts'}
    tick
      inc calls
      ${chipAddresses.map((chip) => `lda calls : sta ${chip} : lda subtune : sta ${chip + 2}`).join('\n')}
      ${voices.map((voice) => `lda calls : clc : adc #${256 - 7 * voice - 1} : and #$3f : cmp #24 : lda #0 : sbc #0 : sta gates + ${voice}`).join('\n')}
      rts
    calls !byte 0
    subtune !byte 0
    gates !fill 9, 0
    wave !byte $41
    ${playsSamples ? SAMPLE_SOURCE : ''}`
  const tune = tuneOf(source, { loadAddress, chipAddresses })
  const music = Uint8Array.from({ length: Math.max(padTo, tune.bytes.length) }, (_, i) => tune.bytes[i] ?? i % 251)
  const options: ProgramOptions = {
    ...{ music, loadAddress, chipAddresses, playsSamples, subtuneCount: 1, clock: 'pal', callsPerFrame: 1 },
    ...{ title: 'Counting Song', author: 'Gatebit', release: '1982' },
    gateAddresses: voices.map((voice) => tune.at('gates') + voice),
    waveAddresses: voices.map(() => tune.at('wave')),
  }
  return { tune, options }
}
