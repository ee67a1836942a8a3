// What the editor, the engine's worker and the worklet say to each other.
import type { Instrument, Sample } from '@core/song'
import type { Heard } from './heard'
import type { Patch } from './patch'

export const PROCESSOR_NAME = 'gatebit-output'
/** About 5 ms: the steps in which latency can be set. */
export const BLOCK_SAMPLES = 256

export interface ChipSettings {
  /** The 6581's cutoff curve, from 0 (dark) to 1 (bright). */
  readonly filterBrightness: number
  readonly volumeClickBoost: boolean
}

export const DEFAULT_CHIP_SETTINGS: ChipSettings = { filterBrightness: 0.5, volumeClickBoost: false }

export interface PlayRequest {
  readonly subtune: number
  /** The track whose rows are meant; tracks can differ in tempo and length. */
  readonly track: number
  readonly row: number
  /** The last row of a loop that begins at `row`. */
  readonly loopEnd?: number
}

export interface TuneFault {
  readonly message: string
  /** Where the 6502 was, if it came to run. */
  readonly address: number | null
}

/** `take` numbers each start and stop, so that news of an earlier one can be told apart. */
export type EngineCommand =
  | { type: 'song'; patch: Patch }
  | { type: 'warmUp' }
  | { type: 'chipSettings'; settings: ChipSettings }
  | { type: 'muted'; tracks: readonly boolean[] }
  | { type: 'paddles'; x: number; y: number }
  | { type: 'export'; psid: Uint8Array | null }
  | { type: 'play'; take: number; request: PlayRequest }
  | { type: 'stepRow'; take: number; request: PlayRequest }
  | { type: 'playTune'; take: number; psid: Uint8Array; subtune: number }
  | { type: 'stop' | 'panic'; take: number }
  | { type: 'noteOn'; voice: number; note: number; instrument: number | Instrument }
  | { type: 'heldInstrument'; voice: number; instrument: number | Instrument }
  | { type: 'noteOff'; voice: number }
  | { type: 'soundEffect'; index: number; voice: number }
  | { type: 'previewSample'; sample: Sample | null; note: number }

export type ToWorker =
  | { type: 'connect'; port: MessagePort; sampleRateHz: number }
  | { type: 'latency'; latencyMs: number }
  | { type: 'ping' }
  | EngineCommand

/** One block of sound as the editor shows it, and the state at its end. */
export interface Report {
  readonly type: 'report'
  /** Of the block's end, in samples since the worker began. */
  readonly position: number
  readonly take: number
  readonly heard: Heard
  /** `BLOCK_SAMPLES` of the mix in mono, and as many of each track. */
  readonly signals: Float32Array<ArrayBuffer>
  /** In order, each as chip << 13 | register << 8 | value. */
  readonly writes: Uint16Array
  /** Silence follows. */
  readonly isLast: boolean
}

export interface QueueStatus {
  /** The most sound that is ever queued ahead of a key. */
  readonly queuedMs: number
  readonly underruns: number
}

export type FromWorker =
  Report | ({ type: 'queue' } & QueueStatus) | { type: 'fault'; fault: TuneFault } | { type: 'pong' }

export type ToWorklet =
  /** `samples` holds the left channel, then the right. Sound begins once `primeBlocks` have come. */
  | { type: 'block'; samples: Float32Array<ArrayBuffer>; position: number; primeBlocks: number }
  /** No block need follow, so running dry is no underrun. */
  | { type: 'rest' }

/** Handing a block back is how the worklet asks for the next. */
export type FromWorklet = { type: 'played'; samples: Float32Array<ArrayBuffer> } | { type: 'underrun' }

/** From the worklet to the editor, whenever sound begins: the sample at `position` plays at the context's `frame`. */
export interface Anchor {
  readonly position: number
  readonly frame: number
}
