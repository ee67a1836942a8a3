/** One channel's samples, from being made until they are taken. It grows to the most that ever waited. */
export class SampleQueue {
  private samples = new Float32Array(0)
  private start = 0
  private end = 0

  get length(): number {
    return this.end - this.start
  }

  push(samples: Float32Array): void {
    if (this.end + samples.length > this.samples.length) this.makeRoom(samples.length)
    this.samples.set(samples, this.end)
    this.end += samples.length
  }

  /** Removes `count` samples and copies as many of them as fit to `out`. */
  take(count: number, out: Float32Array | undefined): void {
    out?.set(this.samples.subarray(this.start, this.start + Math.min(count, out.length)))
    this.start += count
    if (this.start === this.end) this.clear()
  }

  clear(): void {
    this.start = this.end = 0
  }

  private makeRoom(count: number): void {
    const waiting = this.samples.subarray(this.start, this.end)
    const wanted = 2 * (waiting.length + count)
    if (wanted > this.samples.length) this.samples = new Float32Array(wanted)
    this.samples.set(waiting)
    this.start = 0
    this.end = waiting.length
  }
}
