import workletUrl from './output.worklet?worker&url'
import { type Anchor, type FromWorker, PROCESSOR_NAME, type ToWorker } from './protocol'
import { Watchdog } from './watchdog'

/** Fixed, so that the engine costs the same on every sound card; the browser resamples if it must. */
export const SAMPLE_RATE_HZ = 48_000
/** An idle sound card is let go after this long. Waking it delays one note a little. */
const SLEEP_AFTER_MS = 20_000
const VOLUME_GLIDE_SECONDS = 0.015

export interface LinkListener {
  /** A new worker knows nothing yet: send it the song and the settings. */
  onWorkerStarted(): void
  onMessage(message: FromWorker): void
  onAnchor(anchor: Anchor): void
  onCrash(reason: string): void
  /** There can be no sound at all. */
  onFailure(error: unknown): void
}

/** The editor's end of the sound: the audio context, the worklet and the engine's worker. */
export class AudioLink {
  private readonly context = new AudioContext({ latencyHint: 'interactive', sampleRate: SAMPLE_RATE_HZ })
  private readonly gain = new GainNode(this.context)
  private readonly output: Promise<AudioWorkletNode | undefined>
  private worker: Worker | undefined
  private readonly watchdog = new Watchdog(
    () => this.send({ type: 'ping' }),
    () => this.loseWorker('it stopped answering'),
  )
  private sleepTimer: ReturnType<typeof setTimeout> | undefined
  private isSounding = false

  constructor(private readonly listener: LinkListener) {
    this.gain.connect(this.context.destination)
    this.output = this.createOutput().catch((error: unknown) => void listener.onFailure(error))
    this.sleepWhenIdle()
  }

  /** Dropped while there is no worker; `onWorkerStarted` makes up for that. */
  send(message: ToWorker): void {
    this.worker?.postMessage(message)
  }

  /** Call before anything that makes a sound. */
  wake(): void {
    this.context.resume().catch((error: unknown) => this.listener.onFailure(error))
    this.sleepWhenIdle()
    if (!this.worker) this.startWorker()
    this.watchdog.watch()
  }

  setVolume(gain: number): void {
    const { currentTime, state } = this.context
    // A sleeping context would save the glide for the next note.
    if (state === 'running') this.gain.gain.setTargetAtTime(gain, currentTime, VOLUME_GLIDE_SECONDS)
    else this.gain.gain.setValueAtTime(gain, currentTime)
  }

  /** The context's frame that is leaving the speakers. */
  get heardFrame(): number {
    const { contextTime = 0, performanceTime = 0 } = this.context.getOutputTimestamp()
    const sinceStamp = performanceTime > 0 ? (performance.now() - performanceTime) / 1000 : 0
    return Math.min(contextTime + sinceStamp, this.context.currentTime) * SAMPLE_RATE_HZ
  }

  startWorker(): void {
    const worker = (this.worker = new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }))
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      this.watchdog.noteLife()
      if (data.type === 'report') {
        this.isSounding = !data.isLast
        if (data.isLast) this.sleepWhenIdle()
      }
      this.listener.onMessage(data)
    }
    worker.onerror = (event) => {
      event.preventDefault()
      this.loseWorker(event.message || 'it could not be loaded')
    }
    const { port1, port2 } = new MessageChannel()
    worker.postMessage({ type: 'connect', port: port1, sampleRateHz: SAMPLE_RATE_HZ } satisfies ToWorker, [port1])
    void this.output.then((node) => node?.port.postMessage(port2, [port2]))
    this.listener.onWorkerStarted()
  }

  private loseWorker(reason: string): void {
    const { worker } = this
    if (!worker) return
    worker.onmessage = worker.onerror = null
    worker.terminate()
    this.worker = undefined
    this.isSounding = false
    this.watchdog.rest()
    this.sleepWhenIdle()
    this.listener.onCrash(reason)
  }

  private async createOutput(): Promise<AudioWorkletNode> {
    await this.context.audioWorklet.addModule(workletUrl)
    const node = new AudioWorkletNode(this.context, PROCESSOR_NAME, { numberOfInputs: 0, outputChannelCount: [2] })
    node.port.onmessage = ({ data }: MessageEvent<Anchor>) => this.listener.onAnchor(data)
    node.connect(this.gain)
    return node
  }

  private sleepWhenIdle(): void {
    clearTimeout(this.sleepTimer)
    this.sleepTimer = setTimeout(() => {
      if (this.isSounding) return
      this.watchdog.rest()
      void this.context.suspend()
    }, SLEEP_AFTER_MS)
  }
}
