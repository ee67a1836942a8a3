import { InputError } from '@core/common/errors'
import { VOICES_PER_CHIP } from '@core/common/hardware'
import { clamp, range } from '@core/common/numbers'
import {
  createChip,
  createInstrument,
  createSong,
  EMPTY_ROW,
  type Instrument,
  LIMITS,
  type Row,
  type Song,
} from '@core/song'
import { forMultispeed } from './multispeed'
import { MIDI_GRIDS, type MidiOptions } from './options'
import { arrange } from './patterns'
import { noLosses, report } from './report'
import { drumRow, melodicRow, placeTempoEffects, voiceRows } from './rows'
import type { MidiScore } from './score'
import { buildTimeline, layBars, tempoEffects } from './timeline'
import { type Losses, type Stroke, voiceDrums, voiceMelodicPart } from './voicing'

export interface MidiImport {
  readonly song: Song
  /** What was dropped or changed, in sentences. */
  readonly notices: string[]
}

interface Lane {
  readonly part: number
  readonly strokes: readonly Stroke[]
  readonly losses: Losses
}

function checkOptions({ parts }: MidiScore, { voices, rowsPerQuarter }: MidiOptions): void {
  if (!range(LIMITS.chips).some((chip) => voices.length === (chip + 1) * VOICES_PER_CHIP))
    throw new InputError(`a song has 3, 6 or 9 voices, not ${voices.length}`)
  if (voices.some((part) => part !== null && !parts[part]))
    throw new InputError('a voice names a part that the file lacks')
  if (voices.every((part) => part === null)) throw new InputError('choose a part for at least one voice')
  if (!MIDI_GRIDS.includes(rowsPerQuarter))
    throw new InputError(`the grid must be one of ${MIDI_GRIDS.join(', ')} rows a quarter note`)
}

/** Refuses most songs that are too long before the work of voicing them. A drum may yet be dropped, so none counts. */
function checkLength(score: MidiScore, { voices, rowsPerQuarter }: MidiOptions): void {
  const melodic = score.parts.filter(({ isDrums }, part) => !isDrums && voices.includes(part))
  const lastStart = Math.max(0, ...melodic.map(({ notes }) => notes[notes.length - 1].start))
  layBars(score, rowsPerQuarter, Math.round(lastStart * rowsPerQuarter) + 1)
}

/** What each voice plays. */
function fillLanes(score: MidiScore, options: MidiOptions, library: readonly Instrument[]): (Lane | null)[] {
  const { voices, rowsPerQuarter, drums } = options
  const names = new Set(library.map(({ name }) => name))
  const lanes = voices.map((): Lane | null => null)
  score.parts.forEach((content, part) => {
    const own = range(voices.length).filter((voice) => voices[voice] === part)
    if (own.length === 0) return
    const losses = noLosses()
    const playable = content.isDrums ? content.notes.filter(({ key }) => names.has(drums[key])) : content.notes
    losses.unknownDrums = content.notes.length - playable.length
    const strokes = content.isDrums
      ? voiceDrums(playable, own.length, rowsPerQuarter, losses)
      : voiceMelodicPart(content, own.length, rowsPerQuarter, losses)
    own.forEach((voice, lane) => (lanes[voice] = { part, strokes: strokes[lane], losses }))
  })
  return lanes
}

const rowsNeeded = (lanes: readonly Lane[]): number =>
  Math.max(
    1,
    ...lanes.map(({ strokes }) =>
      strokes.reduce((rows, { row, endRow }) => Math.max(rows, endRow === Infinity ? row + 1 : endRow), 1),
    ),
  )

/** The options name instruments of `library`. A melodic part whose instrument is missing gets a plain square wave. */
export function convertMidi(score: MidiScore, options: MidiOptions, library: readonly Instrument[]): MidiImport {
  checkOptions(score, options)
  checkLength(score, options)
  const lanes = fillLanes(score, options, library)
  const usedLanes = lanes.filter((lane) => lane !== null)
  const timeline = buildTimeline(score, options, rowsNeeded(usedLanes))
  const { bars, rowFrames, callsPerFrame } = timeline

  const names: string[] = []
  const instrumentOf = (name: string): number => (names.includes(name) ? names.indexOf(name) : names.push(name) - 1)
  const voices = lanes.map((lane): Row[] => {
    if (!lane) return Array<Row>(rowFrames.length).fill(EMPTY_ROW)
    return voiceRows(lane.strokes, rowFrames.length, (stroke) =>
      score.parts[lane.part].isDrums
        ? drumRow(instrumentOf(options.drums[stroke.keys[0]]))
        : melodicRow(stroke, instrumentOf(options.instruments[lane.part]), { ...options, callsPerFrame }, lane.losses),
    )
  })
  placeTempoEffects(voices, tempoEffects(rowFrames), (voice, notes) => {
    const lane = lanes[voice]
    if (lane) lane.losses.crowdedOut += notes
  })
  const { patterns, tracks } = arrange(voices, bars)

  const instruments = names.map((name) => library.find((each) => each.name === name) ?? createInstrument(name))
  const { beats, beatUnit } = score.meters[0]
  const song: Song = {
    ...createSong(),
    title: score.title,
    release: score.copyright,
    clock: options.clock,
    chips: range(voices.length / VOICES_PER_CHIP).map((index) => createChip(index, options.model)),
    callsPerFrame,
    rowsPerBeat: clamp(Math.round((options.rowsPerQuarter * 4) / beatUnit), 1, LIMITS.rowsPerBeat),
    beatsPerBar: Math.min(beats, LIMITS.beatsPerBar),
    subtunes: [{ name: '', tempo: [rowFrames[0], rowFrames[1] ?? rowFrames[0]], tracks }],
    patterns,
    instruments: (names.length > 0 ? instruments : [createInstrument()]).map((each) =>
      forMultispeed(each, callsPerFrame),
    ),
  }
  return {
    song,
    notices: report(score, options, timeline, new Map(usedLanes.map(({ part, losses }) => [part, losses]))),
  }
}
