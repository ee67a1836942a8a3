import { type SidPort, TunePlayer } from '@core/c64'
import { InputError } from '@core/common/errors'
import type { Psid } from '@core/formats/psid'
import type { Sequencer } from '@core/sequencer'

/** Fine enough to stop just after a play call. */
export const FINE_CYCLES = 64
/** Shorter than the fastest song's frame, so that so many cycles never hold two calls. */
const CYCLES_PER_CALL_AT_LEAST = 1000
const MAX_STRIDE_CYCLES = 200_000
/** About a second. */
const MAX_CYCLES_WITHOUT_CALL = 1_000_000

/** A binary on the built-in C64, whose writes can be sent elsewhere as it runs. */
export class TuneRun implements SidPort {
  readonly player: TunePlayer
  /** The port's cycle at the tune's cycle 0. */
  private offset = 0

  /** A `shadow` is the song that the binary was made from. It plays a frame for each call, to tell the place. */
  constructor(
    readonly psid: Psid,
    readonly subtune: number,
    private port: SidPort,
    readonly shadow?: Sequencer,
  ) {
    this.player = new TunePlayer(psid, subtune, this)
  }

  /** In the port's time. */
  get cycle(): number {
    return this.player.cycle + this.offset
  }

  write(cycle: number, chip: number, register: number, value: number): void {
    this.port.write(cycle + this.offset, chip, register, value)
  }

  read(cycle: number, chip: number, register: number): number {
    return this.port.read(cycle + this.offset, chip, register)
  }

  /** Goes on at `cycle` of another port. */
  connect(port: SidPort, cycle: number): void {
    this.port = port
    this.offset = cycle - this.player.cycle
  }

  run(cycles: number): void {
    const { player, shadow } = this
    if (cycles > 0) player.run(cycles)
    while (shadow && shadow.frame < player.playCalls) shadow.playFrame()
  }

  /** Stops just after that many play calls. */
  runToCall(calls: number): void {
    const { player } = this
    for (let lastCallCycle = player.cycle; player.playCalls < calls;) {
      const before = player.playCalls
      this.run(Math.min(MAX_STRIDE_CYCLES, (calls - before - 1) * CYCLES_PER_CALL_AT_LEAST) || FINE_CYCLES)
      if (player.playCalls > before) lastCallCycle = player.cycle
      else if (player.cycle - lastCallCycle > MAX_CYCLES_WITHOUT_CALL)
        throw new InputError('The export cannot be played: its play routine is never called.')
    }
  }
}
