import type { FilterStep, PulseStep, Table, WaveStep } from './tables'

/** Self-contained: it refers to nothing else in the song, unless one of its wave steps starts a song table. */
export interface Instrument {
  readonly name: string
  readonly envelope: Envelope
  readonly restart: Restart
  readonly vibrato: Vibrato
  readonly wave: Table<WaveStep>
  /** With no steps, a note leaves the pulse width and its running table alone. */
  readonly pulse: Table<PulseStep>
  /** With no steps, a note leaves the filter alone. */
  readonly filter: Table<FilterStep>
  readonly modulation: Modulation | null
}

/** The chip's own settings, each from 0 to 15. */
export interface Envelope {
  readonly attack: number
  readonly decay: number
  readonly sustain: number
  readonly release: number
}

/** How a note begins. */
export interface Restart {
  /** Ahead of the note, `hard` closes the gate and writes `envelope`, `soft` closes the gate, `legato` does neither. */
  readonly mode: 'hard' | 'soft' | 'legato'
  /** How far ahead; never more than the row before allows. Two frames outlast the ADSR bug's 33 ms at single speed. */
  readonly frames: number
  readonly envelope: Envelope
  /**
   * The control register on the note's first frame, before the wave table starts; usually $09, gate and test.
   * The words keep the waveform, and open, close or keep the gate.
   */
  readonly firstFrame: number | 'gateOn' | 'gateOff' | 'keep'
}

export interface Vibrato {
  readonly delayFrames: number
  /** A full cycle takes about 2 * turnFrames + 4 frames. */
  readonly turnFrames: number
  /**
   * The change on each frame in frequency-register units, 0 for no vibrato.
   * If `relative`, it is instead how often a semitone is halved, which sounds alike in every octave.
   */
  readonly depth: number
  readonly relative: boolean
}

export const MODULATION_SOURCES = ['paddleX', 'paddleY', 'osc3', 'env3'] as const
export const MODULATION_TARGETS = ['pitch', 'pulse', 'cutoff', 'volume'] as const

/**
 * Each frame the source, a readable register of the voice's chip, is multiplied by `depth` / 256.
 * Pitch and pulse width move by 16 times that, the cutoff by 8 times, and the volume drops by a sixteenth of it.
 * OSC3 swings to both sides of pitch, pulse width and cutoff; the other sources only add.
 */
export interface Modulation {
  readonly source: (typeof MODULATION_SOURCES)[number]
  readonly target: (typeof MODULATION_TARGETS)[number]
  readonly depth: number
}

export const attackDecayByte = (envelope: Envelope): number => (envelope.attack << 4) | envelope.decay
export const sustainReleaseByte = (envelope: Envelope): number => (envelope.sustain << 4) | envelope.release

export const envelopeFromBytes = (attackDecay: number, sustainRelease: number): Envelope => ({
  attack: attackDecay >> 4,
  decay: attackDecay & 15,
  sustain: sustainRelease >> 4,
  release: sustainRelease & 15,
})

export const hasVibrato = (vibrato: Vibrato): boolean => vibrato.relative || vibrato.depth > 0

/** The same vibrato as the value of a vibrato effect. */
export const vibratoValue = (vibrato: Vibrato): number =>
  (vibrato.relative ? 0x8000 : 0) | (vibrato.turnFrames << 8) | vibrato.depth
