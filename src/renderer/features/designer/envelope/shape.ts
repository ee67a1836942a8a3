// The envelope laid out for drawing. Its times run from 2 ms to 24 s, so each phase is as wide as its setting is high.
import type { Clock } from '@core/common/hardware'
import { clamp } from '@core/common/numbers'
import {
  envelopeCurve,
  type EnvelopeStretch,
  FULL_LEVEL,
  stretchMs,
  sustainLevel,
} from '@core/export/notePreviewEnvelope'
import type { Envelope } from '@core/song'
import type { Point } from '../../../ui'
import type { Box } from '../plot/paths'

export const ENVELOPE_PARTS = ['attack', 'decay', 'sustain', 'release'] as const
export type EnvelopePart = (typeof ENVELOPE_PARTS)[number]

/** As parts of the whole width. */
const NARROWEST = 0.03
const PER_SETTING = 0.017
const KEY_OFF = 0.71

export const settingOfWidth = (box: Box, width: number): number =>
  clamp(Math.round((width / box.width - NARROWEST) / PER_SETTING), 0, 15)

export const sustainAt = (box: Box, y: number): number =>
  clamp(Math.round(15 * (1 - (y - box.top) / box.height)), 0, 15)

export interface EnvelopeShape {
  readonly phases: Readonly<Record<EnvelopePart, readonly Point[]>>
  /** Of a note that is held until it rests. */
  readonly outline: readonly Point[]
  readonly yOf: (level: number) => number
}

export function envelopeShape(envelope: Envelope, clock: Clock, box: Box): EnvelopeShape {
  const curve = envelopeCurve(envelope, clock)
  const yOf = (level: number): number => box.top + box.height * (1 - level / FULL_LEVEL)
  const place = (stretch: EnvelopeStretch, left: number, setting: number): Point[] => {
    const width = box.width * (NARROWEST + PER_SETTING * setting)
    const corners = stretch.map(({ ms, level }) => ({
      x: left + (width * ms) / (stretchMs(stretch) || 1),
      y: yOf(level),
    }))
    return corners.length > 1 ? corners : [corners[0], { ...corners[0], x: left + width }]
  }
  const attack = place(curve.attack, box.left, envelope.attack)
  const decay = place(curve.decay, attack[1].x, envelope.decay)
  const sustain = [decay[decay.length - 1], { x: box.left + KEY_OFF * box.width, y: yOf(sustainLevel(envelope)) }]
  const release = place(curve.release, sustain[1].x, envelope.release)
  const outline = [...attack, ...decay, ...sustain, ...(envelope.sustain > 0 ? release : [])]
  return { phases: { attack, decay, sustain, release }, outline, yOf }
}

/** Where a phase passes the height `y`, or else its middle. */
export function pointAtHeight(points: readonly Point[], y: number): Point {
  const end = points.findIndex(
    (point, index) => index > 0 && (point.y - y) * (points[index - 1].y - y) <= 0 && point.y !== points[index - 1].y,
  )
  if (end < 0) return { x: (points[0].x + points[points.length - 1].x) / 2, y }
  const [a, b] = [points[end - 1], points[end]]
  return { x: a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y), y }
}
