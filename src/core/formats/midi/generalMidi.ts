// Which of the library's instruments, by name, stand in for General MIDI's. None of them needs the chip's one filter.

/** By key. Where drums fall on one row, those listed first get the voices. */
export const DRUM_KEYS: readonly (readonly [string, readonly number[]])[] = [
  ['Snare', [38, 40]],
  ['Kick', [35, 36]],
  ['Dry clap', [39]],
  ['Crash', [49, 52, 55, 57]],
  ['Low tom', [41, 43, 64, 66]],
  ['Mid tom', [45, 47, 61, 63]],
  ['High tom', [48, 50, 60, 62, 65]],
  ['Rim shot', [37, 75, 76, 77]],
  ['Cowbell', [56, 67, 68]],
  ['Open hi-hat', [46, 51, 53, 59]],
  ['Tight hi-hat', [42, 44]],
  ['Shaker', [54, 69, 70, 82]],
]

/** General MIDI has sixteen families of eight programs. */
const FAMILIES = [
  'Piano',
  'Xylophone',
  'Organ',
  'Guitar',
  'Pulse bass',
  'Violin',
  'Strings',
  'Brass',
  'Reed',
  'Flute',
  'PWM lead',
  'Strings',
  'PWM lead',
  'Guitar',
  'Xylophone',
  'Square lead',
]
const HARP = 46
const PIZZICATO = 45

export const defaultInstrumentName = (program: number): string =>
  program === HARP || program === PIZZICATO ? 'Harp' : FAMILIES[program >> 3]

export const defaultDrumNames = (): Record<number, string> =>
  Object.fromEntries(DRUM_KEYS.flatMap(([name, keys]) => keys.map((key) => [key, name])))

export function drumRank(key: number): number {
  const rank = DRUM_KEYS.findIndex(([, keys]) => keys.includes(key))
  return rank < 0 ? DRUM_KEYS.length : rank
}
