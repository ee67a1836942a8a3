// Keeps the engine's worker up to date with the editor, and the editor with what is heard.
import type { Song } from '@core/song'
import { computed, type ShallowRef, shallowRef, watch } from 'vue'
import { useMessages } from '../stores/messages'
import { useSongStore } from '../stores/song'
import { AudioLink, SAMPLE_RATE_HZ } from './audioLink'
import { type Heard, NOTHING_HEARD } from './heard'
import { Monitor } from './monitor'
import { makePatch } from './patch'
import type { EngineCommand, FromWorker, QueueStatus, ToWorker, TuneFault } from './protocol'
import { useAudioSettings } from './settings'

/** A worker that crashes again sooner than this is not replaced until a sound is asked for. */
const RESTART_PAUSE_MS = 2000

export interface EngineOptions {
  /** Each is sent whenever what it reads changes, and to every new worker. */
  readonly state: readonly (() => EngineCommand)[]
  /** That take has been heard to its end; without a number, the worker was lost. */
  onEnded(take?: number): void
  onFault(fault: TuneFault): void
}

export interface EngineConnection {
  /** Changes on each animation frame while anything sounds, and rests in silence. */
  readonly heard: ShallowRef<Heard>
  readonly queue: ShallowRef<QueueStatus>
  /** Opens the sound card. Until then, commands are dropped. */
  connect(): void
  wake(): void
  send(command: EngineCommand): void
  scope(track: number): Float32Array
  mix(count: number): Float32Array
  writeCount(chip: number, register: number): number
}

export function useEngine(options: EngineOptions): EngineConnection {
  const songStore = useSongStore()
  const messages = useMessages()
  const settings = useAudioSettings()
  const heard = shallowRef(NOTHING_HEARD)
  const queue = shallowRef<QueueStatus>({ queuedMs: 0, underruns: 0 })
  const monitor = new Monitor(SAMPLE_RATE_HZ)
  let link: AudioLink | undefined
  let sentSong: Song | undefined
  let animationFrame: number | undefined
  let lastCrashMs = -Infinity
  let hasFailed = false

  const state = [
    (): ToWorker => ({ type: 'latency', latencyMs: settings.latencyMs.value }),
    (): ToWorker => ({ type: 'chipSettings', settings: settings.chipSettings.value }),
    ...options.state,
  ].map((message) => computed(message))

  function sendSong(): void {
    link?.send({ type: 'song', patch: makePatch(sentSong, songStore.song) })
    sentSong = songStore.song
  }

  function showHeard(): void {
    if (link) monitor.advance(link.heardFrame)
    heard.value = monitor.heard
    if (!monitor.heard.isPlaying) options.onEnded(monitor.take)
    animationFrame = monitor.isIdle ? undefined : requestAnimationFrame(showHeard)
  }

  function onMessage(message: FromWorker): void {
    if (message.type === 'queue') queue.value = { queuedMs: message.queuedMs, underruns: message.underruns }
    else if (message.type === 'fault') options.onFault(message.fault)
    else if (message.type === 'report') {
      monitor.addReport(message)
      animationFrame ??= requestAnimationFrame(showHeard)
    }
  }

  function onCrash(reason: string): void {
    monitor.clear()
    heard.value = NOTHING_HEARD
    options.onEnded()
    const canRestart = performance.now() - lastCrashMs > RESTART_PAUSE_MS
    lastCrashMs = performance.now()
    if (canRestart) link?.startWorker()
    const outcome = canRestart ? 'and has been restarted' : 'again, and will restart when you play'
    messages.error(`The sound engine crashed ${outcome}. Your song is untouched. (${reason})`)
  }

  function onFailure(error: unknown): void {
    options.onEnded()
    if (!hasFailed) messages.error(`There is no sound: ${error instanceof Error ? error.message : String(error)}`)
    hasFailed = true
  }

  function onWorkerStarted(): void {
    sentSong = undefined
    sendSong()
    for (const message of state) link?.send(message.value)
  }

  // The square is close to how loudness is felt.
  const applyVolume = (): void => link?.setVolume(settings.volume.value ** 2)

  // At once, so that a command that follows an edit finds the engine up to date.
  watch(() => songStore.song, sendSong, { flush: 'sync' })
  for (const message of state) watch(message, (changed) => link?.send(changed), { flush: 'sync' })
  watch(settings.volume, applyVolume)

  return {
    heard,
    queue,
    connect() {
      link = new AudioLink({ onWorkerStarted, onMessage, onCrash, onFailure, onAnchor: (at) => monitor.addAnchor(at) })
      link.startWorker()
      applyVolume()
    },
    wake: () => link?.wake(),
    send: (command) => link?.send(command),
    scope: (track) => monitor.scope(track),
    mix: (count) => monitor.mix(count),
    writeCount: (chip, register) => monitor.writeCounts[(chip << 5) | register],
  }
}
