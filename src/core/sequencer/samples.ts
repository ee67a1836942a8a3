import { type Clock, TIMING } from '@core/common/hardware'
import { clamp } from '@core/common/numbers'
import { type Sample, SAMPLE_BASE_NOTE, SAMPLE_REST_LEVEL } from '@core/song'
import { applyTimeEffect } from './effects'
import { countFrame, type RowSource } from './rows'
import type { Playback, TrackState } from './state'

/** Faster than this, about 8.8 kHz, and a bad line would hold one sample interrupt up until the next. */
export const MIN_SAMPLE_PERIOD_CYCLES = 112

export function samplePeriodCycles(sample: Sample, note: number, clock: Clock): number {
  const rateHz = sample.rateHz * 2 ** ((note - SAMPLE_BASE_NOTE) / 12)
  return clamp(Math.round(TIMING[clock].clockHz / rateHz), MIN_SAMPLE_PERIOD_CYCLES, 0xffff)
}

const STOP = -1

/** One frame of the sample track: a note starts the current sample at its pitch, and a key off ends it. */
export function playSampleFrame(playback: Playback, rows: RowSource, track: TrackState): void {
  const { song, sink } = playback
  if (countFrame(playback, track)) {
    const note = track.pendingNote
    const sample = song.samples[track.instrument]
    if (note === STOP) sink.playSample?.(null, 0)
    else if (note !== null && sample) sink.playSample?.(sample, samplePeriodCycles(sample, note, song.clock))
    if (track.pendingEffect) applyTimeEffect(playback, track, track.pendingEffect)
  } else if (track.countdown === 1) {
    const { note, instrument, effect } = rows.fetch(track)
    if (instrument !== null && instrument < song.samples.length) track.instrument = instrument
    track.pendingNote = note === 'off' ? STOP : note === 'on' ? null : note
    track.pendingEffect = effect
  }
}

/** Plays the part of the export's timer interrupt for a host that drives a chip from the sequencer. */
export class SampleVoice {
  /** When the next level is due; Infinity while no sample plays. */
  nextCycle = Infinity
  /** What the volume nybble holds now. */
  level = SAMPLE_REST_LEVEL
  private levels: Uint8Array = new Uint8Array(0)
  private position = 0
  private periodCycles = 0

  /** For `SidSink.playSample`. With null, the rest level is due at once. */
  start(sample: Sample | null, periodCycles: number, nowCycle: number): void {
    this.levels = sample?.levels ?? new Uint8Array(0)
    this.position = 0
    this.periodCycles = periodCycles
    this.nextCycle = nowCycle + periodCycles
  }

  /** Moves on to the level that is due at `nextCycle`, and returns it. */
  advance(): number {
    const hasLevel = this.position < this.levels.length
    this.nextCycle = hasLevel ? this.nextCycle + this.periodCycles : Infinity
    return (this.level = hasLevel ? this.levels[this.position++] : SAMPLE_REST_LEVEL)
  }
}
