import type { SidPort } from '@core/c64'
import { Register } from '@core/common/hardware'
import { SampleVoice, type SidSink } from '@core/sequencer'
import type { Sample } from '@core/song'

/** About what a player takes to fetch a value and store it. Nine voices' writes fit the shortest frame. */
const WRITE_SPACING_CYCLES = 12

/** Gives the sequencer's writes their cycles, and weaves the levels of a sample in between. */
export class FrameWriter implements SidSink {
  /** Of the latest write. */
  cycle = 0
  /** While set, a sample keeps its place but writes nothing. */
  isSkipping = false
  private readonly sample = new SampleVoice()
  private modeVolume = 0
  private sampleHasVolume = false

  constructor(public port: SidPort) {}

  get isPlayingSample(): boolean {
    return this.sample.nextCycle !== Infinity
  }

  write(chip: number, register: number, value: number): void {
    this.moveTo(this.cycle + WRITE_SPACING_CYCLES)
    if (chip === 0 && register === Register.modeVolume) {
      this.modeVolume = value
      this.writeVolume(this.cycle)
    } else this.port.write(this.cycle, chip, register, value)
  }

  read(chip: number, register: number): number {
    this.moveTo(this.cycle + WRITE_SPACING_CYCLES)
    return this.port.read(this.cycle, chip, register)
  }

  playSample(sample: Sample | null, periodCycles: number): void {
    this.sample.start(sample, periodCycles, this.cycle)
    this.sampleHasVolume = true
  }

  /** Gives the volume back to the music once a sample is over. In a song with a sample track, that changes nothing. */
  releaseVolume(): void {
    if (!this.sampleHasVolume || this.isPlayingSample) return
    this.sampleHasVolume = false
    if ((this.modeVolume & 0x0f) !== this.sample.level) this.writeVolume(this.cycle)
  }

  /** Lets time pass, with the sample's writes that fall due. */
  moveTo(cycle: number): void {
    const { sample } = this
    this.cycle = Math.max(this.cycle, cycle)
    while (!this.isSkipping && sample.nextCycle <= cycle) {
      const due = sample.nextCycle
      sample.advance()
      this.writeVolume(due)
    }
  }

  /** Ends a stretch of skipping at `cycle`, and goes on at `portCycle` of another port. */
  land(cycle: number, port: SidPort, portCycle: number): void {
    const { sample } = this
    while (sample.nextCycle <= cycle) sample.advance()
    sample.nextCycle += portCycle - cycle
    this.cycle = portCycle
    this.port = port
    this.isSkipping = false
  }

  private writeVolume(cycle: number): void {
    const value = this.sampleHasVolume ? (this.modeVolume & 0xf0) | this.sample.level : this.modeVolume
    this.port.write(cycle, 0, Register.modeVolume, value)
  }
}
