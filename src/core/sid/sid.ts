// The SID, as seen from the C64's bus and from its audio socket.
//
//   const sid = new Sid({ model: '6581', clock: 'pal', sampleRateHz: 44_100 })
//   sid.write(0x18, 0x0f)
//   sid.run(19_656)
//   const count = sid.takeSamples(buffer)
//
// Runs and writes are only noted, and are played in one go when a result is asked for, so tiny runs cost nothing.
import { InputError } from '../common/errors'
import { TIMING, VOICES_PER_CHIP, type ChipModel, type Clock } from '../common/hardware'
import { clamp, range } from '../common/numbers'
import { Engine } from './engine'
import { SampleQueue } from './sampleQueue'

export interface SidOptions {
  model: ChipModel
  clock: Clock
  sampleRateHz: number
  /** The 6581's cutoff curve, from 0 (dark) to 1 (bright). The default, 0.5, is the reference chip's. */
  filterBrightness?: number
  /** Makes volume writes as loud on the 8580 as on the 6581. */
  volumeClickBoost?: boolean
  voiceTaps?: boolean
}

const PHASES = ['release', 'attack', 'decay', 'sustain'] as const
export type EnvelopePhase = (typeof PHASES)[number]

/** Plain data for `restore`, also in another thread. Its layout is not fixed, so it is not for storing in files. */
export interface SidState {
  readonly model: ChipModel
  readonly bytes: Uint8Array
}

const MIN_SAMPLE_RATE_HZ = 4000
const MAX_SAMPLE_RATE_HZ = 384_000
const NO_WRITE = -1
/** Keeps the engine's cycle counts within 32 bits. */
const MAX_SILENT_BATCH_CYCLES = 1 << 29

export class Sid {
  private readonly engine = Engine.shared
  private readonly chip = this.engine.newChip()
  private readonly model: ChipModel
  private readonly channels: readonly SampleQueue[]
  /** As many cycles as fill the engine's output. */
  private readonly maxBatchCycles: number
  private readonly events = new Int32Array(this.engine.events.length)
  private eventWords = 0
  /** Since the last event. */
  private cycles = 0
  private batchCycles = 0
  private isSilent = false

  constructor(options: SidOptions) {
    const { model, sampleRateHz, volumeClickBoost = false, voiceTaps = false, filterBrightness } = options
    if (!(sampleRateHz >= MIN_SAMPLE_RATE_HZ && sampleRateHz <= MAX_SAMPLE_RATE_HZ)) {
      throw new InputError(
        `The sample rate must be ${MIN_SAMPLE_RATE_HZ} to ${MAX_SAMPLE_RATE_HZ} Hz, not ${sampleRateHz}`,
      )
    }
    const { clockHz } = TIMING[options.clock]
    this.model = model
    this.channels = range(voiceTaps ? 1 + VOICES_PER_CHIP : 1).map(() => new SampleQueue())
    this.maxBatchCycles = Math.floor((0.99 * this.engine.outputCapacity * clockHz) / sampleRateHz)
    this.engine.load(this.chip).configure(model === '8580', clockHz, sampleRateHz, volumeClickBoost, voiceTaps)
    if (filterBrightness !== undefined) this.setFilterBrightness(filterBrightness)
  }

  /** Advances the chip by a whole number of cycles. The sound collects inside until it is taken. */
  run(cycles: number): void {
    this.pass(cycles, false, this.maxBatchCycles)
  }

  /** Advances oscillators and envelopes only, for reads and for seeking. Sound then resumes without a thump. */
  runSilently(cycles: number): void {
    this.pass(cycles, true, MAX_SILENT_BATCH_CYCLES)
  }

  /** Takes effect at the current cycle. The registers repeat every 32 bytes. */
  write(register: number, value: number): void {
    this.note(((register & 31) << 8) | (value & 0xff))
    // One event is kept free for the closing run.
    if (this.eventWords === this.events.length - 2) this.catchUp()
  }

  read(register: number): number {
    return this.catchUp().read(register & 31)
  }

