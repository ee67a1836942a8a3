// An engine with no worker around it, and the songs that its tests play.
import { createInstrument, type Instrument, type Song } from '@core/song'
import { type BlockReport, Engine } from '@renderer/audio/engine'
import { makePatch } from '@renderer/audio/patch'
import { BLOCK_SAMPLES, type EngineCommand, type PlayRequest, type TuneFault } from '@renderer/audio/protocol'
import { gridSong } from '../../support/gridSong'

export const RATE_HZ = 48_000
export const A4 = 57

export class Rig {
  readonly faults: TuneFault[] = []
  readonly engine = new Engine(RATE_HZ, (fault) => this.faults.push(fault))
  last!: BlockReport
  private song?: Song

  constructor(song: Song) {
    this.setSong(song)
  }

  setSong(song: Song) {
    this.send({ type: 'song', patch: makePatch(this.song, song) })
    this.song = song
  }

  /** Copied, as a worker would get it. */
  send(command: EngineCommand) {
    this.engine.handle(structuredClone(command))
    return this
  }

  play(request: Partial<PlayRequest> = {}) {
    return this.send({ type: 'play', take: 1, request: { subtune: 0, track: 0, row: 0, ...request } })
  }

  noteOn(voice: number, note: number, instrument: number | Instrument = 0) {
    return this.send({ type: 'noteOn', voice, note, instrument })
  }

  /** Ends early if the engine falls idle. */
  run(seconds: number) {
    const blockCount = Math.ceil((seconds * RATE_HZ) / BLOCK_SAMPLES)
    const channels = [0, 1].map(() => new Float32Array(blockCount * BLOCK_SAMPLES))
    const reports: BlockReport[] = []
    while (reports.length < blockCount && !this.engine.isIdle) {
      const start = reports.length * BLOCK_SAMPLES
      const [left, right] = channels.map((channel) => channel.subarray(start, start + BLOCK_SAMPLES))
      reports.push((this.last = this.engine.render(left, right)))
    }
    const [left, right] = channels.map((channel) => channel.subarray(0, reports.length * BLOCK_SAMPLES))
    const writes = reports.flatMap((report) => [...report.writes])
    return {
      left,
      right,
      reports,
      writes,
      valuesOf: (register: number) => writes.filter((write) => write >> 8 === register).map((write) => write & 0xff),
      /** Each row that the track came to, in order. */
      rows: (track = 0) =>
        reports.map(({ heard }) => heard.tracks[track].row).filter((row, index, rows) => row !== rows[index - 1]),
    }
  }

  get registers() {
    return this.last.heard.chips[0].registers
  }
}

export const instrumentWith = (waveform: number, envelope: Partial<Instrument['envelope']> = {}): Instrument => ({
  ...createInstrument(),
  envelope: { attack: 0, decay: 0, sustain: 15, release: 0, ...envelope },
  wave: { steps: [{ kind: 'wave', waveform, pitch: { mode: 'relative', semitones: 0 } }], loopTo: null },
})

export const TRIANGLE = instrumentWith(0x11)

/** Rows that are not given are empty. */
export const pattern = (rowCount: number, rows: Record<number, string>) =>
  Array.from({ length: rowCount }, (_, row) => rows[row] ?? '...').join(',')

export const songOf = (...args: Parameters<typeof gridSong>): Song => ({
  ...gridSong(...args),
  instruments: [TRIANGLE, instrumentWith(0x21)],
})

export const largestStep = (samples: Float32Array) =>
  samples.reduce((largest, sample, index) => Math.max(largest, Math.abs(sample - (samples[index - 1] ?? sample))), 0)
