import type { ChipModel, Clock } from '@core/common/hardware'
import type { EnvelopePhase } from '@core/sid'
import type { TableKind } from '@core/song'

/** The 25 that can be written, then the paddles, OSC3 and ENV3. */
export const CHIP_REGISTERS = 29

/** What drives the chips: the sequencer, the song's exported binary, or somebody's .sid file. */
export type SoundSource = 'song' | 'export' | 'tune'

/** The state of the music at one moment. */
export interface Heard {
  readonly source: SoundSource
  readonly isPlaying: boolean
  /** From the start of the subtune. */
  readonly seconds: number
  readonly subtune: number
  /** As in the song. None for a tune. */
  readonly tracks: readonly HeardTrack[]
  readonly clock: Clock
  readonly chips: readonly HeardChip[]
}

export interface HeardTrack {
  /** Within `trackLayout`; null while the song or this track is stopped. */
  readonly row: number | null
  /** How many of the row's frames are over. */
  readonly frame: number
  /** The row's length in frames, which is the tempo. */
  readonly rowFrames: number
  /** Null before the first note, and for an instrument that is not in the song. */
  readonly instrument: number | null
  /** Whether the voice plays an instrument from outside the song, such as a saved version or the library's. */
  readonly isGuest: boolean
  /** Null where no table is running, or what is left of another instrument's. */
  readonly tables: Readonly<Record<TableKind, HeardTable | null>>
}

export interface HeardTable {
  /** Which of the song's own tables it is; null for the table of the instrument that sounds. */
  readonly songTable: number | null
  readonly step: number
}

export interface HeardChip {
  readonly model: ChipModel
  readonly address: number
  readonly registers: Uint8Array
  /** One for each voice. Levels are from 0 to 255. */
  readonly envelopes: readonly { readonly level: number; readonly phase: EnvelopePhase }[]
}

export const NOTHING_HEARD: Heard = {
  source: 'song',
  isPlaying: false,
  seconds: 0,
  subtune: 0,
  tracks: [],
  clock: 'pal',
  chips: [],
}
