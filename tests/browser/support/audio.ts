// Listens to what the engine's worker sends: the samples that go to the worklet, and the register writes.
//
//   test('…', async ({ app, audio }) => { await audio.clear(); …play…; expect(pitchHz(await audio.listen(0.5))) … })
import type { Page, Worker } from '@playwright/test'
import type { Heard } from '../../../src/renderer/audio/heard'
import { expect, test as base } from './app'

export { expect }
export { centsFrom, peakOf, pitchHz, rmsOf } from '../../support/listen'
export const SAMPLE_RATE_HZ = 48_000
const ENGINE_SCRIPT = /engine\.worker[^/]*\.js/

export interface RegisterWrite {
  /** The end of the 5 ms block that it fell in, counted in sound since `clear`. */
  seconds: number
  chip: number
  register: number
  value: number
}

interface Recording {
  blocks: Float32Array[]
  writes: number[][]
  heard: Heard | null
  isIdle: boolean
  reports: number
}
declare const recording: Recording

/** Runs in the worker ahead of its own script. It only copies, so the sound never passes through the page. */
function spy() {
  const kept: Recording = { blocks: [], writes: [], heard: null, isIdle: true, reports: 0 }
  const scope = globalThis as unknown as { postMessage: (...args: unknown[]) => void }
  const ports = MessagePort.prototype as unknown as typeof scope
  const [toEditor, toWorklet] = [scope.postMessage, ports.postMessage]
  Object.assign(globalThis, { recording: kept })
  ports.postMessage = function (...args) {
    const { samples } = args[0] as { samples?: Float32Array }
    if (samples) kept.blocks.push(samples.slice())
    toWorklet.apply(this, args)
  }
  scope.postMessage = (...args) => {
    const { heard, writes, isLast } = args[0] as { heard?: Heard; writes: Uint16Array; isLast: boolean }
    if (heard) {
      for (const write of writes) kept.writes.push([kept.blocks.length, write])
      Object.assign(kept, { heard, isIdle: isLast, reports: kept.reports + 1 })
    }
    toEditor.apply(globalThis, args)
  }
}

export class AudioProbe {
  private constructor(private readonly page: Page) {}

  /** Call before the editor loads. The `audio` fixture does. */
  static async attach(page: Page) {
    await page.context().route(ENGINE_SCRIPT, async (route) => {
      const response = await route.fetch()
      await route.fulfill({ response, body: `(${spy})();\n${await response.text()}` })
    })
    return new AudioProbe(page)
  }

  async worker(): Promise<Worker> {
    const find = () => this.page.workers().findLast((worker) => ENGINE_SCRIPT.test(worker.url()))
    await expect.poll(() => find()?.evaluate(() => 'recording' in globalThis), { intervals: [20] }).toBe(true)
    return find()!
  }

  /** Forgets the sound and the writes so far. */
  async clear() {
    await (await this.worker()).evaluate(() => void (recording.blocks.length = recording.writes.length = 0))
  }

  /** How much sound has been made since `clear`. Silence between sounds is not made, and does not count. */
  async seconds() {
    const worker = await this.worker()
    return (
      (await worker.evaluate(() => (recording.blocks.length * (recording.blocks[0]?.length ?? 0)) / 2)) / SAMPLE_RATE_HZ
    )
  }

  /** Waits until there is that much sound since `clear`, and gives it in mono. */
  async listen(seconds: number) {
    await expect
      .poll(() => this.seconds(), { intervals: [50], timeout: 20_000 + 3000 * seconds })
      .toBeGreaterThanOrEqual(seconds)
    return (await this.samples()).subarray(0, Math.round(seconds * SAMPLE_RATE_HZ))
  }

  /** Everything since `clear`. */
  async samples(channel: 'left' | 'right' | 'mono' = 'mono') {
    const base64 = await (
      await this.worker()
    ).evaluate((channel) => {
      const encode = (block: Float32Array) => {
        const [left, right] = [block.slice(0, block.length / 2), block.slice(block.length / 2)]
        const chosen = { left, right, mono: left.map((sample, index) => (sample + right[index]) / 2) }[channel]
        return String.fromCharCode(...new Uint8Array(chosen.buffer))
      }
      return btoa(recording.blocks.map(encode).join(''))
    }, channel)
    return new Float32Array(new Uint8Array(Buffer.from(base64, 'base64')).buffer)
  }

  /** In order, since `clear`. The sequencer writes only what changes, and what a start sets up is not among them. */
  async writes(): Promise<RegisterWrite[]> {
    const worker = await this.worker()
    const [writes, blockSamples] = await worker.evaluate(
      () => [recording.writes, (recording.blocks[0]?.length ?? 0) / 2] as const,
    )
    return writes.map(([block, write]) => ({
      seconds: (block * blockSamples) / SAMPLE_RATE_HZ,
      chip: write >> 13,
      register: (write >> 8) & 31,
      value: write & 0xff,
    }))
  }

  /** The values written to one register since `clear`. */
  async valuesOf(register: number, chip = 0) {
    return (await this.writes())
      .filter((write) => write.chip === chip && write.register === register)
      .map(({ value }) => value)
  }

  /** All 29 registers of a chip, as the latest block left them. */
  async registers(chip = 0) {
    return (await this.worker()).evaluate((chip) => [...(recording.heard?.chips[chip]?.registers ?? [])], chip)
  }

  /** The source, the time and each track's row, as the latest block left them. */
  async position() {
    return (await this.worker()).evaluate(() => recording.heard && { ...recording.heard, chips: undefined })
  }

  /** Waits until the engine has stopped making sound. */
  async silence() {
    await expect
      .poll(async () => (await this.worker()).evaluate(() => recording.isIdle), { intervals: [50] })
      .toBe(true)
  }
}

/** The editor's `test`, with an `audio` probe that is attached before the editor loads. */
export const test = base.extend<{ audio: AudioProbe }>({
  audio: [async ({ page }, use) => use(await AudioProbe.attach(page)), { auto: true }],
})
