import { readFileSync, writeFileSync } from 'node:fs'
import type { Rectangle } from 'electron'
import { z } from 'zod'
import { clamp } from '@core/common/numbers'

const DEFAULT_SIZE = { width: 1440, height: 900 }
export const MINIMUM_SIZE = { width: 1024, height: 600 }

const placementSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
  isMaximized: z.boolean(),
})
export type Placement = z.infer<typeof placementSchema>

// Both are synchronous: one comes before there is a window, the other as the process ends.
export function readPlacement(path: string): Placement | null {
  try {
    return placementSchema.parse(JSON.parse(readFileSync(path, 'utf8')))
  } catch {
    return null
  }
}

export function writePlacement(path: string, placement: Placement): void {
  try {
    writeFileSync(path, JSON.stringify(placement))
  } catch {
    // The next window opens in the middle of the screen.
  }
}

const overlap = (start: number, length: number, otherStart: number, otherLength: number): number =>
  Math.max(0, Math.min(start + length, otherStart + otherLength) - Math.max(start, otherStart))

const sharedArea = (a: Rectangle, b: Rectangle): number =>
  overlap(a.x, a.width, b.x, b.width) * overlap(a.y, a.height, b.y, b.height)

/** Where the window was, moved wholly onto the screen that shows most of it, or else in the middle of the first. */
export function fitToScreens(wanted: Rectangle | undefined, workAreas: readonly Rectangle[]): Rectangle {
  const shown = (area: Rectangle): number => (wanted ? sharedArea(wanted, area) : 0)
  const area = workAreas.reduce((best, other) => (shown(other) > shown(best) ? other : best))
  const width = Math.min((wanted ?? DEFAULT_SIZE).width, area.width)
  const height = Math.min((wanted ?? DEFAULT_SIZE).height, area.height)
  const along = (axis: 'x' | 'y', slack: number): number =>
    area[axis] + (wanted && shown(area) > 0 ? clamp(wanted[axis] - area[axis], 0, slack) : Math.round(slack / 2))
  return { x: along('x', area.width - width), y: along('y', area.height - height), width, height }
}
