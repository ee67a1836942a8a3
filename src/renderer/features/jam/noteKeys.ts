import { LIMITS } from '@core/song'

/** Two piano rows an octave apart, named by their places on a US keyboard, which is what `event.code` reports. */
const ROWS = [
  'KeyZ KeyS KeyX KeyD KeyC KeyV KeyG KeyB KeyH KeyN KeyJ KeyM Comma KeyL Period Semicolon Slash',
  'KeyQ Digit2 KeyW Digit3 KeyE KeyR Digit5 KeyT Digit6 KeyY Digit7 KeyU KeyI Digit9 KeyO Digit0 KeyP',
]

const SEMITONES = new Map(ROWS.flatMap((row, octave) => row.split(' ').map((code, step) => [code, 12 * octave + step])))

export const hasModifier = (event: KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey || event.getModifierState('AltGraph')

/** Undefined for a key that is no note, or one above B-7. */
export function noteOfKey(event: KeyboardEvent, octave: number): number | undefined {
  const semitone = SEMITONES.get(event.code)
  if (semitone === undefined || hasModifier(event) || event.shiftKey) return undefined
  const note = 12 * octave + semitone
  return note <= LIMITS.highestNote ? note : undefined
}