  /** Chips with equal clock and rate that ran equally many cycles have equal counts. */
  get pendingSamples(): number {
    this.catchUp()
    return this.channels[0].length
  }

  /**
   * Moves up to `out.length` samples and returns their count. Three loud voices fill about -1…1. With `voiceTaps`,
   * `taps` gets each voice on its own: -1…1 at full level, before its mute, the filter and the volume.
   */
  takeSamples(out: Float32Array, taps?: readonly Float32Array[]): number {
    const count = Math.min(out.length, this.pendingSamples)
    this.channels[0].take(count, out)
    for (let tap = 1; tap < this.channels.length; tap++) this.channels[tap].take(count, taps?.[tap - 1])
    return count
  }

  /** A muted voice still syncs and ring-modulates its neighbour, and OSC3 and ENV3 still show it. */
  setMuted(voice: number, muted: boolean): void {
    this.catchUp().setMuted(checkedVoice(voice), muted)
  }

  setPaddles(x: number, y: number): void {
    this.catchUp().setPaddles(x & 0xff, y & 0xff)
  }

  /** The EXT IN pin. -1…1 swings as far as one voice. */
  setExternalInput(level: number): void {
    this.catchUp().setExternalInput(clamp(level || 0, -4, 4))
  }

  setFilterBrightness(brightness: number): void {
    this.catchUp().setBrightness(clamp(brightness || 0, 0, 1))
  }

  envelope(voice: number): { level: number; phase: EnvelopePhase } {
    const chip = this.catchUp()
    return { level: chip.envelopeLevel(checkedVoice(voice)), phase: PHASES[chip.envelopePhase(voice)] }
  }

  /** As after power-on. Waiting samples are dropped; options, mutes and inputs stay. */
  reset(): void {
    this.dropPending().reset()
  }

  save(): SidState {
    this.catchUp()
    return { model: this.model, bytes: this.engine.state.slice() }
  }

  /** Continues from a state that a chip of this model saved. Waiting samples are dropped; options, mutes and inputs stay. */
  restore(state: SidState): void {
    if (state.model !== this.model || state.bytes.length !== this.engine.state.length) {
      throw new Error(`This is not the state of a ${this.model}`)
    }
    const chip = this.dropPending()
    this.engine.state.set(state.bytes)
    chip.reconnect()
  }

  private pass(cycles: number, silently: boolean, maxBatchCycles: number): void {
    if (silently !== this.isSilent) {
      this.catchUp()
      this.isSilent = silently
    }
    for (let left = Math.floor(cycles); left > 0;) {
      const part = Math.min(left, maxBatchCycles - this.batchCycles)
      this.cycles += part
      this.batchCycles += part
      left -= part
      if (left > 0) this.catchUp()
    }
  }

  private note(write: number): void {
    this.events[this.eventWords++] = this.cycles
    this.events[this.eventWords++] = write
    this.cycles = 0
  }

  /** Loads the chip and plays what has been noted. */
  private catchUp(): Engine['exports'] {
    const { engine, events, channels } = this
    const chip = engine.load(this.chip)
    if (this.cycles > 0) this.note(NO_WRITE)
    if (this.eventWords === 0) return chip
    for (let word = 0; word < this.eventWords; word++) engine.events[word] = events[word]
    const count = chip.play(this.eventWords / 2, this.isSilent)
    this.eventWords = this.batchCycles = 0
    for (let channel = 0; count > 0 && channel < channels.length; channel++) {
      const start = channel * engine.outputCapacity
      channels[channel].push(engine.output.subarray(start, start + count))
    }
    return chip
  }

  private dropPending(): Engine['exports'] {
    this.eventWords = this.cycles = this.batchCycles = 0
    for (const channel of this.channels) channel.clear()
    return this.engine.load(this.chip)
  }
}

function checkedVoice(voice: number): number {
  if (!(voice >= 0 && voice < VOICES_PER_CHIP)) throw new RangeError(`A chip has no voice ${voice}`)
  return voice
}
