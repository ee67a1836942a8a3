import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { InputError } from '@core/common/errors'
import { applyPatch, type Patch } from '@renderer/audio/patch'
import { JobCancelled, JobRunner, PATIENCE_MS } from '@renderer/build/jobRunner'

class FakeWorker {
  readonly inputs: unknown[] = []
  isEnded = false
  onmessage?: (event: { data: unknown }) => void
  onerror?: (event: { message: string; preventDefault(): void }) => void
  postMessage = ({ patch }: { patch: Patch }) =>
    this.inputs.push(applyPatch(this.inputs.at(-1), structuredClone(patch)))
  terminate = () => (this.isEnded = true)
  answer = (data: unknown) => this.onmessage!({ data })
}

function setUp() {
  const workers: FakeWorker[] = []
  const runner = new JobRunner(() => workers[workers.push(new FakeWorker()) - 1] as never)
  /** Gives the output or the error. */
  const run = (input: unknown) => runner.run('build', input as never).catch((error: Error) => error)
  return { workers, runner, run }
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('only the newest job is run and answered, by the worker that is already warm', async () => {
  const { workers, run } = setUp()
  const [first, second, third] = ['first', 'second', 'third'].map(run)
  workers[0].answer({ output: 'stale' })
  vi.advanceTimersByTime(2 * PATIENCE_MS)
  workers[0].answer({ output: 'fresh' })
  expect(await Promise.all([first, second, third])).toEqual([new JobCancelled(), new JobCancelled(), 'fresh'])
  expect(workers).toMatchObject([{ inputs: ['first', 'third'], isEnded: false }])
})

test('a worker that stays busy with an unwanted job is replaced', async () => {
  const { workers, runner, run } = setUp()
  const [, wanted] = ['endless', 'wanted'].map(run)
  vi.advanceTimersByTime(PATIENCE_MS)
  expect(workers).toMatchObject([{ isEnded: true }, { inputs: ['wanted'], isEnded: false }])
  runner.stop()
  expect(await wanted).toBeInstanceOf(JobCancelled)
  expect(workers[1].isEnded).toBe(true)
})

test('a refusal is an InputError, and a crash costs only the one job', async () => {
  const { workers, run } = setUp()
  const refused = run('too large')
  workers[0].answer({ refusal: 'It does not fit.' })
  expect(await refused).toStrictEqual(new InputError('It does not fit.'))
  const crashed = run('fatal')
  workers[0].onerror!({ message: 'Out of memory', preventDefault() {} })
  expect(await crashed).toStrictEqual(new Error('Out of memory'))
  const next = run('next')
  workers[1].answer({ output: 'built' })
  expect(await next).toBe('built')
})

test('what an input shares with the last stays the same object, and a new worker gets all of it', () => {
  const { workers, runner, run } = setUp()
  const patterns = [{ name: 'Verse' }]
  for (const title of ['One', 'Two']) {
    void run({ patterns, title })
    workers[0].answer({ output: null })
  }
  const [first, second] = workers[0].inputs as { patterns: unknown }[]
  expect(second).toEqual({ patterns, title: 'Two' })
  expect(second.patterns).toBe(first.patterns)
  runner.stop()
  void run({ patterns, title: 'Three' })
  expect(workers[1].inputs).toEqual([{ patterns, title: 'Three' }])
})
