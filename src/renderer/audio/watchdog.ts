const CHECK_MS = 1000
/** Far longer than a seek through the longest song takes on a busy machine. */
const PATIENCE_CHECKS = 15

/**
 * Notices a worker that has stopped answering. It counts its own checks and not the clock, so that neither a stalled
 * window nor a sleeping computer looks like a hang.
 */
export class Watchdog {
  private timer: ReturnType<typeof setInterval> | undefined
  private silentChecks = 0

  constructor(
    private readonly ping: () => void,
    private readonly onHang: () => void,
  ) {}

  watch(): void {
    this.timer ??= setInterval(() => this.check(), CHECK_MS)
  }

  rest(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.silentChecks = 0
  }

  noteLife(): void {
    this.silentChecks = 0
  }

  private check(): void {
    if (++this.silentChecks <= PATIENCE_CHECKS) return this.ping()
    this.rest()
    this.onHang()
  }
}
