import { type Anchor, BLOCK_SAMPLES, type FromWorklet, type ToWorklet } from './protocol'

/** A wave that breaks off sinks to zero by this factor a sample, in about 2 ms, rather than with a click. */
const SINK_FACTOR = 0.97
const INAUDIBLE = 1e-6

type Block = Extract<ToWorklet, { type: 'block' }>

/** The worklet's side of the stream: plays blocks in order and hands each one back. */
export class BlockQueue {
  private readonly blocks: Block[] = []
  private offset = 0
  private isFlowing = false
  private isResting = true
  private lastLeft = 0
  private lastRight = 0

  constructor(
    private readonly reply: (message: FromWorklet) => void,
    private readonly announce: (anchor: Anchor) => void,
  ) {}

  receive(message: ToWorklet): void {
    this.isResting = message.type === 'rest'
    if (message.type === 'block') this.blocks.push(message)
  }

  /** Fills one render quantum, which begins at the context's `frame`. */
  fill(left: Float32Array, right: Float32Array, frame: number): void {
    const { blocks } = this
    if (!this.isFlowing && blocks.length > 0 && (this.isResting || blocks.length >= blocks[0].primeBlocks)) {
      this.isFlowing = true
      this.announce({ position: blocks[0].position, frame })
    }
    let index = 0
    for (; this.isFlowing && index < left.length; index++) {
      if (blocks.length === 0) {
        this.isFlowing = false
        if (!this.isResting) this.reply({ type: 'underrun' })
        break
      }
      const { samples } = blocks[0]
      left[index] = this.lastLeft = samples[this.offset]
      right[index] = this.lastRight = samples[BLOCK_SAMPLES + this.offset]
      if (++this.offset < BLOCK_SAMPLES) continue
      this.offset = 0
      blocks.shift()
      this.reply({ type: 'played', samples })
    }
    if (Math.abs(this.lastLeft) + Math.abs(this.lastRight) < INAUDIBLE) this.lastLeft = this.lastRight = 0
    for (; index < left.length; index++) {
      left[index] = this.lastLeft *= SINK_FACTOR
      right[index] = this.lastRight *= SINK_FACTOR
    }
  }
}
