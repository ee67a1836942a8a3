// Runs a binary beside the sequencer and compares them write for write, in order.
import type { SidPort } from '@core/c64'
import { Register, REGISTERS_PER_VOICE, WRITABLE_REGISTERS } from '@core/common/hardware'
import { hex, range } from '@core/common/numbers'
import { Sequencer, type SidSink, type SongTiming, songTiming, soundEffectFrames } from '@core/sequencer'
import { voiceCount } from '@core/song'
import type { Binary } from './binary'
import { describeRegister, MismatchError } from './mismatch'
import { BinaryCaller } from './runner'
import { findSampleMismatch } from './verifySamples'

export interface SubtuneRun {
  readonly timing: SongTiming
  /** Of each play call until the loop has played twice, JSR and RTS included. */
  readonly cycles: Uint16Array
}

export interface Verification {
  readonly subtunes: readonly SubtuneRun[]
  /** The first difference, if there is one. */
  readonly mismatch: MismatchError | undefined
}

/** The bits of each register that the chip has. */
const REGISTER_BITS = Uint8Array.from(range(WRITABLE_REGISTERS), (register) => {
  if (register === Register.cutoffLow) return 0x07
  return register < Register.cutoffLow && register % REGISTERS_PER_VOICE === Register.pulseHigh ? 0x0f : 0xff
})

const NO_WRITE = -1
const packWrite = (chip: number, register: number, value: number): number => (chip << 16) | (register << 8) | value

/** Both sides get these for OSC3, ENV3 and the paddles: every value in turn, in a scattered order. */
const readingAt = (frame: number, chip: number, register: number): number =>
  Math.imul(frame + 97 * chip + 31 * register, 0x9e3779b1) >>> 24

/** A write that repeats a register's value does nothing on the chip, so neither side's count. */
class Lockstep {
  mismatch: MismatchError | undefined
  private readonly sequencer: Sequencer
  private readonly caller: BinaryCaller
  private readonly expected: number[] = []
  private readonly actual: number[] = []
  private readonly registers: Uint8Array
  private readonly syncAddress: number | undefined
  private frame = 0

  constructor(
    private readonly binary: Binary,
    private readonly subtune: number,
  ) {
    const { song } = binary
    // The sample interrupt shares this register, so it is compared in real time.
    const isCompared = (chip: number, register: number): boolean =>
      !(song.hasSampleTrack && chip === 0 && register === Register.modeVolume)
    const sink: SidSink = {
      write: (chip, register, value) => {
        if (isCompared(chip, register)) this.expected.push(packWrite(chip, register, value))
      },
      read: (chip, register) => readingAt(this.frame, chip, register),
    }
    // Not zero, so that a register that init fails to clear is noticed.
    const registers = (this.registers = new Uint8Array(song.chips.length * WRITABLE_REGISTERS).fill(1))
    const port: SidPort = {
      write: (_cycle, chip, register, written) => {
        const value = written & REGISTER_BITS[register]
        if (register >= WRITABLE_REGISTERS || registers[chip * WRITABLE_REGISTERS + register] === value) return
        registers[chip * WRITABLE_REGISTERS + register] = value
        if (isCompared(chip, register)) this.actual.push(packWrite(chip, register, value))
      },
      read: (_cycle, chip, register) => readingAt(this.frame, chip, register),
    }
    this.sequencer = new Sequencer(song, subtune, sink)
    this.caller = new BinaryCaller(binary, subtune, port)
    this.syncAddress = binary.assembly.symbols.get('syncByte')
    this.checkCleared()
  }

  startSoundEffect(effect: number, voice: number): void {
    this.sequencer.startSoundEffect(effect, voice)
    this.caller.startSoundEffect(effect, voice)
  }

  /** Returns the call's cycles. */
  playFrame(): number {
    this.expected.length = this.actual.length = 0
    const cycles = this.caller.play()
    if (!this.mismatch) {
      this.sequencer.playFrame()
      this.compare()
    }
    this.frame++
    return cycles
  }

  private checkCleared(): void {
    const stale = this.registers.findIndex((value) => value !== 0)
    if (stale < 0) return
    const place = describeRegister(this.binary.song, Math.floor(stale / WRITABLE_REGISTERS), stale % WRITABLE_REGISTERS)
    this.fail(`init does not leave ${place} at zero`)
  }

  private compare(): void {
    const { expected, actual, syncAddress } = this
    for (let index = 0; index < expected.length || index < actual.length; index++)
      if (expected[index] !== actual[index]) {
        const [wanted, written] = [expected, actual].map((writes) => this.describe(writes[index] ?? NO_WRITE))
        return this.fail(`the song writes ${wanted}, but the export writes ${written}`)
      }
    if (syncAddress !== undefined && this.caller.caller.memory[syncAddress] !== this.sequencer.syncByte)
      this.fail(`the sync byte should be $${hex(this.sequencer.syncByte)}`)
  }

  private describe(write: number): string {
    if (write === NO_WRITE) return 'nothing more'
    return `$${hex(write & 0xff)} to ${describeRegister(this.binary.song, write >> 16, (write >> 8) & 0xff)}`
  }

  private fail(difference: string): void {
    this.mismatch ??= new MismatchError(this.subtune, this.frame, difference)
  }
}

/** Over the first subtune, plays each effect through on each voice, and then has the next one try to interrupt it. */
function findSoundEffectMismatch(binary: Binary): MismatchError | undefined {
  const { song } = binary
  const run = new Lockstep(binary, 0)
  const play = (frames: number): void => range(frames).forEach(() => run.playFrame())
  const RECOVERY_FRAMES = 23
  song.soundEffects.forEach((effect, index) => {
    const frames = soundEffectFrames(song, effect).length
    for (const voice of range(voiceCount(song))) {
      play(RECOVERY_FRAMES)
      run.startSoundEffect(index, voice)
    }
    play(frames + RECOVERY_FRAMES)
    run.startSoundEffect(index, 0)
    play(frames >> 1)
    run.startSoundEffect((index + 1) % song.soundEffects.length, 0)
  })
  play(RECOVERY_FRAMES)
  return run.mismatch
}

/** Every subtune is played until each track has looped twice. Throws a `TuneError` if the player hangs or crashes. */
export function verifyBinary(binary: Binary): Verification {
  const { song } = binary
  let mismatch: MismatchError | undefined
  const subtunes = song.subtunes.map((_, subtune): SubtuneRun => {
    const timing = songTiming(song, subtune)
    const run = new Lockstep(binary, subtune)
    const cycles = new Uint16Array(timing.twicePlayedFrames + 1).map(() => Math.min(0xffff, run.playFrame()))
    mismatch ??= run.mismatch ?? (song.hasSampleTrack ? findSampleMismatch(binary, subtune, cycles.length) : undefined)
    return { timing, cycles }
  })
  if (song.soundEffects.length > 0) mismatch ??= findSoundEffectMismatch(binary)
  return { subtunes, mismatch }
}
