// One note of an instrument, played by the real sequencer on the real chip, for the designer's pictures.
import { Register, TIMING } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { Sequencer, type SidSink, SILENT_SINK } from '@core/sequencer'
import { Sid, type SidOptions } from '@core/sid'
import { createSong, cyclesPerCall, type Instrument, type Song } from '@core/song'

export const PREVIEW_RATE_HZ = 44_100
/** About what a player takes to fetch a value and store it. */
const WRITE_CYCLES = 12

/** What a note depends on besides its instrument. Only the first chip is used. */
export type PreviewSetting = Pick<Song, 'clock' | 'callsPerFrame' | 'tuning' | 'tables' | 'quirks' | 'chips'>

export interface VoiceNote {
  readonly instrument: Instrument
  readonly note: number
  /** Within the chip. */
  readonly voice: number
}

export interface NotePreview extends VoiceNote {
  readonly setting: PreviewSetting
  readonly heldFrames: number
  readonly releaseFrames: number
  /** Notes on other voices, for sync, ring modulation, OSC3 and ENV3 to work with. */
  readonly companions?: readonly VoiceNote[]
  readonly paddles?: { readonly x: number; readonly y: number }
}

export function soloSequencer(setting: PreviewSetting, notes: readonly VoiceNote[], sink: SidSink): Sequencer {
  const { clock, callsPerFrame, tuning, tables, quirks, chips } = setting
  const instruments = notes.map(({ instrument }) => instrument)
  const song = { ...createSong(), clock, callsPerFrame, tuning, tables, quirks, chips: [chips[0]], instruments }
  const sequencer = new Sequencer(song, 0, sink)
  sequencer.setRunning(false)
  notes.forEach(({ voice, note }, index) => sequencer.noteOn(voice, note, index))
  return sequencer
}

/** Gives a chip the sequencer's writes, spaced as a player's are, and counts the cycles of the frame. */
export class ChipSink implements SidSink {
  private cycle = 0

  constructor(
    private readonly sid: Sid,
    public isSilent: boolean,
  ) {}

  write(_chip: number, register: number, value: number): void {
    this.runTo(this.cycle + WRITE_CYCLES)
    this.sid.write(register, value)
  }

  read(_chip: number, register: number): number {
    return this.sid.read(register)
  }

  runTo(cycle: number): void {
    if (this.isSilent) this.sid.runSilently(cycle - this.cycle)
    else this.sid.run(cycle - this.cycle)
    this.cycle = Math.max(this.cycle, cycle)
  }

  endFrame(frameCycles: number): void {
    this.runTo(frameCycles)
    this.cycle = 0
  }
}

function play(
  preview: NotePreview,
  sink: SidSink,
  afterFrame: (sequencer: Sequencer, hasBegun: boolean) => void,
): void {
  const { voice, heldFrames, releaseFrames, companions = [] } = preview
  const sequencer = soloSequencer(preview.setting, [preview, ...companions], sink)
  for (let age = 0; age < heldFrames + releaseFrames;) {
    if (age === heldFrames) sequencer.noteOff(voice)
    sequencer.playFrame()
    const hasBegun = sequencer.voices[voice].delayedStartIn === 0
    if (hasBegun) age++
    afterFrame(sequencer, hasBegun)
  }
}

/** The chip's 25 registers after each frame, from the note's first. Modulation reads zeros. */
export function noteFrames(preview: NotePreview): Uint8Array[] {
  const frames: Uint8Array[] = []
  play(preview, SILENT_SINK, ({ chips }, hasBegun) => hasBegun && frames.push(chips[0].registers.slice()))
  return frames
}

/** The sound from the note's first frame, at `PREVIEW_RATE_HZ`. */
export function renderNote(
  preview: NotePreview,
  options: Pick<SidOptions, 'filterBrightness' | 'volumeClickBoost'> = {},
): Float32Array {
  const { setting, paddles = { x: 0, y: 0 } } = preview
  const sid = new Sid({
    ...options,
    model: setting.chips[0].model,
    clock: setting.clock,
    sampleRateHz: PREVIEW_RATE_HZ,
  })
  sid.setPaddles(paddles.x, paddles.y)
  const sink = new ChipSink(sid, true)
  // Turning the volume up clicks, and that is no part of the note.
  sid.write(Register.modeVolume, 15)
  sid.runSilently(TIMING[setting.clock].cyclesPerFrame)
  play(preview, sink, (_, hasBegun) => {
    sink.isSilent = !hasBegun
    sink.endFrame(cyclesPerCall(setting))
  })
  const samples = new Float32Array(sid.pendingSamples)
  sid.takeSamples(samples)
  return samples
}

/** The lowest and the highest sample in each of `count` equal stretches. */
export function sampleRanges(samples: Float32Array, count: number): (readonly [number, number])[] {
  return range(count).map((column) => {
    let [low, high] = [0, 0]
    const end = Math.floor(((column + 1) * samples.length) / count)
    for (let index = Math.floor((column * samples.length) / count); index < end; index++) {
      low = Math.min(low, samples[index])
      high = Math.max(high, samples[index])
    }
    return [low, high]
  })
}
