import { Sequencer } from '@core/sequencer'
import { cyclesPerCall, type Song } from '@core/song'
import { type FastForward, QuickForward } from './fastForward'
import { FrameWriter } from './frameWriter'
import type { Rack } from './rack'

/** A sequencer whose frames fall on a rack's cycles. */
export class TimedSequencer {
  readonly sequencer: Sequencer
  readonly writer: FrameWriter
  private nextFrameCycle: number

  constructor(
    song: Song,
    subtune: number,
    private readonly rack: Rack,
  ) {
    this.writer = new FrameWriter(rack)
    this.sequencer = new Sequencer(song, subtune, this.writer)
    this.nextFrameCycle = this.writer.cycle = rack.cycle
  }

  playUntil(cycle: number, afterFrame: () => void): void {
    while (this.nextFrameCycle < cycle) {
      this.playFrame()
      afterFrame()
    }
    this.writer.moveTo(cycle)
  }

  /** Has the next frame begin at once. */
  hurry(): void {
    this.nextFrameCycle = this.writer.cycle = this.rack.cycle
  }

  /** Plays frames in no time until `isDone`. The chips then go on from there. */
  skipUntil(chips: FastForward, isDone: () => boolean): void {
    const { writer, rack } = this
    writer.land(writer.cycle, chips, 0)
    writer.isSkipping = true
    this.nextFrameCycle = 0
    while (!isDone()) this.playFrame()
    chips.land(this.nextFrameCycle)
    writer.land(this.nextFrameCycle, rack, rack.cycle)
    this.nextFrameCycle = rack.cycle
  }

  /** A successor on the same beat, with patterns standing still, that `play` has brought to where it should be. */
  redo(play: (sequencer: Sequencer) => void): TimedSequencer {
    const { rack } = this
    const next = new TimedSequencer(this.sequencer.song, 0, rack)
    const chips = new QuickForward(rack)
    next.sequencer.setRunning(false)
    next.writer.land(rack.cycle, chips, 0)
    play(next.sequencer)
    next.writer.land(0, rack, rack.cycle)
    next.nextFrameCycle = this.nextFrameCycle
    rack.load(chips.registers)
    return next
  }

  private playFrame(): void {
    this.writer.moveTo(this.nextFrameCycle)
    this.sequencer.playFrame()
    this.nextFrameCycle += cyclesPerCall(this.sequencer.song)
  }
}
