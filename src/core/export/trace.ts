// The registers after each play call, of a song or of anyone's tune.
import { type SidPort, type Tune, TuneCaller, TunePlayer } from '@core/c64'
import { InputError } from '@core/common/errors'
import { type ChipModel, type Clock, TIMING, WRITABLE_REGISTERS } from '@core/common/hardware'
import { Sequencer } from '@core/sequencer'
import { Sid } from '@core/sid'
import { cyclesPerCall, type Song } from '@core/song'

/** So short that a tune's next interrupt cannot write before the last one's registers are taken. */
const POLL_CYCLES = 32

/** Chips that make no sound. They remember what was written, and keep OSC3 and ENV3 running for those who read them. */
export class SilentChips implements SidPort {
  /** 25 for each chip. */
  readonly registers: Uint8Array
  private readonly chips: { sid: Sid; cycle: number }[]

  constructor(models: readonly ChipModel[], clock: Clock) {
    this.registers = new Uint8Array(models.length * WRITABLE_REGISTERS)
    this.chips = models.map((model) => ({ sid: new Sid({ model, clock, sampleRateHz: 44_100 }), cycle: 0 }))
  }

  /** The chip as it is at `cycle`, which must not be before one that it has been asked for. */
  at(cycle: number, index: number): Sid {
    const chip = this.chips[index]
    if (cycle > chip.cycle) chip.sid.runSilently(cycle - chip.cycle)
    chip.cycle = Math.max(cycle, chip.cycle)
    return chip.sid
  }

  write(cycle: number, chip: number, register: number, value: number): void {
    if (register < WRITABLE_REGISTERS) this.registers[chip * WRITABLE_REGISTERS + register] = value
    this.at(cycle, chip).write(register, value)
  }

  read(cycle: number, chip: number, register: number): number {
    return this.at(cycle, chip).read(register)
  }
}

/** Yields the same array each time, for ever. */
export function* traceSong(song: Song, subtune: number): Generator<Uint8Array, never> {
  const chips = new SilentChips(
    song.chips.map(({ model }) => model),
    song.clock,
  )
  const now = (): number => sequencer.frame * cyclesPerCall(song)
  const sequencer: Sequencer = new Sequencer(song, subtune, {
    write: (chip, register, value) => chips.write(now(), chip, register, value),
    read: (chip, register) => chips.read(now(), chip, register),
  })
  for (;;) {
    sequencer.playFrame()
    yield chips.registers
  }
}

export interface TuneFrame {
  readonly registers: Uint8Array
  /** With JSR and RTS. Unknown for a tune that sets up its own interrupts, whose frames are those interrupts. */
  readonly cycles: number | null
}

export function* traceTune(tune: Tune, models: readonly ChipModel[], subtune: number): Generator<TuneFrame, never> {
  const chips = new SilentChips(models, tune.clock)
  const { registers } = chips
  if (tune.playAddress !== 0) {
    const caller = new TuneCaller(tune, chips)
    for (caller.init(subtune); ;) yield { registers, cycles: caller.play() }
  }
  const player = new TunePlayer(tune, subtune, chips)
  for (let frames = 1; ; frames++) {
    const giveUpCycle = player.cycle + 5 * TIMING[tune.clock].clockHz
    while (player.playCalls < frames) {
      player.run(POLL_CYCLES)
      if (player.cycle > giveUpCycle)
        throw new InputError(
          'The tune has no play routine and takes no timer or raster interrupts, so it has no frames.',
        )
    }
    yield { registers, cycles: null }
  }
}
