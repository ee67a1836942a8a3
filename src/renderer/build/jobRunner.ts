import { InputError } from '@core/common/errors'
import { makePatch } from '../audio/patch'
import type { JobAnswer, JobInput, JobMessage, JobName, JobOutput } from './jobs'

/** A worker that has warmed up is several times faster than a new one, so an unwanted job gets this long to end. */
export const PATIENCE_MS = 1000

/** The job was cancelled, or a newer one took its place. */
export class JobCancelled extends Error {
  override name = 'JobCancelled'
}

interface Job {
  readonly name: JobName
  readonly input: unknown
  resolve(output: unknown): void
  reject(error: Error): void
}

/** Runs one job at a time in a worker of its own. Only the newest job is wanted. */
export class JobRunner {
  private worker: Worker | undefined
  private sentInput: unknown
  private running: Job | undefined
  private waiting: Job | undefined
  private patience: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly createWorker: () => Worker) {}

  /** Rejects with an `InputError` for a refusal, and with `JobCancelled` if it is no longer wanted. */
  run<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
    this.cancel()
    return new Promise((resolve, reject) => {
      this.waiting = { name, input, resolve, reject }
      if (!this.running) this.startNext()
    })
  }

  cancel(): void {
    for (const job of [this.running, this.waiting]) job?.reject(new JobCancelled())
    this.waiting = undefined
    if (this.running) this.patience ??= setTimeout(() => this.replaceWorker(), PATIENCE_MS)
  }

  /** Cancels, and ends the worker at once. A later job starts another. */
  stop(): void {
    this.cancel()
    this.replaceWorker()
  }

  private replaceWorker(): void {
    this.worker?.terminate()
    this.worker = this.sentInput = undefined
    this.startNext()
  }

  private startNext(): void {
    clearTimeout(this.patience)
    const job = (this.running = this.waiting)
    this.patience = this.waiting = undefined
    if (!job) return
    const worker = (this.worker ??= this.createWorker())
    worker.onmessage = ({ data }: MessageEvent<JobAnswer>) => {
      if ('refusal' in data) job.reject(new InputError(data.refusal))
      else job.resolve(data.output)
      this.startNext()
    }
    worker.onerror = (event) => {
      event.preventDefault()
      job.reject(new Error(event.message || 'the background worker could not be started'))
      this.replaceWorker()
    }
    worker.postMessage({ name: job.name, patch: makePatch(this.sentInput, job.input) } satisfies JobMessage)
    this.sentInput = job.input
  }
}
