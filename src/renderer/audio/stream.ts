import type { Engine } from './engine'
import { Latency } from './latency'
import { BLOCK_SAMPLES, type EngineCommand, type FromWorker, type FromWorklet, type ToWorklet } from './protocol'

export interface StreamOutlets {
  toWorklet(message: ToWorklet): void
  toEditor(message: FromWorker): void
}

/** The worker's side of the stream: makes a block for each one that the worklet hands back, and none in silence. */
export class Stream {
  private readonly latency: Latency
  private readonly spareBlocks: Float32Array<ArrayBuffer>[] = []
  private blocksOut = 0
  private position = 0
  private shownStatus = ''

  constructor(
    private readonly engine: Engine,
    private readonly outlets: StreamOutlets,
  ) {
    this.latency = new Latency(engine.sampleRateHz)
  }

  setLatency(latencyMs: number): void {
    this.latency.choose(latencyMs)
    this.topUp()
  }

  command(command: EngineCommand): void {
    // A seek can take longer than the queue lasts, and that gap is no underrun.
    if (['play', 'stepRow', 'playTune', 'export'].includes(command.type)) this.outlets.toWorklet({ type: 'rest' })
    this.engine.handle(command)
    this.topUp()
  }

  receive(message: FromWorklet): void {
    if (message.type === 'underrun') this.latency.noteUnderrun()
    else {
      this.spareBlocks.push(message.samples)
      this.blocksOut--
      this.latency.notePlayed()
    }
    this.topUp()
  }

  private topUp(): void {
    const { engine, latency, outlets } = this
    for (; !engine.isIdle && this.blocksOut < latency.blocks; this.blocksOut++) {
      const samples = this.spareBlocks.pop() ?? new Float32Array(2 * BLOCK_SAMPLES)
      const report = engine.render(samples.subarray(0, BLOCK_SAMPLES), samples.subarray(BLOCK_SAMPLES))
      outlets.toWorklet({ type: 'block', samples, position: this.position, primeBlocks: latency.blocks })
      if (report.isLast) outlets.toWorklet({ type: 'rest' })
      this.position += BLOCK_SAMPLES
      outlets.toEditor({ type: 'report', position: this.position, ...report })
    }
    const status = `${latency.blocks} ${latency.underruns}`
    if (status !== this.shownStatus)
      outlets.toEditor({ type: 'queue', queuedMs: latency.queuedMs, underruns: latency.underruns })
    this.shownStatus = status
  }
}
