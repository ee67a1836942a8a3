import { BLOCK_SAMPLES } from './protocol'

export const LATENCY_MS = { min: 12, max: 200, default: 30 } as const
/** However often the sound breaks up, the queue grows no further. */
const MAX_QUEUED_MS = 400
/** After this much unbroken sound, half of what underruns added is given back. */
const CALM_SECONDS = 10
/** One block plays while the next is made. */
const MIN_BLOCKS = 2

/** How many blocks to keep queued: what the user chose, and more for a while after an underrun. */
export class Latency {
  underruns = 0
  private chosenMs: number = LATENCY_MS.default
  private extraBlocks = 0
  private calmBlocks = 0
  /** Doubles whenever giving back leads to another underrun, so that a slow machine settles. */
  private patience = 1
  private hasRelaxed = false
  private readonly blockMs: number

  constructor(sampleRateHz: number) {
    this.blockMs = (1000 * BLOCK_SAMPLES) / sampleRateHz
  }

  get blocks(): number {
    const chosen = Math.max(MIN_BLOCKS, Math.floor(this.chosenMs / this.blockMs))
    return Math.min(chosen + this.extraBlocks, Math.floor(MAX_QUEUED_MS / this.blockMs))
  }

  get queuedMs(): number {
    return this.blocks * this.blockMs
  }

  choose(latencyMs: number): void {
    this.chosenMs = latencyMs
    this.extraBlocks = this.calmBlocks = 0
    this.patience = 1
    this.hasRelaxed = false
  }

  noteUnderrun(): void {
    this.underruns++
    if (this.queuedMs + this.blockMs <= MAX_QUEUED_MS) this.extraBlocks += Math.ceil(this.blocks / 3)
    if (this.hasRelaxed) this.patience *= 2
    this.hasRelaxed = false
    this.calmBlocks = 0
  }

  notePlayed(): void {
    if (this.extraBlocks === 0 || ++this.calmBlocks * this.blockMs < 1000 * CALM_SECONDS * this.patience) return
    this.extraBlocks >>= 1
    this.calmBlocks = 0
    this.hasRelaxed = true
  }
}
