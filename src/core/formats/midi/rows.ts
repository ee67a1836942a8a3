// From strokes to pattern rows.
import { range } from '@core/common/numbers'
import { chordOffsets, type Effect, EMPTY_ROW, makeEffect, type Row } from '@core/song'
import type { MidiOptions } from './options'
import type { Losses, Stroke } from './voicing'

/** MIDI's key for C-0. */
const LOWEST_KEY = 12
/** A#7. B-7 is beyond the oscillator's range on a PAL machine. */
const HIGHEST_NOTE = 94
const WIDEST_CHORD_STEP = 15
const CHORD_STEPS = 3
const MAX_CHORD_HOLD = 3
const DRUM_NOTE = 48

function noteOfKey(key: number, losses: Losses): number {
  let note = key - LOWEST_KEY
  if (note < 0 || note > HIGHEST_NOTE) losses.octaveShifted++
  while (note < 0) note += 12
  while (note > HIGHEST_NOTE) note -= 12
  return note
}

/** The semitones above `root` for a chord effect. Of too many, the doubled ones go first, then the lowest. */
function chordSteps(root: number, upperNotes: readonly number[], losses: Losses): number[] {
  const steps = new Set<number>()
  for (const note of upperNotes) {
    let step = note - root
    if (step > WIDEST_CHORD_STEP) losses.octaveShifted++
    while (step > WIDEST_CHORD_STEP) step -= 12
    if (step > 0) steps.add(step)
  }
  const isDoubled = (step: number): number => Number(step === 12 || steps.has(step + 12))
  const kept = [...steps].sort((a, b) => isDoubled(a) - isDoubled(b)).slice(0, CHORD_STEPS)
  losses.crowdedOut += upperNotes.length - kept.length
  return kept.sort((a, b) => a - b)
}

export function melodicRow(
  { keys }: Stroke,
  instrument: number,
  { chords, callsPerFrame }: { chords: MidiOptions['chords']; callsPerFrame: number },
  losses: Losses,
): Row {
  const played = chords === 'arpeggio' ? keys : chords === 'highest' ? keys.slice(0, 1) : keys.slice(-1)
  losses.crowdedOut += keys.length - played.length
  const notes = played.map((key) => noteOfKey(key, losses)).sort((a, b) => b - a)
  const note = notes[notes.length - 1]
  const [x = 0, y = 0, z = 0] = chordSteps(note, notes.slice(0, -1), losses)
  const hold = Math.min(MAX_CHORD_HOLD, Math.ceil(callsPerFrame) - 1)
  return { note, instrument, effect: x === 0 ? null : makeEffect('chord', (x << 12) | (y << 8) | (z << 4) | hold) }
}

export const drumRow = (instrument: number): Row => ({ note: DRUM_NOTE, instrument, effect: null })

export function voiceRows(strokes: readonly Stroke[], rowCount: number, rowOf: (stroke: Stroke) => Row): Row[] {
  const rows = Array<Row>(rowCount).fill(EMPTY_ROW)
  strokes.forEach((stroke, index) => {
    rows[stroke.row] = rowOf(stroke)
    if (stroke.endRow < (strokes[index + 1]?.row ?? rowCount)) rows[stroke.endRow] = { ...EMPTY_ROW, note: 'off' }
  })
  return rows
}

/** Tempo effects go to the emptiest voice that has room. Where every voice has a chord, one starts a row late or is lost. */
export function placeTempoEffects(
  voices: Row[][],
  effects: ReadonlyMap<number, Effect>,
  loseNotes: (voice: number, count: number) => void,
): void {
  const filledRows = voices.map((rows) => rows.filter((row) => row !== EMPTY_ROW).length)
  const emptiestFirst = range(voices.length).sort((a, b) => filledRows[a] - filledRows[b])
  for (const [row, effect] of effects) {
    const voice = emptiestFirst.find((each) => voices[each][row].effect === null) ?? emptiestFirst[0]
    const rows = voices[voice]
    const chord = rows[row].effect
    if (chord && rows[row + 1] === EMPTY_ROW) rows[row + 1] = { ...EMPTY_ROW, effect: chord }
    else if (chord) loseNotes(voice, new Set(chordOffsets(chord.value)).size - 1)
    rows[row] = { ...rows[row], effect }
  }
}
