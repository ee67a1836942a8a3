// The WebAssembly module. One instance serves every chip of a thread, in turn: a chip is then a few kilobytes of
// ordinary memory, quick to make and collected like any object, and the waveform tables are made once.
import binary from './assembly/main.wasm.base64?raw'

// Every runtime has these, but the core is compiled without any runtime's types.
declare const atob: (base64: string) => string
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object) => { exports: unknown }
}

interface Constant {
  readonly value: number
}

/** assembly/main.ts describes these. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer }
  readonly CHIP: Constant
  readonly CHIP_BYTES: Constant
  readonly STATE: Constant
  readonly STATE_BYTES: Constant
  readonly EVENTS: Constant
  readonly EVENT_CAPACITY: Constant
  readonly OUTPUT: Constant
  readonly OUTPUT_CAPACITY: Constant
  readonly OUTPUT_SCALE: Constant
  configure(is8580: boolean, clockHz: number, sampleRateHz: number, boost: boolean, voiceTaps: boolean): void
  reset(): void
  reconnect(): void
  play(events: number, silently: boolean): number
  read(register: number): number
  setMuted(voice: number, muted: boolean): void
  setPaddles(x: number, y: number): void
  setExternalInput(level: number): void
  setBrightness(brightness: number): void
  envelopeLevel(voice: number): number
  envelopePhase(voice: number): number
  cutoffHz(): number
  filterGain(hz: number, mode: number): number
  analogConstants(): number
  couplingConstants(waveform: number): number
  waveformBits(waveform: number): number
  rebuildTables(): void
}

function instantiate(): Exports {
  const text = atob(binary)
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < bytes.length; index++) bytes[index] = text.charCodeAt(index)
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports
}

export class Engine {
  private static instance: Engine | undefined

  static get shared(): Engine {
    return (Engine.instance ??= new Engine())
  }

  readonly exports = instantiate()
  private readonly memory = this.exports.memory.buffer
  readonly events = new Int32Array(this.memory, this.exports.EVENTS.value, 2 * this.exports.EVENT_CAPACITY.value)
  readonly outputCapacity = this.exports.OUTPUT_CAPACITY.value
  /** The mix and the three taps, `outputCapacity` apart. */
  readonly output = new Float32Array(this.memory, this.exports.OUTPUT.value, 4 * this.outputCapacity)
  /** The loaded chip without its settings. */
  readonly state = new Uint8Array(this.memory, this.exports.STATE.value, this.exports.STATE_BYTES.value)
  private readonly chip = new Uint8Array(this.memory, this.exports.CHIP.value, this.exports.CHIP_BYTES.value)
  private loaded: Uint8Array | undefined

  /** Room for one chip while another is loaded. */
  newChip(): Uint8Array {
    return new Uint8Array(this.chip.length)
  }

  /** Makes `chip` the one that the returned functions work on. */
  load(chip: Uint8Array): Exports {
    if (chip !== this.loaded) {
      this.loaded?.set(this.chip)
      this.chip.set(chip)
      this.loaded = chip
    }
    return this.exports
  }
}
