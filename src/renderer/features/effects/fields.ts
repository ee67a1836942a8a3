// An effect's value taken apart into settings that have names.
import { Control } from '@core/common/hardware'
import { hex, range } from '@core/common/numbers'
import { TABLE_OF_EFFECT } from '@core/edit/cellsEntry'
import { type Effect, EFFECTS, LIMITS, MAX_HALVINGS, MIN_TEMPO_FRAMES, RELATIVE_SPEED, type Song } from '@core/song'
import { CHORD_NAMES, describeEnvelopeTime, semitoneFraction } from '@core/song/describe'

export interface Option {
  readonly value: number
  readonly label: string
}

type FieldControl =
  | { readonly type: 'number'; readonly min: number; readonly max: number; readonly unit?: string }
  | { readonly type: 'choice'; readonly options: readonly Option[] }
  | { readonly type: 'switch' }

export type EffectField = FieldControl & {
  readonly label: string
  readonly value: number
  /** The effect's whole value with this field changed. */
  readonly change: (value: number) => number
}

const SWITCH = { type: 'switch' } as const
const number = (min: number, max: number, unit?: string): FieldControl => ({ type: 'number', min, max, unit })
const choice = (options: readonly Option[]): FieldControl => ({ type: 'choice', options })
const named = (...labels: string[]): FieldControl => choice(labels.map((label, value) => ({ value, label })))

/** A field that is some of the value's bits. */
function bits(whole: number, mask: number, label: string, control: FieldControl): EffectField {
  const unit = mask & -mask
  return { ...control, label, value: (whole & mask) / unit, change: (value) => (whole & ~mask) | (value * unit) }
}

/** A field that swaps the value for one of another form. */
const form = (
  label: string,
  forms: readonly (readonly [string, number])[],
  current: number,
  whole: number,
): EffectField => ({
  ...named(...forms.map(([name]) => name)),
  label,
  value: current,
  change: (index) => (index === current ? whole : forms[index][1]),
})

const FRACTIONS = named(...range(MAX_HALVINGS + 1).map((halvings) => `${semitoneFraction(halvings)} semitone`))
const [SEMITONES, UNITS] = ['Semitones', 'Frequency units']
const USUAL_UNITS = 0x20

function speedFields(value: number, canTie: boolean): EffectField[] {
  const forms = [
    [SEMITONES, EFFECTS.slideUp.defaultValue],
    [UNITS, USUAL_UNITS],
    ['Tie: at once', 0],
  ] as const
  const isTie = canTie && value === 0
  const measure = form('Move by', forms.slice(0, canTie ? 3 : 2), isTie ? 2 : value & RELATIVE_SPEED ? 0 : 1, value)
  if (isTie) return [measure]
  if (value & RELATIVE_SPEED) return [measure, bits(value, 0xff, 'Each frame', FRACTIONS)]
  return [measure, bits(value, 0x7fff, 'Each frame', number(canTie ? 1 : 0, 0x7fff, 'units'))]
}

function vibratoFields(value: number): EffectField[] {
  const turn = value & 0x7f00
  const isRelative = (value & RELATIVE_SPEED) !== 0
  return [
    form(
      'Move by',
      [
        [SEMITONES, RELATIVE_SPEED | turn | 4],
        [UNITS, turn | USUAL_UNITS],
      ],
      isRelative ? 0 : 1,
      value,
    ),
    bits(value, 0xff, 'Each frame', isRelative ? FRACTIONS : number(0, 0xff, 'units')),
    bits(value, 0x7f00, 'Turn after', number(0, LIMITS.vibratoTurnFrames, 'frames')),
  ]
}

function chordFields(value: number): EffectField[] {
  const options = [...CHORD_NAMES].map(([value, name]) => ({ value, label: name[0].toUpperCase() + name.slice(1) }))
  const own = value >> 4 === 0 || CHORD_NAMES.has(value >> 4) ? [] : [{ value: value >> 4, label: 'Your own' }]
  return [
    bits(value, 0xfff0, 'Chord', choice([...own, ...options, { value: 0, label: 'None: end the chord' }])),
    bits(value, 0x000f, 'Each note lasts', named('1 frame', '2 frames', '3 frames', '4 frames')),
    ...['Second', 'Third', 'Fourth'].map((nth, index) =>
      bits(value, 0xf000 >> (4 * index), `${nth} note`, number(0, 15, 'semitones')),
    ),
  ]
}

function tempoFields(value: number): EffectField[] {
  const forms = [
    ['Swing, from its first length', 0],
    ['Swing, from its second length', 1],
    ['Steady', EFFECTS.tempo.defaultValue],
  ] as const
  const pace = form('Pace', forms, Math.min(value, MIN_TEMPO_FRAMES), value)
  return value < MIN_TEMPO_FRAMES ? [pace] : [bits(value, 0xff, 'Row length', ROW_FRAMES), pace]
}

const ROW_FRAMES = number(LIMITS.tempoFrames.min, LIMITS.tempoFrames.max, 'frames')
const WAVEFORM_BITS = ['triangle', 'sawtooth', 'pulse', 'noise', 'gate', 'sync', 'ring', 'test'] as const

export function effectFields(song: Song, { kind, value }: Effect): EffectField[] {
  const times = (isFalling: boolean): FieldControl =>
    named(...range(16).map((setting) => describeEnvelopeTime(song, setting, isFalling)))
  switch (kind) {
    case 'slideUp':
    case 'slideDown':
    case 'portamento':
      return speedFields(value, kind === 'portamento')
    case 'vibrato':
      return vibratoFields(value)
    case 'attackDecay':
      return [bits(value, 0xf0, 'Attack', times(false)), bits(value, 0x0f, 'Decay', times(true))]
    case 'sustainRelease':
      return [bits(value, 0xf0, 'Sustain', number(0, 15)), bits(value, 0x0f, 'Release', times(true))]
    case 'waveform':
      return WAVEFORM_BITS.map((bit) => bits(value, Control[bit], bit[0].toUpperCase() + bit.slice(1), SWITCH))
    case 'waveTable':
    case 'pulseTable':
    case 'filterTable': {
      const names = song.tables[TABLE_OF_EFFECT[kind] ?? 'wave'].map(({ name }, index) => `${hex(index + 1)} ${name}`)
      return [bits(value, 0xff, 'Table', named('None: stop the table', ...names))]
    }
    case 'filterRouting':
      return [
        bits(value, 0xf0, 'Resonance', number(0, 15)),
        ...range(3).map((voice) => bits(value, 1 << voice, `Filter voice ${voice + 1}`, SWITCH)),
      ]
    case 'cutoff':
      return [bits(value, LIMITS.cutoff, 'Cutoff', number(0, LIMITS.cutoff))]
    case 'volume':
      return [bits(value, 0x0f, 'Volume', number(0, 15))]
    case 'swing':
      return [bits(value, 0xff00, 'First row', ROW_FRAMES), bits(value, 0xff, 'Second row', ROW_FRAMES)]
    case 'tempo':
    case 'voiceTempo':
      return tempoFields(value)
    case 'chord':
      return chordFields(value)
    case 'delay':
    case 'cut':
      return [bits(value, 0x7f, 'After', number(0, 0x7f, 'frames'))]
    case 'voice3Off':
      return [bits(value, 1, 'Voice 3 is off', SWITCH)]
    case 'sync':
      return [bits(value, 0xff, 'Value', number(0, 0xff))]
  }
}
