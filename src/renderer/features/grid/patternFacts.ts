import { patternPlays } from '@core/edit/arrangementTracks'
import type { CellAddress } from '@core/edit/selection'
import type { Block, Song } from '@core/song'
import { patternLabel } from '../../ui'

export interface PatternFacts {
  readonly label: string
  /** Such as "+5", or empty. */
  readonly transpose: string
  /** Such as "2/4" for the second of four repeats, or empty. */
  readonly pass: string
  /** In the whole song. Above 1, an edit here is heard elsewhere too. */
  readonly playCount: number
}

export function patternFacts(song: Song, { subtune, track }: Omit<CellAddress, 'row'>, block: Block): PatternFacts {
  const { repeat } = song.subtunes[subtune].tracks[track].entries[block.entry]
  return {
    label: patternLabel(song, block.pattern),
    transpose: block.transpose === 0 ? '' : `${block.transpose > 0 ? '+' : '−'}${Math.abs(block.transpose)}`,
    pass: repeat > 1 ? `${block.pass + 1}/${repeat}` : '',
    playCount: patternPlays(song).get(block.pattern) ?? 1,
  }
}
