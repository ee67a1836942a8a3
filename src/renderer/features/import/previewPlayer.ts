import { Register, TIMING } from '@core/common/hardware'
import { ChipBank, type ChipBankOptions } from '@core/export/chipBank'
import { Sequencer } from '@core/sequencer'
import { cyclesPerCall, type Song } from '@core/song'

const SAMPLE_RATE_HZ = 48_000
const PIECE_SAMPLES = 4800
/** Rendering shares the page's thread, so it keeps well ahead. */
const LEAD_SECONDS = 0.6
const TOP_UP_MS = 100
/** A store to the chip takes the 6502 four cycles, and the player does some work between them. */
const CYCLES_BETWEEN_WRITES = 8

export interface PreviewSettings extends Pick<ChipBankOptions, 'filterBrightness' | 'volumeClickBoost'> {
  readonly gain: number
}

/** Plays a song that is not the document, on chips and an audio context of its own, until it is stopped. */
export class PreviewPlayer {
  private readonly context = new AudioContext({ sampleRate: SAMPLE_RATE_HZ })
  private readonly output: GainNode
  private readonly bank: ChipBank
  private readonly sequencer: Sequencer
  private readonly timer: ReturnType<typeof setInterval>
  private writeCycle = 0
  private queuedUntilSeconds = 0

  constructor(song: Song, { gain, ...chipSettings }: PreviewSettings) {
    const bank = new ChipBank({ ...chipSettings, chips: song.chips, clock: song.clock, sampleRateHz: SAMPLE_RATE_HZ })
    this.bank = bank
    this.sequencer = new Sequencer(song, 0, {
      write: (chip, register, value) => bank.write((this.writeCycle += CYCLES_BETWEEN_WRITES), chip, register, value),
      read: (chip, register) => bank.read(this.writeCycle, chip, register),
    })
    this.settle(song)
    this.output = new GainNode(this.context, { gain })
    this.output.connect(this.context.destination)
    this.timer = setInterval(() => this.topUp(), TOP_UP_MS)
    this.topUp()
  }

  stop(): void {
    clearInterval(this.timer)
    void this.context.close()
  }

  /** Turning the volume up thumps, so that is done before anything is heard. */
  private settle(song: Song): void {
    song.chips.forEach((_, chip) => this.bank.write(0, chip, Register.modeVolume, 0x0f))
    this.bank.runUntil(Math.floor((TIMING[song.clock].clockHz * PIECE_SAMPLES) / SAMPLE_RATE_HZ))
    this.bank.takeSamples(new Float32Array(PIECE_SAMPLES))
  }

  private topUp(): void {
    const { context } = this
    const now = context.currentTime
    this.queuedUntilSeconds = Math.max(this.queuedUntilSeconds, now)
    while (this.queuedUntilSeconds < now + LEAD_SECONDS) {
      const source = new AudioBufferSourceNode(context, { buffer: this.renderPiece() })
      source.connect(this.output)
      source.start(this.queuedUntilSeconds)
      this.queuedUntilSeconds += PIECE_SAMPLES / SAMPLE_RATE_HZ
    }
  }

  private renderPiece(): AudioBuffer {
    const { bank, sequencer } = this
    while (bank.pendingSamples < PIECE_SAMPLES) {
      this.writeCycle = bank.cycle
      sequencer.playFrame()
      bank.runUntil(bank.cycle + Math.round(cyclesPerCall(sequencer.song)))
    }
    const piece = new AudioBuffer({ length: PIECE_SAMPLES, numberOfChannels: 2, sampleRate: SAMPLE_RATE_HZ })
    bank.takeSamples(piece.getChannelData(0), piece.getChannelData(1))
    return piece
  }
}
