import { rowAfter, type TrackLayout } from '@core/song'

/**
 * The row of the grid that each track is playing. A short track that has looped is shown beside the longest, in the
 * echo of its loop, for as long as the two keep the same pace.
 */
export function playheadRows(
  layouts: readonly TrackLayout[],
  heardRows: readonly (number | null)[],
): (number | null)[] {
  const longest = layouts.reduce((best, { rowCount }, track) => (rowCount > layouts[best].rowCount ? track : best), 0)
  const leadRow = heardRows[longest] ?? null
  return layouts.map((layout, track) => {
    const row = heardRows[track] ?? null
    return row !== null && leadRow !== null && rowAfter(layout, leadRow) === row ? leadRow : row
  })
}
