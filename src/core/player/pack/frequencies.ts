// Cuts the frequency table down to the notes that the song can reach.
import { transposed } from '@core/sequencer'
import {
  chordOffsets,
  frequencyTable,
  isMotion,
  isSampleTrack,
  RELATIVE_SPEED,
  type Song,
  type Table,
  type WaveStep,
} from '@core/song'
import type { Listing } from './listing'
import { type PlayedRow, type Score, strikesNote, type TrackScore } from './score'
import { songTable, type TrackUsage, type Usage } from './usage'

export interface Frequencies {
  readonly lowestNote: number
  readonly values: readonly number[]
}

class Reach {
  lowest = Infinity
  highest = -Infinity
  /** Whether a voice's note is used before it has played one. */
  usesNoteBeforeAny = false
  private readonly seen = new Map<Table<WaveStep>, Set<number>>()

  add(note: number): void {
    this.lowest = Math.min(this.lowest, note)
    this.highest = Math.max(this.highest, note)
  }

  addTable(table: Table<WaveStep>, note: number): void {
    const notes = this.seen.get(table) ?? new Set()
    if (notes.has(note)) return
    this.seen.set(table, notes.add(note))
    for (const step of table.steps) {
      if (step.kind === 'effect') {
        if (step.effect.kind === 'portamento') this.add(note)
      } else if (step.pitch.mode !== 'keep')
        this.add(step.pitch.mode === 'fixed' ? step.pitch.note : transposed(note, step.pitch.semitones))
    }
  }
}

const setsPitchAtOnce = ({ steps: [step] }: Table<WaveStep>): boolean =>
  step?.kind === 'wave' && step.pitch.mode !== 'keep'

const hasRelativeStep = (table: Table<WaveStep>): boolean =>
  table.steps.some((step) => step.kind === 'effect' && isMotion(step.effect.kind) && step.effect.value & RELATIVE_SPEED)

/** Follows the note, chord and wave table from row to row. */
function followTrack(song: Song, rows: readonly PlayedRow[], reach: Reach): void {
  let note: number | null = null
  let chord = [0]
  let table = songTable(song, 'wave', 0)
  // Until a pitch is set, relative speeds are measured from note 0.
  let hasPitch = false
  if (song.instruments[0].vibrato.relative) reach.add(0)
  for (const row of rows) {
    const { effect } = row
    const instrument = song.instruments[row.instrument]
    if (typeof row.note === 'number') [note, chord] = [row.note, [0]]
    if (strikesNote(row)) table = instrument.wave
    if (effect?.kind === 'waveTable') table = songTable(song, 'wave', effect.value)
    if (effect?.kind === 'chord') chord = [0, ...chordOffsets(effect.value)]
    const usesNote = effect?.kind === 'portamento' || effect?.kind === 'chord' || chord.length > 1
    reach.usesNoteBeforeAny ||= note === null && (usesNote || table.steps.length > 0)
    for (const semitones of chord) {
      const sounding = transposed(note ?? 0, semitones)
      if (usesNote) reach.add(sounding)
      reach.addTable(table, sounding)
    }
    hasPitch ||= strikesNote(row) && setsPitchAtOnce(table)
    const hasRelativeEffect = effect !== null && isMotion(effect.kind) && (effect.value & RELATIVE_SPEED) !== 0
    if (!hasPitch && (instrument.vibrato.relative || hasRelativeEffect || hasRelativeStep(table))) reach.add(0)
  }
}

/** A delayed note can meet any of the track's tables and chords. */
function combineEverything({ first, again }: TrackScore, usage: TrackUsage, reach: Reach): void {
  const roots = new Set([first, again].flat().flatMap(({ note }) => (typeof note === 'number' ? [note] : [])))
  const chords = [...usage.effects].flatMap(({ kind, value }) => (kind === 'chord' ? chordOffsets(value) : []))
  const mayUseNoteEarly = (['waveTable', 'chord', 'rowPortamento', 'relativeSpeeds'] as const).some((feature) =>
    usage.features.has(feature),
  )
  if (mayUseNoteEarly) roots.add(0)
  reach.usesNoteBeforeAny ||= mayUseNoteEarly
  for (const root of roots)
    for (const semitones of new Set([0, ...chords])) {
      reach.add(transposed(root, semitones))
      for (const table of usage.waveTables) reach.addTable(table, transposed(root, semitones))
    }
}

export function packFrequencies(song: Song, score: Score, usage: Usage, listing: Listing): Frequencies {
  const reach = new Reach()
  for (const track of score.tracks.filter(
    ({ track }) => !isSampleTrack(song, track) && !(usage.restingVoices & (1 << track)),
  )) {
    const trackUsage = usage.tracks[track.track]
    if (trackUsage.features.has('delay')) combineEverything(track, trackUsage, reach)
    else followTrack(song, [track.first, track.again].flat(), reach)
  }
  if (reach.lowest > reach.highest) reach.add(0)
  const end = reach.highest + (usage.has('relativeSpeeds') ? 2 : 1)
  const frequencies = [...frequencyTable(song.tuning, song.clock).subarray(reach.lowest, end)]
  listing.column(
    'frequencies',
    'frequencyLows',
    reach.lowest,
    frequencies.map((value) => value & 0xff),
    true,
  )
  listing.column(
    'frequencies',
    'frequencyHighs',
    reach.lowest,
    frequencies.map((value) => value >> 8),
    true,
  )
  listing.set({ NOTE_BEFORE_ANY: reach.usesNoteBeforeAny })
  return { lowestNote: reach.lowest, values: frequencies }
}
