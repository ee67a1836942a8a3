/** An effect carries its value; `EFFECTS` says what the digits mean. */
export interface Effect {
  readonly kind: EffectKind
  readonly value: number
}

export type EffectFamily = 'pitch' | 'note' | 'sound' | 'filter' | 'mix' | 'time'

export interface EffectInfo {
  /** What is typed and shown. 1 to F are as in GoatTracker. */
  readonly letter: string
  readonly name: string
  readonly family: EffectFamily
  /** How many hexadecimal digits the value is written with. */
  readonly digits: number
  readonly defaultValue: number
  readonly inWaveTable: boolean
  /** What the digits mean, for help pages. */
  readonly help: string
  /** The nearest value that the effect accepts. */
  readonly legal: (value: number) => number
}

/** Marks a pitch speed or vibrato depth as "a semitone, halved as often as the low byte says". */
export const RELATIVE_SPEED = 0x8000
/** So many halvings leave nothing of any semitone. */
export const MAX_HALVINGS = 16
export const MIN_TEMPO_FRAMES = 2

const upTo =
  (max: number, min = 0) =>
  (value: number): number =>
    Math.max(min, Math.min(max, value))
const byte = upTo(0xff)
const halvings = (value: number): number => Math.min(value & 0xff, MAX_HALVINGS)
const speed = (value: number): number => (value & RELATIVE_SPEED ? RELATIVE_SPEED | halvings(value) : value)
const vibrato = (value: number): number => (value & RELATIVE_SPEED ? (value & 0xff00) | halvings(value) : value)
const rowFrames = upTo(0xff, MIN_TEMPO_FRAMES)
const swing = (value: number): number => (rowFrames(value >> 8) << 8) | rowFrames(value & 0xff)
const chord = (value: number): number => (value & 0xfff0) | Math.min(value & 15, 3)

const SPEED_HELP = '0000-7FFF: frequency units a frame. 80nn: a semitone halved nn times, a frame.'
const TEMPO_HELP = '02-FF: frames a row. 00 and 01: return to the swing, from its first or second length.'
const TABLE_HELP = 'The number of one of the song’s tables; 00 stops the running one.'

function info(
  [letter, name, family]: [string, string, EffectFamily],
  [digits, defaultValue, legal]: [number, number, EffectInfo['legal']],
  inWaveTable: boolean,
  help: string,
): EffectInfo {
  return { letter, name, family, digits, defaultValue, legal, inWaveTable, help }
}

// prettier-ignore
export const EFFECTS = {
  slideUp: info(['1', 'Slide up', 'pitch'], [4, 0x8003, speed], true, SPEED_HELP),
  slideDown: info(['2', 'Slide down', 'pitch'], [4, 0x8003, speed], true, SPEED_HELP),
  portamento: info(['3', 'Tie or glide to note', 'pitch'], [4, 0, speed], true,
    `The note does not restart. 0000: tie, jump to its pitch. ${SPEED_HELP}`),
  vibrato: info(['4', 'Vibrato', 'pitch'], [4, 0x8304, vibrato], true,
    'ttdd: turn after tt frames, move dd frequency units a frame. With 80 added to tt, a semitone halved dd times.'),
  attackDecay: info(['5', 'Attack and decay', 'sound'], [2, 0x09, byte], true, 'One digit each.'),
  sustainRelease: info(['6', 'Sustain and release', 'sound'], [2, 0xa9, byte], true,
    'One digit each. While a note is held its sustain can only fall.'),
  waveform: info(['7', 'Waveform', 'sound'], [2, 0x41, byte], true,
    'The sum of 10 triangle, 20 sawtooth, 40 pulse, 80 noise, 01 gate, 02 sync, 04 ring and 08 test.'),
  waveTable: info(['8', 'Start wave table', 'sound'], [2, 0, byte], false, TABLE_HELP),
  pulseTable: info(['9', 'Start pulse table', 'sound'], [2, 0, byte], true, TABLE_HELP),
  filterTable: info(['A', 'Start filter table', 'filter'], [2, 0, byte], true, TABLE_HELP),
  filterRouting: info(['B', 'Resonance and routing', 'filter'], [2, 0xf1, byte], true,
    'Resonance, then the sum of 1, 2 and 4 for the chip’s filtered voices. 00 also stops the filter table.'),
  cutoff: info(['C', 'Cutoff', 'filter'], [3, 0x200, upTo(0x7ff)], true, '000-7FF.'),
  volume: info(['D', 'Master volume', 'mix'], [2, 0x0f, upTo(0x0f)], true, '00-0F, on every chip.'),
  swing: info(['E', 'Swing tempo', 'time'], [4, 0x0705, swing], false,
    'aabb: rows of aa and bb frames in turn, on every voice.'),
  tempo: info(['F', 'Tempo', 'time'], [2, 6, byte], false, TEMPO_HELP),
  voiceTempo: info(['T', 'Tempo of this voice', 'time'], [2, 6, byte], false, TEMPO_HELP),
  chord: info(['H', 'Chord', 'pitch'], [4, 0x4700, chord], false,
    'xyzs: until the next note, cycle through the note and x, y and z semitones above it, skipping zeros, ' +
      'with s (0-3) extra frames on each. 0000 ends it.'),
  delay: info(['W', 'Note delay', 'note'], [2, 3, upTo(0x7f)], false,
    'The row’s note, key off or key on comes this many frames late.'),
  cut: info(['X', 'Note cut', 'note'], [2, 3, upTo(0x7f)], false, 'Silences the voice after this many frames.'),
  voice3Off: info(['M', 'Voice 3 off', 'mix'], [2, 1, upTo(1)], true,
    '01 takes this chip’s voice 3 off the output, unless it is filtered; 00 brings it back.'),
  sync: info(['S', 'Sync byte', 'time'], [2, 1, byte], true, 'A value that a demo or game can read from the export.'),
} as const satisfies Record<string, EffectInfo>

export type EffectKind = keyof typeof EFFECTS
export const EFFECT_KINDS = Object.keys(EFFECTS) as EffectKind[]

export const effectKindOfLetter = (letter: string): EffectKind | undefined =>
  EFFECT_KINDS.find((kind) => EFFECTS[kind].letter === letter.toUpperCase())

/** An effect with the nearest value that it accepts. */
export const makeEffect = (kind: EffectKind, value: number = EFFECTS[kind].defaultValue): Effect => ({
  kind,
  value: EFFECTS[kind].legal(upTo(0xffff)(Math.round(value))),
})

/** These run on every frame of their row, and go on through rows with other effects, until a row has none. */
export type MotionKind = 'slideUp' | 'slideDown' | 'portamento' | 'vibrato'
export const isMotion = (kind: EffectKind): kind is MotionKind =>
  kind === 'slideUp' || kind === 'slideDown' || kind === 'portamento' || kind === 'vibrato'

/** The only effects that the sample track obeys. */
export const worksOnSampleTrack = (kind: EffectKind): boolean => EFFECTS[kind].family === 'time'

/** The semitone offsets that a chord effect plays, one a frame; none for 0000. */
export function chordOffsets(value: number): number[] {
  const upper = [value >> 12, (value >> 8) & 15, (value >> 4) & 15].filter((semitones) => semitones > 0)
  return upper.length === 0 ? [] : [0, ...upper].flatMap((semitones) => Array<number>((value & 15) + 1).fill(semitones))
}
