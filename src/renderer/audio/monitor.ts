import { VOICES_PER_CHIP } from '@core/common/hardware'
import { LIMITS, registerHz } from '@core/song'
import { type Heard, NOTHING_HEARD } from './heard'
import { type Anchor, BLOCK_SAMPLES, type Report } from './protocol'
import { decodeVoice, sourceVoice } from './registers'
import { findTrigger } from './trigger'

/** About 21 ms: one period of the lowest useful bass note. */
export const SCOPE_SAMPLES = 1024
/** How far back `mix` reaches. */
export const HISTORY_SAMPLES = 8192
/** A hidden window draws nothing, so reports beyond a few seconds' worth are let through unseen. */
const MAX_WAITING = 512
const MAX_SIGNALS = 2 + LIMITS.chips * VOICES_PER_CHIP

/** Holds the engine's reports back until their sound leaves the speakers. */
export class Monitor {
  heard: Heard = NOTHING_HEARD
  take = 0
  /** How often each register has been written, at chip << 5 | register. */
  readonly writeCounts = new Uint32Array(LIMITS.chips << 5)
  private waiting: Report[] = []
  private anchors: Anchor[] = []
  private isSilent = true
  /** The mix and each track. Every sample is stored twice, so that any stretch of the ring is in one piece. */
  private readonly rings = Array.from({ length: MAX_SIGNALS }, () => new Float32Array(2 * HISTORY_SAMPLES))
  private ringEnd = 0

  constructor(private readonly sampleRateHz: number) {}

  /** Nothing sounds and nothing is on its way. */
  get isIdle(): boolean {
    return this.isSilent && this.waiting.length === 0
  }

  addReport(report: Report): void {
    this.waiting.push(report)
    if (this.waiting.length > MAX_WAITING) this.pass(1)
  }

  addAnchor(anchor: Anchor): void {
    this.anchors.push(anchor)
  }

  /** Forgets a worker that is gone. */
  clear(): void {
    this.waiting = []
    this.anchors = []
    this.heard = NOTHING_HEARD
    this.fallSilent()
  }

  /** Moves on to the context's `frame`. */
  advance(frame: number): void {
    const { anchors } = this
    while (anchors.length > 1 && anchors[1].frame <= frame) anchors.shift()
    if (anchors.length === 0) return
    const position = Math.min(anchors[0].position + frame - anchors[0].frame, anchors[1]?.position ?? Infinity)
    this.pass(this.waiting.findLastIndex((report) => report.position <= position) + 1)
  }

  /** The latest samples of the mix, in mono. The array is only valid until the next `advance`. */
  mix(count: number): Float32Array {
    return this.latest(0, count)
  }

  /** The track's own signal, cut so that a steady wave stands still. */
  scope(track: number): Float32Array {
    const periodSamples = Math.min(this.periodSamples(track), 2 * SCOPE_SAMPLES)
    const signal = this.latest(1 + track, SCOPE_SAMPLES + Math.ceil(periodSamples))
    const start = findTrigger(signal, SCOPE_SAMPLES, periodSamples)
    return signal.subarray(start, start + SCOPE_SAMPLES)
  }

  private periodSamples(track: number): number {
    const chip = this.heard.chips[Math.floor(track / VOICES_PER_CHIP)]
    if (!chip) return 0
    const voice = decodeVoice(chip.registers, track % VOICES_PER_CHIP)
    // A synchronised voice repeats with its source.
    const { frequency } = voice.sync ? decodeVoice(chip.registers, sourceVoice(track % VOICES_PER_CHIP)) : voice
    const hz = registerHz(frequency, this.heard.clock)
    return hz > 0 ? this.sampleRateHz / hz : 0
  }

  private latest(signal: number, count: number): Float32Array {
    const end = HISTORY_SAMPLES + this.ringEnd
    return this.rings[signal]?.subarray(end - count, end) ?? new Float32Array(count)
  }

  private pass(count: number): void {
    for (const { signals, writes, heard, take, isLast } of this.waiting.splice(0, count)) {
      this.rings.forEach((ring, signal) => {
        const block = signals.subarray(signal * BLOCK_SAMPLES, (signal + 1) * BLOCK_SAMPLES)
        for (const start of [this.ringEnd, this.ringEnd + HISTORY_SAMPLES])
          if (block.length > 0) ring.set(block, start)
          else ring.fill(0, start, start + BLOCK_SAMPLES)
      })
      this.ringEnd = (this.ringEnd + BLOCK_SAMPLES) % HISTORY_SAMPLES
      for (const write of writes) this.writeCounts[write >> 8]++
      this.heard = heard
      this.take = take
      this.isSilent = false
      if (isLast) this.fallSilent()
    }
  }

  private fallSilent(): void {
    this.isSilent = true
    for (const ring of this.rings) ring.fill(0)
  }
}
