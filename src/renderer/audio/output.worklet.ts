import { BlockQueue } from './blockQueue'
import { PROCESSOR_NAME, type ToWorklet } from './protocol'

// TypeScript has no library for a worklet's globals.
declare const currentFrame: number
declare class AudioWorkletProcessor {
  readonly port: MessagePort
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void

/** The editor sends it a port to the engine's worker, and a new one whenever that worker is replaced. */
class OutputProcessor extends AudioWorkletProcessor {
  private queue: BlockQueue | undefined

  constructor() {
    super()
    this.port.onmessage = ({ data: worker }: MessageEvent<MessagePort>) => {
      const queue = (this.queue = new BlockQueue(
        (message) => worker.postMessage(message, message.type === 'played' ? [message.samples.buffer] : []),
        (anchor) => this.port.postMessage(anchor),
      ))
      worker.onmessage = ({ data }: MessageEvent<ToWorklet>) => queue.receive(data)
    }
  }

  process(_inputs: Float32Array[][], [[left, right]]: Float32Array[][]): boolean {
    this.queue?.fill(left, right, currentFrame)
    return true
  }
}

registerProcessor(PROCESSOR_NAME, OutputProcessor)
