import { layoutOf } from '@core/edit/cells'
import type { CellAddress } from '@core/edit/selection'
import { type Block, blockAtRow, type Row, rowAfter, type Song, subtuneRowCount } from '@core/song'

export interface ShownCell {
  readonly block: Block
  /** Within the pattern. */
  readonly index: number
  /** As stored, without the block's transpose. */
  readonly row: Row
  /** The track has ended and is playing its loop again while longer tracks go on. */
  readonly isEcho: boolean
}

/** What a track plays at a row of the grid; nothing once it has stopped or the subtune has ended. */
export function shownCell(
  song: Song,
  { subtune, track, row }: CellAddress,
  endRow = subtuneRowCount(song, subtune),
): ShownCell | undefined {
  const layout = layoutOf(song, subtune, track)
  const played = row < endRow ? rowAfter(layout, row) : null
  const block = played === null ? undefined : blockAtRow(layout, played)
  if (played === null || !block) return undefined
  const index = played - block.firstRow
  return { block, index, row: song.patterns[block.pattern].rows[index], isEcho: played !== row }
}
