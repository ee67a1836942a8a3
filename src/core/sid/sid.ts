import { Control, ENVELOPE_PERIOD_CYCLES, Register, TIMING, type ChipModel, type Clock } from '../common/hardware'
import { cutoffHz } from './filter-response'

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
export type EnvelopePhase = 'attack' | 'decay' | 'sustain' | 'release'
export interface SidState {
  readonly model: ChipModel
  readonly bytes: Uint8Array
}

const [PHASE, LEVEL, STAGE, COUNT, NOISE, LOW, BAND, DUE] = [32, 35, 38, 41, 44, 47, 48, 49]

export class Sid {
  private readonly state = new Float64Array(50)
  private readonly muted = [false, false, false]
  private readonly paddles = [255, 255]
  private readonly samples: number[][] = [[], [], [], []]
  private readonly options: SidOptions
  private external = 0

  constructor(options: SidOptions) {
    this.options = { ...options }
    this.reset()
  }

  run(cycles: number): void {
    const { state, options } = this
    const period = TIMING[options.clock].clockHz / options.sampleRateHz
    const hz = cutoffHz(options.model, state[22] * 8 + (state[21] & 7), options.filterBrightness)
    const rate = Math.min(0.8, (2 * Math.PI * hz) / options.sampleRateHz)
    for (state[DUE] += cycles; state[DUE] >= period; state[DUE] -= period) {
      this.runSilently(period)
      let [direct, input] = [this.external, 0]
      for (let voice = 0; voice < 3; voice++) {
        const signal = ((this.wave(voice) / 2048 - 1) * state[LEVEL + voice]) / 255
        this.samples[voice + 1].push(signal)
        if (this.muted[voice]) continue
        if ((state[23] >> voice) & 1) input += signal
        else direct += signal
      }
      state[LOW] += rate * state[BAND]
      const high = input - state[LOW] - state[BAND] * 2 ** ((4 - (state[23] >> 4)) / 8)
      state[BAND] += rate * high
      const mode = state[24]
      direct += (mode & 16 ? state[LOW] : 0) + (mode & 32 ? state[BAND] : 0) + (mode & 64 ? high : 0)
      this.samples[0].push((direct * (mode & 15)) / 60)
    }
  }

  runSilently(cycles: number): void {
    const { state } = this
    for (let voice = 0; voice < 3; voice++) {
      const [low, high, , , control, attackDecay, sustainRelease] = state.subarray(7 * voice)
      const phase = control & Control.test ? 0 : state[PHASE + voice] + (low + 256 * high) * cycles
      if (phase >> 20 !== state[PHASE + voice] >> 20) {
        const noise = state[NOISE + voice]
        state[NOISE + voice] = ((noise << 1) | (((noise >> 22) ^ (noise >> 17)) & 1)) & 0x7fffff
      }
      state[PHASE + voice] = phase % 0x1000000
      for (state[COUNT + voice] += cycles; state[COUNT + voice] > 0;) {
        const [stage, level] = [state[STAGE + voice], state[LEVEL + voice]]
        const period = ENVELOPE_PERIOD_CYCLES[[sustainRelease & 15, attackDecay >> 4, attackDecay & 15][stage]]
        state[COUNT + voice] -= stage === 1 ? period : period * Math.min(30, Math.ceil(128 / (level + 1)))
        if (stage === 1 && level === 255) state[STAGE + voice] = 2
        else if (stage === 1) state[LEVEL + voice]++
        else if (level > (stage === 2 ? (sustainRelease >> 4) * 17 : 0)) state[LEVEL + voice]--
      }
    }
  }

  private wave(voice: number): number {
    const { state } = this
    const [control, ramp] = [state[7 * voice + 4], state[PHASE + voice] >> 12]
    let output = control & 0xf0 ? 0xfff : 0x800
    if (control & Control.triangle) output &= (ramp & 0x800 ? ~ramp : ramp) << 1
    if (control & Control.sawtooth) output &= ramp
    if (control & Control.pulse && ramp < state[7 * voice + 2] + 256 * (state[7 * voice + 3] & 15)) output = 0
    return control & Control.noise ? output & state[NOISE + voice] : output
  }

  write(register: number, value: number): void {
    const index = register & 31
    if (index < 21 && index % 7 === 4 && (this.state[index] ^ value) & 1) {
      this.state[STAGE + (index - 4) / 7] = value & 1
      this.state[COUNT + (index - 4) / 7] = 0
    }
    this.state[index] = value
  }

  read(register: number): number {
    if ((register & 31) === Register.osc3) return this.wave(2) >> 4
    if ((register & 31) === Register.env3) return this.state[LEVEL + 2]
    return this.paddles[(register & 31) - Register.paddleX] ?? 0
  }

  get pendingSamples(): number {
    return this.samples[0].length
  }

  takeSamples(out: Float32Array, taps?: readonly Float32Array[]): number {
    const taken = this.samples.map((channel) => channel.splice(0, out.length))
    out.set(taken[0])
    taps?.forEach((tap, voice) => tap.set(taken[voice + 1]))
    return taken[0].length
  }

  setMuted(voice: number, muted: boolean): void {
    this.muted[voice] = muted
  }

  setPaddles(x: number, y: number): void {
    this.paddles.splice(0, 2, x, y)
  }

  setExternalInput(level: number): void {
    this.external = level
  }

  setFilterBrightness(brightness: number): void {
    this.options.filterBrightness = brightness
  }

  envelope(voice: number): { level: number; phase: EnvelopePhase } {
    const phases = ['release', 'attack', 'decay'] as const
    return { level: this.state[LEVEL + voice], phase: phases[this.state[STAGE + voice]] }
  }

  reset(): void {
    this.state.fill(0).fill(0x7fffff, NOISE, LOW)
    for (const channel of this.samples) channel.length = 0
  }

  save(): SidState {
    return { model: this.options.model, bytes: new Uint8Array(this.state.slice().buffer) }
  }

  restore(state: SidState): void {
    this.state.set(new Float64Array(state.bytes.slice().buffer))
  }
}
