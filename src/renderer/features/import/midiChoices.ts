import { MIDI_GRIDS, type MidiOptions, type MidiScore } from '@core/formats/midi'
import { libraryInstruments } from '../../content'

/** Stands for null in a list, whose values must be strings or numbers. */
export const NONE = -1
export const NO_DRUM = 'None'

export const INSTRUMENTS = libraryInstruments.map(({ instrument, category }) => ({
  value: instrument.name,
  label: instrument.name,
  hint: category,
}))

/** A quarter note has 6 rows of sixteenth triplets, for instance. */
export const GRIDS = MIDI_GRIDS.map((rows) => ({
  value: rows,
  label: rows % 3 === 0 ? `1/${(rows * 8) / 3} triplets` : `1/${rows * 4} notes`,
  hint: `${rows} rows a beat`,
}))

export const CHORDS: { value: MidiOptions['chords']; label: string }[] = [
  { value: 'arpeggio', label: 'Arpeggio' },
  { value: 'highest', label: 'Top note' },
  { value: 'lowest', label: 'Bottom note' },
]

export const TEMPOS: { value: MidiOptions['tempo']; label: string; title: string }[] = [
  { value: 'exact', label: 'Exact', title: 'Tempo effects keep the file’s time' },
  { value: 'steady', label: 'Steady', title: 'Every row lasts a whole number of frames, the same' },
]

/** General MIDI's percussion, from key 35. */
const FIRST_DRUM_KEY = 35
const DRUM_NAMES = (
  'Low bass drum,Bass drum,Side stick,Snare,Clap,Electric snare,Low floor tom,Closed hi-hat,High floor tom,' +
  'Pedal hi-hat,Low tom,Open hi-hat,Low-mid tom,High-mid tom,Crash,High tom,Ride,Chinese cymbal,Ride bell,' +
  'Tambourine,Splash,Cowbell,Crash 2,Vibraslap,Ride 2,High bongo,Low bongo,Muted conga,High conga,Low conga,' +
  'High timbale,Low timbale,High agogo,Low agogo,Cabasa,Maracas,Short whistle,Long whistle,Short guiro,' +
  'Long guiro,Claves,High wood block,Low wood block,Muted cuica,Open cuica,Muted triangle,Open triangle'
).split(',')

/** The drums that the chosen parts strike, in order of key. */
export function struckDrums({ parts }: MidiScore, voices: MidiOptions['voices']): { key: number; name: string }[] {
  const drumParts = parts.filter(({ isDrums }, index) => isDrums && voices.includes(index))
  const keys = new Set(drumParts.flatMap(({ notes }) => notes.map(({ key }) => key)))
  return [...keys].sort((a, b) => a - b).map((key) => ({ key, name: DRUM_NAMES[key - FIRST_DRUM_KEY] ?? `Key ${key}` }))
}
