// In a wide track, the notes once more as a piano roll: pitch runs to the right.
import { clamp } from '@core/common/numbers'
import { LIMITS, type Pattern, type Song, type TrackLayout } from '@core/song'
import { trackColorIndex } from '../../ui'
import { melodyWidthFor, ROW_HEIGHT } from './geometry'
import { fill, type Pen, rowTop, type Scene, visibleRows } from './scene'
import { shownCell } from './shownCell'

type Compass = readonly [lowest: number, highest: number]

const OCTAVE = 12
const MARGIN = 8
/** How far above the top of the view to look for a note that is still held. */
const LOOK_BACK_ROWS = 64

const compasses = new WeakMap<Pattern, Compass>()

function patternCompass(pattern: Pattern): Compass {
  let compass = compasses.get(pattern)
  if (!compass) {
    const notes = pattern.rows.flatMap(({ note }) => (typeof note === 'number' ? [note] : []))
    compasses.set(pattern, (compass = [Math.min(...notes), Math.max(...notes)]))
  }
  return compass
}

/** In whole octaves, so that the picture seldom shifts while notes are typed. Undefined for a silent track. */
function trackCompass(song: Song, { blocks }: TrackLayout): Compass | undefined {
  let [lowest, highest] = [Infinity, -Infinity]
  for (const { pattern, transpose } of blocks) {
    const [low, high] = patternCompass(song.patterns[pattern])
    lowest = Math.min(lowest, low + transpose)
    highest = Math.max(highest, high + transpose)
  }
  const octaveOf = (note: number): number => Math.floor(clamp(note, 0, LIMITS.highestNote) / OCTAVE)
  return lowest > highest ? undefined : [OCTAVE * octaveOf(lowest), OCTAVE * (octaveOf(highest) + 1)]
}

export function paintMelody(pen: Pen, scene: Scene, track: number, x: number): void {
  const { song, subtune, colors, endRow } = scene
  const width = melodyWidthFor(scene.trackWidth)
  const compass = width > 0 && trackCompass(song, scene.layouts[track])
  if (!compass) return
  const [lowest, highest] = compass
  const step = (width - MARGIN) / (highest - lowest)
  const leftOf = (note: number): number =>
    Math.round(x + scene.trackWidth - width + step * (clamp(note, lowest, highest) - lowest))
  const noteWidth = clamp(Math.round(step), 3, 8)
  const color = colors.voices[trackColorIndex(song, track)]
  for (let note = lowest; note < highest; note += OCTAVE)
    fill(pen, colors.border, leftOf(note), 0, 1, rowTop(scene, endRow), 0.7)
  const [first, end] = visibleRows(scene)
  let pitch: number | undefined
  let isHeld = false
  for (let row = Math.max(0, first - LOOK_BACK_ROWS); row < end; row++) {
    const cell = shownCell(song, { subtune, track, row }, endRow)
    if (!cell) break
    const { note } = cell.row
    if (typeof note === 'number') pitch = note + cell.block.transpose
    if (note !== null) isHeld = note !== 'off'
    if (row < first || pitch === undefined || !isHeld) continue
    const alpha = cell.isEcho || scene.muted[track] ? 0.35 : 0.9
    const gap = note === null ? 0 : 2
    fill(
      pen,
      color,
      leftOf(pitch),
      rowTop(scene, row) + gap,
      noteWidth,
      ROW_HEIGHT - gap,
      note === null ? alpha / 4 : alpha,
    )
  }
}
