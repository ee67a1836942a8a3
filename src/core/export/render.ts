// From machine code to sound: the built-in C64 plays a tune into a bank of chips.
import { TunePlayer, type Tune } from '@core/c64'
import { InputError } from '@core/common/errors'
import { Register, TIMING, VOICES_PER_CHIP } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { encodeWavSamples, wavHeader, type WavBits } from '@core/formats/wavWriter'
import { ChipBank, type ChipBankOptions } from './chipBank'

export interface TuneRendererOptions extends Omit<ChipBankOptions, 'clock'> {
  readonly subtuneIndex: number
}

export interface WavOptions extends Omit<TuneRendererOptions, 'voiceTaps'> {
  /** The whole length, the fade included. */
  readonly seconds: number
  readonly fadeSeconds: number
  readonly bits: WavBits
  /** Mutes every other voice. Voices are numbered from 0 through all the chips. */
  readonly soloVoice?: number
}

export interface WavPiece {
  readonly bytes: Uint8Array<ArrayBuffer>
  /** From 0 to 1. */
  readonly progress: number
}

/** The chips never hold more than about this many samples. */
const STEP_SAMPLES = 16_384
const PIECE_FRAMES = 32_768

/** Plays exactly as far as the samples asked of it need. */
export class TuneRenderer {
  readonly player: TunePlayer
  readonly bank: ChipBank
  private readonly cyclesPerSample: number

  constructor(tune: Tune, { subtuneIndex, ...options }: TuneRendererOptions) {
    if (options.chips.length !== tune.chipAddresses.length) throw new RangeError('Each chip of the tune needs a setup')
    this.bank = new ChipBank({ ...options, clock: tune.clock })
    // Players turn the first chip's volume up before init, and some tunes rely on it.
    this.bank.write(0, 0, Register.modeVolume, 0x0f)
    this.player = new TunePlayer(tune, subtuneIndex, this.bank)
    this.cyclesPerSample = TIMING[tune.clock].clockHz / options.sampleRateHz
  }

  /** Fills `left`, and the others as `ChipBank.takeSamples` does. Throws a `TuneError` if the tune hangs or crashes. */
  render(left: Float32Array, right?: Float32Array, taps?: readonly Float32Array[]): void {
    const { bank, player } = this
    for (let done = 0; done < left.length;) {
      const missing = Math.min(STEP_SAMPLES, left.length - done) - bank.pendingSamples
      if (missing > 0) {
        player.run(Math.ceil(missing * this.cyclesPerSample))
        bank.runUntil(player.cycle)
      }
      done += bank.takeSamples(
        left.subarray(done),
        right?.subarray(done),
        taps?.map((tap) => tap.subarray(done)),
      )
    }
  }
}

/** Yields a WAV file piece by piece, the header first. It is mono unless some chip is panned. */
export function* renderWav(tune: Tune, options: WavOptions): Generator<WavPiece, void> {
  const { seconds, fadeSeconds, bits, soloVoice, ...rendering } = options
  const { chips, sampleRateHz } = rendering
  if (!(seconds > 0)) throw new InputError('The length of a WAV file must be more than 0 seconds.')
  const channelCount = chips.some(({ pan }) => pan !== 0) ? 2 : 1
  // An even count, so that the data needs no padding byte.
  const frameCount = 2 * Math.ceil(Math.round(seconds * sampleRateHz) / 2)
  const fadeFrames = Math.min(frameCount, Math.round(fadeSeconds * sampleRateHz))
  const header = wavHeader({ sampleRateHz, bits, channelCount }, frameCount)

  const renderer = new TuneRenderer(tune, rendering)
  if (soloVoice !== undefined)
    for (const voice of range(chips.length * VOICES_PER_CHIP)) renderer.bank.setMuted(voice, voice !== soloVoice)
  yield { bytes: header, progress: 0 }

  const buffers = range(channelCount).map(() => new Float32Array(PIECE_FRAMES))
  for (let done = 0; done < frameCount;) {
    const channels = buffers.map((buffer) => buffer.subarray(0, frameCount - done))
    renderer.render(channels[0], channels[1])
    for (const channel of channels) fadeOut(channel, frameCount - done, fadeFrames)
    done += channels[0].length
    if (done === frameCount) ruleOutHang(renderer)
    yield { bytes: encodeWavSamples(channels, bits), progress: done / frameCount }
  }
}

/** A short file can end before a hang has been recognised, and would be silent without a word. */
function ruleOutHang(renderer: TuneRenderer): void {
  const { player } = renderer
  const { playCalls } = player
  const discarded = new Float32Array(STEP_SAMPLES)
  while (player.mayHaveHung && player.playCalls === playCalls) renderer.render(discarded)
}

/** Half a cosine, which leaves full level and reaches silence without a corner. */
function fadeOut(samples: Float32Array, framesLeft: number, fadeFrames: number): void {
  for (let index = Math.max(0, framesLeft - fadeFrames); index < samples.length; index++)
    samples[index] *= 0.5 - 0.5 * Math.cos((Math.PI * (framesLeft - 1 - index)) / fadeFrames)
}
