// How a note begins when it follows another, measured on the chip: this is where the ADSR bug shows.
import { Control, ENVELOPE_PERIOD_CYCLES, Register, TIMING } from '@core/common/hardware'
import { range } from '@core/common/numbers'
import { Sid } from '@core/sid'
import { cyclesPerCall, type Instrument } from '@core/song'
import { ChipSink, PREVIEW_RATE_HZ, type PreviewSetting, soloSequencer } from './notePreview'

export const READINGS_PER_FRAME = 12
const TRIALS = 16
/** A later attack than this is heard as late; the ADSR bug holds one back by up to 33 ms. */
const LATE_MS = 4

export interface StartFrame {
  /** 0 is the note's first frame. */
  readonly frame: number
  readonly control: number
  /** The envelope's level, from 0 to 255, at even times through the frame. */
  readonly levels: readonly number[]
}

export interface NoteStart {
  /** The latest of the starts that were tried. */
  readonly frames: readonly StartFrame[]
  readonly trials: number
  readonly lateStarts: number
  /** Null if the note has no attack of its own. */
  readonly worstDelayMs: number | null
}

/** Plays the instrument twice, the first time for `heldFrames`, and gives the frames round the second start. */
function playTwice(
  setting: PreviewSetting,
  instrument: Instrument,
  heldFrames: number,
  framesBefore: number,
): StartFrame[] {
  const note = { instrument, note: 48, voice: 0 }
  const sid = new Sid({ model: setting.chips[0].model, clock: setting.clock, sampleRateHz: PREVIEW_RATE_HZ })
  const sink = new ChipSink(sid, true)
  const sequencer = soloSequencer(setting, [note], sink)
  const lead = instrument.restart.mode === 'legato' ? 0 : instrument.restart.frames
  const frameCycles = cyclesPerCall(setting)
  const frames: StartFrame[] = []
  for (
    let frame = -(lead + heldFrames + framesBefore);
    frame < Math.ceil(5 * Math.max(1, setting.callsPerFrame));
    frame++
  ) {
    if (frame === -lead) sequencer.noteOn(note.voice, note.note, 0)
    sequencer.playFrame()
    if (frame >= -framesBefore) {
      const levels = range(READINGS_PER_FRAME).map((reading) => {
        sink.runTo(Math.round(((reading + 1) * frameCycles) / READINGS_PER_FRAME))
        return sid.envelope(note.voice).level
      })
      frames.push({ frame, control: sequencer.chips[0].registers[Register.control], levels })
    }
    sink.endFrame(frameCycles)
  }
  return frames
}

/** From the gate's opening until the level rises, beyond what the attack's own rate explains. */
function attackDelayMs(setting: PreviewSetting, instrument: Instrument, frames: readonly StartFrame[]): number | null {
  const isOpen = (index: number): boolean => (frames[index].control & Control.gate) !== 0
  const opening = frames.findIndex(({ frame }, index) => frame >= 0 && isOpen(index) && !isOpen(index - 1))
  if (opening < 0) return null
  const levels = frames.flatMap((frame) => frame.levels).slice(opening * READINGS_PER_FRAME - 1)
  const rise = levels.findIndex((level, index) => index > 0 && level > levels[index - 1])
  if (rise < 0) return null
  const cycles = ((rise - 1) * cyclesPerCall(setting)) / READINGS_PER_FRAME
  return (
    (1000 * Math.max(0, cycles - ENVELOPE_PERIOD_CYCLES[instrument.envelope.attack])) / TIMING[setting.clock].clockHz
  )
}

/** Whether a start is late depends on where the envelope's counter happens to be, so notes of many lengths go before. */
export function noteStart(setting: PreviewSetting, instrument: Instrument, framesBefore: number): NoteStart {
  const trials = range(TRIALS).map((trial) => {
    const frames = playTwice(setting, instrument, Math.ceil(4 * setting.callsPerFrame) + trial, framesBefore)
    return { frames, delayMs: attackDelayMs(setting, instrument, frames) }
  })
  const lateStarts = trials.filter(({ delayMs }) => (delayMs ?? 0) > LATE_MS).length
  const worst = trials.reduce((a, b) => ((b.delayMs ?? -1) > (a.delayMs ?? -1) ? b : a))
  return { frames: worst.frames, trials: TRIALS, lateStarts, worstDelayMs: worst.delayMs }
}
