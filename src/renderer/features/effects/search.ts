import { type Effect, EFFECT_KINDS, type EffectKind, EFFECTS, effectKindOfLetter, makeEffect } from '@core/song'
import { CHORD_NAMES } from '@core/song/describe'

export interface EffectChoice {
  readonly name: string
  readonly effect: Effect
  /** Whether it names one value, rather than the effect as a whole. */
  readonly isPreset: boolean
}

/** What other trackers, and musicians, call them. */
const OTHER_NAMES: Partial<Record<EffectKind, string>> = {
  slideUp: 'portamento pitch bend rise',
  slideDown: 'portamento pitch bend fall',
  portamento: 'tone portamento legato slide slur',
  vibrato: 'lfo wobble',
  attackDecay: 'adsr envelope',
  sustainRelease: 'adsr envelope volume level',
  waveform: 'triangle sawtooth pulse square noise sync ring gate test',
  waveTable: 'arpeggio',
  pulseTable: 'pwm width',
  filterTable: 'sweep',
  cutoff: 'frequency brightness',
  volume: 'fade loudness',
  swing: 'funk groove shuffle speed bpm',
  tempo: 'speed bpm',
  voiceTempo: 'speed bpm channel',
  chord: 'arpeggio',
  delay: 'late humanise',
  cut: 'staccato kill stop',
  voice3Off: 'mute modulator',
  sync: 'marker timing demo game',
}

const KINDS = EFFECT_KINDS.map((kind): EffectChoice => ({
  name: EFFECTS[kind].name,
  effect: makeEffect(kind),
  isPreset: false,
}))
const PRESETS = [...CHORD_NAMES].map(([intervals, name]): EffectChoice => ({
  name: `Chord: ${name}`,
  effect: makeEffect('chord', intervals << 4),
  isPreset: true,
}))

const hasWords = (text: string, words: readonly string[]): boolean => {
  const known = text.toLowerCase().split(/[^\w-]+/)
  return words.every((word) => known.some((other) => other.startsWith(word)))
}

/** Best first: the effect with that letter, then by name, then by other names. Named chords appear once asked for. */
export function searchEffects(query: string): EffectChoice[] {
  const words = query
    .toLowerCase()
    .split(/[\s,:]+/)
    .filter(Boolean)
  const lettered = KINDS.filter(({ effect }) => effect.kind === effectKindOfLetter(query.trim()))
  const byName = (query.trim().length > 1 ? [...KINDS, ...PRESETS] : KINDS).filter(({ name }) => hasWords(name, words))
  const byOtherName = KINDS.filter(({ name, effect: { kind } }) =>
    hasWords(`${name} ${EFFECTS[kind].family} ${OTHER_NAMES[kind] ?? ''}`, words),
  )
  return [...new Set([...lettered, ...byName, ...byOtherName])]
}
