// What a modulation does, in words and figures.
import { isCentred } from '@core/sequencer'
import type { Clock } from '@core/common/hardware'
import { LIMITS, type Modulation, registerHz } from '@core/song'

export const SOURCES = [
  { value: 'osc3', label: 'OSC3', title: 'The waveform of voice 3' },
  { value: 'env3', label: 'ENV3', title: 'The envelope of voice 3' },
  { value: 'paddleX', label: 'Paddle X', title: 'A knob, or a MIDI controller' },
  { value: 'paddleY', label: 'Paddle Y', title: 'A knob, or a MIDI controller' },
] as const

export const TARGETS = [
  { value: 'pitch', label: 'Pitch' },
  { value: 'pulse', label: 'Pulse width' },
  { value: 'cutoff', label: 'Cutoff' },
  { value: 'volume', label: 'Volume' },
] as const

/** A depth that is plainly heard and still musical. */
export const USUAL_DEPTHS = { pitch: 12, pulse: 128, cutoff: 128, volume: 128 }

const ADVICE = {
  osc3: 'Play a slow, silent note on voice 3: a triangle sways, a square trills, noise jumps at random.',
  env3: 'Each note on voice 3 then sweeps it once, in the shape of that note’s envelope.',
  paddleX: 'Turn the knob while a note sounds. On a C64 the paddle does it.',
  paddleY: 'Turn the knob while a note sounds. On a C64 the paddle does it.',
}

/** The furthest that the target goes from its own value. */
export function reachText(modulation: Modulation, clock: Clock): string {
  const product = (isCentred(modulation) ? 128 : 255) * modulation.depth
  const sign = isCentred(modulation) ? '±' : '+'
  if (modulation.target === 'volume') return `−${product >> 12} of 15`
  if (modulation.target === 'pitch') return `${sign}${Number(registerHz(product >> 4, clock).toPrecision(2))} Hz`
  const part = modulation.target === 'pulse' ? (product >> 4) / (LIMITS.pulseWidth + 1) : (product >> 8) / 256
  return `${sign}${Math.round(100 * part)}%`
}

export function modulationWords(modulation: Modulation, clock: Clock): string {
  const source = SOURCES.find(({ value }) => value === modulation.source)!
  const subject = modulation.source.startsWith('paddle') ? source.label : source.title
  const target = { pitch: 'pitch', pulse: 'pulse width', cutoff: 'cutoff', volume: 'whole chip’s volume' }[
    modulation.target
  ]
  return `${subject} moves the ${target} by up to ${reachText(modulation, clock)}. ${ADVICE[modulation.source]}`
}
