// The worker's stream and the worklet's queue, joined by hand so that a test decides when messages arrive.
import { BlockQueue } from '@renderer/audio/blockQueue'
import { Latency } from '@renderer/audio/latency'
import { Monitor, SCOPE_SAMPLES } from '@renderer/audio/monitor'
import type { FromWorklet, QueueStatus } from '@renderer/audio/protocol'
import { Stream } from '@renderer/audio/stream'
import { describe, expect, it } from 'vitest'
import { peakOf, rmsOf } from '../../support/listen'
import { A4, instrumentWith, largestStep, pattern, RATE_HZ, Rig, songOf } from './rig'

const QUANTUM = 128
const song = songOf([pattern(64, { 0: 'A-4 01' })])
const PLAY = { type: 'play', take: 1, request: { subtune: 0, track: 0, row: 0 } } as const

function connect() {
  const monitor = new Monitor(RATE_HZ)
  const toWorker: FromWorklet[] = []
  const buffers = new Set<ArrayBuffer>()
  const state = { status: undefined as QueueStatus | undefined, blocksSent: 0, frame: 0 }
  const queue = new BlockQueue(
    (message) => toWorker.push(message),
    (anchor) => monitor.addAnchor(anchor),
  )
  const stream = new Stream(new Rig(song).engine, {
    toWorklet(message) {
      if (message.type === 'block') state.blocksSent += Number(!!buffers.add(message.samples.buffer))
      queue.receive(message)
    },
    toEditor(message) {
      if (message.type === 'report') monitor.addReport(message)
      if (message.type === 'queue') state.status = message
    },
  })
  function play(seconds: number, { isWorkerStalled = false } = {}) {
    const left = new Float32Array(QUANTUM * Math.round((seconds * RATE_HZ) / QUANTUM))
    for (let start = 0; start < left.length; start += QUANTUM, state.frame += QUANTUM) {
      if (!isWorkerStalled) for (const message of toWorker.splice(0)) stream.receive(message)
      queue.fill(left.subarray(start, start + QUANTUM), new Float32Array(QUANTUM), state.frame)
    }
    return left
  }
  return { stream, monitor, state, buffers, play }
}

describe('the stream', () => {
  it('delivers the engine’s samples unchanged, in five buffers that go round', () => {
    const { stream, play, buffers, state } = connect()
    stream.command(PLAY)
    const heard = play(1)
    const made = new Rig(song).play().run(1).left
    expect(heard.findIndex((sample, index) => sample !== made[index])).toBe(-1)
    expect(buffers.size).toBe(5)
    expect(state.status).toMatchObject({ underruns: 0, queuedMs: expect.closeTo(26.7, 1) })
  })

  it('sends nothing in silence, which is no underrun', () => {
    const { stream, play, state, monitor } = connect()
    stream.command(PLAY)
    play(0.2)
    stream.command({ type: 'stop', take: 2 })
    play(0.3)
    const sent = state.blocksSent
    expect(peakOf(play(1))).toBe(0)
    monitor.advance(state.frame)
    expect([state.blocksSent, state.status?.underruns, monitor.isIdle]).toEqual([sent, 0, true])
  })

  it('counts a stalled worker as one underrun, breaks off softly, and queues more', () => {
    const { stream, play, state } = connect()
    stream.command(PLAY)
    const steady = play(0.3).subarray(-2000)
    const broken = play(0.1, { isWorkerStalled: true })
    expect(largestStep(broken)).toBeLessThan(1.5 * largestStep(steady))
    expect(rmsOf(play(0.1))).toBeGreaterThan(0.05)
    expect(state.status).toMatchObject({ underruns: 1, queuedMs: expect.closeTo(37.3, 1) })
  })
})

describe('latency', () => {
  const playFor = (latency: Latency, seconds: number) => {
    for (let block = 0; block < (seconds * RATE_HZ) / 256; block++) latency.notePlayed()
  }

  it('has a ceiling, and relaxes to what was chosen', () => {
    const latency = new Latency(RATE_HZ)
    latency.choose(60)
    for (let count = 0; count < 100; count++) latency.noteUnderrun()
    expect(latency.queuedMs).toBeCloseTo(400)
    playFor(latency, 80)
    expect(latency.queuedMs).toBeCloseTo(58.7, 1)
  })

  it('settles on a machine that cannot keep up with what was chosen', () => {
    const latency = new Latency(RATE_HZ)
    for (let second = 0; second < 3600; second++) {
      if (latency.queuedMs < 50) latency.noteUnderrun()
      playFor(latency, 1)
    }
    expect(latency.underruns).toBeLessThan(15)
  })
})

describe('the monitor', () => {
  it('shows what is heard, not what is queued', () => {
    const { stream, play, monitor, state } = connect()
    stream.setLatency(200)
    play(0.5)
    stream.command(PLAY)
    play(0.3)
    monitor.advance(state.frame)
    expect(monitor.heard.tracks[0].row).toBe(2)
    // The stall holds the music back by what the queue could not cover.
    play(0.5, { isWorkerStalled: true })
    play(0.18)
    monitor.advance(state.frame)
    expect(monitor.heard.tracks[0].row).toBe(5)
  })

  it.each([
    [0x11, A4],
    [0x21, A4 - 29],
    [0x21, A4 + 7],
  ])('holds waveform %i still at note %i', (waveform, note) => {
    const { stream, play, monitor, state } = connect()
    stream.command({ type: 'noteOn', voice: 1, note, instrument: instrumentWith(waveform) })
    play(0.2)
    const [first, ...later] = [0.013, 0.017, 0.029, 0.007].map((seconds) => {
      play(seconds)
      monitor.advance(state.frame)
      return monitor.scope(1).slice()
    })
    expect([first.length, rmsOf(first) > 0.4]).toEqual([SCOPE_SAMPLES, true])
    for (const scope of later) expect(rmsOf(scope.map((sample, index) => sample - first[index]))).toBeLessThan(0.2)
  })
})
