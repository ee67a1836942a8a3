import { SAMPLE_REST_LEVEL } from '@core/song'
import { BLOCK_SAMPLES } from './protocol'

/** The sample track's signal for its oscilloscope, drawn from the writes to the volume register. */
export class SampleTap {
  readonly block = new Float32Array(BLOCK_SAMPLES)
  private steps: { cycle: number; level: number }[] = []
  private cycle = 0
  private level = SAMPLE_REST_LEVEL

  add(cycle: number, level: number): void {
    this.steps.push({ cycle, level })
  }

  reset(cycle: number): void {
    this.steps = []
    this.cycle = cycle
    this.level = SAMPLE_REST_LEVEL
  }

  render(cyclesPerSample: number): void {
    const { steps, block } = this
    let used = 0
    for (let index = 0; index < block.length; index++) {
      this.cycle += cyclesPerSample
      while (used < steps.length && steps[used].cycle <= this.cycle) this.level = steps[used++].level
      block[index] = this.level / SAMPLE_REST_LEVEL - 1
    }
    steps.splice(0, used)
  }
}
